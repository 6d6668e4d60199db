package org.cofactor.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.kernel.MixedRadix;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.work.Work;

/** The quadratic conversions of a {@link ResidueSystem}, on cache-sized runs of integers. */
final class LeafConversion {
  private static final int WIDTH = 48;
  private static final long MASK = (1L << WIDTH) - 1;
  private static final int LONGEST_RUN = 256;
  private static final int LEAST_PARALLEL_WORK = 20_000;

  private LeafConversion() {}

  static double[][] reduce(BigInteger[] values, List<NttPrime> primes) {
    double[][] rows = new double[primes.size()][];
    Arrays.setAll(rows, i -> new double[values.length]);
    // A run ends early where padding all to its longest member would waste too much.
    List<int[]> runs = new ArrayList<>();
    long work = 0;
    for (int from = 0, to = 0; from < values.length; from = to) {
      int longest = 0;
      long total = 0;
      for (; to < values.length && to - from < LONGEST_RUN; to++) {
        int count = Digits.count(values[to].bitLength(), WIDTH);
        total += count;
        if ((long) Math.max(longest, count) * (to - from + 1) > 4 * total + 4 * LONGEST_RUN) {
          break;
        }
        longest = Math.max(longest, count);
      }
      runs.add(new int[] {from, to, longest});
      work += total * (primes.size() + 8);
    }
    Work.parallelIf(
        work > 4 * LEAST_PARALLEL_WORK,
        runs.size(),
        i -> {
          int[] run = runs.get(i);
          reduceRun(planes(values, run[0], run[1], run[2]), primes, rows, run[0]);
        });
    return rows;
  }

  /** Plane k holds digit k of each value. */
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
      double radix = modulus.reduce(1L << WIDTH);
      double[] sum = planes[0].clone();
      Rows.reduceAll(sum, modulus.p(), modulus.inverse());
      double power = radix;
      for (int k = 1; k < planes.length; k++) {
        Rows.addMultiple(sum, power, planes[k], 0, sum.length, modulus.p(), modulus.inverse());
        power = modulus.multiply(power, radix);
      }
      System.arraycopy(sum, 0, rows[i], at, sum.length);
    }
  }

  static BigInteger[] lift(double[][] rows, MixedRadix radix) {
    BigInteger[] values = new BigInteger[rows[0].length];
    long[] primes = new long[rows.length];
    Arrays.setAll(primes, i -> radix.primes().get(i).modulus().value());
    boolean large =
        (long) values.length * (rows.length * rows.length + 30) > 4 * LEAST_PARALLEL_WORK;
    Work.parallelIf(
        large,
        (values.length + LONGEST_RUN - 1) / LONGEST_RUN,
        run -> {
          Work.checkpoint();
          int from = run * LONGEST_RUN;
          int to = Math.min(values.length, from + LONGEST_RUN);
          double[][] digits = new double[rows.length][];
          Arrays.setAll(digits, i -> Arrays.copyOfRange(rows[i], from, to));
          radix.toDigits(digits);
          long[] words = new long[2 * rows.length];
          for (int i = from; i < to; i++) {
            values[i] = evaluate(digits, i - from, primes, words);
          }
        });
    return values;
  }

  /** Horner's scheme in the mixed radix, on unsigned words under a signed top word. */
  private static BigInteger evaluate(double[][] digits, int column, long[] primes, long[] words) {
    int place = digits.length - 1;
    while (place > 0 && digits[place][column] == 0) {
      place--;
    }
    long top = (long) digits[place][column];
    int count = 0;
    while (--place >= 0) {
      long prime = primes[place];
      long carry = (long) digits[place][column];
      words[count++] = top;
      for (int k = 0; k < count; k++) {
        long low = words[k] * prime;
        long sum = (low & MASK) + carry;
        carry =
            ((Math.multiplyHigh(words[k], prime) << (64 - WIDTH)) | (low >>> WIDTH))
                + (sum >> WIDTH);
        words[k] = sum & MASK;
      }
      top = carry;
      if (Math.abs(top) > 1L << 58) {
        words[count++] = top & MASK;
        top >>= WIDTH;
      }
    }
    return count == 0 ? BigInteger.valueOf(top) : Digits.join(words, count, WIDTH, top);
  }
}
