package org.cofactor;

import java.io.Serializable;
import java.util.Map;
import org.cofactor.multivariate.MultivariatePolynomial;

/**
 * A polynomial in several variables as a constant times powers of coprime square-free factors.
 *
 * @param <T> the type of the coefficients
 */
public sealed interface MultivariateSquareFree<T> extends Serializable
    permits Answers.SeveralParts {
  /** What is left beside the factors, which are primitive or monic. */
  T constant();

  /** The factor of each multiplicity that occurs, in ascending order. */
  Map<Integer, MultivariatePolynomial<T>> factors();
}
