package org.cofactor.kernel;

/**
 * Exact arithmetic modulo p &lt; 2⁴⁹ on integers held in doubles, in a form that the compiler
 * vectorises. Residues are signed and only partly reduced.
 */
public final class Residues {
  /** Every modulus is below 2 to this power. */
  public static final int MODULUS_BITS = 49;

  /** The largest value that a reduced one may multiply, for p ≥ 193: its quotient is below 2⁵¹. */
  static final double LARGEST_SCALED = 0.975 * 0x1p52;

  /** Adding and subtracting this rounds any |x| &lt; 2⁵¹ to the nearest integer. */
  private static final double ROUNDER = 0x1.8p52;

  /** Likewise any |x| &lt; 2⁹⁸ to a multiple of 2⁴⁷. */
  private static final double GRID = 0x1.8p99;

  private Residues() {}

  /**
   * Returns a·b mod p, given |a·b| ≤ K·2⁴⁹·p with K &lt; 4. The result is at most (½ + K/8)·p.
   *
   * <p>The rounded product h and the rounded inverse are each off by a factor of at most 1 + 2⁻⁵³,
   * so q is within ½ + K/8 of a·b/p. Both h − q·p and a·b − h are integers below 2⁵³, so the two
   * fused operations and their sum are exact.
   */
  public static double multiply(double a, double b, double p, double inverse) {
    if (!Fma.FAST) {
      return multiplyWithoutFma(a, b, p, inverse);
    }
    double h = a * b;
    double q = Math.fma(h, inverse, ROUNDER) - ROUNDER;
    return Math.fma(a, b, -h) + Math.fma(q, -p, h);
  }

  /**
   * Equals {@link #multiply}. JDK 17 does not vectorise the sum of two expressions of one shape, so
   * the second of two products takes this one.
   */
  static double multiplyOther(double a, double b, double p, double inverse) {
    if (!Fma.FAST) {
      return multiplyWithoutFma(a, b, p, inverse);
    }
    double minusH = a * -b;
    double q = Math.fma(minusH, -inverse, ROUNDER) - ROUNDER;
    return Math.fma(a, b, minusH) - Math.fma(q, p, minusH);
  }

  /**
   * As {@link #multiply}, for a factor c that is the same along a row; ratio is c times the
   * inverse. JDK 25 vectorises such a loop only in this form.
   */
  static double scaled(double a, double c, double ratio, double p) {
    if (!Fma.FAST) {
      return multiplyWithoutFma(a, c, p, 1 / p);
    }
    double minusH = a * -c;
    double q = Math.fma(a, ratio, ROUNDER) - ROUNDER;
    return Math.fma(a, c, minusH) - Math.fma(q, p, minusH);
  }

  /** Bounds the product of a reduced value and one of at most the given size, for p ≥ 193. */
  static double boundOfScaled(double size, double p) {
    return p * (0.5 + size * (1.011 * 0x1p-53));
  }

  /** The true result is small, so wrapping 64-bit arithmetic finds it. */
  static double multiplyWithoutFma(double a, double b, double p, double inverse) {
    long rest = ((long) a) * ((long) b) - ((long) Math.rint(a * b * inverse)) * ((long) p);
    return (double) rest - Math.rint((double) rest * inverse) * p;
  }

  /**
   * Returns x·c + y·d + z·e + addend mod p, at most 0.63·p in size, for reduced c, d and e, and
   * others of at most 0.63·2⁴⁹. The sum of the products is below 2⁹⁸.
   *
   * <p>The running sum is kept on a grid of 2⁴⁷, so each step's rounding error is an integer that
   * one more fused operation finds. Two roundings leave q within ½ + ⅛ of the true quotient.
   */
  static double sumOfThree(
      double x,
      double c,
      double y,
      double d,
      double z,
      double e,
      double addend,
      double p,
      double inverse) {
    if (!Fma.FAST) {
      return sumOfThreeWithoutFma(x, c, y, d, z, e, addend, p, inverse);
    }
    double first = Math.fma(x, c, GRID);
    double second = Math.fma(y, d, first);
    double third = Math.fma(z, e, second);
    double low =
        (Math.fma(x, c, GRID - first) + addend)
            + Math.fma(y, d, first - second)
            + Math.fma(z, e, second - third);
    double high = third - GRID;
    double q = Math.fma(high + low, inverse, ROUNDER) - ROUNDER;
    return Math.fma(q, -p, high) + low;
  }

  static double sumOfThreeWithoutFma(
      double x,
      double c,
      double y,
      double d,
      double z,
      double e,
      double addend,
      double p,
      double inverse) {
    double products =
        multiplyWithoutFma(x, c, p, inverse)
            + multiplyWithoutFma(y, d, p, inverse)
            + multiplyWithoutFma(z, e, p, inverse);
    return reduce(products + addend, p, inverse);
  }

  /** Returns a mod p, at most p/2 + 1 in size, given |a| ≤ 2⁵². */
  public static double reduce(double a, double p, double inverse) {
    if (!Fma.FAST) {
      return a - Math.rint(a * inverse) * p;
    }
    return Math.fma(Math.fma(a, inverse, ROUNDER) - ROUNDER, -p, a);
  }

  /** The value of an integer below 2⁵¹ in size, without the checks of a cast. */
  public static long toLong(double a) {
    return Double.doubleToRawLongBits(a + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }
}
