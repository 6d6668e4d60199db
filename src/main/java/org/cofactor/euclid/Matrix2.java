package org.cofactor.euclid;

import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.field.internal.ReusedMatrix;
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
    return FieldVector.longest(entries) - 1;
  }

  private Field<T> field() {
    return entries.get(0).field();
  }

  /** The coefficients [from, to) of this times a matrix of two rows. */
  List<FieldVector<T>> times(List<FieldVector<T>> right, int from, int to) {
    return field().multiply(new MatrixProduct<>(entries, right, 2, from, to));
  }

  /** As {@link #times(List, int, int)} from 0, where the higher coefficients cancel. */
  List<FieldVector<T>> timesCancelling(List<FieldVector<T>> right, int length) {
    return field().multiply(new MatrixProduct<>(entries, right, 2, 0, length, true));
  }

  Matrix2<T> times(Matrix2<T> earlier) {
    return new Matrix2<>(rowsTimes(entries, earlier));
  }

  /** The product of some rows of two entries and a matrix. */
  static <T> List<FieldVector<T>> rowsTimes(List<FieldVector<T>> rows, Matrix2<T> earlier) {
    int length = Math.max(0, FieldVector.longest(rows) + earlier.degree());
    return earlier.field().multiply(new MatrixProduct<>(rows, earlier.entries, 2, 0, length));
  }

  /** The entries, for a matrix whose products share their transforms. */
  ReusedMatrix<T> reused() {
    return new ReusedMatrix<>(entries);
  }

  List<FieldVector<T>> row(int row) {
    return entries.subList(2 * row, 2 * row + 2);
  }

  /** Returns this·[0 1; 1 −quotient]: a division, and then the steps of this matrix. */
  Matrix2<T> withDivisionFirst(Polynomial<T> quotient) {
    return new Matrix2<>(
        List.of(
            entries.get(1), lessMultiple(0, quotient), entries.get(3), lessMultiple(1, quotient)));
  }

  /** The first entry of a row less the quotient times the second. */
  private FieldVector<T> lessMultiple(int row, Polynomial<T> quotient) {
    FieldVector<T> first = entries.get(2 * row);
    FieldVector<T> second = entries.get(2 * row + 1);
    int length = second.significantLength();
    if (quotient.degree() != 1 || length < first.significantLength()) {
      return get(row, 0).subtract(quotient.multiply(get(row, 1))).toVector();
    }
    FieldVector<T> difference = first.slice(0, length + 1);
    Polynomial<T> negated = quotient.negate();
    difference.addLinearMultiple(
        negated.coefficient(0), negated.leading(), second.slice(0, length + 1), 0, length + 1);
    return difference;
  }
}
