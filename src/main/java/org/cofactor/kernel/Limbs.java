package org.cofactor.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic modulo an odd p on residues of a fixed number of 48-bit limbs, lowest first, which lie
 * end to end in arrays. A sum of products is reduced once, by Montgomery's method, and so is
 * divided by R = 2^(48·size). The spare bits of each word hold the carries until then.
 */
public final class Limbs {
  /** The bits of a limb. */
  public static final int BITS = 48;

  /** {@link LimbPlanes} holds unreduced sums with their signs in as many limbs. */
  private static final int SPARE_BITS = 32;

  /** With more, a sum in {@link LimbPlanes} would have over 2⁷ terms. */
  public static final int MOST_BITS = 21 * BITS - SPARE_BITS;

  /** Shorter rows are not worth converting to {@link LimbPlanes}. */
  private static final int SHORTEST_IN_PLANES = 12;

  private static final int CHUNK = 192;

  private static final long MASK = (1L << BITS) - 1;

  final BigInteger modulus;
  private final int size;
  final long[] p;

  /** −1/p modulo 2⁴⁸. */
  final long negatedInverse;

  private final long[] zero;
  private final long[] radixSquared;

  /** Prepares the arithmetic. */
  public Limbs(BigInteger modulus) {
    this.modulus = modulus;
    size = (modulus.bitLength() + SPARE_BITS + BITS - 1) / BITS;
    p = of(modulus);
    negatedInverse = modulus.negate().modInverse(BigInteger.ONE.shiftLeft(BITS)).longValue();
    zero = new long[size];
    radixSquared = of(BigInteger.ONE.shiftLeft(2 * BITS * size).mod(modulus));
  }

  /** The limbs in a residue. */
  public int size() {
    return size;
  }

  /** The limbs of a number below R. */
  public long[] of(BigInteger value) {
    long[] limbs = new long[size];
    byte[] bytes = value.toByteArray();
    for (int i = Math.min(bytes.length, 6 * size) - 1; i >= 0; i--) {
      limbs[i / 6] = limbs[i / 6] << 8 | (bytes[bytes.length - 1 - i] & 0xff);
    }
    return limbs;
  }

  /** Residue i of an array. */
  public BigInteger get(long[] a, int i) {
    byte[] bytes = new byte[6 * size];
    for (int k = 0, at = bytes.length; k < size; k++) {
      for (int shift = 0; shift < BITS; shift += 8) {
        bytes[--at] = (byte) (a[i * size + k] >> shift);
      }
    }
    return new BigInteger(1, bytes);
  }

  /** Whether residue i is zero. */
  public boolean isZero(long[] a, int i) {
    return Arrays.equals(a, i * size, (i + 1) * size, zero, 0, size);
  }

  /** c·R, so that a product with it is a product with the residue c. */
  public long[] multiplier(BigInteger c) {
    return times(of(c), radixSquared, 0);
  }

  /** c·x[i]/R. */
  public long[] times(long[] c, long[] x, int i) {
    long[] sum = new long[size];
    accumulate(sum, c, x, i * size);
    store(sum, sum, 0);
    return sum;
  }

  /** −x[i]. */
  long[] negated(long[] x, int i) {
    long[] gap = new long[size];
    for (int k = 0; k < size; k++) {
      gap[k] = p[k] - x[i * size + k];
    }
    store(gap, gap, 0);
    return gap;
  }

  /** R²/c. */
  long[] inverted(long[] c) {
    return times(multiplier(get(c, 0).modInverse(modulus)), radixSquared, 0);
  }

  /** a[i] ← c·a[i]/R for from ≤ i &lt; to. */
  public void scale(long[] a, long[] c, int from, int to) {
    long[] sum = new long[size];
    for (int i = from * size; i < to * size; i += size) {
      accumulate(sum, c, a, i);
      store(sum, a, i);
    }
  }

  /** a[at + i] ← a[at + i] + c·x[from + i]/R for i below count; a null c stands for R. */
  public void addMultiple(long[] a, int at, long @Nullable [] c, long[] x, int from, int count) {
    long[] sum = new long[size];
    for (int i = 0; i < count * size; i += size) {
      if (c == null) {
        System.arraycopy(x, from * size + i, sum, 0, size);
      } else {
        accumulate(sum, c, x, from * size + i);
        store(sum, sum, 0);
      }
      for (int k = 0; k < size; k++) {
        sum[k] += a[at * size + i + k];
      }
      store(sum, a, at * size + i);
    }
  }

  /** a[i] ← a[i] + c·x[i] + d·x[i − 1] for from ≤ i &lt; to, with x[−1] = 0. */
  public void addLinearMultiple(long[] a, BigInteger c, BigInteger d, long[] x, int from, int to) {
    if (to - from < SHORTEST_IN_PLANES) {
      int first = Math.max(from, 1);
      addMultiple(a, first, multiplier(d), x, first - 1, to - first);
      addMultiple(a, from, multiplier(c), x, from, to - from);
      return;
    }
    int length = Math.min(CHUNK, to - from);
    int parts = Math.min(Work.threads(), (to - from + length - 1) / length);
    long[] shift = multiplier(BigInteger.ONE.shiftLeft(BITS).mod(modulus));
    Work.parallel(
        parts,
        part -> {
          LimbPlanes planes = new LimbPlanes(this, length + 1);
          planes.setMultiplier(0, shift);
          planes.setMultiplier(1, times(multiplier(c), shift, 0));
          planes.setMultiplier(2, times(multiplier(d), shift, 0));
          double[][][] rows = {planes.rows(), planes.rows(), planes.rows(), planes.rows()};
          for (int start = from + part * length; start < to; start += parts * length) {
            int count = Math.min(length, to - start);
            planes.put(start == 0 ? zero : x, Math.max(0, start - 1), rows[2], 0);
            for (int i = 0; i < count; i++) {
              planes.put(a, start + i, rows[0], i);
              planes.put(x, start + i, rows[1], i);
            }
            for (int k = 0; k < planes.digits; k++) {
              System.arraycopy(rows[1][k], 0, rows[2][k], 1, count);
            }
            planes.combine(rows[0], rows[1], rows[2], rows[3], 0, count);
            for (int i = 0; i < count; i++) {
              planes.take(rows[3], i, a, start + i);
            }
          }
        });
  }

  /** Stores a sum of at most 2³¹·p in size, divided by 2⁴⁸, as residue i. */
  void storeShifted(long[] sum, long[] a, int i) {
    shiftOut(sum, 1L << 31);
    store(sum, a, i * size);
  }

  private void accumulate(long[] sum, long[] c, long[] x, int i) {
    Arrays.fill(sum, 0);
    for (int k = 0; k < size; k++) {
      addAndShift(sum, c[k], x, i);
    }
  }

  /**
   * sum ← (sum + c·x + m·p)/2⁴⁸, with the m that makes it exact. A product is split into a high
   * part, a multiple of 4 found from the top word, and the rest, which is below 2⁵⁰ and so is right
   * in wrapping arithmetic.
   */
  private void addAndShift(long[] sum, long c, long[] x, int i) {
    long[] p = this.p;
    long m = ((sum[0] + c * x[i]) * negatedInverse) & MASK;
    long high = Math.multiplyHigh(c << 14, x[i]) + Math.multiplyHigh(m << 14, p[0]);
    long carry = ((sum[0] + c * x[i] + m * p[0] - (high << 50)) >> BITS) + (high << 2);
    for (int j = 1; j < p.length; j++) {
      high = Math.multiplyHigh(c << 14, x[i + j]) + Math.multiplyHigh(m << 14, p[j]);
      sum[j - 1] = sum[j] + carry + (c * x[i + j] + m * p[j] - (high << 50));
      carry = high << 2;
    }
    sum[p.length - 1] = carry;
  }

  /** Stores the residue of a sum from 0 to before 2·p, whose limbs are not yet carried. */
  private void store(long[] sum, long[] a, int at) {
    long[] p = this.p;
    long borrow = 0;
    for (int k = 0; k < p.length; k++) {
      borrow = (borrow + sum[k] - p[k]) >> BITS;
    }
    long carry = 0;
    for (int k = 0; k < p.length; k++) {
      carry += sum[k] - (p[k] & ~borrow);
      a[at + k] = carry & MASK;
      carry >>= BITS;
    }
  }

  /** The places of {@link MixedRadix} digits, as {@link #evaluate} takes them: limb by limb. */
  public long[][] places(List<NttPrime> primes) {
    long[][] places = new long[size][primes.size()];
    BigInteger place = BigInteger.ONE.shiftLeft(2 * BITS).mod(modulus);
    for (int i = 0; i < primes.size(); i++) {
      long[] limbs = of(place);
      for (int k = 0; k < size; k++) {
        places[k][i] = limbs[k] << 14;
      }
      place = place.multiply(BigInteger.valueOf(primes.get(i).modulus().value())).mod(modulus);
    }
    return places;
  }

  /**
   * The residues of numbers that are given as rows of signed digits. A sum is below 2⁵⁶·p in size.
   * Two Montgomery steps divide it by 2⁹⁶, and the second adds at least 2⁹·p, which makes it
   * positive.
   */
  public long[] evaluate(double[][] digits, long[][] places) {
    long[] values = new long[digits[0].length * size];
    long[] column = new long[digits.length];
    long[] sum = new long[size];
    for (int n = 0; n < digits[0].length; n++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = Residues.toLong(digits[i][n]);
      }
      long carry = 0;
      for (int k = 0; k < size; k++) {
        long[] place = places[k];
        long low = 0;
        long high = 0;
        for (int i = 0; i < column.length; i++) {
          low += (place[i] >> 14) * column[i];
          high += Math.multiplyHigh(place[i], column[i]);
        }
        sum[k] = carry + low - (high << 50);
        carry = high << 2;
      }
      shiftOut(sum, 0);
      sum[size - 1] += carry;
      shiftOut(sum, 1L << 9);
      store(sum, values, n * size);
    }
    return values;
  }

  /** sum ← (sum + m·p)/2⁴⁸, with the least m from the given one on that makes it exact. */
  private void shiftOut(long[] sum, long least) {
    long[] p = this.p;
    long m = ((sum[0] * negatedInverse - least) & MASK) + least;
    long high = Math.multiplyHigh(m << 14, p[0]);
    long carry = ((sum[0] + m * p[0] - (high << 50)) >> BITS) + (high << 2);
    for (int j = 1; j < p.length; j++) {
      high = Math.multiplyHigh(m << 14, p[j]);
      sum[j - 1] = sum[j] + carry + (m * p[j] - (high << 50));
      carry = high << 2;
    }
    sum[p.length - 1] = carry;
  }
}
