package org.cofactor;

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
}
