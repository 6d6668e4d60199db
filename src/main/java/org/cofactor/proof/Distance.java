package org.cofactor.proof;

import java.math.BigDecimal;
import org.cofactor.field.Rational;

/**
 * A proved bound on a distance.
 *
 * @param squared at least the square of the distance; in the 2-norms, exactly it
 */
public record Distance(Rational squared) {
  private static final int SHORTEST_DIGITS = 4;

  /** Whether the distance is proved to be at most the limit. */
  public boolean isWithin(Rational limit) {
    return limit.signum() >= 0 && squared.compareTo(limit.multiply(limit)) <= 0;
  }

  /** An estimate of log₂ of the distance. */
  public double log() {
    return squared.log2Abs() / 2;
  }

  /** A short decimal that is not below the distance. */
  public Rational roundedUp() {
    if (squared.signum() == 0) {
      return Rational.ZERO;
    }
    double log10 = log() * Math.log10(2);
    int exponent = (int) Math.floor(log10) + 1 - SHORTEST_DIGITS;
    for (long digits = (long) Math.pow(10, log10 - exponent); ; digits++) {
      Rational candidate = Rational.of(BigDecimal.valueOf(digits, -exponent));
      if (isWithin(candidate)) {
        return candidate;
      }
    }
  }

  /** As {@link #roundedUp}, but not above a limit that the distance is within. */
  public Rational roundedUpWithin(Rational limit) {
    Rational rounded = roundedUp();
    return rounded.compareTo(limit) > 0 && isWithin(limit) ? limit : rounded;
  }
}
