package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cofactor.field.Field;
import org.cofactor.integer.IntegerConvolution;

/** A field's polynomial product by way of the exact product of integer polynomials. */
final class IntegerProduct {
  private IntegerProduct() {}

  static <T> List<FieldVector<T>> multiply(
      Field<T> field,
      MatrixProduct<T> product,
      Function<T, BigInteger> encodeLeft,
      Function<T, BigInteger> encodeRight,
      Function<BigInteger, T> decode) {
    BigInteger[][] left = encode(product.left(), encodeLeft);
    BigInteger[][] right = encode(product.right(), encodeRight);
    boolean swap = left.length == 1 && right.length == 1 && left[0].length > right[0].length;
    List<FieldVector<T>> entries = new ArrayList<>();
    for (BigInteger[] entry :
        IntegerConvolution.multiply(
            swap ? right : left,
            swap ? left : right,
            product.inner(),
            product.from(),
            product.to())) {
      FieldVector<T> vector = field.vector(entry.length);
      for (int i = 0; i < entry.length; i++) {
        vector.set(i, decode.apply(entry[i]));
      }
      entries.add(vector);
    }
    return entries;
  }

  private static <T> BigInteger[][] encode(
      List<FieldVector<T>> vectors, Function<T, BigInteger> encoding) {
    BigInteger[][] rows = new BigInteger[vectors.size()][];
    for (int k = 0; k < rows.length; k++) {
      FieldVector<T> vector = vectors.get(k);
      rows[k] = new BigInteger[vector.length()];
      Arrays.setAll(rows[k], i -> encoding.apply(vector.get(i)));
    }
    return rows;
  }
}
