package org.cofactor.approx.starts;

import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * The start of a {@link Lattice} on unequal degrees: the extra shifts of g, by a scalar lattice.
 */
final class SingleChannelLattice {
  private SingleChannelLattice() {}

  /**
   * Returns F₀, F₁, x·B₀ and x·B₁. Each is a residual followed by its multipliers of f and g, in
   * parts of the given lengths; the last element of each part is the room for a shift.
   */
  static <T> List<FieldVector<T>> start(FieldVector<T> f, FieldVector<T> g, int[] lengths) {
    FloatingField<T> field = Vectors.fieldOf(f);
    int total = lengths[0] + lengths[1] + lengths[2];
    FieldVector<T> forwardF = f.slice(0, total);
    forwardF.set(lengths[0], field.one());
    FieldVector<T> forwardG = g.slice(0, total);
    forwardG.set(lengths[0] + lengths[1], field.one());
    FieldVector<T> backwardF = forwardF.slice(0, total);
    FieldVector<T> backwardG = forwardG.slice(0, total);
    FieldVector<T> shifted = field.vector(total);
    int excess = f.length() - g.length();
    for (int k = 0; k < excess; k++) {
      Work.progress("lattice", (double) k / f.length());
      int used = g.length() + k + 1;
      int end = lengths[0] + lengths[1] + k + 2;
      shifted.copy(1, backwardG, 0, end - 1);
      T energy = backwardG.inner(0, backwardG, 0, used);
      project(backwardF, backwardG, energy, used, end);
      project(forwardF, shifted, energy, used, end);
      backwardG.copy(0, shifted, 0, end);
      project(backwardG, forwardG, forwardG.inner(0, forwardG, 0, used), used, end);
      project(forwardG, shifted, energy, used, end);
    }
    return List.of(
        forwardF, forwardG, backwardF.slice(-1, total - 1), backwardG.slice(-1, total - 1));
  }

  private static <T> void project(
      FieldVector<T> target, FieldVector<T> away, T energy, int used, int end) {
    Field<T> field = target.field();
    target.addMultiple(
        0, field.negate(field.divide(away.inner(0, target, 0, used), energy)), away, 0, end);
  }
}
