package org.cofactor.sparse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofactor.exact.Splitting;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * A sequence Σ cₜ·mₜᵏ over k. Berlekamp and Massey's algorithm gives the polynomial whose roots are
 * the mₜ, and a transposed Vandermonde system the weights cₜ.
 */
final class PowerSums<T> {
  private final Field<T> field;

  /** The roots. */
  final FieldVector<T> ratios;

  private final Polynomial<T> recurrence;

  /** 1 over the recurrence's derivative at each root. */
  private final FieldVector<T> scales;

  /** Finds the roots of a {@link #recurrence}. */
  PowerSums(Polynomial<T> recurrence) {
    this.recurrence = recurrence;
    field = recurrence.field();
    List<T> roots = Splitting.allRoots(recurrence);
    Unlucky.unless(roots.size() == recurrence.degree());
    ratios = field.vector(roots.size());
    IntStream.range(0, roots.size()).forEach(t -> ratios.set(t, roots.get(t)));
    scales = atRoots(recurrence.derivative()).map(field, slope -> field.divide(field.one(), slope));
  }

  /** The shortest monic recurrence of the values, if two more than determine it bear it out. */
  static <T> Optional<Polynomial<T>> recurrence(FieldVector<T> values) {
    Field<T> field = values.field();
    int count = values.length();
    FieldVector<T> backwards = values.reversed();
    FieldVector<T> current = field.vector(count + 1);
    current.set(0, field.one());
    FieldVector<T> previous = current.slice(0, 1);
    T previousInverse = field.one();
    int length = 0;
    for (int n = 0, gap = 1; n < count && 2 * length + 2 <= count; n++, gap++) {
      Work.checkpoint();
      T error = current.dot(0, backwards, count - 1 - n, length + 1);
      if (!field.isZero(error)) {
        FieldVector<T> before = current.slice(0, length + 1);
        current.addMultiple(
            gap,
            field.negate(field.multiply(error, previousInverse)),
            previous,
            0,
            previous.length());
        if (2 * length <= n) {
          length = n + 1 - length;
          previous = before;
          previousInverse = field.divide(field.one(), error);
          gap = 0;
        }
      }
    }
    return 2 * length + 2 <= count
        ? Optional.of(Polynomial.of(current.slice(0, length + 1).reversed()))
        : Optional.empty();
  }

  /** The weights of a sequence with these roots, from as many values. */
  FieldVector<T> weights(FieldVector<T> values) {
    int count = ratios.length();
    FieldVector<T> weights =
        atRoots(
            recurrence.multiply(
                Polynomial.of(values.slice(0, count).reversed()), count, 2 * count));
    weights.multiplyEach(scales);
    return weights;
  }

  private FieldVector<T> atRoots(Polynomial<T> p) {
    int count = ratios.length();
    FieldVector<T> ones = Points.table(field, field.one(), count);
    FieldVector<T> values = field.vector(count);
    for (int power = p.degree(); power >= 0; power--) {
      values.multiplyEach(ratios);
      values.addMultiple(0, p.coefficient(power), ones, 0, count);
    }
    return values;
  }
}
