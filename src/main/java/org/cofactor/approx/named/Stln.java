package org.cofactor.approx.named;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * Structured total least norm: the least weighted δf and δg for which (f + δf)·w = (g + δg)·v has a
 * solution. Each step linearises that constraint, and solves the least-squares problem under it
 * (Rosen, Park and Glick, "Total least norm formulation and solution for structured problems",
 * 1996).
 */
final class Stln<T> {
  private static final int MOST_STEPS = 50;

  private final FloatingField<T> field;
  private final ScaledInputs scaled;
  private final Budget budget;
  private final List<FieldVector<T>> inputs;

  Stln(ScaledInputs scaled, List<FieldVector<T>> inputs, Budget budget) {
    this.budget = budget;
    this.scaled = scaled;
    this.inputs = inputs;
    field = Vectors.fieldOf(inputs.get(0));
  }

  /** Iterates from the given cofactors v and w to those of the nearest singular pair. */
  List<FieldVector<T>> cofactors(List<FieldVector<T>> start) {
    int split = start.get(0).length();
    FieldVector<T> x = start.get(0).slice(0, split + start.get(1).length());
    x.copy(split, start.get(1), 0, start.get(1).length());
    double[] sizes = Vectors.logs(x);
    int held =
        IntStream.range(0, sizes.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> sizes[i]))
            .orElseThrow();
    List<FieldVector<T>> perturbed = inputs;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      budget.spend(Costs.dense(field, 10 * Math.pow(scaled.longest(), 3)));
      Step next = new Step(x, split, held, perturbed);
      double change = Vectors.logNorm(next.change);
      Work.trace(
          () ->
              "perturbation "
                  + Magnitude.show(next.logPerturbation + scaled.logUnit())
                  + ", change of the null vector "
                  + Magnitude.show(change));
      x.addMultiple(0, field.one(), next.change, 0, x.length());
      perturbed = next.perturbed;
      if (!(change > 4 - field.bits())
          || (step > 1 && change > previous - 0.1 && change < -field.bits() / 3.0)) {
        break;
      }
      previous = change;
    }
    return List.of(x.slice(0, split), x.slice(split, x.length()));
  }

  /**
   * Solves: least ‖W·z‖ subject to A·Δx + Y·z = −S·x, with A the perturbed S less its held column.
   */
  private final class Step {
    final FieldVector<T> change;
    final List<FieldVector<T>> perturbed = new ArrayList<>();
    final double logPerturbation;

    Step(FieldVector<T> x, int split, int held, List<FieldVector<T>> current) {
      int rows = inputs.get(1).length() + split - 1;
      int free = x.length() - 1;
      Qr<T> a = new Qr<>(field, Skyline.full(rows, free));
      FieldVector<T> negatedG = current.get(1).map(field, field::negate);
      for (int i = 0; i < x.length(); i++) {
        if (i != held) {
          a.put(
              i < split ? i : i - split,
              i < held ? i : i - 1,
              i < split ? negatedG : current.get(0));
        }
      }
      a.factorise();
      List<FieldVector<T>> multipliers =
          List.of(x.slice(split, x.length()), x.slice(0, split).map(field, field::negate));
      FieldVector<T> target = a.rotate(image(inputs, multipliers, rows));
      // The rows of the constraint that Δx cannot meet bind z alone; its least solution comes from
      // QR.
      int unknowns = inputs.get(0).length() + inputs.get(1).length();
      Qr<T> binding = new Qr<>(field, Skyline.full(unknowns, rows - free));
      for (int input = 0, at = 0; input < 2; input++) {
        for (int p = 0; p < inputs.get(input).length(); p++, at++) {
          FieldVector<T> column = a.rotate(multipliers.get(input).slice(-p, rows - p));
          for (int row = free; row < rows; row++) {
            binding.put(
                at, row - free, field.conjugate(field.multiply(column.get(row), slack(input, p))));
          }
        }
      }
      FieldVector<T> z =
          binding.factorise().rotateBack(binding.solveAdjointR(target.slice(free, rows)));
      logPerturbation = Vectors.logNorm(z);
      for (int input = 0, at = 0; input < 2; input++) {
        FieldVector<T> moved = inputs.get(input).slice(0, inputs.get(input).length());
        for (int p = 0; p < moved.length(); p++, at++) {
          moved.set(p, field.subtract(moved.get(p), field.multiply(z.get(at), slack(input, p))));
        }
        perturbed.add(moved);
      }
      FieldVector<T> solution =
          a.solve(image(perturbed, multipliers, rows)).map(field, field::negate);
      change = solution.slice(0, held).slice(0, x.length());
      change.copy(held + 1, solution, held, free - held);
    }

    private T slack(int input, int power) {
      return Vectors.powerOfTwo(field, -scaled.logWeights()[input][power]);
    }

    private FieldVector<T> image(
        List<FieldVector<T>> pair, List<FieldVector<T>> multipliers, int rows) {
      return field.multiply(new MatrixProduct<>(multipliers, pair, 2, 0, rows)).get(0);
    }
  }
}
