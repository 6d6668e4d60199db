package org.cofactor.euclid;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.FieldVector;
import org.cofactor.field.MatrixProduct;
import org.cofactor.poly.Polynomial;

/**
 * A 2×2 matrix of polynomials, [a b; c d].
 *
 * @param <T> the type of the coefficients
 */
public final class Matrix2<T> {
  /** Row by row, never changed. An entry may end in zeros. */
  private final List<FieldVector<T>> entries;

  Matrix2(List<FieldVector<T>> entries) {
    this.entries = entries;
  }

  static <T> Matrix2<T> of(Polynomial<T> a, Polynomial<T> b, Polynomial<T> c, Polynomial<T> d) {
    return new Matrix2<>(List.of(a.toVector(), b.toVector(), c.toVector(), d.toVector()));
  }

  static <T> Matrix2<T> identity(Field<T> field) {
    Polynomial<T> one = Polynomial.one(field);
    Polynomial<T> zero = Polynomial.zero(field);
    return of(one, zero, zero, one);
  }

  /** The entry in a row and a column, each 0 or 1. */
  public Polynomial<T> get(int row, int column) {
    return Polynomial.of(entries.get(2 * row + column));
  }

  /** The greatest length of an entry, less one. */
  int degree() {
    return longest(entries) - 1;
  }

  private static <T> int longest(List<FieldVector<T>> vectors) {
    int longest = 0;
    for (FieldVector<T> vector : vectors) {
      longest = Math.max(longest, vector.length());
    }
    return longest;
  }

  private Field<T> field() {
    return entries.get(0).field();
  }

  /** The coefficients [from, to) of this times a matrix of two rows. */
  List<FieldVector<T>> times(List<FieldVector<T>> right, int from, int to) {
    return field().multiply(new MatrixProduct<>(entries, right, 2, from, to));
  }

  Matrix2<T> times(Matrix2<T> earlier) {
    return new Matrix2<>(rowsTimes(entries, earlier));
  }

  /** The product of some rows of two entries and a matrix. */
  static <T> List<FieldVector<T>> rowsTimes(List<FieldVector<T>> rows, Matrix2<T> earlier) {
    int length = Math.max(0, longest(rows) + earlier.degree());
    return earlier.field().multiply(new MatrixProduct<>(rows, earlier.entries, 2, 0, length));
  }

  List<FieldVector<T>> row(int row) {
    return entries.subList(2 * row, 2 * row + 2);
  }

  /** Returns [0 1; 1 −quotient]·this. */
  Matrix2<T> afterDivision(Polynomial<T> quotient) {
    List<FieldVector<T>> next = new ArrayList<>(row(1));
    for (int column = 0; column < 2; column++) {
      next.add(get(0, column).subtract(quotient.multiply(get(1, column))).toVector());
    }
    return new Matrix2<>(next);
  }
}
