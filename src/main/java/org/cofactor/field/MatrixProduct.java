package org.cofactor.field;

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
 */
public record MatrixProduct<T>(
    List<FieldVector<T>> left, List<FieldVector<T>> right, int inner, int from, int to) {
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
    return longest(left);
  }

  /** The length of the longest polynomial on the right. */
  public int rightLength() {
    return longest(right);
  }

  private static <T> int longest(List<FieldVector<T>> vectors) {
    int longest = 0;
    for (FieldVector<T> vector : vectors) {
      longest = Math.max(longest, vector.length());
    }
    return longest;
  }
}
