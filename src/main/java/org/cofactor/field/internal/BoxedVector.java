package org.cofactor.field.internal;

import java.util.Arrays;
import org.cofactor.field.Field;

/** Storage as an array of objects, which suits any field. */
public class BoxedVector<T> extends FieldVector<T> {
  private static final long serialVersionUID = 1;

  private final Object[] elements;

  /** Creates that many zeros. */
  public BoxedVector(Field<T> field, int length) {
    super(field);
    elements = new Object[length];
    Arrays.fill(elements, field.zero());
  }

  @Override
  public final int length() {
    return elements.length;
  }

  @Override
  @SuppressWarnings("unchecked") // Only set and copy write the array, and both take T.
  public final T get(int i) {
    return (T) elements[i];
  }

  @Override
  public void set(int i, T value) {
    elements[i] = value;
  }

  @Override
  public final void copy(int at, FieldVector<T> x, int from, int count) {
    System.arraycopy(((BoxedVector<T>) x).elements, from, elements, at, count);
  }
}
