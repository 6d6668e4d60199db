package org.cofactor.approx.fit;

import java.util.List;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;

/** Steps in quadratic time and linear memory, each a {@link NormalEquations}. */
final class ToeplitzStepper<T> implements Stepper<T> {
  /** An FFT spreads its error evenly, so weights that differ by more bits would magnify it. */
  private static final double WIDEST_SPREAD_FOR_FFT = 16;

  private final WeightedInputs<T> data;
  private final Budget budget;
  private final boolean byFft;

  ToeplitzStepper(WeightedInputs<T> data, Budget budget) {
    this.data = data;
    this.budget = budget;
    byFft = WeightedInputs.spread(data.logWeights, 0) <= WIDEST_SPREAD_FOR_FFT;
  }

  /** The cost of a whole step on factors of these lengths. */
  static double cost(FloatingField<?> field, int[] lengths) {
    int order = lengths[0] + BandedProjection.count(lengths, Block.COFACTORS);
    return Costs.toeplitzInverse(field, lengths.length, order)
        + 12 * NormalEquations.iterationCost(field, lengths, 1);
  }

  @Override
  public Projection<T> projection(List<FieldVector<T>> factors, Block solved) {
    NormalEquations<T> alone = new NormalEquations<>(data, factors, solved, false, budget);
    return new Projection<>() {
      @Override
      public List<FieldVector<T>> solve(List<FieldVector<T>> residuals) {
        return alone.step(residuals, Double.NEGATIVE_INFINITY).change();
      }

      @Override
      public Linearisation<T> linearise(List<FieldVector<T>> current) {
        return new NormalEquations<>(data, current, solved, true, budget);
      }
    };
  }

  @Override
  public List<FieldVector<T>> products(List<FieldVector<T>> factors) {
    MatrixProduct<T> product = WeightedInputs.productsOf(factors);
    return byFft
        ? data.field.multiplier(product).apply(product.right())
        : data.field.multiply(product);
  }
}
