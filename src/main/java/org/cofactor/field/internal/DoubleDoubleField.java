package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.List;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.kernel.Fma;

/** About 30 digits in the range of a double, at a few nanoseconds an operation. */
public enum DoubleDoubleField implements RealField<DoubleDouble> {
  /** The field. */
  INSTANCE;

  private static final DoubleDouble ZERO = new DoubleDouble(0, 0);
  private static final DoubleDouble ONE = new DoubleDouble(1, 0);
  private static final BinaryField WIDER = new BinaryField(120);
  private static final int SHORTEST_BLOCK_PRODUCT = 200;
  private static final FixedPoint<DoubleDouble> FIXED_POINT =
      new FixedPoint<>(
          1,
          (a, exponent) ->
              FixedPoint.doubleToInteger(a.high(), exponent)
                  .add(FixedPoint.doubleToInteger(a.low(), exponent)),
          (n, exponent) -> round(new BinaryFloat(n, exponent)));

  private static DoubleDouble round(BinaryFloat value) {
    int dropped = Math.max(0, value.mantissa().bitLength() - 115);
    BigInteger kept = value.mantissa().shiftRight(dropped);
    long top = kept.shiftRight(62).longValue();
    long rest = kept.longValue() & ((1L << 62) - 1);
    DoubleDouble sum = DoubleDouble.sum(top * 0x1p62, 0, (double) (rest >> 10) * 0x1p10, 0);
    sum = DoubleDouble.sum(sum.high(), sum.low(), (double) (rest & 1023), 0);
    return INSTANCE.scalb(sum, value.exponent() + dropped);
  }

  @Override
  public DoubleDouble zero() {
    return ZERO;
  }

  @Override
  public DoubleDouble one() {
    return ONE;
  }

  @Override
  public DoubleDouble add(DoubleDouble a, DoubleDouble b) {
    return DoubleDouble.sum(a.high(), a.low(), b.high(), b.low());
  }

  @Override
  public DoubleDouble negate(DoubleDouble a) {
    return new DoubleDouble(-a.high(), -a.low());
  }

  @Override
  public DoubleDouble multiply(DoubleDouble a, DoubleDouble b) {
    return DoubleDouble.product(a.high(), a.low(), b.high(), b.low());
  }

  @Override
  public List<FieldVector<DoubleDouble>> multiply(MatrixProduct<DoubleDouble> product) {
    return BlockProduct.multiply(this, FIXED_POINT, product, SHORTEST_BLOCK_PRODUCT);
  }

  @Override
  public DoubleDouble divide(DoubleDouble a, DoubleDouble b) {
    if (isZero(b)) {
      throw new ArithmeticException("division by zero");
    }
    double first = a.high() / b.high();
    DoubleDouble back = DoubleDouble.product(b.high(), b.low(), first, 0);
    return DoubleDouble.ordered(
        first, ((a.high() - back.high()) + (a.low() - back.low())) / b.high());
  }

  @Override
  public boolean isZero(DoubleDouble a) {
    return a.high() == 0;
  }

  @Override
  public DoubleDouble from(Rational value) {
    return round(WIDER.from(value));
  }

  @Override
  public DoubleDouble fromDouble(double value) {
    return new DoubleDouble(value, 0);
  }

  @Override
  public FieldVector<DoubleDouble> vector(int length) {
    return new Pairs(length);
  }

  /** 2⁻¹⁰⁰ = 64u², four times the largest error of an operation. */
  @Override
  public int bits() {
    return 101;
  }

  @Override
  public double toDouble(DoubleDouble a) {
    return a.high();
  }

  @Override
  public Rational toRational(DoubleDouble a) {
    BinaryFloat high = BinaryFloat.of(a.high());
    if (a.low() == 0) {
      return high.toRational();
    }
    BinaryFloat low = BinaryFloat.of(a.low());
    BigInteger sum =
        high.mantissa().shiftLeft(high.exponent() - low.exponent()).add(low.mantissa());
    return new BinaryFloat(sum, low.exponent()).toRational();
  }

  @Override
  public DoubleDouble sqrt(DoubleDouble a) {
    if (isZero(a)) {
      return ZERO;
    }
    double root = Math.sqrt(a.high());
    double square = root * root;
    double rest = (a.high() - square) - Fma.productError(root, root, square) + a.low();
    return DoubleDouble.ordered(root, rest / (2 * root));
  }

  @Override
  public int compare(DoubleDouble a, DoubleDouble b) {
    int byHigh = Double.compare(a.high() + 0.0, b.high() + 0.0);
    return byHigh != 0 ? byHigh : Double.compare(a.low() + 0.0, b.low() + 0.0);
  }

  @Override
  public DoubleDouble scalb(DoubleDouble a, int exponent) {
    return new DoubleDouble(Math.scalb(a.high(), exponent), Math.scalb(a.low(), exponent));
  }

  @Override
  public double log2Abs(DoubleDouble a) {
    return Math.log(Math.abs(a.high())) / Math.log(2);
  }

  @Override
  public boolean isFinite(DoubleDouble a) {
    return Double.isFinite(a.high() + a.low());
  }

  @Override
  public String toString() {
    return "double-double";
  }

  private static final class Pairs extends FieldVector<DoubleDouble> {
    private static final long serialVersionUID = 1;

    private final double[] highs;
    private final double[] lows;

    Pairs(int length) {
      super(INSTANCE);
      highs = new double[length];
      lows = new double[length];
    }

    @Override
    public int length() {
      return highs.length;
    }

    @Override
    public DoubleDouble get(int i) {
      return new DoubleDouble(highs[i], lows[i]);
    }

    @Override
    public void set(int i, DoubleDouble value) {
      highs[i] = value.high();
      lows[i] = value.low();
    }

    @Override
    public boolean isZero(int i) {
      return highs[i] == 0;
    }

    @Override
    public void copy(int at, FieldVector<DoubleDouble> x, int from, int count) {
      System.arraycopy(((Pairs) x).highs, from, highs, at, count);
      System.arraycopy(((Pairs) x).lows, from, lows, at, count);
    }

    @Override
    public void addMultiple(
        int at, DoubleDouble c, FieldVector<DoubleDouble> x, int from, int count) {
      Pairs source = (Pairs) x;
      for (int i = 0; i < count; i++) {
        DoubleDouble term =
            DoubleDouble.product(c.high(), c.low(), source.highs[from + i], source.lows[from + i]);
        set(at + i, DoubleDouble.sum(highs[at + i], lows[at + i], term.high(), term.low()));
      }
    }

    @Override
    public DoubleDouble dot(int at, FieldVector<DoubleDouble> x, int from, int count) {
      Pairs source = (Pairs) x;
      double high = 0;
      double low = 0;
      for (int i = 0; i < count; i++) {
        DoubleDouble term =
            DoubleDouble.product(
                highs[at + i], lows[at + i], source.highs[from + i], source.lows[from + i]);
        DoubleDouble sum = DoubleDouble.sum(high, low, term.high(), term.low());
        high = sum.high();
        low = sum.low();
      }
      return new DoubleDouble(high, low);
    }
  }
}
