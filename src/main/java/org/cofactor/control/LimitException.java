package org.cofactor.control;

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

  /** Creates a refusal for {@link Reason#CAPACITY}, whose one-line message names the limit. */
  public LimitException(String message) {
    this(Reason.CAPACITY, message);
  }

  /** Creates the refusal with its one-line message. */
  public LimitException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Which kind of limit was reached. */
  public Reason reason() {
    return reason;
  }
}
