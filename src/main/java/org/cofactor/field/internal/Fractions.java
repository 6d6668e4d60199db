package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.integer.IntegerConvolution;
import org.cofactor.integer.Integers;
import org.cofactor.work.Work;

/**
 * Rational numbers over one positive denominator: the form in which bulk arithmetic needs no gcd.
 */
public final class Fractions {
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  /** Takes the array without copying it. The denominator must be positive. */
  public Fractions(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Brings the elements to their least common denominator. */
  public static Fractions of(FieldVector<Rational> vector) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < vector.length(); i++) {
      BigInteger next = vector.get(i).denominator();
      if (!vector.get(i).isInteger() && !next.equals(common)) {
        Work.checkpoint();
        common = Integers.multiply(common, Integers.divide(next, Integers.gcd(common, next)));
      }
    }
    BigInteger[] numerators = new BigInteger[vector.length()];
    for (int i = 0; i < numerators.length; i++) {
      Rational value = vector.get(i);
      numerators[i] =
          value.signum() == 0 || value.denominator().equals(common)
              ? value.numerator()
              : Integers.multiply(value.numerator(), Integers.divide(common, value.denominator()));
    }
    return new Fractions(numerators, common);
  }

  /** The real parts, then the imaginary parts, over their least common denominator. */
  public static Fractions ofParts(FieldVector<Complex<Rational>> vector) {
    int length = vector.length();
    FieldVector<Rational> parts = RationalField.INSTANCE.vector(2 * length);
    for (int i = 0; i < length; i++) {
      parts.set(i, vector.get(i).real());
      parts.set(length + i, vector.get(i).imaginary());
    }
    return of(parts);
  }

  /** The numerators; not a copy. */
  public BigInteger[] numerators() {
    return numerators;
  }

  /** The common denominator. */
  public BigInteger denominator() {
    return denominator;
  }

  /** The coefficients [from, to) of the product, as polynomials. */
  public Fractions multiply(Fractions other, int from, int to) {
    return new Fractions(
        IntegerConvolution.multiply(numerators, other.numerators, from, to),
        Integers.multiply(denominator, other.denominator));
  }

  /** The elements in lowest terms. */
  public FieldVector<Rational> toVector() {
    List<Rational> reduced = Rational.ofAll(Arrays.asList(numerators), denominator);
    FieldVector<Rational> vector = RationalField.INSTANCE.vector(numerators.length);
    for (int i = 0; i < numerators.length; i++) {
      vector.set(i, reduced.get(i));
    }
    return vector;
  }
}
