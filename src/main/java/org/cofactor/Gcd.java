package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/**
 * A common divisor with its cofactors.
 *
 * @param <T> the type of the coefficients
 */
public sealed class Gcd<T> implements Serializable permits ExtendedGcd, ApproximateGcd {
  private static final long serialVersionUID = 1;

  private final Polynomial<T> gcd;
  private final List<Polynomial<T>> cofactors;
  private final Method method;

  Gcd(Polynomial<T> gcd, List<Polynomial<T>> cofactors, Method method) {
    this.gcd = gcd;
    this.cofactors = List.copyOf(cofactors);
    this.method = method;
  }

  /**
   * The divisor. For an exact question on integers it keeps the common content and has a positive
   * leading coefficient; otherwise it is monic.
   */
  public final Polynomial<T> gcd() {
    return gcd;
  }

  /** The divisor's degree; −1 if all inputs are zero. */
  public final int degree() {
    return gcd.degree();
  }

  /** For each input, the polynomial that the divisor is multiplied by to give it. */
  public final List<Polynomial<T>> cofactors() {
    return cofactors;
  }

  /** The method that ran. */
  public final Method method() {
    return method;
  }

  @Override
  public String toString() {
    return "gcd " + gcd + ", cofactors " + cofactors;
  }
}
