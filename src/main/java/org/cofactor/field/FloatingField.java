package org.cofactor.field;

/**
 * Real or complex numbers of a fixed precision. Moduli and norms are held as elements with no
 * imaginary part, so that one algorithm serves both kinds.
 *
 * @param <T> the type of the elements
 */
public sealed interface FloatingField<T> extends NumericField<T>
    permits RealField, FloatingComplexField {
  /** The precision: a real operation has a relative error of at most 2<sup>1−bits</sup>. */
  int bits();

  /** The precision in decimal digits, as answers report it. */
  default int digits() {
    return (int) Math.round(bits() * Math.log10(2));
  }

  /** Returns the element nearest to a finite double. */
  default T fromDouble(double value) {
    return from(Rational.of(value));
  }

  /** The real part, rounded to a double; infinite or zero beyond its range. */
  double toDouble(T a);

  /** The modulus. */
  T abs(T a);

  /** The real part. */
  T realPart(T a);

  /** The square root of the real part, which must not be negative. */
  T sqrt(T a);

  /** Compares the real parts. */
  int compare(T a, T b);

  /** Returns a·2<sup>exponent</sup>. */
  T scalb(T a, int exponent);

  /** An estimate of log₂|a| that cannot overflow; −∞ for zero. */
  double log2Abs(T a);

  /** False after an overflow, which only a field of bounded range can have. */
  default boolean isFinite(T a) {
    return true;
  }

  /** The complex field of this precision; a complex field returns itself. */
  FloatingField<?> complex();

  @Override
  default boolean isExact() {
    return false;
  }
}
