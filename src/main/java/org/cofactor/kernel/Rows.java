package org.cofactor.kernel;

import static org.cofactor.kernel.Residues.multiply;
import static org.cofactor.kernel.Residues.multiplyOther;
import static org.cofactor.kernel.Residues.reduce;
import static org.cofactor.kernel.Residues.scaled;
import static org.cofactor.kernel.Residues.sumOfThree;

/**
 * The inner loops on rows of residues. Each has a short body and one index for all arrays, which is
 * what the compiler needs to vectorise it; a radix-4 butterfly is already too long.
 *
 * <p>"Reduced" means at most p/2 + 1 in size, with multiples of p exactly zero.
 */
public final class Rows {

  private Rows() {}

  /** Reduces values of at most 2⁵². */
  public static void reduceAll(double[] a, int from, int to, double p, double inverse) {
    for (int i = from; i < to; i++) {
      a[i] = reduce(a[i], p, inverse);
    }
  }

  /** a ← c·a, reduced, for a reduced c and |a| ≤ 2⁵¹. */
  public static void scale(double[] a, double c, int from, int to, double p, double inverse) {
    double ratio = c * inverse;
    for (int i = from; i < to; i++) {
      a[i] = reduce(scaled(a[i], c, ratio, p), p, inverse);
    }
  }

  /** a ← a + c·x, reduced, for a reduced c and |a|, |x| ≤ 2⁵⁰. */
  public static void addMultiple(
      double[] a, double c, double[] x, int from, int to, double p, double inverse) {
    double ratio = c * inverse;
    for (int i = from; i < to; i++) {
      a[i] = reduce(a[i] + scaled(x[i], c, ratio, p), p, inverse);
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
    double ratioC = c * inverse;
    double ratioD = d * inverse;
    for (int i = from; i < to; i++) {
      a[i] = reduce(a[i] + scaled(x[i], c, ratioC, p) + scaled(y[i], d, ratioD, p), p, inverse);
    }
  }

  /** a ← a + c·x + d·y + e·z, under the conditions of {@link Residues#sumOfThree}. */
  public static void addThreeMultiples(
      double[] a,
      double c,
      double[] x,
      double d,
      double[] y,
      double e,
      double[] z,
      double p,
      double inverse) {
    for (int i = 0; i < a.length; i++) {
      a[i] = sumOfThree(x[i], c, y[i], d, z[i], e, a[i], p, inverse);
    }
  }

  /** a ← s·a + c·x + d·y, under the conditions of {@link Residues#sumOfThree}. */
  static void combine(
      double s,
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
      a[i] = sumOfThree(a[i], s, x[i], c, y[i], d, 0, p, inverse);
    }
  }

  /** a ← a·x, reduced, for reduced values. */
  public static void multiplyEach(double[] a, double[] x, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      a[i] = reduce(multiply(a[i], x[i], p, inverse), p, inverse);
    }
  }

  static void setProducts(double[] out, double[] a, double[] b, double p, double inverse) {
    for (int i = 0; i < out.length; i++) {
      out[i] = multiply(a[i], b[i], p, inverse);
    }
  }

  static void setTwoProducts(
      double[] out, double[] a, double[] b, double[] c, double[] d, double p, double inverse) {
    for (int i = 0; i < out.length; i++) {
      out[i] = multiply(a[i], b[i], p, inverse) + multiplyOther(c[i], d[i], p, inverse);
    }
  }

  /** The result is no larger than two products can be. */
  static void addProducts(double[] out, double[] a, double[] b, double p, double inverse) {
    for (int i = 0; i < out.length; i++) {
      out[i] = reduce(out[i], p, inverse) + multiply(a[i], b[i], p, inverse);
    }
  }

  static void addAndSubtract(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  static void split(double[] a, double[] b, double w, double p, double inverse) {
    double ratio = w * inverse;
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = scaled(b[i], w, ratio, p);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  static void splitReducing(double[] a, double[] b, double w, double p, double inverse) {
    double ratio = w * inverse;
    for (int i = 0; i < a.length; i++) {
      double x = reduce(a[i], p, inverse);
      double y = scaled(b[i], w, ratio, p);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  /** Leaves at most 2·p. */
  static void twistAndSplit(
      double[] a, double[] b, double[] twistA, double[] twistB, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = multiply(a[i], twistA[i], p, inverse);
      double y = multiplyOther(b[i], twistB[i], p, inverse);
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  static void join(double[] a, double[] b, double w, double p, double inverse) {
    double ratio = w * inverse;
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = scaled(x - y, w, ratio, p);
    }
  }

  static void joinReducing(double[] a, double[] b, double w, double p, double inverse) {
    double ratio = w * inverse;
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = reduce(x + y, p, inverse);
      b[i] = scaled(x - y, w, ratio, p);
    }
  }

  /** Leaves at most p. */
  static void joinAndTwist(
      double[] a, double[] b, double[] twistA, double[] twistB, double p, double inverse) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      double forA = twistA[i];
      double forB = twistB[i];
      a[i] = multiply(x + y, forA, p, inverse);
      b[i] = multiply(x - y, forB, p, inverse);
    }
  }

  /**
   * Copies the columns offset + c of four rows to the rows c of the target, for c in [from, to).
   */
  static void transposeFour(
      double[][] source, int r, int offset, double[][] target, int at, int from, int to) {
    double[] s0 = source[r];
    double[] s1 = source[r + 1];
    double[] s2 = source[r + 2];
    double[] s3 = source[r + 3];
    for (int c = from; c < to; c++) {
      double[] t = target[c];
      double x0 = s0[offset + c];
      double x1 = s1[offset + c];
      double x2 = s2[offset + c];
      t[at + 3] = s3[offset + c];
      t[at] = x0;
      t[at + 1] = x1;
      t[at + 2] = x2;
    }
  }

  /** Adds six multiples to a row, with no reduction. The factors and the rows start at index t. */
  static void addSixMultiples(double[] sum, double[] c, double[][] x, int t, int from, int to) {
    double c0 = c[t];
    double c1 = c[t + 1];
    double c2 = c[t + 2];
    double c3 = c[t + 3];
    double c4 = c[t + 4];
    double c5 = c[t + 5];
    double[] x0 = x[t];
    double[] x1 = x[t + 1];
    double[] x2 = x[t + 2];
    double[] x3 = x[t + 3];
    double[] x4 = x[t + 4];
    double[] x5 = x[t + 5];
    for (int i = from; i < to; i++) {
      double half = Fma.exact(c2, x2[i], Fma.exact(c1, x1[i], Fma.exact(c0, x0[i], sum[i])));
      sum[i] = Fma.exact(c5, x5[i], Fma.exact(c4, x4[i], Fma.exact(c3, x3[i], half)));
    }
  }

  /** Adds the carries to a row, and leaves it a signed digit of 24 bits, and them the rest. */
  static void carryThrough(double[] carries, double[] digit, int from, int to) {
    for (int i = from; i < to; i++) {
      double value = digit[i] + carries[i];
      double high = (value + 0x1.8p76) - 0x1.8p76;
      digit[i] = value - high;
      carries[i] = high * 0x1p-24;
    }
  }
}
