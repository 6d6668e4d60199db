package org.cofactor.field.internal;

import java.io.Serializable;
import java.math.MathContext;
import org.cofactor.field.Rational;

/**
 * The number mantissa·2<sup>exponent</sup>, with a mantissa from 1 to below 2 in size, or zero.
 *
 * @param mantissa the signed digits
 * @param exponent the power of two; for zero, one below all others
 */
public record WideDouble(double mantissa, int exponent) implements Serializable {
  static final int ZERO_EXPONENT = -(1 << 29);

  /** Takes any mantissa that is zero or a normal double. */
  static WideDouble of(double mantissa, int exponent) {
    if (mantissa == 0) {
      return new WideDouble(0, ZERO_EXPONENT);
    }
    int excess = Math.getExponent(mantissa);
    if (Math.abs((long) exponent + excess) > -ZERO_EXPONENT / 2 || excess > Double.MAX_EXPONENT) {
      throw new ArithmeticException("a number left the range of exponents");
    }
    return new WideDouble(
        Double.longBitsToDouble(Double.doubleToRawLongBits(mantissa) - ((long) excess << 52)),
        exponent + excess);
  }

  /** Adds two numbers whose mantissas are below 4. */
  static WideDouble sum(double a, int exponentA, double b, int exponentB) {
    int exponent = Math.max(a == 0 ? ZERO_EXPONENT : exponentA, b == 0 ? ZERO_EXPONENT : exponentB);
    return of(
        a * powerOfTwo(exponentA - exponent) + b * powerOfTwo(exponentB - exponent), exponent);
  }

  /** For exponents up to 0, and no smaller than can matter beside 1. */
  static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble(
        (long) (Math.max(-200, Math.min(0, exponent)) + Double.MAX_EXPONENT) << 52);
  }

  Rational toRational() {
    return Rational.of(mantissa).scalb(exponent);
  }

  @Override
  public String toString() {
    return toRational().toBigDecimal(MathContext.DECIMAL64).toString();
  }
}
