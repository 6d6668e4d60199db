package org.cofactor;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.control.Listener;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.work.Restored;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * How a question is to be answered. Immutable: each {@code with} method returns a copy. The
 * executor and the listener belong to one JVM, and are left out when the options are serialised.
 */
public final class Options implements Serializable {
  /** The automatic method, adaptive precision, all cores and no time limit. */
  public static final Options DEFAULT =
      new Options(new Settings(Method.AUTO, null, false, 0, null, false), null, null);

  private static final long serialVersionUID = 1;

  private record Settings(
      Method method,
      @Nullable Profile profile,
      boolean monic,
      int threads,
      @Nullable Duration timeout,
      boolean thorough)
      implements Serializable {}

  /** Loaded on first use, so that an exact question reads no profile. */
  private static final class Adaptive {
    static final Profile PROFILE = Profile.named("adaptive");
  }

  private final Settings settings;
  private final transient @Nullable Executor executor;
  private final transient @Nullable Listener listener;

  private Options(Settings settings, @Nullable Executor executor, @Nullable Listener listener) {
    this.settings = settings;
    this.executor = executor;
    this.listener = listener;
  }

  private Options with(Settings other) {
    return new Options(other, executor, listener);
  }

  /** Runs this method for {@code gcd}, {@code xgcd}, {@code lcm} and {@code simplify}. */
  public Options withMethod(Method method) {
    Objects.requireNonNull(method, "method");
    return with(
        new Settings(
            method,
            settings.profile,
            settings.monic,
            settings.threads,
            settings.timeout,
            settings.thorough));
  }

  /** Answers approximate questions at this precision. */
  public Options withProfile(Profile profile) {
    Objects.requireNonNull(profile, "profile");
    return with(
        new Settings(
            settings.method,
            profile,
            settings.monic,
            settings.threads,
            settings.timeout,
            settings.thorough));
  }

  /** Makes an exact answer monic even where all coefficients are integers. */
  public Options withMonic(boolean monic) {
    return with(
        new Settings(
            settings.method,
            settings.profile,
            monic,
            settings.threads,
            settings.timeout,
            settings.thorough));
  }

  /**
   * Tries to prove the bound on the degree even for long input, where that can cost far more than
   * the answer.
   */
  public Options withThoroughProof(boolean thorough) {
    return with(
        new Settings(
            settings.method,
            settings.profile,
            settings.monic,
            settings.threads,
            settings.timeout,
            thorough));
  }

  /** Uses at most this many threads, the caller's included, and never more than 1,024. */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + threads);
    }
    return with(
        new Settings(
            settings.method,
            settings.profile,
            settings.monic,
            Math.min(threads, 1_024),
            settings.timeout,
            settings.thorough));
  }

  /** Gives up with a {@link LimitException} once a call has taken this long. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new BadInputException("the timeout must be above 0");
    }
    return with(
        new Settings(
            settings.method,
            settings.profile,
            settings.monic,
            settings.threads,
            timeout,
            settings.thorough));
  }

  /**
   * Takes the other threads from this executor, not from the common pool. It may be busy or full.
   */
  public Options withExecutor(Executor source) {
    return new Options(settings, Objects.requireNonNull(source, "executor"), listener);
  }

  /** Reports steps and progress to this listener. */
  public Options withListener(Listener watcher) {
    return new Options(settings, executor, Objects.requireNonNull(watcher, "listener"));
  }

  /** The polynomial method. */
  public Method method() {
    return settings.method;
  }

  /** The precision of approximate questions. */
  public Profile profile() {
    return settings.profile == null ? Adaptive.PROFILE : settings.profile;
  }

  /** Whether the bound on the degree is tried for long input too. */
  public boolean thoroughProof() {
    return settings.thorough;
  }

  /** Whether exact answers are always monic. */
  public boolean monic() {
    return settings.monic;
  }

  /**
   * Runs any use of the library under these options' threads, executor and timeout: parsing,
   * polynomial arithmetic or {@link Certificate#faults}, say. A question asked inside stays within
   * them too.
   */
  public <R> R call(Supplier<R> computation) {
    return Work.run(
        settings.threads,
        executor,
        settings.timeout,
        listener == null ? Listener.NONE : listener,
        computation);
  }

  /** Like the serial form, this leaves out the executor and the listener. */
  private Settings parts() {
    return settings;
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return parts().toString();
  }

  private Object readResolve() throws ObjectStreamException {
    return Restored.by(
        () -> {
          Options checked =
              DEFAULT
                  .withMethod(settings.method)
                  .withMonic(settings.monic)
                  .withThoroughProof(settings.thorough);
          checked = settings.profile == null ? checked : checked.withProfile(settings.profile);
          checked = settings.threads == 0 ? checked : checked.withThreads(settings.threads);
          return settings.timeout == null ? checked : checked.withTimeout(settings.timeout);
        });
  }
}
