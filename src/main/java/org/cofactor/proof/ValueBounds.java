package org.cofactor.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.WideDoubleField;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** Upper bounds on the size of an exact polynomial at points: Horner's scheme, and its error. */
public final class ValueBounds {
  /** Where the end coefficients are within this many bits of the largest, underflow is harmless. */
  private static final int DOUBLE_RANGE = 300;

  private ValueBounds() {}

  /** The fastest field with that many bits in which the polynomial, scaled to size 1, is safe. */
  public static RealField<?> fieldFor(Polynomial<Complex<Rational>> p, int bits) {
    double[] envelope = Envelope.of(p);
    boolean bounded =
        Vectors.max(envelope) - Math.min(envelope[0], envelope[p.degree()]) < DOUBLE_RANGE;
    if (bits <= DoubleField.INSTANCE.bits()) {
      return bounded ? DoubleField.INSTANCE : WideDoubleField.INSTANCE;
    }
    return bounded && bits <= DoubleDoubleField.INSTANCE.bits()
        ? DoubleDoubleField.INSTANCE
        : new BinaryField(bits);
  }

  /** The polynomial times the power of two that brings its largest coefficient to about 1. */
  public static <C> Polynomial<C> scaled(Polynomial<Complex<Rational>> p, FloatingField<C> field) {
    int exponent = exponent(p);
    return p.map(
        field,
        c -> field.from(new Complex<>(c.real().scalb(-exponent), c.imaginary().scalb(-exponent))));
  }

  private static int exponent(Polynomial<Complex<Rational>> p) {
    return (int) Vectors.max(Envelope.of(p));
  }

  /** Returns log₂ of the bounds, at points x₀, y₀, x₁, y₁, …. The constant term is not zero. */
  static double[] logs(Polynomial<Complex<Rational>> p, List<Double> points, int bits) {
    return logs(p, points, fieldFor(p, bits).complex());
  }

  private static <C> double[] logs(
      Polynomial<Complex<Rational>> p, List<Double> points, FloatingField<C> field) {
    int n = p.degree();
    FieldVector<C> forward = scaled(p, field).toVector();
    FieldVector<C> backward = forward.reversed();
    Majorant terms =
        new Majorant(
            IntStream.rangeClosed(0, n)
                .mapToDouble(k -> Envelope.log2Abs(p.coefficient(k)))
                .toArray());
    // A step costs at most five roundings; the last factor turns the 2-norm of the terms into their
    // sum.
    double logRounding = Math.log(8 * Math.pow(n + 1, 1.5)) / Math.log(2) + 1 - field.bits();
    int exponent = exponent(p);
    double[] logs = new double[points.size() / 2];
    for (int j = 0; j < logs.length; j++) {
      Work.checkpoint();
      double size = Math.hypot(points.get(2 * j), points.get(2 * j + 1));
      Complex<Rational> z =
          new Complex<>(Rational.of(points.get(2 * j)), Rational.of(points.get(2 * j + 1)));
      // Outside the unit circle the reversed polynomial is taken at 1/z, so that nothing overflows.
      C value =
          size > 1
              ? backward
                  .valueAndSlope(field.from(ComplexField.EXACT.divide(ComplexField.EXACT.one(), z)))
                  .get(0)
              : forward.valueAndSlope(field.from(z)).get(0);
      double logValue =
          field.log2Abs(value) + exponent + (size > 1 ? n * Math.log(size) / Math.log(2) : 0);
      logs[j] = Math.max(logValue, logRounding + terms.logUpTo(size)) + 1 + 0x1p-8;
    }
    return logs;
  }
}
