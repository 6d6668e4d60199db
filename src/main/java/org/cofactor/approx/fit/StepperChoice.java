package org.cofactor.approx.fit;

import java.util.Arrays;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.linalg.Vectors;
import org.cofactor.proof.Envelope;

/** Which block to solve for and by which stepper, for factors of given lengths. */
final class StepperChoice<T> {
  /** Weights count as level if those of the middle four fifths differ by no more bits. */
  private static final double LEVEL_WEIGHTS = 7;

  /** The same for the inputs' envelopes. Steeper ones come with ill-conditioned roots. */
  private static final double LEVEL_INPUTS = 14;

  /** Whether Toeplitz matrices describe the fit, as they do for signals. */
  final boolean level;

  private final WeightedInputs<T> data;
  private final Budget budget;

  /** Whether the inputs weigh so many decades apart that rounding could drown the lightest. */
  private final boolean stiff;

  StepperChoice(WeightedInputs<T> data, Budget budget) {
    this.data = data;
    this.budget = budget;
    double[][] envelopes =
        data.inputs.stream()
            .map(input -> Envelope.of(Vectors.logs(input)))
            .map(logs -> Arrays.stream(logs).filter(Double::isFinite).toArray())
            .toArray(double[][]::new);
    level =
        WeightedInputs.spread(data.logWeights, 0.1) <= LEVEL_WEIGHTS
            && WeightedInputs.spread(envelopes, 0.1) <= LEVEL_INPUTS;
    var lightest =
        Arrays.stream(data.logWeights)
            .mapToDouble(logs -> Arrays.stream(logs).min().orElseThrow())
            .summaryStatistics();
    stiff = lightest.getMax() - lightest.getMin() > data.field.bits() / 3.0;
  }

  /**
   * The longer block, so that few unknowns are left to the damped steps. Stiff inputs are kept in
   * rows of their own.
   */
  Block solvedBlock(int[] lengths) {
    boolean longer = lengths[0] > 0.8 * BandedProjection.longestCofactor(lengths);
    return longer && !stiff ? Block.DIVISOR : Block.COFACTORS;
  }

  /** For whole steps. */
  Stepper<T> forSteps(int[] lengths, Fitter.Steps steps) {
    return stepper(isDense(denseCost(lengths), lengths, steps));
  }

  /** For solving one block alone. */
  Stepper<T> forProjection(int[] lengths, Block solved, Fitter.Steps steps) {
    return stepper(isDense(BandedProjection.cost(data.field, lengths, solved), lengths, steps));
  }

  double cost(int[] lengths, Fitter.Steps steps) {
    double dense = denseCost(lengths);
    return isDense(dense, lengths, steps) ? dense : ToeplitzStepper.cost(data.field, lengths);
  }

  double denseCost(int[] lengths) {
    return DenseStepper.cost(data.field, lengths, solvedBlock(lengths));
  }

  private Stepper<T> stepper(boolean dense) {
    return dense ? new DenseStepper<>(data, budget) : new ToeplitzStepper<>(data, budget);
  }

  private boolean isDense(double cost, int[] lengths, Fitter.Steps steps) {
    boolean structured = level && !stiff && steps == Fitter.Steps.CHEAPEST;
    double allowed = structured ? Allowances.NEGLIGIBLE : Allowances.FACTORISATION;
    return steps != Fitter.Steps.TOEPLITZ
        && cost <= Math.max(allowed, ToeplitzStepper.cost(data.field, lengths));
  }
}
