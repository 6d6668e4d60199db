package org.cofactor.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cofactor.field.internal.BinaryFloat;
import org.cofactor.field.internal.BlockProduct;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.FixedPoint;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.kernel.FftConvolution;

/** IEEE double precision, on primitive storage. Results beyond its range are not finite. */
@SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden may mark a member.
public enum DoubleField implements RealField<Double> {
  /** The field. */
  INSTANCE;

  private static final int SHORTEST_BLOCK_PRODUCT = 2_000;
  private static final int SHORTEST_FFT_PRODUCT = 24;
  private static final FixedPoint<Double> FIXED_POINT =
      new FixedPoint<>(
          1,
          FixedPoint::doubleToInteger,
          (n, exponent) -> new BinaryFloat(n, exponent).doubleValue());

  @Override
  public Double zero() {
    return 0.0;
  }

  @Override
  public Double one() {
    return 1.0;
  }

  @Override
  public Double add(Double a, Double b) {
    return a + b;
  }

  @Override
  public Double subtract(Double a, Double b) {
    return a - b;
  }

  @Override
  public Double negate(Double a) {
    return 0.0 - a;
  }

  @Override
  public Double multiply(Double a, Double b) {
    return a * b;
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public List<FieldVector<Double>> multiply(MatrixProduct<Double> product) {
    return BlockProduct.multiply(this, FIXED_POINT, product, SHORTEST_BLOCK_PRODUCT);
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public UnaryOperator<List<FieldVector<Double>>> multiplier(MatrixProduct<Double> like) {
    if (Math.min(like.leftLength(), like.rightLength()) < SHORTEST_FFT_PRODUCT) {
      return RealField.super.multiplier(like);
    }
    FftConvolution convolution =
        new FftConvolution(
            DoubleVector.valuesOfAll(like.left()),
            like.inner(),
            like.rightLength(),
            like.from(),
            like.to());
    return right ->
        Arrays.stream(convolution.multiply(DoubleVector.valuesOfAll(right)))
            .<FieldVector<Double>>map(DoubleVector::new)
            .toList();
  }

  @Override
  public Double divide(Double a, Double b) {
    if (b == 0) {
      throw new ArithmeticException("division by zero");
    }
    return a / b;
  }

  @Override
  public boolean isZero(Double a) {
    return a == 0;
  }

  @Override
  public Double from(Rational value) {
    return value.doubleValue();
  }

  @Override
  public Double from(long value) {
    return (double) value;
  }

  @Override
  public Double fromDouble(double value) {
    return value;
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public FieldVector<Double> vector(int length) {
    return new DoubleVector(new double[length]);
  }

  @Override
  public int bits() {
    return 53;
  }

  @Override
  public double toDouble(Double a) {
    return a;
  }

  @Override
  public Rational toRational(Double a) {
    return Rational.of(a);
  }

  @Override
  public Double sqrt(Double a) {
    return Math.sqrt(a);
  }

  @Override
  public int compare(Double a, Double b) {
    // Adding zero turns −0 into +0.
    return Double.compare(a + 0.0, b + 0.0);
  }

  @Override
  public Double scalb(Double a, int exponent) {
    return Math.scalb(a, exponent);
  }

  @Override
  public double log2Abs(Double a) {
    return Math.log(Math.abs(a)) / Math.log(2);
  }

  @Override
  public boolean isFinite(Double a) {
    return Double.isFinite(a);
  }

  @Override
  public String toString() {
    return "double";
  }
}
