package org.cofactor.field.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import org.cofactor.kernel.Factor;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a matrix that is a factor of several products, and does not change until it is
 * closed. A field that multiplies by transforms keeps their spectra here; to any other it is a
 * list.
 *
 * @param <T> the type of the coefficients
 */
public final class ReusedMatrix<T> extends AbstractList<FieldVector<T>> implements AutoCloseable {
  private final List<FieldVector<T>> entries;
  private @Nullable Factor factor;

  /** Wraps the entries. */
  public ReusedMatrix(List<FieldVector<T>> entries) {
    this.entries = entries;
  }

  /** The factor for some entries: the same one each time if they are reused. */
  static <T> Factor factor(
      List<FieldVector<T>> entries, Function<List<FieldVector<T>>, Factor> reader) {
    if (!(entries instanceof ReusedMatrix<T> reused)) {
      return reader.apply(entries);
    }
    if (reused.factor == null) {
      reused.factor = reader.apply(entries);
      reused.factor.keepSpectra();
    }
    return reused.factor;
  }

  @Override
  public FieldVector<T> get(int index) {
    return entries.get(index);
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public void close() {
    if (factor != null) {
      factor.release();
    }
  }
}
