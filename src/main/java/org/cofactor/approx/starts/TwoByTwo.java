package org.cofactor.approx.starts;

import org.cofactor.field.FloatingField;

/** A 2×2 matrix of numbers, [a b; c d]. */
record TwoByTwo<T>(FloatingField<T> field, T a, T b, T c, T d) {
  static <T> TwoByTwo<T> zero(FloatingField<T> field) {
    return new TwoByTwo<>(field, field.zero(), field.zero(), field.zero(), field.zero());
  }

  T get(int row, int column) {
    return row == 0 ? (column == 0 ? a : b) : (column == 0 ? c : d);
  }

  T trace() {
    return field.add(a, d);
  }

  TwoByTwo<T> plus(TwoByTwo<T> o) {
    return new TwoByTwo<>(
        field, field.add(a, o.a), field.add(b, o.b), field.add(c, o.c), field.add(d, o.d));
  }

  TwoByTwo<T> minus(TwoByTwo<T> o) {
    return plus(o.scale(field.negate(field.one())));
  }

  TwoByTwo<T> scale(T s) {
    return new TwoByTwo<>(
        field,
        field.multiply(a, s),
        field.multiply(b, s),
        field.multiply(c, s),
        field.multiply(d, s));
  }

  TwoByTwo<T> times(TwoByTwo<T> o) {
    return new TwoByTwo<>(
        field, dot(a, o.a, b, o.c), dot(a, o.b, b, o.d), dot(c, o.a, d, o.c), dot(c, o.b, d, o.d));
  }

  private T dot(T w, T x, T y, T z) {
    return field.add(field.multiply(w, x), field.multiply(y, z));
  }

  TwoByTwo<T> adjoint() {
    return new TwoByTwo<>(
        field, field.conjugate(a), field.conjugate(c), field.conjugate(b), field.conjugate(d));
  }

  TwoByTwo<T> inverse() {
    T determinant = dot(a, d, field.negate(b), c);
    return new TwoByTwo<>(field, d, field.negate(b), field.negate(c), a)
        .scale(field.divide(field.one(), determinant));
  }

  /** For a Gram matrix: whether its vectors are far from parallel, and of a moderate size. */
  boolean isWellConditioned() {
    double first = field.log2Abs(a);
    double second = field.log2Abs(d);
    return 2 * field.log2Abs(b) - first - second < -1 && Math.abs(first) + Math.abs(second) < 40;
  }
}
