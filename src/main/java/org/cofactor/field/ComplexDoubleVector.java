package org.cofactor.field;

import java.util.List;
import org.cofactor.field.internal.FieldVector;

/** Complex doubles, with one loop for each operation that the compiler would not vectorise. */
final class ComplexDoubleVector extends ComplexVector<Double> {
  private static final long serialVersionUID = 1;

  /** From this length on, four vectorised passes beat one plain pass. */
  private static final int SHORTEST_SPLIT = 96;

  /** Between this size and its inverse, the square of a difference stays in range. */
  private static final double LARGEST_SQUARED = 0x1p400;

  private final double[] re;
  private final double[] im;

  ComplexDoubleVector(Field<Complex<Double>> field, DoubleVector reals, DoubleVector imaginaries) {
    super(field, reals, imaginaries);
    re = DoubleVector.valuesOf(reals);
    im = DoubleVector.valuesOf(imaginaries);
  }

  @Override
  public void multiplyEach(FieldVector<Complex<Double>> x) {
    ComplexDoubleVector other = (ComplexDoubleVector) x;
    for (int i = 0; i < re.length; i++) {
      double real = re[i] * other.re[i] - im[i] * other.im[i];
      im[i] = re[i] * other.im[i] + im[i] * other.re[i];
      re[i] = real;
    }
  }

  @Override
  public void addMultiple(
      int at, Complex<Double> c, FieldVector<Complex<Double>> x, int from, int count) {
    if (at == from && count >= SHORTEST_SPLIT) {
      super.addMultiple(at, c, x, from, count);
      return;
    }
    double a = c.real();
    double b = c.imaginary();
    ComplexDoubleVector other = (ComplexDoubleVector) x;
    for (int i = 0; i < count; i++) {
      double real = other.re[from + i];
      double imaginary = other.im[from + i];
      re[at + i] += a * real - b * imaginary;
      im[at + i] += a * imaginary + b * real;
    }
  }

  @Override
  Complex<Double> sumOfProducts(
      int at, ComplexVector<Double> x, int from, int count, boolean conjugated) {
    ComplexDoubleVector other = (ComplexDoubleVector) x;
    double rr = 0;
    double ri = 0;
    double ir = 0;
    double ii = 0;
    for (int i = 0; i < count; i++) {
      rr += re[at + i] * other.re[from + i];
      ri += re[at + i] * other.im[from + i];
      ir += im[at + i] * other.re[from + i];
      ii += im[at + i] * other.im[from + i];
    }
    return conjugated ? new Complex<>(rr + ii, ri - ir) : new Complex<>(rr - ii, ri + ir);
  }

  @Override
  public List<Complex<Double>> valueAndSlope(Complex<Double> x) {
    double a = x.real();
    double b = x.imaginary();
    double valueRe = 0;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int i = re.length - 1; i >= 0; i--) {
      double real = slopeRe * a - slopeIm * b + valueRe;
      slopeIm = slopeRe * b + slopeIm * a + valueIm;
      slopeRe = real;
      real = valueRe * a - valueIm * b + re[i];
      valueIm = valueRe * b + valueIm * a + im[i];
      valueRe = real;
    }
    return List.of(new Complex<>(valueRe, valueIm), new Complex<>(slopeRe, slopeIm));
  }

  @Override
  public Complex<Double> sumOfReciprocalGaps(Complex<Double> z) {
    double a = z.real();
    double b = z.imaginary();
    double size = Math.abs(a) + Math.abs(b);
    if (!(size < LARGEST_SQUARED && size * LARGEST_SQUARED > 1)) {
      return super.sumOfReciprocalGaps(z);
    }
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      double x = a - re[i];
      double y = b - im[i];
      double square = x * x + y * y;
      if (square > 0) {
        double inverse = 1 / square;
        real += x * inverse;
        imaginary -= y * inverse;
      }
    }
    return new Complex<>(real, imaginary);
  }
}
