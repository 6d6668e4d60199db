package org.cofactor.field.internal;

import java.util.Arrays;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;

/**
 * The precision of a double with the range of an int, for coefficients over hundreds of decades.
 */
public enum WideDoubleField implements RealField<WideDouble> {
  /** The field. */
  INSTANCE;

  private static final WideDouble ZERO = WideDouble.of(0, 0);
  private static final WideDouble ONE = WideDouble.of(1, 0);

  @Override
  public WideDouble zero() {
    return ZERO;
  }

  @Override
  public WideDouble one() {
    return ONE;
  }

  @Override
  public WideDouble add(WideDouble a, WideDouble b) {
    return WideDouble.sum(a.mantissa(), a.exponent(), b.mantissa(), b.exponent());
  }

  @Override
  public WideDouble negate(WideDouble a) {
    return new WideDouble(0.0 - a.mantissa(), a.exponent());
  }

  @Override
  public WideDouble multiply(WideDouble a, WideDouble b) {
    return WideDouble.of(a.mantissa() * b.mantissa(), a.exponent() + b.exponent());
  }

  @Override
  public WideDouble divide(WideDouble a, WideDouble b) {
    return WideDouble.of(
        DoubleField.INSTANCE.divide(a.mantissa(), b.mantissa()), a.exponent() - b.exponent());
  }

  @Override
  public boolean isZero(WideDouble a) {
    return a.mantissa() == 0;
  }

  @Override
  public WideDouble from(Rational value) {
    int exponent = value.numerator().bitLength() - value.denominator().bitLength();
    return WideDouble.of(value.scalb(-exponent).doubleValue(), exponent);
  }

  @Override
  public FieldVector<WideDouble> vector(int length) {
    return new Split(length);
  }

  @Override
  public int bits() {
    return DoubleField.INSTANCE.bits();
  }

  @Override
  public double toDouble(WideDouble a) {
    return Math.scalb(a.mantissa(), a.exponent());
  }

  @Override
  public Rational toRational(WideDouble a) {
    return a.toRational();
  }

  @Override
  public WideDouble sqrt(WideDouble a) {
    return WideDouble.of(Math.sqrt(a.mantissa() * (1 + (a.exponent() & 1))), a.exponent() >> 1);
  }

  @Override
  public int compare(WideDouble a, WideDouble b) {
    return (int) Math.signum(subtract(a, b).mantissa());
  }

  @Override
  public WideDouble scalb(WideDouble a, int exponent) {
    return WideDouble.of(a.mantissa(), a.exponent() + exponent);
  }

  @Override
  public double log2Abs(WideDouble a) {
    return DoubleField.INSTANCE.log2Abs(a.mantissa()) + a.exponent();
  }

  @Override
  public String toString() {
    return "double with a wide exponent";
  }

  private static final class Split extends FieldVector<WideDouble> {
    private static final long serialVersionUID = 1;

    private final double[] mantissas;
    private final int[] exponents;

    Split(int length) {
      super(INSTANCE);
      mantissas = new double[length];
      exponents = new int[length];
      Arrays.fill(exponents, WideDouble.ZERO_EXPONENT);
    }

    @Override
    public int length() {
      return mantissas.length;
    }

    @Override
    public WideDouble get(int i) {
      return new WideDouble(mantissas[i], exponents[i]);
    }

    @Override
    public void set(int i, WideDouble value) {
      mantissas[i] = value.mantissa();
      exponents[i] = value.exponent();
    }

    @Override
    public void copy(int at, FieldVector<WideDouble> x, int from, int count) {
      System.arraycopy(((Split) x).mantissas, from, mantissas, at, count);
      System.arraycopy(((Split) x).exponents, from, exponents, at, count);
    }

    @Override
    public void addMultiple(int at, WideDouble c, FieldVector<WideDouble> x, int from, int count) {
      Split source = (Split) x;
      for (int i = 0; i < count; i++) {
        set(
            at + i,
            WideDouble.sum(
                mantissas[at + i],
                exponents[at + i],
                c.mantissa() * source.mantissas[from + i],
                c.exponent() + source.exponents[from + i]));
      }
    }

    /** Sums in units of the largest term. */
    @Override
    public WideDouble dot(int at, FieldVector<WideDouble> x, int from, int count) {
      Split source = (Split) x;
      int largest = 2 * WideDouble.ZERO_EXPONENT;
      for (int i = 0; i < count; i++) {
        largest = Math.max(largest, exponents[at + i] + source.exponents[from + i]);
      }
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum +=
            mantissas[at + i]
                * source.mantissas[from + i]
                * WideDouble.powerOfTwo(exponents[at + i] + source.exponents[from + i] - largest);
      }
      return WideDouble.of(sum, largest);
    }
  }
}
