package org.cofactor.approx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.linalg.Vectors;

/**
 * The Jacobian of (u, v₁, v₂, …) ↦ (W₁·u·v₁, W₂·u·v₂, …), factorised by QR. Where the divisor or
 * the cofactors are short, the columns of the other are banded, and go first.
 */
final class DenseJacobian<T> implements Linearisation<T> {
  /** The order of rows and columns. */
  static final class Layout {
    private final int[] lengths;
    private final boolean divisorFirst;
    private final Free free;

    /** The coefficient of the divisor that is held still, to fix the scale; −1 for none. */
    private final int held;

    private final int[] firstColumns;
    private final int[] firstRows;
    private final Skyline skyline;

    private Layout(int[] lengths, Free free, int held, boolean divisorFirst) {
      this.lengths = lengths;
      this.free = free;
      this.held = free == Free.ALL ? held : -1;
      this.divisorFirst = divisorFirst;
      int inputs = lengths.length - 1;
      firstColumns = new int[lengths.length];
      firstRows = new int[lengths.length];
      int columns = 0;
      int rows = 0;
      for (int k = 0; k <= inputs; k++) {
        int factor = divisorFirst ? k : (k + 1) % lengths.length;
        firstColumns[factor] = columns;
        columns +=
            !free.includes(factor) ? 0 : lengths[factor] - (factor == 0 && this.held >= 0 ? 1 : 0);
        if (k > 0) {
          firstRows[k] = rows;
          rows = Math.max(rows, row(k, lengths[0] + lengths[k] - 2) + 1);
        }
      }
      int[] firsts = new int[columns];
      int[] ends = new int[columns];
      Arrays.fill(firsts, rows);
      forEachRun(
          (column, input, shift, factor) -> {
            firsts[column] = Math.min(firsts[column], row(input, shift));
            ends[column] = Math.max(ends[column], row(input, shift + lengths[factor] - 1) + 1);
          });
      skyline = new Skyline(rows, firsts, ends);
    }

    /** Returns the cheaper of the two orders for factors of the given lengths. */
    static Layout of(int[] lengths, Free free, int held) {
      Layout banded = new Layout(lengths, free, held, free == Free.DIVISOR);
      if (free != Free.ALL) {
        return banded;
      }
      Layout other = new Layout(lengths, free, held, true);
      return other.work() < banded.work() ? other : banded;
    }

    double work() {
      return skyline.work();
    }

    /** With the divisor first, the inputs' rows alternate, so that its columns are banded. */
    private int row(int input, int power) {
      return divisorFirst ? power * (lengths.length - 1) + input - 1 : firstRows[input] + power;
    }

    private int column(int factor, int power) {
      return firstColumns[factor] + power - (factor == 0 && held >= 0 && power > held ? 1 : 0);
    }

    private boolean moves(int factor, int power) {
      return free.includes(factor) && !(factor == 0 && power == held);
    }

    private interface RunVisitor {
      /** The column holds the given factor, shifted, in the rows of the given input, from 1. */
      void visit(int column, int input, int shift, int factor);
    }

    private void forEachRun(RunVisitor visitor) {
      for (int input = 1; input < lengths.length; input++) {
        for (int k = 0; k < lengths[0]; k++) {
          if (moves(0, k)) {
            visitor.visit(column(0, k), input, k, input);
          }
        }
        for (int k = 0; k < lengths[input] && free.includes(input); k++) {
          visitor.visit(column(input, k), input, k, 0);
        }
      }
    }
  }

  private final FloatingField<T> field;
  private final Layout layout;
  private final Qr<T> qr;

  DenseJacobian(Layout layout, List<FieldVector<T>> factors, List<FieldVector<T>> weights) {
    this.layout = layout;
    field = Vectors.fieldOf(factors.get(0));
    Qr<T> matrix = new Qr<>(field, layout.skyline);
    layout.forEachRun(
        (column, input, shift, factor) -> {
          FieldVector<T> run = weights.get(input - 1).slice(shift, shift + layout.lengths[factor]);
          run.multiplyEach(factors.get(factor));
          for (int p = 0; layout.divisorFirst && p < run.length(); p++) {
            matrix.put(layout.row(input, shift + p), column, run.get(p));
          }
          if (!layout.divisorFirst) {
            matrix.put(layout.row(input, shift), column, run);
          }
        });
    qr = matrix.factorise();
  }

  @Override
  public List<FieldVector<T>> solve(List<FieldVector<T>> residuals) {
    FieldVector<T> stacked = field.vector(layout.skyline.rows());
    for (int input = 1; input <= residuals.size(); input++) {
      FieldVector<T> residual = residuals.get(input - 1);
      for (int p = 0; p < residual.length(); p++) {
        stacked.set(layout.row(input, p), residual.get(p));
      }
    }
    FieldVector<T> solution = qr.solve(stacked);
    return IntStream.range(0, layout.lengths.length)
        .mapToObj(factor -> extract(solution, factor))
        .toList();
  }

  private FieldVector<T> extract(FieldVector<T> solution, int factor) {
    FieldVector<T> change = field.vector(layout.lengths[factor]);
    for (int p = 0; p < change.length(); p++) {
      if (layout.moves(factor, p)) {
        change.set(p, solution.get(layout.column(factor, p)));
      }
    }
    return change;
  }

  /** Applies the divisor's block of (JᴴJ)⁻¹, the covariance of a fit under unit noise. */
  FieldVector<T> covariance(FieldVector<T> x) {
    FieldVector<T> embedded = field.vector(layout.skyline.columns());
    for (int p = 0; p < x.length(); p++) {
      if (layout.moves(0, p)) {
        embedded.set(layout.column(0, p), x.get(p));
      }
    }
    return extract(qr.solveR(qr.solveAdjointR(embedded)), 0);
  }
}
