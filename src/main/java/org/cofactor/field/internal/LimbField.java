package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.LimbSteps;
import org.cofactor.kernel.Limbs;
import org.cofactor.kernel.MixedRadix;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Work;

/**
 * The field of an odd prime of a few hundred bits, on {@link Limbs}. A product takes each residue
 * to enough transform primes to hold the sums of products whole, and reduces once at the end.
 */
public final class LimbField extends BigPrimeField
    implements TransformedField<BigInteger>, SteppingField<BigInteger> {
  private static final long serialVersionUID = 1;

  /** A coefficient of a product sums fewer than 2 to this power of terms. */
  private static final int TERM_BITS = 27;

  final transient int size;
  private final transient Limbs limbs;
  private final transient MixedRadix radix;
  private final transient long[][] places;

  /** For each transform prime, the place of each limb, padded to threes. */
  private final transient double[][] limbPlaces;

  /** Creates the field. */
  public LimbField(BigInteger prime) {
    super(prime);
    limbs = new Limbs(prime);
    size = limbs.size();
    radix =
        new MixedRadix(
            NttPrime.range(0, WideConvolution.primesForBits(2.0 * prime.bitLength() + TERM_BITS)));
    places = limbs.places(radix.primes());
    limbPlaces = new double[radix.primes().size()][(size + 1) / 3 * 3 + 1];
    for (int i = 0; i < limbPlaces.length; i++) {
      Modulus modulus = radix.primes().get(i).modulus();
      Arrays.setAll(limbPlaces[i], k -> k < size ? modulus.pow(2, (long) Limbs.BITS * k) : 0);
    }
  }

  /** Whether this is the storage for a prime. */
  public static boolean holds(BigInteger prime) {
    return prime.testBit(0) && prime.bitLength() <= Limbs.MOST_BITS;
  }

  Limbs limbs() {
    return limbs;
  }

  @Override
  public FieldVector<BigInteger> vector(int length) {
    return new LimbVector(this, new long[Math.multiplyExact(length, size)]);
  }

  @Override
  public int recursionCutoff() {
    return 64;
  }

  @Override
  public int shortestTransformed() {
    return 6;
  }

  @Override
  public List<FieldVector<BigInteger>> multiply(MatrixProduct<BigInteger> product) {
    return TransformedField.super.multiply(product);
  }

  @Override
  public Factor factor(List<FieldVector<BigInteger>> vectors) {
    double[][][] images = new double[vectors.size()][][];
    Work.parallel(
        images.length, entry -> images[entry] = images(LimbVector.valuesOf(vectors.get(entry))));
    return new Factor(images.length) {
      @Override
      protected int length(int entry) {
        return images[entry][0].length;
      }

      @Override
      protected void load(int entry, int from, int count, Modulus modulus, double[] row, int at) {
        int prime = 0;
        while (NttPrime.get(prime).modulus().p() != modulus.p()) {
          prime++;
        }
        System.arraycopy(images[entry][prime], from, row, at, count);
      }
    };
  }

  private double[][] images(long[] values) {
    int length = values.length / size;
    double[][] planes = new double[limbPlaces[0].length][];
    for (int k = 0; k < planes.length; k++) {
      double[] plane = new double[length];
      for (int i = 0; k < size && i < length; i++) {
        plane[i] = (double) values[i * size + k];
      }
      planes[k] = plane;
    }
    double[][] images = new double[limbPlaces.length][];
    for (int i = 0; i < images.length; i++) {
      Modulus modulus = radix.primes().get(i).modulus();
      double[] place = limbPlaces[i];
      images[i] = planes[0].clone();
      for (int k = 1; k < planes.length; k += 3) {
        Rows.addThreeMultiples(
            images[i],
            place[k],
            planes[k],
            place[k + 1],
            planes[k + 1],
            place[k + 2],
            planes[k + 2],
            modulus.p(),
            modulus.inverse());
      }
    }
    return images;
  }

  @Override
  public List<FieldVector<BigInteger>> multiply(Convolution plan, Factor left, Factor right) {
    double[][][] digits = WideConvolution.multiply(plan, radix, left, right);
    LimbVector[] entries = new LimbVector[digits.length];
    Work.parallel(
        entries.length, i -> entries[i] = new LimbVector(this, limbs.evaluate(digits[i], places)));
    return List.<FieldVector<BigInteger>>of(entries);
  }

  @Override
  public FieldVector<BigInteger> takeLinearSteps(
      List<FieldVector<BigInteger>> rows, int degree, int spent, boolean truncated, int most) {
    long[][] values = rows.stream().map(LimbVector::valuesOf).toArray(long[][]::new);
    return new LimbVector(this, new LimbSteps(limbs, values, degree, spent, truncated).run(most));
  }
}
