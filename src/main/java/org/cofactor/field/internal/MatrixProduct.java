package org.cofactor.field.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A request for some coefficients of a product of two matrices of polynomials. Asking for all
 * entries at once lets a field transform each factor once; the window lets it skip the rest.
 *
 * @param <T> the type of the coefficients
 * @param left the left matrix, row by row; each polynomial has its constant term first
 * @param right the right matrix, likewise
 * @param inner the number of columns of the left matrix, and of rows of the right
 * @param from the lowest power wanted, at least 0
 * @param to one more than the highest power wanted
 * @param whole whether the window starts at 0 and all higher powers are known to cancel
 */
public record MatrixProduct<T>(
    List<FieldVector<T>> left,
    List<FieldVector<T>> right,
    int inner,
    int from,
    int to,
    boolean whole) {
  /** Asks for a window, with nothing known of the rest. */
  public MatrixProduct(
      List<FieldVector<T>> left, List<FieldVector<T>> right, int inner, int from, int to) {
    this(left, right, inner, from, to, false);
  }

  /** The number of rows of the product. */
  public int rows() {
    return left.size() / inner;
  }

  /** The number of columns of the product. */
  public int columns() {
    return right.size() / inner;
  }

  /** The length of the longest polynomial on the left. */
  public int leftLength() {
    return FieldVector.longest(left);
  }

  /** The length of the longest polynomial on the right. */
  public int rightLength() {
    return FieldVector.longest(right);
  }

  /** The request for this product's transpose. */
  MatrixProduct<T> transposed() {
    return new MatrixProduct<>(
        transposed(right, columns()), transposed(left, inner), inner, from, to);
  }

  static <E> List<E> transposed(List<E> entries, int columns) {
    int rows = entries.size() / columns;
    if (rows == 1 || columns == 1) {
      return entries;
    }
    List<E> turned = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      turned.add(entries.get(at % rows * columns + at / rows));
    }
    return turned;
  }
}
