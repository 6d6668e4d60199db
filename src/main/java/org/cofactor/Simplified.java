package org.cofactor;

import java.io.Serializable;
import org.cofactor.poly.Polynomial;

/**
 * A rational function with its common factor cancelled and its gain kept. The denominator is monic,
 * except that an exact question on integers keeps integers.
 *
 * @param <T> the type of the coefficients
 */
public sealed interface Simplified<T> extends Serializable
    permits ApproximateSimplified, Answers.Fraction {
  /** The reduced numerator. */
  Polynomial<T> numerator();

  /** The reduced denominator. */
  Polynomial<T> denominator();

  /** The common factor. */
  Gcd<T> cancelled();
}
