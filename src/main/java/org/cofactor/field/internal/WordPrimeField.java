package org.cofactor.field.internal;

import java.util.List;
import org.cofactor.field.FieldVector;
import org.cofactor.field.MatrixProduct;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.Montgomery;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Work;

/** The field of a prime from 2⁴⁹ to 2⁶³, with residues held in longs. */
public final class WordPrimeField extends LongPrimeField {
  private static final long serialVersionUID = 1;
  private static final int SHORTEST_TRANSFORMED = 40;

  private final Montgomery arithmetic;

  /** Creates the field. */
  public WordPrimeField(long prime) {
    super(prime);
    arithmetic = new Montgomery(prime);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return arithmetic.times(a, arithmetic.multiplier(b));
  }

  @Override
  public List<FieldVector<Long>> multiply(MatrixProduct<Long> request) {
    if (Math.min(request.leftLength(), request.rightLength()) < SHORTEST_TRANSFORMED) {
      return PlainProduct.multiply(this, request);
    }
    MatrixProduct<Long> product = shorterFirst(request);
    Convolution plan = plan(product);
    double[][][] digits =
        WideConvolution.multiply(
            plan, primesFor(plan), p -> images(product.left(), p), p -> images(product.right(), p));
    Words[] entries = new Words[digits.length];
    Work.parallelIf(plan.isLarge(), entries.length, i -> entries[i] = evaluate(digits[i]));
    return List.<FieldVector<Long>>of(entries);
  }

  /** The centred residues modulo a transform prime, at most 0.6 of it. */
  private double[][] images(List<FieldVector<Long>> vectors, Modulus target) {
    long p = target.value();
    double[][] rows = new double[vectors.size()][];
    for (int k = 0; k < rows.length; k++) {
      long[] values = ((Words) vectors.get(k)).values;
      double[] row = new double[values.length];
      // The prime is within 2⁻¹⁸ of 2⁴⁹, so the top bits are a good enough quotient.
      for (int i = 0; i < row.length; i++) {
        long centred = values[i] - (prime & ((prime / 2 - values[i]) >> 63));
        row[i] = (double) (centred - ((centred + (1L << 48)) >> 49) * p);
      }
      rows[k] = row;
    }
    return rows;
  }

  private Words evaluate(double[][] digits) {
    Words sum = new Words(this, digits[0].length);
    long place = 1;
    for (int k = 0; k < digits.length; k++) {
      long multiplier = arithmetic.multiplier(place);
      double[] row = digits[k];
      for (int i = 0; i < row.length; i++) {
        sum.values[i] = arithmetic.add(sum.values[i], arithmetic.times((long) row[i], multiplier));
      }
      place = arithmetic.times(NttPrime.get(k).modulus().value(), multiplier);
    }
    return sum;
  }

  @Override
  public Long divide(Long a, Long b) {
    return multiply(a, arithmetic.invert(b));
  }

  @Override
  public FieldVector<Long> vector(int length) {
    return new Words(this, length);
  }

  @Override
  public int recursionCutoff() {
    return 128;
  }

  private static final class Words extends FieldVector<Long> {
    private static final long serialVersionUID = 1;

    private final WordPrimeField owner;
    private final long[] values;

    Words(WordPrimeField field, int length) {
      super(field);
      owner = field;
      values = new long[length];
    }

    @Override
    public int length() {
      return values.length;
    }

    @Override
    public Long get(int i) {
      return values[i];
    }

    @Override
    public void set(int i, Long value) {
      values[i] = owner.canonical(value);
    }

    @Override
    public void copy(int at, FieldVector<Long> x, int from, int count) {
      System.arraycopy(((Words) x).values, from, values, at, count);
    }

    @Override
    public void scale(Long c, int from, int to) {
      Montgomery arithmetic = owner.arithmetic;
      long multiplier = arithmetic.multiplier(c);
      for (int i = from; i < to; i++) {
        values[i] = arithmetic.times(values[i], multiplier);
      }
    }

    @Override
    public void addMultiple(int at, Long c, FieldVector<Long> x, int from, int count) {
      Montgomery arithmetic = owner.arithmetic;
      long multiplier = arithmetic.multiplier(c);
      long[] source = ((Words) x).values;
      for (int i = 0; i < count; i++) {
        values[at + i] =
            arithmetic.add(values[at + i], arithmetic.times(source[from + i], multiplier));
      }
    }
  }
}
