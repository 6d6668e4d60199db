package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.work.Work;

/**
 * The inverse of a positive definite matrix M of Toeplitz blocks, in quadratic time and linear
 * memory.
 *
 * <p>With Z the shift within each block, M − Z·M·Zᴴ = Σ dⱼ·gⱼ·gⱼᴴ has two terms for each block. The
 * generalised Schur algorithm eliminates M from [M I; I 0] on these generators alone, and leaves
 * those of −M⁻¹ (Kailath and Sayed, "Displacement structure", 1995). A product with M⁻¹ is then a
 * few convolutions.
 *
 * @param <T> the type of the entries
 */
public final class MosaicInverse<T> {
  /** Steps are planned this many at a time, and then applied to one cached chunk after another. */
  private static final int ROUND = 64;

  private static final int CHUNK = 560;

  /** One step's column operations, after which the pivot column is shifted. */
  private record Step<T>(List<Operation<T>> operations, int pivot) {}

  /** target += factor·source, then source += back·target; a scaling if they are the same. */
  private record Operation<T>(int target, T factor, int source, T back) {}

  private final FloatingField<T> field;
  private final int[] lengths;

  /**
   * The upper blocks, then the lower ones; each holds its part of every generator, positive first.
   */
  private List<List<FieldVector<T>>> blocks = new ArrayList<>();

  private final List<T> weights = new ArrayList<>();
  private final UnaryOperator<List<FieldVector<T>>> correlate;
  private final UnaryOperator<List<FieldVector<T>>> combine;

  /**
   * Inverts the matrix.
   *
   * @param firstColumns for each block column, its first column, cut into the blocks
   * @throws ArithmeticException if the matrix is not positive definite to working precision
   */
  public MosaicInverse(List<List<FieldVector<T>>> firstColumns) {
    field = Vectors.fieldOf(firstColumns.get(0).get(0));
    lengths = firstColumns.get(0).stream().mapToInt(FieldVector::length).toArray();
    int count = lengths.length;
    start(firstColumns);
    eliminate();
    int longest = Arrays.stream(lengths).max().orElseThrow();
    List<FieldVector<T>> flipped = new ArrayList<>();
    List<FieldVector<T>> weighted = new ArrayList<>();
    for (int at = 0; at < 2 * count * count; at++) {
      flipped.add(
          Vectors.conjugate(blocks.get(count + at % count).get(at / count).slice(0, longest))
              .reversed());
      FieldVector<T> part = blocks.get(count + at / (2 * count)).get(at % (2 * count));
      weighted.add(part.slice(0, part.length()));
      weighted.get(at).scale(field.negate(weights.get(at % (2 * count))), 0, part.length());
    }
    correlate =
        field.multiplier(
            new MatrixProduct<>(
                flipped, flipped.subList(0, count), count, longest - 1, 2 * longest - 1));
    combine =
        field.multiplier(
            new MatrixProduct<>(weighted, flipped.subList(0, 2 * count), 2 * count, 0, longest));
    blocks = List.of();
  }

  /**
   * Inverts a semidefinite matrix after raising its diagonal by 2<sup>exponent</sup> of itself, or
   * by as much more as rounding requires. The columns are changed to match.
   */
  public static <T> MosaicInverse<T> shifted(
      List<List<FieldVector<T>>> firstColumns, int exponent) {
    FloatingField<T> field = Vectors.fieldOf(firstColumns.get(0).get(0));
    for (int shift = exponent; ; shift += 6) {
      for (int b = 0; b < firstColumns.size(); b++) {
        FieldVector<T> own = firstColumns.get(b).get(b);
        own.set(0, field.add(own.get(0), field.scalb(own.get(0), shift)));
      }
      try {
        return new MosaicInverse<>(firstColumns);
      } catch (ArithmeticException indefinite) {
        if (shift > -8) {
          throw indefinite;
        }
      }
    }
  }

  /** Returns M⁻¹·y, both cut into the blocks. */
  public List<FieldVector<T>> solve(List<FieldVector<T>> y) {
    List<FieldVector<T>> padded = combine.apply(correlate.apply(y));
    return IntStream.range(0, lengths.length)
        .mapToObj(b -> padded.get(b).slice(0, lengths[b]))
        .toList();
  }

  /**
   * With E the blocks' first unit vectors and H = EᴴME, the positive generators are [M·E; E] under
   * the weight H⁻¹, and the negative ones are the same without their entries in the rows of E.
   */
  private void start(List<List<FieldVector<T>>> firstColumns) {
    int count = lengths.length;
    for (int b = 0; b < 2 * count; b++) {
      blocks.add(new ArrayList<>());
      for (int j = 0; j < count; j++) {
        blocks
            .get(b)
            .add(
                b < count
                    ? firstColumns.get(j).get(b).slice(0, lengths[b])
                    : field.vector(lengths[b - count]));
      }
      if (b >= count) {
        blocks.get(b).get(b - count).set(0, field.one());
      }
    }
    for (int j = 0; j < count; j++) {
      T pivot = requirePositive(blocks.get(j).get(j).get(0));
      weights.add(field.divide(field.one(), pivot));
      for (int later = j + 1; later < count; later++) {
        Operation<T> clearing =
            new Operation<>(
                later,
                field.negate(field.divide(blocks.get(j).get(later).get(0), pivot)),
                j,
                field.zero());
        blocks.forEach(block -> apply(clearing, block, block.get(0).length()));
      }
    }
    for (int j = 0; j < count; j++) {
      weights.add(field.negate(weights.get(j)));
      for (int b = 0; b < 2 * count; b++) {
        FieldVector<T> copy = blocks.get(b).get(j).slice(0, lengths[b % count]);
        copy.set(0, b < count ? field.zero() : copy.get(0));
        blocks.get(b).add(copy);
      }
    }
  }

  private void eliminate() {
    List<List<FieldVector<T>>> spare =
        blocks.stream()
            .map(block -> block.stream().map(part -> field.vector(part.length())).toList())
            .toList();
    double total = Arrays.stream(lengths).sum();
    int done = 0;
    for (int current = 0; current < lengths.length; current++) {
      for (int row = 0; row < lengths[current]; row += ROUND) {
        Work.progress("factorise", done / total);
        int count = Math.min(ROUND, lengths[current] - row);
        List<Step<T>> steps = plan(current, row, count);
        done += count;
        List<int[]> chunks = new ArrayList<>();
        for (int b = current; b < blocks.size(); b++) {
          // A lower block fills by one row a step.
          int end =
              b < lengths.length ? lengths[b] : Math.min(lengths[b - lengths.length], done + 1);
          for (int from = b == current ? row + count : 0; from < end; from += CHUNK) {
            chunks.add(new int[] {b, from, Math.min(end, from + CHUNK)});
          }
        }
        List<List<FieldVector<T>>> source = blocks;
        List<List<FieldVector<T>>> target = spare;
        Work.parallelIf(
            chunks.size() * lengths.length > 20,
            chunks.size(),
            i -> run(steps, chunks.get(i), source, target));
        spare = source;
        blocks = target;
      }
    }
  }

  /**
   * Applies a round to rows that reach back far enough for all its shifts to bring in true values.
   */
  private void run(
      List<Step<T>> steps,
      int[] chunk,
      List<List<FieldVector<T>>> source,
      List<List<FieldVector<T>>> target) {
    int halo = steps.size();
    int length = chunk[2] - chunk[1] + halo;
    List<FieldVector<T>> window =
        source.get(chunk[0]).stream().map(part -> part.slice(chunk[1] - halo, chunk[2])).toList();
    for (Step<T> step : steps) {
      for (Operation<T> operation : step.operations) {
        apply(operation, window, length);
      }
      window.get(step.pivot).copy(1, window.get(step.pivot), 0, length - 1);
    }
    for (int j = 0; j < window.size(); j++) {
      target.get(chunk[0]).get(j).copy(chunk[1], window.get(j), halo, length - halo);
    }
  }

  private static <T> void apply(Operation<T> operation, List<FieldVector<T>> columns, int length) {
    if (operation.target == operation.source) {
      columns.get(operation.target).scale(operation.factor, 0, length);
    } else {
      columns
          .get(operation.target)
          .shear(operation.factor, columns.get(operation.source), operation.back, length);
    }
  }

  /** Works out a round on its pivot rows alone. */
  private List<Step<T>> plan(int block, int firstRow, int count) {
    List<FieldVector<T>> window =
        blocks.get(block).stream().map(part -> part.slice(firstRow, firstRow + count)).toList();
    List<Step<T>> steps = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      List<Operation<T>> operations = new ArrayList<>();
      Consumer<Operation<T>> perform =
          operation -> {
            operations.add(operation);
            apply(operation, window, count);
          };
      for (int j = 0; row == 0 && j < weights.size(); j++) {
        // The weights drift towards zero or infinity; a power of two takes them back.
        int exponent = (int) field.log2Abs(weights.get(j)) / 2;
        weights.set(j, field.scalb(weights.get(j), -2 * exponent));
        perform.accept(new Operation<>(j, field.scalb(field.one(), exponent), j, field.zero()));
      }
      int pivot = gather(window, row, 0, perform);
      clear(window, row, gather(window, row, lengths.length, perform), pivot, perform);
      requirePositive(weights.get(pivot));
      window.get(pivot).copy(1, window.get(pivot), 0, count - 1);
      steps.add(new Step<>(operations, pivot));
    }
    return steps;
  }

  /** Rotates a row's entries in the generators of one sign into the largest of them. */
  private int gather(
      List<FieldVector<T>> window, int row, int first, Consumer<Operation<T>> perform) {
    int pivot = first;
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = first; j < first + lengths.length; j++) {
      double size = 2 * field.log2Abs(window.get(j).get(row)) + field.log2Abs(weights.get(j));
      pivot = size > largest ? j : pivot;
      largest = Math.max(largest, size);
    }
    for (int j = first; j < first + lengths.length; j++) {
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

  private T requirePositive(T value) {
    if (!field.isFinite(value) || field.compare(value, field.zero()) <= 0) {
      throw new ArithmeticException("the matrix is not positive definite");
    }
    return field.realPart(value);
  }
}
