package org.cofactor.euclid;

import java.util.List;
import org.cofactor.field.FloatingField;
import org.cofactor.poly.Division;
import org.cofactor.poly.Polynomial;

/**
 * Laurent polynomials a/xᵏ and b/xᵏ with (a/xᵏ)·f + (b/xᵏ)·g = gcd. Sanuki's dual methods divide by
 * x at each step, so their cofactors have this form; for the other methods k is 0.
 *
 * @param <T> the type of the coefficients
 * @param a the numerator of the multiplier of f
 * @param b the numerator of the multiplier of g
 * @param shift k
 */
public record LaurentCofactors<T>(Polynomial<T> a, Polynomial<T> b, int shift) {
  /** Returns the cofactors of c times the gcd. */
  public LaurentCofactors<T> scale(T c) {
    return new LaurentCofactors<>(a.scale(c), b.scale(c), shift);
  }

  /**
   * Returns the polynomial cofactors of least degree, by adding a multiple of (w, −v). Clearing the
   * negative powers takes one division of power series.
   *
   * @param v f/gcd
   * @param w g/gcd
   */
  public List<Polynomial<T>> toPolynomials(Polynomial<T> v, Polynomial<T> w) {
    Polynomial<T> s = a;
    Polynomial<T> t = b;
    if (shift > 0) {
      // v and w are coprime, so at least one has a constant term.
      Polynomial<T> multiple =
          hasLargerConstant(w, v)
              ? s.multiply(w.inverseSeries(shift), 0, shift)
              : t.negate().multiply(v.inverseSeries(shift), 0, shift);
      s = s.subtract(multiple.multiply(w)).shift(-shift);
      t = t.add(multiple.multiply(v)).shift(-shift);
    }
    if (v.isZero() || w.isZero() || s.degree() < w.degree() || v.degree() + w.degree() == 0) {
      return List.of(s, t.slice(0, Math.max(1, v.degree())));
    }
    Division<T> division = s.divideAndRemainder(w);
    return List.of(
        division.remainder(),
        t.add(division.quotient().multiply(v)).slice(0, Math.max(1, v.degree())));
  }

  private boolean hasLargerConstant(Polynomial<T> p, Polynomial<T> q) {
    if (p.field() instanceof FloatingField<T> field && !p.isZero() && !q.isZero()) {
      return field.log2Abs(p.coefficient(0)) - field.log2Abs(p.leading())
          >= field.log2Abs(q.coefficient(0)) - field.log2Abs(q.leading());
    }
    return !p.field().isZero(p.coefficient(0));
  }
}
