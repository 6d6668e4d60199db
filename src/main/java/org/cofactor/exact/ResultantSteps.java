package org.cofactor.exact;

import org.cofactor.euclid.HalfGcd;
import org.cofactor.euclid.Reduction;
import org.cofactor.euclid.Steps;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;

/** Follows Euclid's divisions in an exact field, and so finds the resultant. */
final class ResultantSteps<T> extends Steps<T> {
  private final Field<T> field;
  private T product;
  private T lastLeading;
  private int lastDividendDegree = -1;
  private int lastDivisorDegree;

  ResultantSteps(Field<T> field) {
    super(field);
    this.field = field;
    product = field.one();
    lastLeading = field.one();
  }

  /** The resultant of two nonzero polynomials. */
  static <T> T resultant(Polynomial<T> f, Polynomial<T> g) {
    ResultantSteps<T> steps = new ResultantSteps<>(f.field());
    Reduction<T> end = new HalfGcd(f.field().recursionCutoff()).reduce(f, g, 0, false, steps);
    return steps.finish(f, g, end.divisor());
  }

  /** res(a, b) = (−1)^(deg a · deg b) · lc(b)^(deg a − deg r) · res(b, r). */
  @Override
  protected void divided(int dividendDegree, int divisorDegree, T divisorLeading) {
    close(divisorDegree);
    product = (dividendDegree & divisorDegree & 1) == 1 ? field.negate(product) : product;
    lastLeading = divisorLeading;
    lastDividendDegree = dividendDegree;
    lastDivisorDegree = divisorDegree;
  }

  private void close(int remainderDegree) {
    if (lastDividendDegree >= 0) {
      product = field.multiply(product, power(lastLeading, lastDividendDegree - remainderDegree));
    }
  }

  /** The resultant, given the polynomial at which the run on f and g stopped. */
  T finish(Polynomial<T> f, Polynomial<T> g, Polynomial<T> end) {
    if (end.degree() > 0) {
      return field.zero();
    }
    close(0);
    int degree = lastDividendDegree < 0 ? Math.max(f.degree(), g.degree()) : lastDivisorDegree;
    T value = field.multiply(product, power(end.leading(), degree));
    boolean swappedOdd = f.degree() < g.degree() && (f.degree() & g.degree() & 1) == 1;
    return swappedOdd ? field.negate(value) : value;
  }

  private T power(T base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? field.one() : base;
    }
    T root = power(base, exponent / 2);
    return field.multiply(field.multiply(root, root), exponent % 2 == 0 ? field.one() : base);
  }
}
