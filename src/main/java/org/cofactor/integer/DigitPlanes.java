package org.cofactor.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.work.Work;

/**
 * A row of integers cut into digits once, to be reduced modulo any number of primes. The integers
 * are taken in cache-sized runs.
 */
public final class DigitPlanes {
  private static final int WIDTH = 48;
  private static final int LONGEST_RUN = 256;
  private static final int LEAST_PARALLEL_WORK = 200_000;

  private final int length;
  private final List<Integer> starts = new ArrayList<>();
  private final Run[] runs;
  private long digits;

  /** Cuts the integers up. */
  public DigitPlanes(BigInteger[] values) {
    length = values.length;
    // A run ends early where padding all to its longest member would waste too much.
    List<Integer> heights = new ArrayList<>();
    for (int from = 0, to = 0; from < length; from = to) {
      int longest = 0;
      long total = 0;
      for (; to < length && to - from < LONGEST_RUN; to++) {
        int count = Digits.count(values[to].bitLength(), WIDTH);
        total += count;
        if ((long) Math.max(longest, count) * (to - from + 1) > 4 * total + 4 * LONGEST_RUN) {
          break;
        }
        longest = Math.max(longest, count);
      }
      starts.add(from);
      heights.add(longest);
      digits += total;
    }
    starts.add(length);
    runs = new Run[heights.size()];
    Work.parallelIf(
        20 * digits > LEAST_PARALLEL_WORK,
        runs.length,
        i -> runs[i] = new Run(values, starts.get(i), starts.get(i + 1), heights.get(i)));
  }

  /**
   * Returns a row of reduced residues for each prime, in time proportional to digits times primes.
   */
  public double[][] reduce(List<NttPrime> primes) {
    double[][] rows = new double[primes.size()][];
    Arrays.setAll(rows, i -> new double[length]);
    // Too few runs for the threads share out the primes as well.
    int groups = runs.length >= 2 * Work.threads() ? 1 : Math.min(Work.threads(), rows.length);
    Work.parallelIf(
        digits * primes.size() > LEAST_PARALLEL_WORK,
        runs.length * groups,
        task -> {
          int run = task / groups;
          for (int i = task % groups; i < rows.length; i += groups) {
            Work.checkpoint();
            runs[run].reduce(primes.get(i).modulus(), rows[i], starts.get(run));
          }
        });
    return rows;
  }

  /**
   * Plane k holds digit k of each member. A few long members would make short planes, so each is
   * folded into pieces that lie side by side.
   */
  private static final class Run {
    private final int members;
    private final int pieces;
    private final double[][] planes;

    Run(BigInteger[] values, int from, int to, int longest) {
      members = to - from;
      pieces =
          Math.max(1, Math.min(LONGEST_RUN / members, (int) Math.sqrt(2.0 * longest / members)));
      planes = new double[(longest + pieces - 1) / pieces][];
      for (int k = 0; k < planes.length; k++) {
        planes[k] = new double[members * pieces];
      }
      for (int i = 0; i < members; i++) {
        cut(values[from + i], i);
      }
    }

    private void cut(BigInteger value, int member) {
      int count = Digits.count(value.bitLength(), WIDTH);
      if (count == 1) {
        planes[0][member] = (double) value.longValue();
        return;
      }
      if (count == 2 && pieces == 1) {
        // The rounded value is off by at most 2⁴³, so it fixes the high digit without a copy.
        double low = (double) (value.longValue() & ((1L << WIDTH) - 1));
        planes[0][member] = low;
        planes[1][member] = Math.rint((value.doubleValue() - low) / (1L << WIDTH));
        return;
      }
      byte[] bytes = value.toByteArray();
      for (int first = 0, lane = member; first < count; first += planes.length, lane += members) {
        for (int k = 0; k < planes.length && first + k < count; k++) {
          planes[k][lane] = (double) Digits.digit(bytes, first + k, count, WIDTH);
        }
      }
    }

    void reduce(Modulus modulus, double[] row, int at) {
      double p = modulus.p();
      double radix = modulus.reduce(1L << WIDTH);
      double square = modulus.multiply(radix, radix);
      double cube = modulus.multiply(square, radix);
      double[] sum = planes[0].clone();
      double power = 1;
      int k = 1;
      for (; k + 2 < planes.length; k += 3) {
        double first = modulus.multiply(power, radix);
        double second = modulus.multiply(power, square);
        power = modulus.multiply(power, cube);
        Rows.addThreeMultiples(
            sum,
            first,
            planes[k],
            second,
            planes[k + 1],
            power,
            planes[k + 2],
            p,
            modulus.inverse());
      }
      for (; k < planes.length; k++) {
        power = modulus.multiply(power, radix);
        Rows.addMultiple(sum, power, planes[k], 0, sum.length, p, modulus.inverse());
      }
      Rows.reduceAll(sum, 0, sum.length, p, modulus.inverse());
      double place = modulus.multiply(power, radix);
      for (int lane = sum.length - members - 1; lane >= 0; lane--) {
        sum[lane] = modulus.reduce(sum[lane] + modulus.multiply(sum[lane + members], place));
      }
      System.arraycopy(sum, 0, row, at, members);
    }
  }
}
