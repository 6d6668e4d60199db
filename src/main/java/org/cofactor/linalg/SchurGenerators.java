package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/**
 * The generators of [M I; I 0] for a matrix M of Toeplitz blocks, and two ways to eliminate M from
 * them, which leaves those of −M⁻¹.
 */
final class SchurGenerators<T> {
  /** Steps are planned this many at a time, and then applied to one cached chunk after another. */
  private static final int ROUND = 64;

  private static final int CHUNK = 560;

  /**
   * The most steps in one transfer matrix, as a multiple of its base case. It bounds the memory.
   */
  private static final int LONGEST_DOUBLING = 1 << 9;

  private final FloatingField<T> field;
  private final int[] lengths;

  /**
   * The upper blocks, then the lower ones; each holds its part of every generator, positive first.
   */
  private List<List<FieldVector<T>>> blocks = new ArrayList<>();

  private final List<T> weights = new ArrayList<>();
  private final SchurRotations<T> rotations;

  SchurGenerators(List<List<FieldVector<T>>> firstColumns) {
    field = Vectors.fieldOf(firstColumns.get(0).get(0));
    lengths = firstColumns.get(0).stream().mapToInt(FieldVector::length).toArray();
    rotations = new SchurRotations<>(field, weights);
    start(firstColumns);
  }

  /** A generator's part in one of the lower blocks. */
  FieldVector<T> lower(int block, int generator) {
    return blocks.get(lengths.length + block).get(generator);
  }

  T weight(int generator) {
    return weights.get(generator);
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
      T pivot = SchurRotations.requirePositive(field, blocks.get(j).get(j).get(0));
      weights.add(field.divide(field.one(), pivot));
      for (int later = j + 1; later < count; later++) {
        SchurRotations.Operation<T> clearing =
            new SchurRotations.Operation<>(
                later,
                field.negate(field.divide(blocks.get(j).get(later).get(0), pivot)),
                j,
                field.zero());
        blocks.forEach(block -> clearing.apply(block));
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

  /** In time n·log² n, but with errors that grow with the size of the transfer matrices. */
  void eliminateByDoubling(int direct) {
    double total = Arrays.stream(lengths).sum();
    int done = 0;
    for (int current = 0; current < lengths.length; current++) {
      // Two to four rounds to a block cost less than the products that would join them.
      int round =
          direct
              * Math.min(
                  LONGEST_DOUBLING,
                  Integer.highestOneBit(Math.max(1, lengths[current] / direct / 2)));
      for (int left = lengths[current]; left > 0; left -= round) {
        Work.progress("factorise", done / total);
        int count = Math.min(round, left);
        BiFunction<List<FieldVector<T>>, Integer, List<FieldVector<T>>> mover =
            Transfer.of(
                    blocks.get(current),
                    weights.size(),
                    count,
                    direct,
                    (state, pivots, most) -> rotations.eliminate(state, pivots[0], most).size())
                .mover();
        done += count;
        for (int b = current; b < blocks.size(); b++) {
          int length = b == current ? left : lengths[b % lengths.length];
          int first = b == current ? count : 0;
          int end = b < lengths.length ? length : Math.min(length, done + 1);
          blocks.set(
              b,
              mover.apply(blocks.get(b), end).stream()
                  .map(part -> part.slice(first, length))
                  .toList());
        }
      }
    }
  }

  /** In quadratic time. */
  void eliminateStepByStep() {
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
        int firstRow = row;
        List<SchurRotations.Step<T>> steps =
            rotations.eliminate(
                blocks.get(current).stream()
                    .map(part -> part.slice(firstRow, firstRow + count))
                    .toList(),
                0,
                count);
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
      List<SchurRotations.Step<T>> steps,
      int[] chunk,
      List<List<FieldVector<T>>> source,
      List<List<FieldVector<T>>> target) {
    int halo = steps.size();
    int length = chunk[2] - chunk[1] + halo;
    List<FieldVector<T>> window =
        source.get(chunk[0]).stream().map(part -> part.slice(chunk[1] - halo, chunk[2])).toList();
    for (SchurRotations.Step<T> step : steps) {
      step.apply(window);
    }
    for (int j = 0; j < window.size(); j++) {
      target.get(chunk[0]).get(j).copy(chunk[1], window.get(j), halo, length - halo);
    }
  }
}
