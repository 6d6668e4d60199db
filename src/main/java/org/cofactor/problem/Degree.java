package org.cofactor.problem;

import java.util.Objects;
import org.cofactor.control.BadInputException;

/**
 * Asks for the divisor of a given degree with the least sum of squared distances.
 *
 * @param value the degree, at least 0
 * @param norm how distances are measured
 */
public record Degree(int value, Norm norm) implements Goal {
  /** Refuses a negative degree. */
  public Degree {
    Objects.requireNonNull(norm, "norm");
    if (value < 0) {
      throw new BadInputException("the degree must be at least 0, not " + value);
    }
  }

  /** Returns the goal in the scaled norm. */
  public static Degree of(int value) {
    return new Degree(value, Norm.SCALED);
  }
}
