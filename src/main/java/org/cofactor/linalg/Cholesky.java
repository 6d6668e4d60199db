package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/**
 * The factorisation L·Lᴴ of a Hermitian matrix, row by row.
 *
 * @param <T> the type of the entries
 */
public final class Cholesky<T> {
  /**
   * The entries of a Hermitian matrix, each asked for once, with column ≤ row.
   *
   * @param <T> the type of the entries
   */
  public interface Entries<T> {
    /** One entry. */
    T at(int row, int column);
  }

  private final FloatingField<T> field;
  private final List<FieldVector<T>> rows = new ArrayList<>();

  private Cholesky(FloatingField<T> field) {
    this.field = field;
  }

  /** Nothing if a pivot is not positive. */
  public static <T> Optional<Cholesky<T>> of(
      FloatingField<T> field, int order, Entries<T> entries) {
    Cholesky<T> factor = new Cholesky<>(field);
    for (int i = 0; i < order; i++) {
      Work.progress("proof", Math.pow((double) i / order, 2));
      FieldVector<T> row = field.vector(i + 1);
      factor.rows.add(row);
      for (int k = 0; k < i; k++) {
        FieldVector<T> earlier = factor.rows.get(k);
        row.set(
            k,
            field.divide(
                field.subtract(entries.at(i, k), earlier.inner(0, row, 0, k)), earlier.get(k)));
      }
      T pivot = field.realPart(field.subtract(entries.at(i, i), row.inner(0, row, 0, i)));
      if (!(field.isFinite(pivot) && field.compare(pivot, field.zero()) > 0)) {
        return Optional.empty();
      }
      row.set(i, field.sqrt(pivot));
    }
    return Optional.of(factor);
  }

  /** Solves L·x = b. */
  public FieldVector<T> forward(FieldVector<T> b) {
    FieldVector<T> x = b.slice(0, rows.size());
    int first = x.length() - x.reversed().significantLength();
    for (int i = first; i < x.length(); i++) {
      FieldVector<T> row = rows.get(i);
      x.set(
          i,
          field.divide(field.subtract(x.get(i), row.dot(first, x, first, i - first)), row.get(i)));
    }
    return x;
  }

  /** Solves Lᴴ·x = b. */
  public FieldVector<T> backward(FieldVector<T> b) {
    FieldVector<T> x = Vectors.conjugate(b);
    for (int i = x.length() - 1; i >= 0; i--) {
      x.set(i, field.divide(x.get(i), rows.get(i).get(i)));
      x.addMultiple(0, field.negate(x.get(i)), rows.get(i), 0, i);
    }
    return Vectors.conjugate(x);
  }
}
