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

  /** The first four primes exceed 2 to this power. */
  private static final double BITS_EACH = 48.999;

  private WideConvolution() {}

  /** The number of primes that recover every integer of at most the given size. */
  public static int primesFor(double largest) {
    return (int) Math.ceil((Math.log(largest) / Math.log(2) + 1.1) / BITS_EACH);
  }

  /**
   * Returns, for each entry of the product, its rows of {@link MixedRadix} digits on the first
   * primes of the sequence.
   */
  public static double[][][] multiply(Convolution plan, int primes, Factor left, Factor right) {
    double[][][] images = new double[primes][][];
    Work.parallelIf(
        plan.isLarge(), primes, i -> images[i] = plan.multiply(NttPrime.get(i), left, right));
    double[][][] digits = new double[images[0].length][primes][];
    Work.parallelIf(
        plan.log() > 11,
        digits.length,
        entry -> {
          Arrays.setAll(digits[entry], i -> images[i][entry]);
          RADICES[primes - 1].toDigits(digits[entry]);
        });
    return digits;
  }
}
