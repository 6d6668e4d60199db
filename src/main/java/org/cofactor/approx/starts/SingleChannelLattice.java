package org.cofactor.approx.starts;

import java.util.List;
import java.util.Optional;
import org.cofactor.budget.Budget;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Convolutions;
import org.cofactor.linalg.MosaicInverse;
import org.cofactor.linalg.MosaicInverter;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * The start of a {@link Lattice} on unequal degrees: the extra shifts of g, by a scalar lattice.
 */
final class SingleChannelLattice {
  private static final int MOST_REFINEMENTS = 5;

  /** For inputs of size 1, a change this many bits above one rounding ends the refinement. */
  private static final int ROUNDING_BITS = 8;

  private SingleChannelLattice() {}

  /**
   * Returns F₀, F₁, x·B₀ and x·B₁. Each is a residual followed by its multipliers of f and g, in
   * parts of the given lengths; the last element of each part is the room for a shift.
   */
  static <T> List<FieldVector<T>> start(
      FieldVector<T> f, FieldVector<T> g, int[] lengths, boolean byLeastSquares) {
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
    if (byLeastSquares) {
      Optional<List<FieldVector<T>>> solved =
          solve(forwardF, forwardG, g, excess, lengths[0] + lengths[1]);
      if (solved.isPresent()) {
        return solved.get();
      }
      Work.trace(() -> "least squares do not start the lattice; it starts step by step");
    }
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

  /**
   * The same vectors from one Toeplitz inverse, refined on the data. Empty if the refinement stalls
   * above the rounding level.
   *
   * @param place where the multiplier of g starts
   */
  private static <T> Optional<List<FieldVector<T>>> solve(
      FieldVector<T> withF, FieldVector<T> withG, FieldVector<T> g, int excess, int place) {
    FloatingField<T> field = Vectors.fieldOf(g);
    T minus = field.negate(field.one());
    int total = withF.length();
    int rows = g.length() + excess - 1;
    Convolutions<T> shifts = new Convolutions<>(List.of(g), new int[] {excess});
    MosaicInverse<T> inverse =
        new MosaicInverter()
            .invert(List.of(shifts.timesAdjoint(List.of(g))), 6 - field.bits(), Budget.unlimited());
    List<FieldVector<T>> vectors =
        Vectors.copies(List.of(withF, withG, withF, withG.slice(-excess, total - excess)));
    for (int i = 0; i < 4; i++) {
      FieldVector<T> vector = vectors.get(i);
      int first = i < 2 ? 1 : 0;
      double logChange = 0;
      for (int round = 0; !(logChange < ROUNDING_BITS - field.bits()); round++) {
        if (round == MOST_REFINEMENTS) {
          return Optional.empty();
        }
        List<FieldVector<T>> change =
            inverse.solve(shifts.timesAdjoint(List.of(vector.slice(first, first + rows))));
        FieldVector<T> image = shifts.times(change).get(0);
        vector.addMultiple(first, minus, image, 0, rows);
        vector.addMultiple(place + first, minus, change.get(0), 0, excess);
        logChange = Vectors.logNorm(image);
      }
    }
    return Optional.of(
        List.of(
            vectors.get(0),
            vectors.get(1),
            vectors.get(2).slice(-1, total - 1),
            vectors.get(3).slice(-1, total - 1)));
  }

  private static <T> void project(
      FieldVector<T> target, FieldVector<T> away, T energy, int used, int end) {
    Field<T> field = target.field();
    target.addMultiple(
        0, field.negate(field.divide(away.inner(0, target, 0, used), energy)), away, 0, end);
  }
}
