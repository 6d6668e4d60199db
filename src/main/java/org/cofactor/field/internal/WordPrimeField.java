package org.cofactor.field.internal;

import java.io.ObjectStreamException;
import java.util.Arrays;
import java.util.List;
import org.cofactor.field.PrimeField;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.Montgomery;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Restored;
import org.cofactor.work.Work;

/** The field of a prime from 2⁴⁹ to 2⁶³, with residues held in longs. */
public final class WordPrimeField extends LongPrimeField {
  private static final long serialVersionUID = 1;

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
  public int shortestTransformed() {
    return 40;
  }

  @Override
  public Factor factor(List<FieldVector<Long>> vectors) {
    long[][] words = new long[vectors.size()][];
    Arrays.setAll(words, i -> ((Words) vectors.get(i)).values);
    return new Factor(words.length) {
      @Override
      protected int length(int entry) {
        return words[entry].length;
      }

      @Override
      protected void load(int entry, int from, int count, Modulus modulus, double[] row, int at) {
        image(words[entry], from, count, modulus.value(), row, at);
      }
    };
  }

  /** A transform prime is within 2⁻¹⁷ of 2⁴⁹, so the top bits as quotient leave below 1.2·p. */
  private static void image(long[] values, int from, int count, long p, double[] row, int at) {
    for (int i = 0; i < count; i++) {
      long value = values[from + i];
      row[at + i] = (double) (value - (value >> 49) * p);
    }
  }

  @Override
  public List<FieldVector<Long>> multiply(Convolution plan, Factor left, Factor right) {
    int primes = WideConvolution.primesFor((double) prime * (double) prime * (double) plan.terms());
    double[][][] digits = WideConvolution.multiply(plan, primes, left, right);
    Words[] entries = new Words[digits.length];
    Work.parallelIf(plan.isLarge(), entries.length, i -> entries[i] = evaluate(digits[i]));
    return List.<FieldVector<Long>>of(entries);
  }

  private Words evaluate(double[][] digits) {
    Words sum = new Words(this, digits[0].length);
    long[] values = sum.values;
    // The lowest digit is below 2⁴⁸ + 2 in size, and so below the prime.
    for (int i = 0; i < values.length; i++) {
      long digit = (long) digits[0][i];
      values[i] = digit + ((digit >> 63) & prime);
    }
    long place = 1;
    for (int k = 1; k < digits.length; k++) {
      place = multiply(place, NttPrime.get(k - 1).modulus().value());
      arithmetic.addMultiple(values, place, digits[k]);
    }
    return sum;
  }

  @Override
  public Long divide(Long a, Long b) {
    return multiply(a, arithmetic.invert(canonical(b)));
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
    public void addLinearMultiple(Long c0, Long c1, FieldVector<Long> x, int from, int to) {
      owner.arithmetic.addLinearMultiple(values, c0, c1, ((Words) x).values, from, to);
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

  private Object readResolve() throws ObjectStreamException {
    return Restored.by(() -> PrimeField.of(prime));
  }
}
