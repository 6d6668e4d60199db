package org.cofactor.field.internal;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.work.Work;

/**
 * The schoolbook product, for any field. In a floating field each coefficient is as accurate as its
 * own dot product, however the others are scaled.
 */
public final class PlainProduct {
  private PlainProduct() {}

  /** Returns the entries row by row. */
  public static <T> List<FieldVector<T>> multiply(Field<T> field, MatrixProduct<T> product) {
    List<FieldVector<T>> entries = new ArrayList<>();
    int columns = product.columns();
    for (int row = 0; row < product.rows(); row++) {
      for (int column = 0; column < columns; column++) {
        FieldVector<T> sum = field.vector(product.to() - product.from());
        for (int k = 0; k < product.inner(); k++) {
          FieldVector<T> a = product.left().get(row * product.inner() + k);
          FieldVector<T> b = product.right().get(k * columns + column);
          boolean ordered = a.length() <= b.length();
          accumulate(sum, product.from(), ordered ? a : b, ordered ? b : a);
        }
        entries.add(sum);
      }
    }
    return entries;
  }

  private static <T> void accumulate(
      FieldVector<T> sum, int from, FieldVector<T> shorter, FieldVector<T> longer) {
    for (int i = 0; i < shorter.length(); i++) {
      int first = Math.max(0, from - i);
      int count = Math.min(longer.length(), from + sum.length() - i) - first;
      if (count > 0 && !shorter.isZero(i)) {
        Work.checkpoint();
        sum.addMultiple(i + first - from, shorter.get(i), longer, first, count);
      }
    }
  }
}
