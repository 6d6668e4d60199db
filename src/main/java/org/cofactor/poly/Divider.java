package org.cofactor.poly;

import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/** Long division, and Newton's iteration where both quotient and divisor are long. */
final class Divider {
  private Divider() {}

  static <T> Division<T> divide(Polynomial<T> a, Polynomial<T> b, int cutoff) {
    if (isShort(a, b, cutoff)) {
      return longDivision(a, b, 0);
    }
    Polynomial<T> quotient = newtonQuotient(a, b);
    return new Division<>(
        quotient, a.slice(0, b.degree()).subtract(quotient.multiply(b, 0, b.degree())));
  }

  static <T> Polynomial<T> quotient(Polynomial<T> a, Polynomial<T> b, int cutoff) {
    return isShort(a, b, cutoff) ? longDivision(a, b, b.degree()).quotient() : newtonQuotient(a, b);
  }

  static <T> Polynomial<T> inverseSeries(Polynomial<T> f, int length) {
    Field<T> field = f.field();
    if (length <= 1) {
      return Polynomial.monomial(field, field.divide(field.one(), f.coefficient(0)), 0)
          .slice(0, length);
    }
    int known = (length + 1) / 2;
    Polynomial<T> inverse = inverseSeries(f, known);
    Polynomial<T> error = inverse.multiply(f.slice(0, length), known, length);
    return inverse.addMultiple(
        field.negate(field.one()), known, inverse.multiply(error, 0, length - known));
  }

  private static <T> boolean isShort(Polynomial<T> a, Polynomial<T> b, int cutoff) {
    if (b.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return Math.min(a.degree() - b.degree(), b.degree()) < cutoff;
  }

  /** Powers below {@code lowest} do not affect the quotient, and are left as they are. */
  private static <T> Division<T> longDivision(Polynomial<T> a, Polynomial<T> b, int lowest) {
    Field<T> field = a.field();
    int n = b.degree();
    if (a.degree() < n) {
      return new Division<>(Polynomial.zero(field), a);
    }
    FieldVector<T> rest = a.toVector();
    FieldVector<T> quotient = field.vector(a.degree() - n + 1);
    T inverse = field.divide(field.one(), b.leading());
    for (int power = quotient.length() - 1; power >= 0; power--) {
      if (!rest.isZero(power + n)) {
        Work.checkpoint();
        T c = field.multiply(rest.get(power + n), inverse);
        quotient.set(power, c);
        int first = Math.max(0, lowest - power);
        rest.addMultiple(power + first, field.negate(c), b.terms, first, n - first);
      }
    }
    return new Division<>(Polynomial.owning(quotient), Polynomial.owning(rest.slice(lowest, n)));
  }

  /** The reversed quotient is a series; its second half comes from the residual of its first. */
  private static <T> Polynomial<T> newtonQuotient(Polynomial<T> a, Polynomial<T> b) {
    int length = a.degree() - b.degree() + 1;
    int half = (length + 1) / 2;
    Polynomial<T> top = a.shift(-b.degree()).reverse(length);
    Polynomial<T> bottom = b.reverse(b.degree() + 1).slice(0, length);
    Polynomial<T> inverse = inverseSeries(bottom, half);
    Polynomial<T> first = inverse.multiply(top.slice(0, half), 0, half);
    Polynomial<T> residual = top.slice(half, length).subtract(first.multiply(bottom, half, length));
    return first
        .addMultiple(a.field().one(), half, inverse.multiply(residual, 0, length - half))
        .reverse(length);
  }
}
