package org.cofactor.approx.fit;

import java.util.List;
import org.cofactor.budget.Budget;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;

/**
 * Steps by Householder's QR, which is stable under any weights. The solved block's columns are
 * banded, and are eliminated first; what is left of the others is Kaufman's Jacobian ("A variable
 * projection method for solving separable nonlinear least squares problems", 1975).
 */
record DenseStepper<T>(WeightedInputs<T> data, Budget budget) implements Stepper<T> {
  @Override
  public BandedProjection<T> projection(List<FieldVector<T>> factors, Block solved) {
    return new BandedProjection<>(data, factors, solved, budget);
  }

  @Override
  public List<FieldVector<T>> products(List<FieldVector<T>> factors) {
    return WeightedInputs.products(factors);
  }

  /** The cost of a whole step on factors of these lengths. */
  static double cost(FloatingField<?> field, int[] lengths, Block solved) {
    return BandedProjection.cost(field, lengths, solved)
        + ReducedJacobian.rotationCost(field, lengths, solved)
        + ReducedJacobian.factorisationCost(field, lengths, solved);
  }
}
