package org.cofactor.approx.starts;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.linalg.Transfer;
import org.cofactor.linalg.Vectors;

/**
 * Many steps of a {@link Lattice} at once. F is orthogonal to all earlier shifts, so each Fᴴ·xB to
 * come follows from the correlations of the present vectors with x·B, by Schur's recursion.
 * Correlations square the condition number, so a leap stops before F has shrunk much, and the next
 * starts from the data again. A step that makes F singular is never part of one.
 */
final class LatticeLeap<T> implements Transfer.Recursion<T> {
  /** A leap ends before the mean of F's squared singular values' shrinking passes this factor. */
  private static final double MOST_SHRINKING = 2;

  private final FloatingField<T> field;
  private final TwoByTwo<T> start;
  private TwoByTwo<T> backward;

  /** FᴴF before the first step and after each. */
  private final List<TwoByTwo<T>> forwards = new ArrayList<>();

  LatticeLeap(TwoByTwo<T> forward, TwoByTwo<T> backward) {
    field = forward.field();
    start = forward;
    this.backward = backward;
    forwards.add(forward);
  }

  /** Plans up to that many steps from the residuals F₀, F₁, x·B₀ and x·B₁. */
  Transfer<T> plan(List<FieldVector<T>> residuals, int most, int direct) {
    int length = residuals.get(0).length();
    List<FieldVector<T>> tests =
        residuals.subList(2, 4).stream().map(b -> Vectors.conjugate(b).reversed()).toList();
    List<FieldVector<T>> correlations =
        field
            .multiplier(new MatrixProduct<>(residuals, tests, 1, length - 1, length - 1 + most))
            .apply(tests);
    return Transfer.of(correlations, 4, most, direct, this);
  }

  @Override
  public int run(List<FieldVector<T>> state, int[] pivots, int most) {
    int length = state.get(0).length();
    List<FieldVector<T>> scratch = List.of(field.vector(length), field.vector(length));
    List<T> nothing = List.of(field.zero(), field.zero());
    for (int k = 0; k < most; k++) {
      TwoByTwo<T> cross =
          new TwoByTwo<>(
                  field,
                  state.get(0).get(pivots[0] + k),
                  state.get(1).get(pivots[0] + k),
                  state.get(0).get(pivots[1] + k),
                  state.get(1).get(pivots[1] + k))
              .adjoint();
      Reflection<T> step = Reflection.of(forwards.get(forwards.size() - 1), backward, cross);
      if (step.isLarge()
          || !(field.toDouble(step.forward().inverse().times(start).trace())
              < 2 * MOST_SHRINKING)) {
        return k;
      }
      step.apply(state, length, scratch, nothing);
      forwards.add(step.forward());
      backward = step.backward();
    }
    return most;
  }

  /** FᴴF as the correlations predict it after that many steps. */
  TwoByTwo<T> forward(int steps) {
    return forwards.get(steps);
  }
}
