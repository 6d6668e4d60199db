package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.cofactor.kernel.MixedRadix;
import org.cofactor.work.Work;

/** The Chinese remainder theorem for a few primes, in quadratic time, on cache-sized runs. */
final class GarnerLift {
  private static final int WIDTH = 48;
  private static final long MASK = (1L << WIDTH) - 1;
  private static final int LONGEST_RUN = 256;
  private static final int LEAST_PARALLEL_WORK = 80_000;

  private GarnerLift() {}

  static BigInteger[] lift(double[][] rows, MixedRadix radix) {
    BigInteger[] values = new BigInteger[rows[0].length];
    long[] primes = new long[rows.length];
    Arrays.setAll(primes, i -> radix.primes().get(i).modulus().value());
    boolean large = (long) values.length * (rows.length * rows.length + 30) > LEAST_PARALLEL_WORK;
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
        carry = Digits.above(words[k], prime, WIDTH) + (sum >> WIDTH);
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
