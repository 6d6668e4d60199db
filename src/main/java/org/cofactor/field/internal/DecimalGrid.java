package org.cofactor.field.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.integer.Integers;

/** Rounds many exact numbers to decimals, keeping the powers of ten that it has needed. */
public final class DecimalGrid {
  private final Map<Integer, BigInteger> powers = new HashMap<>();

  /** Rounds both parts at the place that leaves that many digits to a number of the given log₂. */
  public Complex<Rational> round(Complex<Rational> z, double logSize, int digits) {
    int scale = digits - 1 - (int) Math.floor(logSize * Math.log10(2));
    return new Complex<>(round(z.real(), scale), round(z.imaginary(), scale));
  }

  private Rational round(Rational value, int scale) {
    if (value.signum() == 0) {
      return value;
    }
    BigInteger power =
        powers.computeIfAbsent(Math.abs(scale), n -> Integers.pow(BigInteger.TEN, n));
    BigInteger top =
        scale >= 0 ? Integers.multiply(value.numerator().abs(), power) : value.numerator().abs();
    BigInteger bottom =
        scale >= 0 ? value.denominator() : Integers.multiply(value.denominator(), power);
    BigInteger halves =
        bottom.bitCount() == 1
            ? top.shiftLeft(2 - bottom.bitLength())
            : Integers.divide(top.shiftLeft(1), bottom);
    BigInteger nearest = halves.add(BigInteger.ONE).shiftRight(1);
    return Rational.of(new BigDecimal(value.signum() < 0 ? nearest.negate() : nearest, scale));
  }
}
