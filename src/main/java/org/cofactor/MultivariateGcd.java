package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.multivariate.MultivariatePolynomial;
import org.cofactor.problem.MultivariateMethod;

/**
 * The gcd of polynomials in several variables, with its cofactors.
 *
 * @param <T> the type of the coefficients
 */
public sealed interface MultivariateGcd<T> extends Serializable permits Answers.SeveralGcd {
  /** The gcd, in the normal form of {@link Gcd#gcd} for its leading term. */
  MultivariatePolynomial<T> gcd();

  /** Each input divided by the gcd. */
  List<MultivariatePolynomial<T>> cofactors();

  /**
   * {@link MultivariateMethod#DENSE} or {@link MultivariateMethod#SPARSE}; {@link
   * MultivariateMethod#AUTO} if neither was needed.
   */
  MultivariateMethod method();
}
