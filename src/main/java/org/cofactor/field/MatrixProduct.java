package org.cofactor.field;

import java.util.List;
import org.cofactor.field.internal.Lengths;

/**
 * A request for some coefficients of a product of two matrices of polynomials. Asking for all
 * entries at once lets a field transform each factor once; the window lets it skip the rest. The
 * vectors are not copied, and must not change while the product is computed.
 *
 * @param <T> the type of the coefficients
 */
public final class MatrixProduct<T> {
  private final List<FieldVector<T>> left;
  private final List<FieldVector<T>> right;
  private final int inner;
  private final int from;
  private final int to;
  private final boolean whole;

  /** Asks for the powers from {@code from} to before {@code to}. */
  public MatrixProduct(
      List<FieldVector<T>> left, List<FieldVector<T>> right, int inner, int from, int to) {
    this(left, right, inner, from, to, false);
  }

  private MatrixProduct(
      List<FieldVector<T>> left,
      List<FieldVector<T>> right,
      int inner,
      int from,
      int to,
      boolean whole) {
    this.left = left;
    this.right = right;
    this.inner = inner;
    this.from = from;
    this.to = to;
    this.whole = whole;
  }

  /** Asks for a product whose powers from {@code length} up are known to cancel. */
  public static <T> MatrixProduct<T> whole(
      List<FieldVector<T>> left, List<FieldVector<T>> right, int inner, int length) {
    return new MatrixProduct<>(left, right, inner, 0, length, true);
  }

  /** The left matrix, row by row; each polynomial has its constant term first. */
  public List<FieldVector<T>> left() {
    return left;
  }

  /** The right matrix, likewise. */
  public List<FieldVector<T>> right() {
    return right;
  }

  /** The number of columns of the left matrix, and of rows of the right. */
  public int inner() {
    return inner;
  }

  /** The lowest power wanted, at least 0. */
  public int from() {
    return from;
  }

  /** One more than the highest power wanted. */
  public int to() {
    return to;
  }

  /** Whether the product is known to be zero outside the window. A field may ignore this. */
  public boolean isWhole() {
    return whole;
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
    return Lengths.longest(left);
  }

  /** The length of the longest polynomial on the right. */
  public int rightLength() {
    return Lengths.longest(right);
  }
}
