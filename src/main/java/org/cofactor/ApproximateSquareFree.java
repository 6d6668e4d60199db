package org.cofactor;

import java.util.Optional;
import org.cofactor.field.Rational;
import org.cofactor.problem.Norm;

/**
 * The square-free parts of a nearby polynomial.
 *
 * @param <T> the exact type of the coefficients
 */
public sealed interface ApproximateSquareFree<T> extends SquareFree<T> permits Answers.NearbyParts {
  /** A proved bound on the product's distance from the input. */
  Rational distance();

  /** How the distance is measured. */
  Norm norm();

  /**
   * False if the search gave up on fewer roots for their cost. The answer is valid all the same.
   */
  default boolean isSettled() {
    return true;
  }

  /** The tolerance that was chosen, if the goal was to choose one. */
  default Optional<ToleranceChoice> choice() {
    return Optional.empty();
  }
}
