package org.cofactor.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** A sparse polynomial under construction, which may have negative powers. */
final class Terms {
  private static final ComplexField<Rational> FIELD = ComplexField.EXACT;

  private final Map<Integer, Complex<Rational>> byPower = new HashMap<>(2);

  /** About the bits of all coefficients. */
  private double bits;

  /** Both are 0 unless this only stands in for a value that is too large for a sketch. */
  private double estimatedGrowth;

  private double estimatedCount;

  static Terms monomial(Complex<Rational> c, int power) {
    Terms terms = new Terms();
    terms.add(power, c);
    return terms;
  }

  /** Has the given range of powers. The serial number keeps two stand-ins from cancelling. */
  static Terms standIn(int lowest, int highest, double growth, double count, int serial) {
    Complex<Rational> mark = Complex.of(Rational.of(1_000_003 + (long) serial * serial));
    Terms terms = monomial(mark, lowest);
    terms.add(highest, mark);
    terms.estimatedGrowth = growth;
    terms.estimatedCount = count;
    terms.bits = growth * count;
    return terms;
  }

  static Terms one() {
    return monomial(FIELD.one(), 0);
  }

  static Terms of(Polynomial<Complex<Rational>> p, int shift) {
    Terms terms = new Terms();
    for (int power = 0; power <= p.degree(); power++) {
      terms.add(power + shift, p.coefficient(power));
    }
    return terms;
  }

  private static double size(Complex<Rational> c) {
    return Math.max(c.real().numerator().bitLength(), c.imaginary().numerator().bitLength())
        + c.real().denominator().bitLength()
        + c.imaginary().denominator().bitLength()
        - 2.0;
  }

  private void add(int power, Complex<Rational> c) {
    if (!FIELD.isZero(c)) {
      bits += size(c);
      byPower.merge(
          power,
          c,
          (a, b) -> {
            Complex<Rational> sum = FIELD.add(a, b);
            bits += size(sum) - size(a) - size(b);
            return FIELD.isZero(sum) ? null : sum;
          });
    }
  }

  /** Adds in place, and may reuse either operand. */
  Terms plus(Terms other, Supplier<String> where) {
    if (other.byPower.size() > byPower.size()) {
      return other.plus(this, where);
    }
    other.byPower.forEach(this::add);
    if (other.isStandIn()) {
      estimatedGrowth = Math.max(estimatedGrowth, other.estimatedGrowth);
      estimatedCount = Math.min(estimatedCount + other.estimatedCount, highest() - lowest() + 1.0);
      bits = Math.min(bits + other.bits, estimatedGrowth * count());
    }
    Limits.requireSize(bits, where);
    return this;
  }

  /** Negates in place. */
  Terms negate() {
    byPower.replaceAll((power, c) -> FIELD.negate(c));
    return this;
  }

  boolean isStandIn() {
    return estimatedCount > 0;
  }

  /** About the number of terms. */
  double count() {
    return Math.max(estimatedCount, byPower.size());
  }

  boolean isPowerOfVariable() {
    return isMonomial() && !isStandIn() && byPower.containsValue(FIELD.one());
  }

  boolean isZero() {
    return byPower.isEmpty();
  }

  boolean isMonomial() {
    return byPower.size() == 1;
  }

  boolean isConstant() {
    return isZero() || (isMonomial() && byPower.containsKey(0));
  }

  Complex<Rational> constant() {
    return byPower.getOrDefault(0, FIELD.zero());
  }

  int lowest() {
    return isZero() ? 0 : Collections.min(byPower.keySet());
  }

  int highest() {
    return isZero() ? 0 : Collections.max(byPower.keySet());
  }

  /** The reciprocal of a monomial. */
  Terms reciprocal() {
    if (isStandIn()) {
      return standIn(-lowest(), -lowest(), estimatedGrowth, 1, 0);
    }
    return monomial(
        FIELD.divide(FIELD.one(), Objects.requireNonNull(byPower.get(lowest()))), -lowest());
  }

  /** About the most bits that each factor of this adds to a coefficient of a product. */
  double growth() {
    double largest = 0;
    double denominators = 0;

    for (Complex<Rational> c : byPower.values()) {
      largest =
          Math.max(
              largest,
              Math.max(c.real().log2Abs(), c.imaginary().log2Abs())
                  + (c.real().signum() * c.imaginary().signum() == 0 ? 0 : 0.5));
      // Decimals' denominators share their factors, so only the largest counts.
      denominators =
          Math.max(
              denominators,
              c.real().denominator().max(c.imaginary().denominator()).bitLength() - 1.0);
    }
    return Math.max(
        estimatedGrowth,
        largest + 2 * denominators + Math.log(Math.max(1, byPower.size())) / Math.log(2));
  }

  Terms times(Terms other) {
    Work.checkpoint();
    long pairs = (long) byPower.size() * other.byPower.size();
    if (pairs > 64 && pairs > 2L * (highest() - lowest() + other.highest() - other.lowest() + 2)) {
      return of(
          toPolynomial(lowest()).multiply(other.toPolynomial(other.lowest())),
          lowest() + other.lowest());
    }
    Terms product = new Terms();
    byPower.forEach(
        (i, a) -> other.byPower.forEach((k, b) -> product.add(i + k, FIELD.multiply(a, b))));
    return product;
  }

  /** This divided by the given power of x, which is at most its lowest. */
  Polynomial<Complex<Rational>> toPolynomial(int shift) {
    FieldVector<Complex<Rational>> dense = FIELD.vector(isZero() ? 0 : highest() - shift + 1);
    byPower.forEach((power, c) -> dense.set(power - shift, c));
    return Polynomial.of(dense);
  }
}
