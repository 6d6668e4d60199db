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
 * are taken in cache-sized runs; plane k of a run holds digit k of each member.
 */
public final class DigitPlanes {
  private static final int WIDTH = 48;
  private static final int LONGEST_RUN = 256;
  private static final int LEAST_PARALLEL_WORK = 200_000;

  private final int length;
  private final List<Integer> starts = new ArrayList<>();
  private final double[][][] runs;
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
    runs = new double[heights.size()][][];
    Work.parallelIf(
        20 * digits > LEAST_PARALLEL_WORK,
        runs.length,
        i -> runs[i] = planes(values, starts.get(i), starts.get(i + 1), heights.get(i)));
  }

  /**
   * Returns a row of reduced residues for each prime, in time proportional to digits times primes.
   */
  public double[][] reduce(List<NttPrime> primes) {
    double[][] rows = new double[primes.size()][];
    Arrays.setAll(rows, i -> new double[length]);
    Work.parallelIf(
        digits * primes.size() > LEAST_PARALLEL_WORK,
        runs.length,
        i -> reduceRun(runs[i], primes, rows, starts.get(i)));
    return rows;
  }

  private static double[][] planes(BigInteger[] values, int from, int to, int longest) {
    double[][] planes = new double[longest][];
    Arrays.setAll(planes, k -> new double[to - from]);
    for (int i = from; i < to; i++) {
      int count = Digits.count(values[i].bitLength(), WIDTH);
      if (count == 1) {
        planes[0][i - from] = (double) values[i].longValue();
        continue;
      }
      byte[] bytes = values[i].toByteArray();
      for (int k = 0; k < count; k++) {
        planes[k][i - from] = (double) Digits.digit(bytes, k, count, WIDTH);
      }
    }
    return planes;
  }

  private static void reduceRun(double[][] planes, List<NttPrime> primes, double[][] rows, int at) {
    for (int i = 0; i < rows.length; i++) {
      Work.checkpoint();
      Modulus modulus = primes.get(i).modulus();
      double p = modulus.p();
      double radix = modulus.reduce(1L << WIDTH);
      double[] sum = planes[0].clone();
      double power = 1;
      int k = 1;
      for (; k + 2 < planes.length; k += 3) {
        double first = modulus.multiply(power, radix);
        double second = modulus.multiply(first, radix);
        power = modulus.multiply(second, radix);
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
      System.arraycopy(sum, 0, rows[i], at, sum.length);
    }
  }
}
