package org.cofactor.kernel;

/**
 * Exact arithmetic modulo p &lt; 2⁴⁹ on integers held in doubles, in a form that the compiler
 * vectorises. Residues are signed and only partly reduced; bounds are stated in units of p.
 */
public final class Residues {
  /** Every modulus is below 2 to this power. */
  public static final int MODULUS_BITS = 49;

  /** Adding and subtracting this rounds any |x| &lt; 2⁵¹ to the nearest integer. */
  private static final double ROUNDER = 0x1.8p52;

  private Residues() {}

  /**
   * Returns a·b mod p, given |a·b| ≤ K·p² with K &lt; 4. The result is at most (½ + K/8)·p.
   *
   * <p>The rounded product h and the rounded inverse are each off by a factor of at most 1 + 2⁻⁵³,
   * so q is within ½ + K·p·2⁻⁵² of a·b/p. Both h − q·p and a·b − h are integers below 2⁵³, so the
   * two fused operations and their sum are exact.
   */
  public static double multiply(double a, double b, double p, double inverse) {
    double h = a * b;
    if (!Fma.FAST) {
      return multiplyWithoutFma(a, b, p, inverse);
    }
    double q = Math.fma(h, inverse, ROUNDER) - ROUNDER;
    return Math.fma(a, b, -h) + Math.fma(q, -p, h);
  }

  /** The true result is small, so wrapping 64-bit arithmetic finds it. */
  static double multiplyWithoutFma(double a, double b, double p, double inverse) {
    long rest = ((long) a) * ((long) b) - ((long) Math.rint(a * b * inverse)) * ((long) p);
    return (double) rest - Math.rint((double) rest * inverse) * p;
  }

  /** Returns a mod p, at most p/2 + 1 in size, given |a| ≤ 2⁵². */
  public static double reduce(double a, double p, double inverse) {
    if (!Fma.FAST) {
      return a - Math.rint(a * inverse) * p;
    }
    return Math.fma(Math.fma(a, inverse, ROUNDER) - ROUNDER, -p, a);
  }
}
