package org.cofactor.kernel;

import static org.cofactor.kernel.Residues.multiply;
import static org.cofactor.kernel.Residues.reduce;

/**
 * The inner loops on rows of residues. Each has a short body and one index for all arrays, which is
 * what the compiler needs to vectorise it; a radix-4 butterfly is already too long.
 *
 * <p>"Reduced" means at most p/2 + 1 in size, with multiples of p exactly zero.
 */
public final class Rows {
  private Rows() {}

  /** Reduces values of at most 2⁵². */
  public static void reduceAll(double[] a, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      a[i] = reduce(a[i], p, inverse);
    }
  }

  /** a ← c·a, reduced, for a reduced c and |a| ≤ 2⁵¹. */
  public static void scale(double[] a, double c, int from, int to, double p, double inverse) {
    for (int i = from; i < to; i++) {
      a[i] = reduce(multiply(a[i], c, p, inverse), p, inverse);
    }
  }

  /** a ← a + c·x, reduced, for a reduced c and |a|, |x| ≤ 2⁵⁰. */
  public static void addMultiple(
      double[] a, double c, double[] x, int from, int to, double p, double inverse) {
    for (int i = from; i < to; i++) {
      a[i] = reduce(a[i] + multiply(x[i], c, p, inverse), p, inverse);
    }
  }

  /** a ← a + c·x + d·y, reduced, under the conditions of {@link #addMultiple}. */
  public static void addTwoMultiples(
      double[] a,
      double c,
      double[] x,
      double d,
      double[] y,
      int from,
      int to,
      double p,
      double inverse) {
    for (int i = from; i < to; i++) {
      a[i] =
          reduce(a[i] + multiply(x[i], c, p, inverse) + multiply(y[i], d, p, inverse), p, inverse);
    }
  }

  static void setProducts(double[] out, double[] a, double[] b, double p, double inverse) {
    for (int i = 0; i < out.length; i++) {
      out[i] = multiply(a[i], b[i], p, inverse);
    }
  }

  static void addProducts(double[] out, double[] a, double[] b, double p, double inverse) {
    for (int i = 0; i < out.length; i++) {
      out[i] += multiply(a[i], b[i], p, inverse);
    }
  }

  /** Multiplies a by the powers, and advances the powers by their bases. */
  static void twist(double[] a, double[] powers, double[] bases, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double power = powers[i];
      a[i] = multiply(a[i], power, p, inverse);
      powers[i] = multiply(power, bases[i], p, inverse);
    }
  }

  /** Takes a bound of A to 17A/16 + ½. */
  static void split(double[] a, double[] b, double w, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = multiply(b[i], w, p, inverse);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  /** Takes a bound of A &lt; 8 to 1 + A/16. */
  static void splitReducing(double[] a, double[] b, double w, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = reduce(a[i], p, inverse);
      double y = multiply(b[i], w, p, inverse);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  /** Takes a bound of A ≥ ½ to 2A. */
  static void join(double[] a, double[] b, double w, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = multiply(x - y, w, p, inverse);
    }
  }

  /** Takes a bound of A &lt; 4 to ½ + A/8. */
  static void joinReducing(double[] a, double[] b, double w, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = reduce(x + y, p, inverse);
      b[i] = multiply(x - y, w, p, inverse);
    }
  }

  /** Eight rows at a time, so that each cache line of the target is written once. */
  static void transpose(double[][] source, double[][] target) {
    for (int r = 0; r < source.length; r += 8) {
      double[] s0 = source[r];
      double[] s1 = source[r + 1];
      double[] s2 = source[r + 2];
      double[] s3 = source[r + 3];
      double[] s4 = source[r + 4];
      double[] s5 = source[r + 5];
      double[] s6 = source[r + 6];
      double[] s7 = source[r + 7];
      for (int c = 0; c < target.length; c++) {
        double[] t = target[c];
        t[r + 7] = s7[c];
        t[r] = s0[c];
        t[r + 1] = s1[c];
        t[r + 2] = s2[c];
        t[r + 3] = s3[c];
        t[r + 4] = s4[c];
        t[r + 5] = s5[c];
        t[r + 6] = s6[c];
      }
    }
  }
}
