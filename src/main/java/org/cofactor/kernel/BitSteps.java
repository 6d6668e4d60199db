package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.work.Work;

/**
 * Euclid's steps modulo 2, after Lehmer: the leading 64 bits give quotients of total degree 31,
 * which are then applied to everything at once. Each word holds only 32 coefficients meanwhile, so
 * a shift stays inside it and the loop is vectorised. One array holds a polynomial, and below it
 * the two entries of its row of the matrix, interleaved and running downwards.
 */
public final class BitSteps {
  private static final int ROUND = 31;
  private static final long HALF = 0xffff_ffffL;

  /** A shift that only disturbs the top bit, which is never read. */
  private static final int IDLE = 63;

  private static final int SHIFTS_IN_PASS = 6;

  private final long[][] rows;
  private final boolean truncated;
  private final boolean tracked;

  /** Where the polynomials start. */
  private final int base;

  private long[] older;
  private long[] newer;
  private final long[] carries;
  private final int[] shifts = new int[8 * ROUND];
  private int degreeA;
  private int degreeB;
  private int spent;
  private int spentBefore;

  /**
   * Reads the rows.
   *
   * @param rows two polynomials, and then nothing or the two columns of an identity matrix
   * @param truncated whether lower coefficients were cut off
   */
  public BitSteps(long[][] rows, int degreeA, int degreeB, boolean truncated) {
    this.rows = rows;
    this.degreeA = degreeA;
    this.degreeB = degreeB;
    this.truncated = truncated;
    tracked = rows.length > 2;
    base = tracked ? 4 * rows[2].length + 4 : 0;
    older = spread(0);
    newer = spread(1);
    carries = new long[older.length];
  }

  private long[] spread(int member) {
    long[] words = rows[member];
    long[] halves = new long[base + 2 * rows[0].length + 2];
    for (int i = 0; i < words.length; i++) {
      halves[base + 2 * i] = words[i] & HALF;
      halves[base + 2 * i + 1] = words[i] >>> 32;
    }
    if (tracked) {
      halves[base - 1 - member] = 1;
    }
    return halves;
  }

  private void gather(long[] halves, int member) {
    for (int row = member; row < rows.length; row += 2) {
      int start = row < 2 ? base : base - row / 2;
      int stride = row < 2 ? 1 : -2;
      long[] words = rows[row];
      for (int i = 0; i < words.length; i++) {
        words[i] = halves[start + 2 * i * stride] | halves[start + (2 * i + 1) * stride] << 32;
      }
    }
  }

  /**
   * Where a run ends.
   *
   * @param degreeA of the older polynomial
   * @param degreeB of the newer; −1 if all its known coefficients are zero
   * @param spentBefore the matrix's degree before the last step
   * @param spent the matrix's degree
   */
  public record End(int degreeA, int degreeB, int spentBefore, int spent) {}

  /**
   * Takes each step that keeps the quotients' total degree within the budget, and writes the rows.
   */
  public End run(int budget) {
    while (degreeB >= 0 && spent + degreeA - degreeB <= budget) {
      if (degreeA - degreeB > ROUND) {
        longStep();
      } else {
        round(Math.min(ROUND, budget - spent));
      }
      degreeB = degree(newer, degreeA - 1);
      degreeB = truncated && degreeB < spent ? -1 : degreeB;
    }
    gather(older, 0);
    gather(newer, 1);
    return new End(degreeA, degreeB, spentBefore, spent);
  }

  private int degree(long[] halves, int atMost) {
    for (int i = atMost >> 5; i >= 0; i--) {
      if (halves[base + i] != 0) {
        return 32 * i + 63 - Long.numberOfLeadingZeros(halves[base + i]);
      }
    }
    return -1;
  }

  /** The coefficients from the older polynomial's degree down. */
  private long leading(long[] halves) {
    int i = degreeA >> 5;
    int unused = 31 - (degreeA & 31);
    long two = halves[base + i] << 32 | (i > 0 ? halves[base + i - 1] : 0);
    return two << unused | (i > 1 ? halves[base + i - 2] << unused >>> 32 : 0);
  }

  private void round(int most) {
    long a = leading(older);
    long b = leading(newer);
    int topA = 0;
    int topB = Long.numberOfLeadingZeros(b);
    int count = 0;
    int before = 0;
    // Even places change one array and odd ones the other; a quotient's later terms skip a place.
    while (topB <= most) {
      int top = topA;
      do {
        shifts[count++] = topB - top;
        shifts[count++] = IDLE;
        a ^= b << (topB - top);
        top = Long.numberOfLeadingZeros(a);
      } while (top <= topB);
      count--;
      long rest = a;
      a = b;
      b = rest;
      before = topA;
      topA = topB;
      topB = top;
    }
    Arrays.fill(shifts, count, count + SHIFTS_IN_PASS, IDLE);
    spentBefore = spent + before;
    spent += topA;
    int from = tracked ? base - 2 * (spent >> 5) - 2 : base;
    int to = base + (degreeA >> 5) + 1;
    for (int k = 0; k < count; k += SHIFTS_IN_PASS) {
      shear(older, newer, shifts, k, from, to);
    }
    carry(older, from, to);
    carry(newer, from, to);
    degreeA -= topA;
    if (count % 2 == 1) {
      swap();
    }
  }

  private static void shear(long[] a, long[] b, int[] shifts, int k, int from, int to) {
    int s0 = shifts[k];
    int s1 = shifts[k + 1];
    int s2 = shifts[k + 2];
    int s3 = shifts[k + 3];
    int s4 = shifts[k + 4];
    int s5 = shifts[k + 5];
    for (int i = from; i < to; i++) {
      long x = a[i];
      long y = b[i];
      x ^= y << s0;
      y ^= x << s1;
      x ^= y << s2;
      y ^= x << s3;
      x ^= y << s4;
      y ^= x << s5;
      a[i] = x;
      b[i] = y;
    }
  }

  /** Moves the upper half of each word into the next. */
  private void carry(long[] halves, int from, int to) {
    System.arraycopy(halves, base, carries, base + 1, to - base - 1);
    if (tracked) {
      System.arraycopy(halves, from + 2, carries, from, base - from - 2);
    }
    addCarries(halves, carries, from, to);
  }

  private static void addCarries(long[] halves, long[] carries, int from, int to) {
    for (int i = from; i < to; i++) {
      halves[i] = (halves[i] & HALF) ^ (carries[i] << 1 >>> 33);
    }
  }

  /** One division whose quotient is too long for a round, term by term. */
  private void longStep() {
    spentBefore = spent;
    spent += degreeA - degreeB;
    for (int degree = degreeA; degree >= degreeB; degree = degree(older, degree)) {
      Work.checkpoint();
      addShifted(base, 1, degreeB, degree - degreeB);
      for (int column = 1; tracked && column <= 2; column++) {
        addShifted(base - column, -2, spentBefore, degree - degreeB);
      }
    }
    degreeA = degreeB;
    swap();
  }

  private void addShifted(int start, int stride, int degree, int shift) {
    for (int i = 0; i <= degree >> 5; i++) {
      long moved = newer[start + i * stride] << (shift & 31);
      int at = start + (i + (shift >> 5)) * stride;
      older[at] ^= moved & HALF;
      older[at + stride] ^= moved >>> 32;
    }
  }

  private void swap() {
    long[] first = older;
    older = newer;
    newer = first;
  }
}
