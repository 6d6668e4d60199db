package org.cofactor.sparse;

import java.util.HashMap;
import java.util.Map;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;

/** Logarithms below a bound, by Shanks's baby and giant steps. */
final class Logarithms<T> {
  private final Field<T> field;
  private final Map<T, Integer> babySteps = new HashMap<>();
  private final T giantStep;
  private final int stride;
  private final int bound;

  /** Prepares for about that many questions. */
  Logarithms(Field<T> field, T base, int bound, int questions) {
    this.field = field;
    this.bound = bound;
    stride =
        (int) Math.min(Math.min(bound, 1 << 18), 1 + Math.sqrt((double) bound * questions / 2));
    FieldVector<T> table = Points.table(field, base, stride + 1);
    for (int k = 0; k < stride; k++) {
      Unlucky.unless(babySteps.put(table.get(k), k) == null);
    }
    giantStep = field.divide(field.one(), table.get(stride));
  }

  int of(T value) {
    T rest = value;
    for (int first = 0; first < bound; first += stride, rest = field.multiply(rest, giantStep)) {
      Integer small = babySteps.get(rest);
      if (small != null) {
        return first + small;
      }
    }
    throw new Unlucky();
  }
}
