package org.cofactor.euclid;

import java.util.function.Supplier;
import org.cofactor.poly.Polynomial;

/**
 * Where a remainder method stopped: in an exact field the gcd, up to a constant, and in a floating
 * field a candidate for it.
 *
 * @param <T> the type of the coefficients
 */
public final class Reduction<T> {
  private final Polynomial<T> divisor;
  private final Supplier<LaurentCofactors<T>> cofactors;

  Reduction(Polynomial<T> divisor, Supplier<LaurentCofactors<T>> cofactors) {
    this.divisor = divisor;
    this.cofactors = cofactors;
  }

  /** The last polynomial of the sequence, or the first of at most the degree asked for. */
  public Polynomial<T> divisor() {
    return divisor;
  }

  /** Computes the method's own combination of the inputs that gives the divisor. */
  public LaurentCofactors<T> cofactors() {
    return cofactors.get();
  }
}
