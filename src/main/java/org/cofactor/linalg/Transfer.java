package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.work.Work;

/**
 * What some steps of a Schur recursion do to its state, as a square matrix of polynomials. A step
 * combines the state's vectors and shifts some of them by one place, and n steps depend only on n
 * coefficients. So the first half of the steps is found from half of them, and moves the rest on by
 * one product, as in the half-GCD (Ammar and Gragg, "Superfast solution of real positive definite
 * Toeplitz systems", 1988).
 *
 * @param <T> the type of the coefficients
 * @param entries the matrix, row by row
 * @param size its number of rows
 * @param steps the number of steps, which bounds its degree
 */
public record Transfer<T>(List<FieldVector<T>> entries, int size, int steps) {
  /** One less than a power of two, so that products nearly fill their transforms. */
  public static final int DIRECT_STEPS = 127;

  /**
   * A recursion's own steps.
   *
   * @param <T> the type of the coefficients
   */
  @FunctionalInterface
  public interface Recursion<T> {
    /**
     * Takes steps on whole vectors, in place, and returns their number. Step k reads the elements
     * at {@code pivots[w] + k}. Taking fewer than the most ends the recursion.
     */
    int run(List<FieldVector<T>> state, int[] pivots, int most);
  }

  /**
   * Finds the matrix of up to {@code count} steps.
   *
   * @param window for each of the state's vectors in turn, the sequences that steps are read from
   * @param direct this many steps are taken one by one
   */
  public static <T> Transfer<T> of(
      List<FieldVector<T>> window, int size, int count, int direct, Recursion<T> recursion) {
    Work.checkpoint();
    if (count <= direct) {
      return stepByStep(window, size, count, recursion);
    }
    int half = direct * Integer.highestOneBit((count - 1) / direct);
    Transfer<T> first = of(window, size, half, direct, recursion);
    if (first.steps < half) {
      return first;
    }
    List<FieldVector<T>> moved =
        first.times(window.stream().map(part -> part.slice(0, count)).toList(), half, count);
    Transfer<T> second = of(moved, size, count - half, direct, recursion);
    int steps = half + second.steps;
    return new Transfer<>(second.times(first.entries, 0, steps + 1), size, steps);
  }

  /**
   * Lays each vector's row of the matrix and its sequences end to end. What a shift carries from
   * one to the next is zero, or falls on a place that has been read.
   */
  private static <T> Transfer<T> stepByStep(
      List<FieldVector<T>> window, int size, int count, Recursion<T> recursion) {
    Field<T> field = window.get(0).field();
    int room = count + 1;
    int[] pivots =
        IntStream.range(0, window.size() / size).map(w -> size * room + w * count).toArray();
    List<FieldVector<T>> state = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      FieldVector<T> vector = field.vector(size * room + pivots.length * count);
      vector.set(i * room, field.one());
      for (int w = 0; w < pivots.length; w++) {
        vector.copy(pivots[w], window.get(i * pivots.length + w), 0, count);
      }
      state.add(vector);
    }
    int steps = recursion.run(state, pivots, count);
    List<FieldVector<T>> entries = new ArrayList<>();
    for (int at = 0; at < size * size; at++) {
      int from = at % size * room;
      entries.add(state.get(at / size).slice(from, from + steps + 1));
    }
    return new Transfer<>(entries, size, steps);
  }

  /** The coefficients [from, to) of this times a matrix of states, one in each column. */
  public List<FieldVector<T>> times(List<FieldVector<T>> states, int from, int to) {
    return entries
        .get(0)
        .field()
        .multiplier(new MatrixProduct<>(entries, states, size, from, to))
        .apply(states);
  }

  /**
   * Prepares to take the steps on states of any length. Each is cut into pieces a few times as long
   * as this matrix's entries, and gives its first coefficients, as many as are asked for.
   */
  public BiFunction<List<FieldVector<T>>, Integer, List<FieldVector<T>>> mover() {
    Field<T> field = entries.get(0).field();
    int span = Integer.highestOneBit(Math.max(2 * steps, 1_000)) * 2;
    int piece = span - steps;
    UnaryOperator<List<FieldVector<T>>> product =
        field.multiplier(
            new MatrixProduct<>(
                entries, Collections.nCopies(size, field.vector(span)), size, steps, span));
    return (state, length) -> {
      List<FieldVector<T>> moved = Stream.generate(() -> field.vector(length)).limit(size).toList();
      Work.parallel(
          (length + piece - 1) / piece,
          index -> {
            Work.checkpoint();
            int from = index * piece;
            List<FieldVector<T>> part =
                product.apply(
                    state.stream().map(x -> x.slice(from - steps, from + piece)).toList());
            for (int i = 0; i < size; i++) {
              moved.get(i).copy(from, part.get(i), 0, Math.min(piece, length - from));
            }
          });
      return moved;
    };
  }
}
