package org.cofactor.field.internal;

import java.util.List;
import org.cofactor.field.RealField;

/**
 * The product of floating polynomials in block fixed point: each matrix is rounded to integers over
 * one exponent, and those are multiplied exactly.
 *
 * <p>The unit is 2<sup>−bits−8</sup> of the smallest end coefficient of any entry, and no point of
 * a Newton envelope lies below its ends. So before its one rounding, a coefficient is off by at
 * most 2<sup>−bits−5</sup> times that coefficient in the product of the factors' envelopes. Factors
 * too widely spread for that take the schoolbook product.
 */
public final class BlockProduct {
  private static final int GUARD_BITS = 8;

  private BlockProduct() {}

  /** Returns the entries row by row. Factors below the given length take the schoolbook product. */
  public static <T> List<FieldVector<T>> multiply(
      RealField<T> field, FixedPoint<T> fixed, MatrixProduct<T> product, int shortest) {
    if (Math.min(product.leftLength(), product.rightLength()) < shortest) {
      return PlainProduct.multiply(field, product);
    }
    double leftUnit = unit(field, product.left());
    double rightUnit = unit(field, product.right());
    if (!Double.isFinite(leftUnit + rightUnit)) {
      return PlainProduct.multiply(field, product);
    }
    int left = (int) Math.floor(leftUnit / fixed.bitsPerDigit());
    int right = (int) Math.floor(rightUnit / fixed.bitsPerDigit());
    return IntegerProduct.multiply(
        field,
        product,
        a -> fixed.toInteger().apply(a, left),
        a -> fixed.toInteger().apply(a, right),
        n -> fixed.fromInteger().apply(n, left + right));
  }

  /** The unit's binary logarithm; not finite where fixed point does not suit. */
  private static <T> double unit(RealField<T> field, List<FieldVector<T>> entries) {
    double largest = Double.NEGATIVE_INFINITY;
    double smallestEnd = Double.POSITIVE_INFINITY;
    for (FieldVector<T> entry : entries) {
      int last = entry.significantLength() - 1;
      boolean first = true;
      for (int i = 0; i <= last; i++) {
        if (!entry.isZero(i)) {
          double size = field.log2Abs(entry.get(i));
          largest = Math.max(largest, size);
          smallestEnd = first || i == last ? Math.min(smallestEnd, size) : smallestEnd;
          first = false;
        }
      }
    }
    boolean suits = largest - smallestEnd <= 4.0 * field.bits() + 1_024;
    return suits ? smallestEnd - field.bits() - GUARD_BITS : Double.NaN;
  }
}
