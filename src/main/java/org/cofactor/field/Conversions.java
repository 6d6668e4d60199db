package org.cofactor.field;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigRational;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;

/** Between Cofactor's exact numbers and those of Apfloat and big-math. */
public final class Conversions {
  private Conversions() {}

  /** The exact value of an Apfloat in any radix, an Apint or an Aprational. */
  public static Rational toRational(Apfloat value) {
    return ApfloatField.guarded(
        () -> {
          if (value instanceof Aprational fraction) {
            return Rational.of(
                fraction.numerator().toBigInteger(), fraction.denominator().toBigInteger());
          }
          if (value.signum() == 0) {
            return Rational.ZERO;
          }
          int exponent = Math.toIntExact(value.scale() - value.size());
          Rational digits =
              Rational.of(ApfloatField.wholePart(ApfloatMath.scale(value, -exponent)));
          return digits.multiply(Rational.of(value.radix()).pow(exponent));
        });
  }

  /** The exact value. */
  public static Rational toRational(BigRational value) {
    return Rational.of(value.getNumerator()).divide(Rational.of(value.getDenominator()));
  }

  /** The exact value. */
  public static Complex<Rational> toComplex(Apcomplex value) {
    return new Complex<>(toRational(value.real()), toRational(value.imag()));
  }

  /** The exact value. */
  public static Complex<Rational> toComplex(BigComplex value) {
    return new Complex<>(Rational.of(value.re), Rational.of(value.im));
  }

  /** The exact value, in radix 10. */
  public static Aprational toAprational(Rational value) {
    return ApfloatField.guarded(
        () ->
            new Aprational(
                ApfloatField.whole(value.numerator()), ApfloatField.whole(value.denominator())));
  }

  /** The exact value. */
  public static BigRational toBigRational(Rational value) {
    return BigRational.valueOf(value.numerator(), value.denominator());
  }

  /** The exact value, in radix 10. */
  public static Apcomplex toApcomplex(Complex<Rational> value) {
    return ApfloatField.guarded(
        () -> new Apcomplex(toAprational(value.real()), toAprational(value.imaginary())));
  }

  /** The value with both parts rounded. */
  public static BigComplex toBigComplex(Complex<Rational> value, MathContext context) {
    return BigComplex.valueOf(
        value.real().toBigDecimal(context), value.imaginary().toBigDecimal(context));
  }
}
