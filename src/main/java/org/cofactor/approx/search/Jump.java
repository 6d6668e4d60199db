package org.cofactor.approx.search;

import java.math.RoundingMode;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.field.Rational;

/**
 * A degree after which the best distance rises far more than noise or chance explains.
 *
 * @param degree the last degree before the rise
 * @param logReached log₂ of the tolerance that it needs; −∞ if it is exactly common
 * @param logNext log₂ of about the tolerance that the next degree needs, or that unrelated inputs
 *     do
 * @param isTop whether no higher degree is possible
 * @param logUnit log₂ of the distance that is the size of the inputs
 */
public record Jump(int degree, double logReached, double logNext, boolean isTop, double logUnit) {
  /** Unrelated inputs lie about this far apart, as a power of two of their size. */
  public static final double LOG_UNRELATED = -2;

  /** The stairs on each side that show how steep they are anyway. */
  static final int NEIGHBOURS = 3;

  /** A rise of this many bits stands out in any surroundings. */
  private static final double UNMISTAKABLE = 17;

  /** A tolerance below this share of the inputs' size would need more than doubles. */
  private static final double LOG_FINEST = -43;

  /**
   * The bits that a rise must have after that many common roots. A few can be close by chance,
   * while among many each adds little. The figures here and in {@link #standsOut} were fitted to
   * planted and to unrelated pairs of degree 4 to 41.
   */
  public static double threshold(int roots) {
    return 1 + Math.min(1, 20.0 / roots) + 7.5 / roots;
  }

  /**
   * The slopes, in bits for each degree, are those of the stairs above, and of those below beyond
   * what noise adds.
   */
  public static boolean standsOut(double rise, int roots, double slopeBelow, double slopeAbove) {
    return rise
        > Math.min(
            UNMISTAKABLE + 3 * slopeBelow / 2,
            threshold(roots) + 4 * slopeBelow + Math.min(slopeAbove, 3.3) / 2);
  }

  /** log₂ of the factor between the two tolerances; +∞ if it is unbounded. */
  public double logFactor() {
    return isTop ? Double.POSITIVE_INFINITY : logNext - logReached;
  }

  /** The upper part of the jump alone, whose tolerance is easier for a search to reach. */
  public Jump upperPart() {
    return new Jump(
        degree, Math.max(logNext - 8, (logReached + logNext) / 2), logNext, isTop, logUnit);
  }

  /** A round tolerance in the lower part of the jump, where the degree is easiest to prove. */
  public Rational tolerance() {
    double cap = Math.max(logReached + 4, logUnit + LOG_FINEST);
    double low = Math.max(logReached, logNext - 60);
    double aim = Math.min(cap, low + (logNext - low) / 3);
    return Magnitude.roundBetween(
        Rational.of(Magnitude.of(Math.max(logReached + 0.02, aim - 2), RoundingMode.UP)),
        Rational.of(Magnitude.of(logNext, RoundingMode.DOWN)),
        aim);
  }
}
