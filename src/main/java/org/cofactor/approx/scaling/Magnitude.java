package org.cofactor.approx.scaling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.cofactor.field.Rational;

/** Numbers that are known by their binary logarithm, and may lie beyond the range of a double. */
public final class Magnitude {
  private Magnitude() {}

  /** Returns 2 to a power that is finite or −∞, to three digits. */
  public static BigDecimal of(double log, RoundingMode rounding) {
    if (log == Double.NEGATIVE_INFINITY) {
      return BigDecimal.ZERO;
    }
    double log10 = log * Math.log10(2);
    int exponent = (int) Math.floor(log10);
    return BigDecimal.valueOf(Math.pow(10, log10 - exponent))
        .round(new MathContext(3, rounding))
        .scaleByPowerOfTen(exponent);
  }

  /** For a trace. */
  public static String show(double log) {
    return log < Double.POSITIVE_INFINITY
        ? of(log, RoundingMode.HALF_EVEN).toString().replace('E', 'e')
        : "out of range";
  }

  /** A decimal of few digits that is at least {@code low} and below {@code high}, near 2^logAim. */
  public static Rational roundBetween(Rational low, Rational high, double logAim) {
    BigDecimal aim = of(logAim, RoundingMode.HALF_EVEN);
    for (int digits = 1; digits <= 3; digits++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_UP, RoundingMode.UP, RoundingMode.DOWN)) {
        Rational value = Rational.of(aim.round(new MathContext(digits, mode)));
        if (value.compareTo(low) >= 0 && value.compareTo(high) < 0) {
          return value;
        }
      }
    }
    return low;
  }
}
