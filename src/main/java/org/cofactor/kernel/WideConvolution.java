package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.work.Work;

/** A {@link Convolution} over the integers, from its images modulo a few transform primes. */
public final class WideConvolution {
  private static final MixedRadix[] RADICES = {
    new MixedRadix(NttPrime.range(0, 1)),
    new MixedRadix(NttPrime.range(0, 2)),
    new MixedRadix(NttPrime.range(0, 3)),
    new MixedRadix(NttPrime.range(0, 4))
  };

  /** The first hundred primes exceed 2 to this power. */
  private static final double BITS_EACH = 48.999;

  private WideConvolution() {}

  /** The number of primes that recover every integer of at most the given size. */
  public static int primesFor(double largest) {
    return primesForBits(Math.log(largest) / Math.log(2));
  }

  /** The same for the size's binary logarithm. */
  public static int primesForBits(double bits) {
    return (int) Math.ceil((bits + 1.1) / BITS_EACH);
  }

  /**
   * Returns, for each entry of the product, its rows of {@link MixedRadix} digits on the first
   * primes of the sequence.
   */
  public static double[][][] multiply(Convolution plan, int primes, Factor left, Factor right) {
    return multiply(plan, RADICES[primes - 1], left, right);
  }

  /** The same on any number of primes. */
  public static double[][][] multiply(
      Convolution plan, MixedRadix radix, Factor left, Factor right) {
    int primes = radix.primes().size();
    double[][][] images = new double[primes][][];
    Work.parallelIf(
        plan.isLarge() || primes > RADICES.length,
        primes,
        i -> images[i] = plan.multiply(NttPrime.get(i), left, right));
    double[][][] digits = new double[images[0].length][primes][];
    Work.parallelIf(
        plan.log() > 11 || primes > RADICES.length,
        digits.length,
        entry -> {
          Arrays.setAll(digits[entry], i -> images[i][entry]);
          radix.toDigits(digits[entry]);
        });
    return digits;
  }
}
