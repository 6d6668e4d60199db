package org.cofactor.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;

/**
 * Exact coefficients rounded once, with their exponents kept apart so that no range is exceeded.
 */
final class Mantissas<R> {
  private final RealField<R> field;
  private final List<R> reals = new ArrayList<>();
  private final List<R> imaginaries = new ArrayList<>();
  private final int[] exponents;

  Mantissas(RealField<R> field, int length, IntFunction<Complex<Rational>> coefficients) {
    this.field = field;
    exponents = new int[length];
    for (int i = 0; i < length; i++) {
      Complex<Rational> c = coefficients.apply(i);
      exponents[i] = ComplexField.EXACT.isZero(c) ? 0 : (int) Envelope.log2Abs(c);
      reals.add(field.from(c.real().scalb(-exponents[i])));
      imaginaries.add(field.from(c.imaginary().scalb(-exponents[i])));
    }
  }

  /** Hands on factor·2<sup>exponent</sup> times coefficient i. */
  void put(Definiteness.Sink<R> sink, int row, int column, int i, R factor, int exponent) {
    R imaginary = imaginaries.get(i);
    sink.put(
        row,
        column,
        field.scalb(field.multiply(reals.get(i), factor), exponents[i] + exponent),
        field.isZero(imaginary)
            ? imaginary
            : field.scalb(field.multiply(imaginary, factor), exponents[i] + exponent));
  }
}
