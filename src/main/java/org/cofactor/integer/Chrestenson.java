package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cofactor.control.LimitException;
import org.cofactor.work.Work;

/**
 * Amer and Al Khalidi's gcd by residues modulo primes. Unlike the printed form, it follows a
 * prime's powers as far as they divide, and tests the one prime that can lie above the square root.
 * Factors of the smaller number are divided out as they are found, which lowers that root.
 */
public final class Chrestenson {
  /** No prime above this is tried. */
  public static final int LARGEST_PRIME = 1 << 24;

  /** The most bits of the smaller number. */
  public static final int MOST_BITS = 512;

  private static final int FIRST_SEGMENT = 1 << 10;

  private final BigInteger larger;
  private final BigInteger smaller;
  private final ResidueTable table;
  private final NavigableMap<BigInteger, Integer> factors = new TreeMap<>();
  private BigInteger rest;
  private BigInteger gcd = BigInteger.ONE;

  private Chrestenson(BigInteger a, BigInteger b) {
    larger = a.abs().max(b.abs());
    smaller = a.abs().min(b.abs());
    if (smaller.bitLength() > MOST_BITS) {
      throw new LimitException(
          "chrestenson is limited to a smaller number of "
              + MOST_BITS
              + " bits; use lehmer or auto");
    }
    rest = smaller;
    table = new ResidueTable(larger);
    table.heading();
    table.bits(larger);
    table.bits(smaller);
    gcd = smaller.signum() == 0 ? larger : gcd;
  }

  /** Tests the primes independently and in parallel, which also factorises the smaller number. */
  public static Chrestenson parallel(BigInteger a, BigInteger b) {
    Chrestenson run = new Chrestenson(a, b);
    run.forSegments(run::testIndependently);
    if (run.rest.bitLength() > 1) {
      run.followPowers(run.rest, true);
    }
    return run;
  }

  /** Tests the product found so far times each prime, in sequence. */
  public static Chrestenson improved(BigInteger a, BigInteger b) {
    Chrestenson run = new Chrestenson(a, b);
    run.forSegments(
        primes ->
            Arrays.stream(primes)
                .takeWhile(run::isNeeded)
                .forEachOrdered(p -> run.extend(BigInteger.valueOf(p))));
    if (run.rest.bitLength() > 1) {
      run.extend(run.rest);
    }
    return run;
  }

  /** The greatest common divisor. */
  public BigInteger gcd() {
    return gcd;
  }

  /** The primes of the smaller number with their exponents, after a {@link #parallel} run. */
  public NavigableMap<BigInteger, Integer> factors() {
    return factors;
  }

  private boolean isNeeded(long prime) {
    return rest.bitLength() > 62 || prime * prime <= rest.longValue();
  }

  private void forSegments(Consumer<int[]> test) {
    for (int from = 2, to = FIRST_SEGMENT; isNeeded(from); from = to, to += Math.min(to, 1 << 20)) {
      if (from >= LARGEST_PRIME) {
        throw new LimitException(
            "chrestenson tries primes up to 2^24, and this input needs more; use lehmer or auto");
      }
      Work.progress("chrestenson", (double) from / LARGEST_PRIME);
      int end =
          rest.bitLength() > 62 ? to : (int) Math.min(to, (long) Math.sqrt(rest.doubleValue()) + 2);
      test.accept(Arrays.stream(primes(from, end)).filter(this::isNeeded).toArray());
    }
  }

  /** The sieve of Eratosthenes on one segment. */
  private static int[] primes(int from, int to) {
    boolean[] composite = new boolean[to - from];
    for (int p = 2; p * p < to; p += p == 2 ? 1 : 2) {
      for (int multiple = Math.max(p, (from + p - 1) / p) * p; multiple < to; multiple += p) {
        composite[multiple - from] = true;
      }
    }
    return IntStream.range(from, to).filter(n -> !composite[n - from]).toArray();
  }

  private void testIndependently(int[] primes) {
    long[] words = ResidueSums.words(smaller);
    long[] remainders = new long[primes.length];
    int lanes = Work.threads();
    Work.parallelIf(
        primes.length > 2_000,
        lanes,
        lane -> {
          for (int i = primes.length / lanes * lane;
              i < (lane + 1 == lanes ? primes.length : primes.length / lanes * (lane + 1));
              i++) {
            remainders[i] = ResidueSums.remainder(words, smaller.bitLength(), primes[i]);
          }
        });
    boolean tracing = Work.tracing();
    for (int i = 0; i < primes.length; i++) {
      if (tracing) {
        table.residues(BigInteger.valueOf(primes[i]), larger);
        table.sum(smaller, BigInteger.valueOf(primes[i]), BigInteger.valueOf(remainders[i]));
      }
      if (remainders[i] == 0) {
        followPowers(BigInteger.valueOf(primes[i]), false);
      }
    }
  }

  /** For a prime that divides the smaller number. */
  private void followPowers(BigInteger prime, boolean needsRow) {
    if (needsRow) {
      table.residues(prime, larger);
    }
    boolean common = true;
    BigInteger power = prime;
    do {
      factors.merge(prime, 1, Integer::sum);
      rest = rest.divide(prime);
      common = common && divides(power, larger);
      gcd = common ? gcd.multiply(prime) : gcd;
      power = power.multiply(prime);
      table.residues(power, larger);
    } while (divides(power, smaller));
  }

  private void extend(BigInteger prime) {
    BigInteger modulus = gcd.multiply(prime);
    table.residues(modulus, larger);
    if (!divides(modulus, smaller)) {
      return;
    }
    while (rest.mod(prime).signum() == 0) {
      rest = rest.divide(prime);
    }
    if (divides(modulus, larger)) {
      gcd = modulus;
      extend(prime);
    }
  }

  private boolean divides(BigInteger modulus, BigInteger number) {
    BigInteger remainder = ResidueSums.remainder(number, modulus);
    table.sum(number, modulus, remainder);
    return remainder.signum() == 0;
  }
}
