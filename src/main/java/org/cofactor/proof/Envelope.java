package org.cofactor.proof;

import java.util.Arrays;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;

/** The Newton envelope: the least concave function on or above the points (i, log₂|fᵢ|). */
public final class Envelope {
  /** Heights are rounded to this grid, so that the hull is decided exactly. */
  private static final double GRID = 0x1p32;

  private Envelope() {}

  /** Estimates log₂|z|; −∞ for zero. */
  public static double log2Abs(Complex<Rational> z) {
    double real = z.real().log2Abs();
    return z.imaginary().signum() == 0
        ? real
        : Vectors.logNorm(new double[] {real, z.imaginary().log2Abs()});
  }

  /** The envelope of a nonzero polynomial, indexed by the power; −∞ at its trailing zeros. */
  public static double[] of(Polynomial<Complex<Rational>> f) {
    double[] logs = new double[f.degree() + 1];
    Arrays.setAll(logs, i -> log2Abs(f.coefficient(i)));
    return of(logs);
  }

  /** The envelope of the given heights, below 2²⁹ in size; −∞ outside the finite ones. */
  public static double[] of(double[] logs) {
    int[] hull = new int[logs.length];
    long[] heights = new long[logs.length];
    int size = 0;
    for (int i = 0; i < logs.length; i++) {
      if (logs[i] == Double.NEGATIVE_INFINITY) {
        continue;
      }
      heights[i] = Math.round(logs[i] * GRID);
      while (size > 1 && !isAbove(hull[size - 2], hull[size - 1], i, heights)) {
        size--;
      }
      hull[size++] = i;
    }
    double[] envelope = new double[logs.length];
    Arrays.fill(envelope, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < size; k++) {
      int from = hull[k];
      int to = k + 1 < size ? hull[k + 1] : from;
      envelope[from] = logs[from];
      for (int i = from + 1; i < to; i++) {
        envelope[i] = logs[from] + (logs[to] - logs[from]) * (i - from) / (to - from);
      }
    }
    return envelope;
  }

  /** Whether point b lies strictly above the chord from a to c, by a 128-bit comparison. */
  private static boolean isAbove(int a, int b, int c, long[] heights) {
    long rise = heights[b] - heights[a];
    long chord = heights[c] - heights[a];
    long left = Math.multiplyHigh(rise, (long) c - a);
    long right = Math.multiplyHigh(chord, (long) b - a);
    return left != right ? left > right : Long.compareUnsigned(rise * (c - a), chord * (b - a)) > 0;
  }
}
