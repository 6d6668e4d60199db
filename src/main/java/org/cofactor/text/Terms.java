package org.cofactor.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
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

  static Terms monomial(Complex<Rational> c, int power) {
    Terms terms = new Terms();
    terms.add(power, c);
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
    Limits.requireSize(bits, where);
    return this;
  }

  /** Negates in place. */
  Terms negate() {
    byPower.replaceAll((power, c) -> FIELD.negate(c));
    return this;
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
    return monomial(
        FIELD.divide(FIELD.one(), Objects.requireNonNull(byPower.get(lowest()))), -lowest());
  }

  /** About the most bits that each factor of this adds to a coefficient of a product. */
  private double growth() {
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
    return largest + 2 * denominators + Math.log(Math.max(1, byPower.size())) / Math.log(2);
  }

  /** Refuses a product of powers before any of it is multiplied out. */
  static void requireRoom(List<Terms> factors, double exponent, Supplier<String> where) {
    double highest = 0;
    double lowest = 0;
    double growth = 0;
    double count = 1;
    for (Terms factor : factors) {
      highest += exponent * factor.highest();
      lowest += exponent * factor.lowest();
      growth += exponent * factor.growth();
      count *=
          factor.byPower.size() == 2 ? exponent + 1 : Math.pow(factor.byPower.size(), exponent);
    }
    Limits.requireDegree(Math.max(highest, -lowest), where);
    Limits.requireSize(growth * Math.min(count, highest - lowest + 1), where);
  }

  static Terms product(List<Terms> factors, Supplier<String> where) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    requireRoom(factors, 1, where);
    return multiplyHalves(factors);
  }

  private static Terms multiplyHalves(List<Terms> factors) {
    int middle = factors.size() / 2;
    return middle == 0
        ? factors.get(0)
        : multiplyHalves(factors.subList(0, middle))
            .times(multiplyHalves(factors.subList(middle, factors.size())));
  }

  private Terms times(Terms other) {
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

  Terms pow(long exponent, Supplier<String> where) {
    if (isMonomial() && byPower.containsValue(FIELD.one())) {
      Limits.requireDegree(Math.abs((double) lowest() * (double) exponent), where);
      return monomial(FIELD.one(), (int) (lowest() * exponent));
    }
    requireRoom(List.of(this), (double) exponent, where);
    Terms result = one();
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.times(result);
      result = (exponent & bit) == 0 ? result : result.times(this);
    }
    return result;
  }

  /** This divided by the given power of x, which is at most its lowest. */
  Polynomial<Complex<Rational>> toPolynomial(int shift) {
    FieldVector<Complex<Rational>> dense = FIELD.vector(isZero() ? 0 : highest() - shift + 1);
    byPower.forEach((power, c) -> dense.set(power - shift, c));
    return Polynomial.of(dense);
  }
}
