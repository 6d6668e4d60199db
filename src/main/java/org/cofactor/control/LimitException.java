package org.cofactor.control;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The computation reached a limit of size, time or precision, or its thread was interrupted. After
 * an interruption the thread's flag stays set.
 */
public final class LimitException extends CofactorException {
  private static final long serialVersionUID = 1;

  /** Which kind of limit was reached. Later releases may add kinds. */
  public enum Reason {
    /** The question is too large, or needs more digits than the profile allows. */
    CAPACITY,
    /** The time allowed has passed. */
    TIMEOUT,
    /** The calling thread was interrupted. */
    INTERRUPTION
  }

  private final Reason reason;
  private final @Nullable Serializable partial;

  /** Creates a refusal for {@link Reason#CAPACITY}, whose one-line message names the limit. */
  public LimitException(String message) {
    this(Reason.CAPACITY, message);
  }

  /** Creates the refusal with its one-line message. */
  public LimitException(Reason reason, String message) {
    this(reason, message, null);
  }

  private LimitException(Reason reason, @Nullable String message, @Nullable Serializable partial) {
    super(String.valueOf(message));
    this.reason = reason;
    this.partial = partial;
  }

  /** Returns the same refusal, carrying the best answer that was found before it. */
  public LimitException withPartial(Serializable answer) {
    LimitException carrying =
        new LimitException(reason, getMessage(), Objects.requireNonNull(answer, "answer"));
    carrying.setStackTrace(getStackTrace());
    return carrying;
  }

  /**
   * The best answer that had passed the exact check when the limit was reached, if there was one.
   * After an approximate {@code gcd}, {@code xgcd} or {@code simplify} it is an {@code
   * ApproximateGcd}.
   */
  public Optional<Serializable> partial() {
    return Optional.ofNullable(partial);
  }

  /** Which kind of limit was reached. */
  public Reason reason() {
    return reason;
  }
}
