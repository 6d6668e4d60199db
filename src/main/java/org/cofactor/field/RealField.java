package org.cofactor.field;

import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.field.internal.WideDoubleField;

/**
 * Real numbers of a fixed precision.
 *
 * @param <T> the type of the elements
 */
public sealed interface RealField<T> extends FloatingField<T>
    permits DoubleField,
        BigDecimalField,
        ApfloatField,
        BinaryField,
        DoubleDoubleField,
        WideDoubleField {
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
