package org.cofactor.kernel;

import java.util.Arrays;
import java.util.function.Function;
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
   *
   * @param left gives the left matrix modulo a prime
   * @param right gives the right matrix modulo a prime
   */
  public static double[][][] multiply(
      Convolution plan,
      int primes,
      Function<Modulus, double[][]> left,
      Function<Modulus, double[][]> right) {
    double[][][] images = new double[primes][][];
    // Primes that do not fill the threads evenly share them inside their transforms instead.
    int even = primes - primes % Work.threads();
    Work.parallelIf(plan.isLarge(), even, i -> images[i] = image(plan, i, left, right));
    for (int i = even; i < primes; i++) {
      images[i] = image(plan, i, left, right);
    }
    double[][][] digits = new double[images[0].length][primes][];
    Work.parallelIf(
        plan.log() > 14,
        digits.length,
        entry -> {
          Arrays.setAll(digits[entry], i -> images[i][entry]);
          RADICES[primes - 1].toDigits(digits[entry]);
        });
    return digits;
  }

  private static double[][] image(
      Convolution plan,
      int index,
      Function<Modulus, double[][]> left,
      Function<Modulus, double[][]> right) {
    NttPrime prime = NttPrime.get(index);
    return plan.multiply(prime, left.apply(prime.modulus()), right.apply(prime.modulus()));
  }
}
