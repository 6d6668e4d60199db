package org.cofactor.field.internal;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;

/**
 * A field whose long products are convolutions modulo transform primes.
 *
 * @param <T> the type of the elements
 */
public interface TransformedField<T> extends Field<T> {
  /** The length below which the schoolbook product is faster. */
  int shortestTransformed();

  /** A product with a factor below that length. */
  default List<FieldVector<T>> multiplyShort(MatrixProduct<T> product) {
    return PlainProduct.multiply(this, product);
  }

  /** Presents vectors of this field to the transforms. */
  Factor factor(List<FieldVector<T>> vectors);

  /** Carries a plan out, and returns the entries row by row. */
  List<FieldVector<T>> multiply(Convolution plan, Factor left, Factor right);

  @Override
  default List<FieldVector<T>> multiply(MatrixProduct<T> product) {
    int leftLength = product.leftLength();
    int rightLength = product.rightLength();
    boolean single = product.rows() == 1 && product.columns() == 1;
    if (leftLength > (single ? 1 : 4) * (long) rightLength) {
      // Only the right factor is cut into blocks.
      return MatrixProduct.transposed(multiply(product.transposed()), product.rows());
    }
    if (Math.min(leftLength, rightLength) < shortestTransformed()) {
      return multiplyShort(product);
    }
    return multiplyLong(product);
  }

  /** A product by transforms. */
  default List<FieldVector<T>> multiplyLong(MatrixProduct<T> product) {
    int leftLength = product.leftLength();
    int rightLength = product.rightLength();
    Convolution plan =
        new Convolution(
            product.rows(),
            product.inner(),
            product.columns(),
            leftLength,
            rightLength,
            product.from(),
            product.to());
    Factor left = ReusedMatrix.factor(product.left(), this::factor);
    if (product.whole()) {
      Convolution cyclic = plan.cyclic(leftLength);
      if (cyclic.cost() < plan.cost()) {
        return multiply(cyclic, left, factor(fold(product.right(), 1 << cyclic.log())));
      }
    }
    return multiply(plan, left, ReusedMatrix.factor(product.right(), this::factor));
  }

  /** The polynomials modulo xⁿ − 1. */
  private List<FieldVector<T>> fold(List<FieldVector<T>> polynomials, int n) {
    List<FieldVector<T>> folded = new ArrayList<>();
    for (FieldVector<T> polynomial : polynomials) {
      FieldVector<T> sum = polynomial.slice(0, n);
      for (int from = n; from < polynomial.length(); from += n) {
        sum.addMultiple(0, one(), polynomial, from, Math.min(n, polynomial.length() - from));
      }
      folded.add(sum);
    }
    return folded;
  }
}
