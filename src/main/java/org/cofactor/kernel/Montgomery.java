package org.cofactor.kernel;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * Arithmetic on residues 0 to p − 1 for an odd p below 2⁶³. Only multipliers are put in Montgomery
 * form, so data needs no conversion.
 */
public final class Montgomery implements Serializable {
  private static final long serialVersionUID = 1;

  private final long p;
  private final long inverseModRadix;
  private final long radixSquared;

  /** Prepares the arithmetic modulo p. */
  public Montgomery(long p) {
    this.p = p;
    long inverse = p;
    for (int correctBits = 3; correctBits < 64; correctBits *= 2) {
      inverse *= 2 - p * inverse;
    }
    inverseModRadix = inverse;
    radixSquared = BigInteger.ONE.shiftLeft(128).mod(BigInteger.valueOf(p)).longValue();
  }

  /**
   * Returns 1/a mod p.
   *
   * @throws ArithmeticException if there is none
   */
  public long invert(long a) {
    long r0 = p;
    long r1 = a;
    long t0 = 0;
    long t1 = 1;
    while (r1 > 1) {
      long q = r0 / r1;
      long r = r0 - q * r1;
      long t = t0 - q * t1;
      r0 = r1;
      r1 = r;
      t0 = t1;
      t1 = t;
    }
    if (r1 == 0) {
      throw new ArithmeticException("division by zero");
    }
    return t1 < 0 ? t1 + p : t1;
  }

  /** Returns c·2⁶⁴ mod p, the form that {@link #times} takes. */
  public long multiplier(long c) {
    return times(c, radixSquared);
  }

  /**
   * Returns x·c mod p for any long x. The low words of x·multiplier and m·p are equal, and both
   * high words are within p/2 of zero.
   */
  public long times(long x, long multiplier) {
    long m = x * (multiplier * inverseModRadix);
    long r = Math.multiplyHigh(x, multiplier) - Math.multiplyHigh(m, p);
    return r + ((r >> 63) & p);
  }

  /** Adds c·x[i] to each a[i], for integers x[i] that fit a long. */
  public void addMultiple(long[] a, long c, double[] x) {
    long multiplier = multiplier(c);
    for (int i = 0; i < a.length; i++) {
      a[i] = add(a[i], times((long) x[i], multiplier));
    }
  }

  /** Adds c0·x[i] + c1·x[i − 1] to a[i] for from ≤ i &lt; to, with x[−1] = 0. */
  public void addLinearMultiple(long[] a, long c0, long c1, long[] x, int from, int to) {
    long low = multiplier(c0);
    long high = multiplier(c1);
    long previous = from > 0 && from < to ? x[from - 1] : 0;
    for (int i = from; i < to; i++) {
      long current = x[i];
      a[i] = add(a[i], sumOfTwo(current, low, previous, high));
      previous = current;
    }
  }

  /** Two products of residues sum to less than 2⁶⁴·p, so one reduction serves both. */
  private long sumOfTwo(long x, long c, long y, long d) {
    long first = x * c;
    long second = y * d;
    long low = first + second;
    long high =
        Math.multiplyHigh(x, c)
            + Math.multiplyHigh(y, d)
            + (((first & second) | ((first | second) & ~low)) >>> 63);
    long m = low * inverseModRadix;
    long r = high - Math.multiplyHigh(m, p) - ((m >> 63) & p);
    return r + ((r >> 63) & p);
  }

  /** Returns a + b mod p. */
  public long add(long a, long b) {
    long r = a - p + b;
    return r + ((r >> 63) & p);
  }
}
