package org.cofactor.approx;

import org.cofactor.field.FloatingField;

/** A 2×2 matrix of numbers, [a b; c d]. */
record Square<T>(FloatingField<T> field, T a, T b, T c, T d) {
  static <T> Square<T> zero(FloatingField<T> field) {
    return new Square<>(field, field.zero(), field.zero(), field.zero(), field.zero());
  }

  T get(int row, int column) {
    return row == 0 ? (column == 0 ? a : b) : (column == 0 ? c : d);
  }

  T trace() {
    return field.add(a, d);
  }

  Square<T> plus(Square<T> o) {
    return new Square<>(
        field, field.add(a, o.a), field.add(b, o.b), field.add(c, o.c), field.add(d, o.d));
  }

  Square<T> minus(Square<T> o) {
    return plus(o.scale(field.negate(field.one())));
  }

  Square<T> scale(T s) {
    return new Square<>(
        field,
        field.multiply(a, s),
        field.multiply(b, s),
        field.multiply(c, s),
        field.multiply(d, s));
  }

  Square<T> times(Square<T> o) {
    return new Square<>(
        field, dot(a, o.a, b, o.c), dot(a, o.b, b, o.d), dot(c, o.a, d, o.c), dot(c, o.b, d, o.d));
  }

  private T dot(T w, T x, T y, T z) {
    return field.add(field.multiply(w, x), field.multiply(y, z));
  }

  Square<T> adjoint() {
    return new Square<>(
        field, field.conjugate(a), field.conjugate(c), field.conjugate(b), field.conjugate(d));
  }

  Square<T> inverse() {
    T determinant = dot(a, d, field.negate(b), c);
    return new Square<>(field, d, field.negate(b), field.negate(c), a)
        .scale(field.divide(field.one(), determinant));
  }

  /** For a Gram matrix: whether its vectors are far from parallel, and of a moderate size. */
  boolean isWellConditioned() {
    double first = field.log2Abs(a);
    double second = field.log2Abs(d);
    return 2 * field.log2Abs(b) - first - second < -1 && Math.abs(first) + Math.abs(second) < 40;
  }
}
