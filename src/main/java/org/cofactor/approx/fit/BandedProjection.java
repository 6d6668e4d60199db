package org.cofactor.approx.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.linalg.Vectors;

/**
 * The weighted convolution matrices that multiply one block, factorised by QR. Each solved factor
 * has its own group of rows: a cofactor has its input's, and the divisor has all inputs' in turn,
 * so that its matrix is banded too.
 */
final class BandedProjection<T> implements Stepper.Projection<T> {
  final WeightedInputs<T> data;
  final Block solved;
  final int[] lengths;
  final Budget budget;

  private final List<FieldVector<T>> factors;
  private final List<Qr<T>> groups = new ArrayList<>();

  BandedProjection(
      WeightedInputs<T> data, List<FieldVector<T>> factors, Block solved, Budget budget) {
    this.data = data;
    this.factors = factors;
    this.solved = solved;
    this.budget = budget;
    lengths = factors.stream().mapToInt(FieldVector::length).toArray();
  }

  static double cost(FloatingField<?> field, int[] lengths, Block solved) {
    double columns = count(lengths, solved);
    double reach = solved == Block.DIVISOR ? longestCofactor(lengths) : lengths[0];
    double own = solved == Block.DIVISOR ? lengths[0] : longestCofactor(lengths);
    double band = band(lengths, solved);
    return Costs.reflections(field, columns * (Math.min(reach, own / 2) + 4), band)
        + (solved == Block.DIVISOR ? Costs.scalars(field, columns * band / 4) : 0);
  }

  /** The number of coefficients in a block. */
  static int count(int[] lengths, Block block) {
    return block == Block.DIVISOR ? lengths[0] : Arrays.stream(lengths).skip(1).sum();
  }

  /** About the length of a reflector. */
  static double band(int[] lengths, Block solved) {
    double inputs = lengths.length - 1;
    return solved == Block.DIVISOR
        ? inputs * longestCofactor(lengths) + (inputs - 1) * lengths[0] / 2
        : lengths[0];
  }

  static int longestCofactor(int[] lengths) {
    return Arrays.stream(lengths).skip(1).max().orElseThrow();
  }

  /** One factorisation for each solved factor. */
  List<Qr<T>> groups() {
    if (groups.isEmpty()) {
      budget.spend(cost(data.field, lengths, solved));
      if (solved == Block.DIVISOR) {
        groups.add(ofDivisor());
      } else {
        IntStream.range(0, lengths.length - 1).forEach(input -> groups.add(ofCofactor(input)));
      }
    }
    return groups;
  }

  private Qr<T> ofCofactor(int input) {
    Qr<T> qr = banded(lengths[input + 1], 1, lengths[0]);
    for (int k = 0; k < lengths[input + 1]; k++) {
      qr.put(k, k, weighted(input, factors.get(0), k));
    }
    return qr.factorise();
  }

  private Qr<T> ofDivisor() {
    int inputs = lengths.length - 1;
    Qr<T> qr = banded(lengths[0], inputs, longestCofactor(lengths));
    for (int k = 0; k < lengths[0]; k++) {
      for (int input = 0; input < inputs; input++) {
        FieldVector<T> run = weighted(input, factors.get(input + 1), k);
        for (int p = 0; p < run.length(); p++) {
          qr.put((k + p) * inputs + input, k, run.get(p));
        }
      }
    }
    return qr.factorise();
  }

  private Qr<T> banded(int columns, int stride, int reach) {
    int[] firsts = IntStream.range(0, columns).map(k -> k * stride).toArray();
    int[] ends = IntStream.range(0, columns).map(k -> (k + reach) * stride).toArray();
    return new Qr<>(data.field, new Skyline(ends[columns - 1], firsts, ends));
  }

  /** A factor times the weights of an input from the given power on. */
  FieldVector<T> weighted(int input, FieldVector<T> factor, int shift) {
    FieldVector<T> run = data.weights.get(input).slice(shift, shift + factor.length());
    run.multiplyEach(factor);
    return run;
  }

  /** Applies each group's Qᴴ to its rows. The solved block can cancel the first of them. */
  List<FieldVector<T>> rotate(List<FieldVector<T>> byInput) {
    if (solved == Block.COFACTORS) {
      return IntStream.range(0, byInput.size())
          .mapToObj(input -> groups().get(input).rotate(byInput.get(input)))
          .toList();
    }
    FieldVector<T> rows = data.field.vector(byInput.size() * FieldVector.longest(byInput));
    for (int input = 0; input < byInput.size(); input++) {
      for (int p = 0; p < byInput.get(input).length(); p++) {
        rows.set(p * byInput.size() + input, byInput.get(input).get(p));
      }
    }
    return List.of(groups().get(0).rotate(rows));
  }

  /** Rotates rows back, by input, without those that the solved block can cancel. */
  List<FieldVector<T>> unexplained(List<FieldVector<T>> rotated) {
    List<FieldVector<T>> back = new ArrayList<>();
    for (int group = 0; group < rotated.size(); group++) {
      int head = lengths[factorOf(group)];
      int rows = rotated.get(group).length();
      back.add(
          groups()
              .get(group)
              .rotateBack(rotated.get(group).slice(head, rows).slice(-head, rows - head)));
    }
    if (solved == Block.COFACTORS) {
      return back;
    }
    List<FieldVector<T>> byInput = Vectors.copies(data.inputs);
    for (int input = 0; input < byInput.size(); input++) {
      for (int p = 0; p < byInput.get(input).length(); p++) {
        byInput.get(input).set(p, back.get(0).get(p * byInput.size() + input));
      }
    }
    return byInput;
  }

  /** The factor that a group solves for. */
  int factorOf(int group) {
    return solved == Block.DIVISOR ? 0 : group + 1;
  }

  /** A change of all factors, zero outside the solved block, from rotated rows. */
  List<FieldVector<T>> backSubstitute(List<FieldVector<T>> rotated) {
    List<FieldVector<T>> change =
        new ArrayList<>(Arrays.stream(lengths).mapToObj(data.field::vector).toList());
    for (int group = 0; group < rotated.size(); group++) {
      change.set(factorOf(group), groups().get(group).solveR(rotated.get(group)));
    }
    return change;
  }

  @Override
  public List<FieldVector<T>> solve(List<FieldVector<T>> residuals) {
    budget.spend(
        Costs.reflections(data.field, 2.0 * count(lengths, solved), band(lengths, solved)));
    return backSubstitute(rotate(residuals));
  }

  @Override
  public ReducedJacobian<T> linearise(List<FieldVector<T>> current) {
    return new ReducedJacobian<>(this, current);
  }
}
