package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;

/**
 * The steps of the generalised Schur algorithm, on generators with weights: the positive ones, and
 * then as many negative ones. A step rotates one row into a single generator, and shifts that.
 */
final class SchurRotations<T> {
  /** One step's column operations, after which the pivot column is shifted. */
  record Step<T>(List<Operation<T>> operations, int pivot) {
    void apply(List<FieldVector<T>> columns) {
      for (Operation<T> operation : operations) {
        operation.apply(columns);
      }
      shift(columns.get(pivot));
    }
  }

  /** target += factor·source, then source += back·target; a scaling if they are the same. */
  record Operation<T>(int target, T factor, int source, T back) {
    void apply(List<FieldVector<T>> columns) {
      FieldVector<T> column = columns.get(target);
      if (target == source) {
        column.scale(factor, 0, column.length());
      } else {
        column.shear(factor, columns.get(source), back, column.length());
      }
    }
  }

  private final FloatingField<T> field;
  private final List<T> weights;

  /** Changes the weights in place. */
  SchurRotations(FloatingField<T> field, List<T> weights) {
    this.field = field;
    this.weights = weights;
  }

  private static <T> void shift(FieldVector<T> column) {
    column.copy(1, column, 0, column.length() - 1);
    column.set(0, column.field().zero());
  }

  /**
   * Eliminates rows of the columns, from the given one on, and returns how.
   *
   * @throws ArithmeticException if a pivot is not positive
   */
  List<Step<T>> eliminate(List<FieldVector<T>> columns, int firstRow, int count) {
    List<Step<T>> steps = new ArrayList<>();
    for (int row = firstRow; row < firstRow + count; row++) {
      List<Operation<T>> operations = new ArrayList<>();
      Consumer<Operation<T>> perform =
          operation -> {
            operations.add(operation);
            operation.apply(columns);
          };
      for (int j = 0; row == firstRow && j < weights.size(); j++) {
        // The weights drift towards zero or infinity; a power of two takes them back.
        int exponent = (int) field.log2Abs(weights.get(j)) / 2;
        weights.set(j, field.scalb(weights.get(j), -2 * exponent));
        perform.accept(new Operation<>(j, field.scalb(field.one(), exponent), j, field.zero()));
      }
      int pivot = gather(columns, row, 0, perform);
      clear(columns, row, gather(columns, row, weights.size() / 2, perform), pivot, perform);
      requirePositive(field, weights.get(pivot));
      shift(columns.get(pivot));
      steps.add(new Step<>(operations, pivot));
    }
    return steps;
  }

  /** Rotates a row's entries in the generators of one sign into the largest of them. */
  private int gather(
      List<FieldVector<T>> window, int row, int first, Consumer<Operation<T>> perform) {
    int pivot = first;
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = first; j < first + weights.size() / 2; j++) {
      double size = 2 * field.log2Abs(window.get(j).get(row)) + field.log2Abs(weights.get(j));
      pivot = size > largest ? j : pivot;
      largest = Math.max(largest, size);
    }
    for (int j = first; j < first + weights.size() / 2; j++) {
      if (j != pivot) {
        clear(window, row, j, pivot, perform);
      }
    }
    return pivot;
  }

  /**
   * A rotation without square roots, plane or hyperbolic by the weights' signs, in the mixed form.
   */
  private void clear(
      List<FieldVector<T>> window, int row, int column, int pivot, Consumer<Operation<T>> perform) {
    if (window.get(column).isZero(row)) {
      return;
    }
    T ratio = field.divide(window.get(column).get(row), window.get(pivot).get(row));
    T share = field.multiply(weights.get(column), field.conjugate(ratio));
    T weight = field.realPart(field.add(weights.get(pivot), field.multiply(share, ratio)));
    perform.accept(
        new Operation<>(column, field.negate(ratio), pivot, field.divide(share, weight)));
    weights.set(
        column, field.divide(field.multiply(weights.get(column), weights.get(pivot)), weight));
    weights.set(pivot, weight);
  }

  static <T> T requirePositive(FloatingField<T> field, T value) {
    if (!field.isFinite(value) || field.compare(value, field.zero()) <= 0) {
      throw new ArithmeticException("the matrix is not positive definite");
    }
    return field.realPart(value);
  }
}
