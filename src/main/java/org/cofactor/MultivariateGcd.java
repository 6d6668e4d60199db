package org.cofactor;

import java.util.List;
import java.io.Serializable;
import org.cofactor.problem.Method;
import org.cofactor.multivariate.MultivariatePolynomial;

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

  /** {@link Method#DENSE} or {@link Method#SPARSE}; {@link Method#AUTO} if neither was needed. */
  Method method();
}
