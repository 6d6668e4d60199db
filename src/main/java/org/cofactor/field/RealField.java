package org.cofactor.field;

/**
 * Real numbers of a fixed precision.
 *
 * @param <T> the type of the elements
 */
public interface RealField<T> extends FloatingField<T> {
  /** The element's exact value. */
  Rational toRational(T a);

  @Override
  default Complex<Rational> exact(T a) {
    return Complex.of(toRational(a));
  }

  @Override
  default boolean isReal() {
    return true;
  }

  @Override
  default T conjugate(T a) {
    return a;
  }

  @Override
  default T realPart(T a) {
    return a;
  }

  @Override
  default T abs(T a) {
    return compare(a, zero()) < 0 ? negate(a) : a;
  }

  @Override
  default FloatingField<Complex<T>> complex() {
    return new FloatingComplexField<>(this);
  }
}
