package org.cofactor.field;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;

/**
 * Complex numbers over a floating real field. Moduli and quotients scale first, not to overflow.
 */
final class FloatingComplexField<R> extends ComplexField<R> implements FloatingField<Complex<R>> {
  private static final long serialVersionUID = 1;
  private static final int SAFE_EXPONENT = 200;

  private final RealField<R> reals;

  FloatingComplexField(RealField<R> reals) {
    super(reals);
    this.reals = reals;
  }

  @Override
  public FieldVector<Complex<R>> vector(int length) {
    return fromParts(reals.vector(length), reals.vector(length));
  }

  @Override
  public UnaryOperator<List<FieldVector<Complex<R>>>> multiplier(MatrixProduct<Complex<R>> like) {
    UnaryOperator<List<FieldVector<R>>> real = reals.multiplier(overParts(like));
    return right -> join(real.apply(stack(right)));
  }

  @Override
  FieldVector<R> part(FieldVector<Complex<R>> vector, boolean real) {
    return real ? ComplexVector.of(vector).reals : ComplexVector.of(vector).imaginaries;
  }

  @Override
  @SuppressWarnings("unchecked") // R is Double where the parts are vectors of doubles.
  FieldVector<Complex<R>> fromParts(FieldVector<R> realParts, FieldVector<R> imaginaries) {
    if (realParts instanceof DoubleVector re && imaginaries instanceof DoubleVector im) {
      FieldVector<?> doubles =
          new ComplexDoubleVector((Field<Complex<Double>>) (Field<?>) this, re, im);
      return (FieldVector<Complex<R>>) doubles;
    }
    return new ComplexVector<>(this, realParts, imaginaries);
  }

  @Override
  public Complex<R> divide(Complex<R> a, Complex<R> b) {
    int shift = reals.isZero(b.imaginary()) ? 0 : excessExponent(b);
    return super.divide(scalb(a, -shift), scalb(b, -shift));
  }

  @Override
  public Complex<R> abs(Complex<R> a) {
    if (reals.isZero(a.imaginary())) {
      return real(reals.abs(a.real()));
    }
    int shift = excessExponent(a);
    return scalb(real(reals.sqrt(squaredModulus(scalb(a, -shift)))), shift);
  }

  private int excessExponent(Complex<R> a) {
    double size = Math.max(reals.log2Abs(a.real()), reals.log2Abs(a.imaginary()));
    return Double.isFinite(size) && Math.abs(size) > SAFE_EXPONENT ? (int) size : 0;
  }

  @Override
  public int bits() {
    return reals.bits();
  }

  @Override
  public int digits() {
    return reals.digits();
  }

  @Override
  public Complex<R> fromDouble(double value) {
    return real(reals.fromDouble(value));
  }

  @Override
  public double toDouble(Complex<R> a) {
    return reals.toDouble(a.real());
  }

  @Override
  public Complex<R> realPart(Complex<R> a) {
    return real(a.real());
  }

  @Override
  public Complex<R> sqrt(Complex<R> a) {
    return real(reals.sqrt(a.real()));
  }

  @Override
  public int compare(Complex<R> a, Complex<R> b) {
    return reals.compare(a.real(), b.real());
  }

  @Override
  public Complex<R> scalb(Complex<R> a, int exponent) {
    return exponent == 0
        ? a
        : new Complex<>(reals.scalb(a.real(), exponent), reals.scalb(a.imaginary(), exponent));
  }

  @Override
  public double log2Abs(Complex<R> a) {
    if (a.real() instanceof Double re && a.imaginary() instanceof Double im) {
      double square = re * re + im * im;
      if (square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE) {
        return Math.log(square) / Math.log(4);
      }
    }
    double x = reals.log2Abs(a.real());
    double y = reals.log2Abs(a.imaginary());
    double larger = Math.max(x, y);
    return Double.isFinite(larger)
        ? larger + Math.log1p(Math.pow(4, -Math.abs(x - y))) / Math.log(4)
        : larger;
  }

  @Override
  public boolean isFinite(Complex<R> a) {
    return reals.isFinite(a.real()) && reals.isFinite(a.imaginary());
  }

  @Override
  public FloatingField<?> complex() {
    return this;
  }
}
