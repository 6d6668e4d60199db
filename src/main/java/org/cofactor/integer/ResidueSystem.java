package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cofactor.kernel.MixedRadix;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Converts rows of integers to and from their residues modulo a list of primes. A few primes are
 * served by vectorised quadratic loops, and many by a tree of products above those.
 */
public final class ResidueSystem {
  /** For more primes than this, dividing by their products beats {@link DigitPlanes}. */
  public static final int MOST_PRIMES_REDUCED_DIRECTLY = 1_500;

  private static final int MOST_PRIMES_IN_LEAF = 56;

  private final List<NttPrime> primes;
  private final ResidueSystem[] halves;
  private @Nullable BigInteger product;

  /** Prepares the conversions for distinct primes. */
  public ResidueSystem(List<NttPrime> primes) {
    this.primes = primes;
    int size = primes.size();
    halves =
        size <= MOST_PRIMES_IN_LEAF
            ? new ResidueSystem[0]
            : new ResidueSystem[] {
              new ResidueSystem(primes.subList(0, size / 2)),
              new ResidueSystem(primes.subList(size / 2, size))
            };
  }

  private BigInteger product() {
    BigInteger known = product;
    if (known == null) {
      known =
          halves.length == 0
              ? BigInteger.ONE
              : Integers.multiply(halves[0].product(), halves[1].product());
      for (int i = 0; halves.length == 0 && i < primes.size(); i++) {
        known = known.multiply(BigInteger.valueOf(primes.get(i).modulus().value()));
      }
      product = known;
    }
    return known;
  }

  /** Returns a row of reduced residues for each prime. */
  public double[][] reduce(BigInteger[] values) {
    if (primes.size() <= MOST_PRIMES_REDUCED_DIRECTLY) {
      return new DigitPlanes(values).reduce(primes);
    }
    double[][] rows = new double[primes.size()][];
    for (int side = 0; side < 2; side++) {
      ResidueSystem half = halves[side];
      BigInteger[] shorter = values.clone();
      for (int i = 0; i < values.length; i++) {
        if (values[i].bitLength() > NttPrime.BITS * half.primes.size()) {
          shorter[i] = Integers.remainder(values[i], half.product());
        }
      }
      System.arraycopy(
          half.reduce(shorter), 0, rows, side * (primes.size() / 2), half.primes.size());
    }
    return rows;
  }

  /**
   * Returns integers with the given residues, a row for each prime. They are the least in size, if
   * those are below 0.49 of the primes' product.
   */
  public BigInteger[] lift(double[][] rows) {
    if (halves.length == 0) {
      return GarnerLift.lift(rows, new MixedRadix(primes));
    }
    BigInteger modulus = product();
    BigInteger half = modulus.shiftRight(1);
    BigInteger[] values = combine(rows, BigInteger.ONE);
    Work.parallel(
        values.length,
        i -> {
          BigInteger value = values[i].remainder(modulus);
          boolean nearest = value.abs().compareTo(half) <= 0;
          values[i] =
              nearest ? value : value.signum() > 0 ? value.subtract(modulus) : value.add(modulus);
        });
    return values;
  }

  /**
   * Returns x with others·x ≡ rows, where others is the product of the primes outside this node.
   */
  private BigInteger[] combine(double[][] rows, BigInteger others) {
    if (halves.length == 0) {
      double[][] factors = reduce(new BigInteger[] {others});
      double[][] scaled = new double[rows.length][];
      for (int i = 0; i < rows.length; i++) {
        Modulus modulus = primes.get(i).modulus();
        scaled[i] = rows[i].clone();
        Rows.scale(
            scaled[i],
            modulus.invert(factors[i][0]),
            0,
            scaled[i].length,
            modulus.p(),
            modulus.inverse());
      }
      return GarnerLift.lift(scaled, new MixedRadix(primes));
    }
    BigInteger first = halves[0].product();
    BigInteger second = halves[1].product();
    int middle = rows.length / 2;
    BigInteger[] low =
        halves[0].combine(
            Arrays.copyOfRange(rows, 0, middle),
            Integers.remainder(Integers.multiply(others, second), first));
    BigInteger[] high =
        halves[1].combine(
            Arrays.copyOfRange(rows, middle, rows.length),
            Integers.remainder(Integers.multiply(others, first), second));
    Work.parallel(
        low.length,
        i -> {
          Work.checkpoint();
          low[i] = Integers.multiply(low[i], second).add(Integers.multiply(high[i], first));
        });
    return low;
  }
}
