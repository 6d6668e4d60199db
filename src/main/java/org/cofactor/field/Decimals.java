package org.cofactor.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.cofactor.integer.Integers;

/** Exact conversion between decimals and fractions. Only twos and fives can cancel, so no gcd. */
final class Decimals {
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final double BITS_PER_FIVE = Math.log(5) / Math.log(2);
  private static final BigInteger[] SMALL_POWERS = new BigInteger[64];

  static {
    for (int i = 0; i < SMALL_POWERS.length; i++) {
      SMALL_POWERS[i] = FIVE.pow(i);
    }
  }

  private Decimals() {}

  /** Returns unscaled·10<sup>−scale</sup>. */
  static Rational toRational(BigInteger unscaled, int scale) {
    if (scale == 0 || unscaled.signum() == 0) {
      return Rational.of(unscaled);
    }
    if (scale < 0) {
      return Rational.of(Integers.multiply(unscaled, powerOfFive(-scale)).shiftLeft(-scale));
    }
    BigInteger rest = unscaled;
    int fives = scale;
    // The stride doubles while it divides, so a long run of fives takes few divisions.
    for (int stride = 1; stride > 0 && fives > 0; ) {
      stride = Math.min(stride, fives);
      BigInteger[] division = Integers.divideAndRemainder(rest, powerOfFive(stride));
      if (division[1].signum() == 0) {
        rest = division[0];
        fives -= stride;
        stride *= 2;
      } else {
        stride = stride == 1 ? 0 : Math.max(1, stride / 4);
      }
    }
    return new Rational(rest, powerOfFive(fives)).scalb(-scale);
  }

  static Optional<BigDecimal> toDecimal(Rational value) {
    int twos = value.denominator().getLowestSetBit();
    BigInteger odd = value.denominator().shiftRight(twos);
    int fives = (int) Math.round((odd.bitLength() - 0.5) / BITS_PER_FIVE);
    if (!odd.equals(powerOfFive(fives))) {
      return Optional.empty();
    }
    int scale = Math.max(twos, fives);
    BigInteger unscaled =
        Integers.multiply(value.numerator(), powerOfFive(scale - fives)).shiftLeft(scale - twos);
    return Optional.of(new BigDecimal(unscaled, scale));
  }

  private static BigInteger powerOfFive(int exponent) {
    return exponent < SMALL_POWERS.length ? SMALL_POWERS[exponent] : Integers.pow(FIVE, exponent);
  }
}
