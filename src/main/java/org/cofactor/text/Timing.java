package org.cofactor.text;

import java.util.List;
import java.util.Optional;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.problem.Plane;

/**
 * Whether a transfer function was said to be continuous or discrete.
 *
 * @param discrete whether its time is sampled
 * @param sampleTime the step, if one was given
 */
public record Timing(boolean discrete, Optional<Rational> sampleTime) {
  static final Timing CONTINUOUS = new Timing(false, Optional.empty());
  static final Timing DISCRETE = new Timing(true, Optional.empty());

  /** Reads a sample time as MATLAB, Octave, python-control and SciPy give it. */
  static Timing read(Source given) {
    if (List.of("None", "False").contains(given.value())) {
      return CONTINUOUS;
    }
    if (List.of("True", "unspecified", "-1").contains(given.value())) {
      return DISCRETE;
    }
    Complex<Rational> step = Cells.number(given);
    if (step.imaginary().signum() != 0 || step.real().signum() < 0) {
      throw given.fault(Source.quote(given.value()) + " is not a sample time");
    }
    return step.real().signum() == 0 ? CONTINUOUS : new Timing(true, Optional.of(step.real()));
  }

  /** What both say, if they agree. */
  public static Optional<Timing> agreed(Optional<Timing> one, Optional<Timing> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.or(() -> other);
    }
    Timing a = one.get();
    Timing b = other.get();
    if (a.discrete != b.discrete
        || (a.sampleTime.isPresent() && b.sampleTime.isPresent() && !a.equals(b))) {
      throw new BadInputException("the sample times disagree");
    }
    return a.sampleTime.isPresent() ? one : other;
  }

  /** Empty unless the time was said to be continuous or discrete, or the variable is s or z. */
  public static Optional<Plane> plane(Optional<Timing> said, Optional<String> variable) {
    return said.map(Timing::discrete)
        .or(() -> variable.filter(name -> name.equals("s") || name.equals("z")).map("z"::equals))
        .map(discrete -> discrete ? Plane.Z : Plane.S);
  }
}
