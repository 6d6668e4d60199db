package org.cofactor.problem;

import java.math.BigDecimal;
import java.util.Objects;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Rational;

/**
 * Asks for the highest degree at which every input is within a distance, and the best fit of that
 * degree. A tolerance given as a double means the decimal that prints it.
 *
 * @param value the greatest distance allowed, above 0
 * @param norm how distances are measured
 */
public record Tolerance(Rational value, Norm norm) implements Goal {
  /** Refuses a tolerance that is not positive. */
  public Tolerance {
    Objects.requireNonNull(norm, "norm");
    if (value.signum() <= 0) {
      throw new BadInputException("the tolerance must be above 0; omit it for an exact answer");
    }
  }

  /** Each coefficient is right to about this fraction of its own or its neighbours' size. */
  public static Tolerance scaled(double value) {
    return of(value, Norm.SCALED);
  }

  /** Bounds ‖δ‖₂/‖f‖₂. */
  public static Tolerance relative(double value) {
    return of(value, Norm.RELATIVE);
  }

  /** Bounds ‖δ‖₂. */
  public static Tolerance absolute(double value) {
    return of(value, Norm.ABSOLUTE);
  }

  private static Tolerance of(double value, Norm norm) {
    if (!Double.isFinite(value)) {
      throw new BadInputException("the tolerance must be finite, not " + value);
    }
    return new Tolerance(Rational.of(BigDecimal.valueOf(value)), norm);
  }
}
