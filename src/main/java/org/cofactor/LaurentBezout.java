package org.cofactor;

import java.io.Serializable;
import org.cofactor.poly.Polynomial;

/**
 * Laurent polynomials a/xᵏ and b/xᵏ with (a/xᵏ)·f + (b/xᵏ)·g = gcd. Sanuki's dual methods divide by
 * x at each step, so their multipliers have this form; for the other methods k is 0.
 *
 * @param <T> the type of the coefficients
 */
public sealed interface LaurentBezout<T> extends Serializable permits Answers.Laurent {
  /** The numerator of the multiplier of f. */
  Polynomial<T> a();

  /** The numerator of the multiplier of g. */
  Polynomial<T> b();

  /** The power k. */
  int shift();
}
