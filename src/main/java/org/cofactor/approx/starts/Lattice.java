package org.cofactor.approx.starts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Transfer;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * A two-channel lattice recursion that orthogonalises all subresultant matrices in one pass, on the
 * data and in linear memory. After k steps the forward pair F is (f, g) less its projection on the
 * shifts x·f … xᵏ·f and x·g … x^(k+e)·g, where e = deg f − deg g ≥ 0; the backward pair B is the
 * last shifts less their projection on the earlier ones. F is singular when S<sub>n−k</sub> is.
 * This is the multichannel lattice of linear prediction (Friedlander, "Lattice filters for adaptive
 * processing", 1982).
 *
 * <p>Each vector is followed by its two multipliers, and is cut into blocks that stay in the cache
 * through a whole step. The pairs are not normalised; their 2×2 Gram matrices are carried instead.
 */
final class Lattice<T> {
  private static final int BLOCK = 512;
  private static final int STEPS_BETWEEN_MEASURING = 16;
  private static final int FEWEST_PARALLEL_BLOCKS = 24;

  /** A leap's error, beside inputs of size 1, must lie below this share of the bits. */
  private static final double LEAP_ACCURACY = 0.75;

  /** From this difference of degrees on, a Toeplitz inverse is quicker than single steps. */
  private static final int SHORTEST_SOLVED_EXCESS = 2_000;

  /** The residual, the multiplier of f, and the multiplier of g. */
  private static final int PARTS = 3;

  private final FloatingField<T> field;
  private final int[] lengths;

  /** For each part, its blocks; in a block, the vectors F₀, F₁, x·B₀ and x·B₁. */
  private final List<List<List<FieldVector<T>>>> parts = new ArrayList<>();

  private Sums sums;
  private int steps;

  /** Takes f and g, indexed by the power, with f not the shorter. */
  Lattice(FieldVector<T> f, FieldVector<T> g) {
    field = Vectors.fieldOf(f);
    int excess = f.length() - g.length();
    lengths = new int[] {f.length() + 1, 2, excess + 2};
    List<FieldVector<T>> start =
        SingleChannelLattice.start(f, g, lengths, excess >= SHORTEST_SOLVED_EXCESS);
    for (int part = 0, offset = 0; part < PARTS; offset += lengths[part++]) {
      int first = offset;
      int end = offset + lengths[part];
      parts.add(inBlocks(start.stream().map(vector -> vector.slice(first, end)).toList()));
    }
    sums = pass(block -> {}, true);
    straighten();
  }

  private static <T> List<List<FieldVector<T>>> inBlocks(List<FieldVector<T>> vectors) {
    List<List<FieldVector<T>>> blocks = new ArrayList<>();
    for (int from = 0; from < vectors.get(0).length(); from += BLOCK) {
      int first = from;
      blocks.add(vectors.stream().map(vector -> vector.slice(first, first + BLOCK)).toList());
    }
    return blocks;
  }

  /** The four vectors of a part, each in one piece. */
  private List<FieldVector<T>> whole(int part) {
    List<FieldVector<T>> vectors =
        Stream.generate(() -> field.vector(lengths[part])).limit(4).toList();
    for (int from = 0; from < lengths[part]; from += BLOCK) {
      for (int i = 0; i < 4; i++) {
        vectors
            .get(i)
            .copy(
                from,
                parts.get(part).get(from / BLOCK).get(i),
                0,
                Math.min(BLOCK, lengths[part] - from));
      }
    }
    return vectors;
  }

  /**
   * An estimate of log₂ of the smallest singular value: the least ‖F·y‖ over its multipliers' norm.
   */
  double logSmallest() {
    return logSmallest(sums.forward, sums.multipliers);
  }

  private double logSmallest(TwoByTwo<T> forward, TwoByTwo<T> multipliers) {
    return -field.log2Abs(forward.inverse().times(multipliers).trace()) / 2;
  }

  /** The multipliers a and b with the least ‖a·f + b·g‖. */
  List<FieldVector<T>> nullVector() {
    TwoByTwo<T> pencil = sums.forward.inverse().times(sums.multipliers);
    for (int i = 0; i < 4; i++) {
      pencil = pencil.scale(field.divide(field.one(), pencil.trace()));
      pencil = pencil.times(pencil);
    }
    int column = field.log2Abs(pencil.get(0, 0)) >= field.log2Abs(pencil.get(1, 1)) ? 0 : 1;
    List<FieldVector<T>> multipliers = new ArrayList<>();
    for (int part = 1; part < PARTS; part++) {
      List<FieldVector<T>> vectors = whole(part);
      FieldVector<T> sum = field.vector(lengths[part] - 1);
      for (int row = 0; row < 2; row++) {
        sum.addMultiple(0, pencil.get(row, column), vectors.get(row), 0, sum.length());
      }
      multipliers.add(sum);
    }
    return multipliers;
  }

  /** Projects one more shift of each input out: F ← F − xB·α and B ← xB − F·β. */
  void advance() {
    Reflection<T> step = Reflection.of(sums.forward, sums.backward, sums.cross);
    for (int part = 0; part < PARTS; part++) {
      if (++lengths[part] > parts.get(part).size() * BLOCK) {
        parts.get(part).add(Stream.generate(() -> field.vector(BLOCK)).limit(4).toList());
      }
    }
    boolean measure = ++steps % STEPS_BETWEEN_MEASURING == 0 || step.isLarge();
    List<List<List<T>>> carries = carries(step.toBackward());
    sums =
        pass(
            block ->
                step.apply(
                    block.vectors,
                    block.used,
                    block.scratch,
                    carries.get(block.part).get(block.index)),
            measure);
    if (measure) {
      straighten();
    } else {
      sums = new Sums(step.forward(), step.backward(), sums.cross, sums.multipliers);
    }
  }

  /**
   * Takes at least {@code fewest} steps at once, or none if F shrinks sooner or the result fails
   * its check. Returns {@link #logSmallest} after each step. The multipliers are measured only at
   * both ends, and in between are taken to grow as F shrinks.
   */
  double[] leap(int fewest, int most, int direct) {
    LatticeLeap<T> leap = new LatticeLeap<>(sums.forward, sums.backward);
    Transfer<T> transfer = leap.plan(whole(0), most, direct);
    int taken = transfer.steps();
    if (taken < fewest) {
      return new double[0];
    }
    List<List<List<FieldVector<T>>>> before = List.copyOf(parts);
    Sums old = sums;
    BiFunction<List<FieldVector<T>>, Integer, List<FieldVector<T>>> mover = transfer.mover();
    for (int part = 0; part < PARTS; part++) {
      parts.set(part, inBlocks(mover.apply(whole(part), lengths[part] + taken)));
      lengths[part] += taken;
    }
    sums = pass(block -> {}, true);
    // Where orthogonality is lost, the prediction is off by about as much.
    TwoByTwo<T> error = sums.forward.inverse().times(sums.forward.minus(leap.forward(taken)));
    double logError = field.log2Abs(error.times(error.adjoint()).trace()) / 2;
    if (!(logError + Math.max(logSmallest(), -0.4 * field.bits())
        < -LEAP_ACCURACY * field.bits())) {
      Work.trace(() -> "a leap of the lattice fails its check; it goes on step by step");
      Collections.copy(parts, before);
      Arrays.setAll(lengths, part -> lengths[part] - taken);
      sums = old;
      return new double[0];
    }
    double[] values = new double[taken];
    Arrays.setAll(values, k -> logSmallest(leap.forward(k + 1), old.multipliers));
    double first = logSmallest(old.forward, old.multipliers);
    double fall = values[taken - 1] - first;
    double missing = logSmallest() - values[taken - 1];
    Arrays.setAll(values, k -> values[k] + missing * (fall < 0 ? (values[k] - first) / fall : 1));
    straighten();
    return values;
  }

  /** The two elements that the shift will bring into each block from the one before it. */
  private List<List<List<T>>> carries(TwoByTwo<T> toBackward) {
    List<List<List<T>>> carries = new ArrayList<>();
    for (List<List<FieldVector<T>>> blocks : parts) {
      List<List<T>> own = new ArrayList<>(List.of(List.of(field.zero(), field.zero())));
      for (List<FieldVector<T>> block : blocks.subList(0, blocks.size() - 1)) {
        T first = block.get(0).get(BLOCK - 1);
        T second = block.get(1).get(BLOCK - 1);
        IntFunction<T> last =
            k ->
                field.add(
                    block.get(2 + k).get(BLOCK - 1),
                    field.add(
                        field.multiply(first, toBackward.get(0, k)),
                        field.multiply(second, toBackward.get(1, k))));
        own.add(List.of(last.apply(0), last.apply(1)));
      }
      carries.add(own);
    }
    return carries;
  }

  /** Makes each pair orthogonal and of unit size again, if it has drifted from that. */
  private void straighten() {
    for (int round = 0;
        round < 3 && !(sums.forward.isWellConditioned() && sums.backward.isWellConditioned());
        round++) {
      List<TwoByTwo<T>> grams = List.of(sums.forward, sums.backward);
      sums =
          pass(
              block -> {
                for (int pair = 0; pair < 2; pair++) {
                  TwoByTwo<T> gram = grams.get(pair);
                  FieldVector<T> first = block.vectors.get(2 * pair);
                  FieldVector<T> second = block.vectors.get(2 * pair + 1);
                  second.addMultiple(
                      0,
                      field.negate(field.divide(gram.get(0, 1), gram.get(0, 0))),
                      first,
                      0,
                      block.used);
                  first.scale(field.divide(field.one(), field.sqrt(gram.get(0, 0))), 0, block.used);
                  second.scale(
                      field.divide(field.one(), field.sqrt(gram.get(1, 1))), 0, block.used);
                }
              },
              true);
    }
  }

  private record Block<T>(
      int part, int index, int used, List<FieldVector<T>> vectors, List<FieldVector<T>> scratch) {}

  /** FᴴF, BᴴB, Fᴴ·xB, and the Gram matrix of F's multipliers. */
  private final class Sums {
    final TwoByTwo<T> forward;
    final TwoByTwo<T> backward;
    final TwoByTwo<T> cross;
    final TwoByTwo<T> multipliers;

    Sums(TwoByTwo<T> forward, TwoByTwo<T> backward, TwoByTwo<T> cross, TwoByTwo<T> multipliers) {
      this.forward = forward;
      this.backward = backward;
      this.cross = cross;
      this.multipliers = multipliers;
    }

    Sums plus(Sums other) {
      return new Sums(
          forward.plus(other.forward),
          backward.plus(other.backward),
          cross.plus(other.cross),
          multipliers.plus(other.multipliers));
    }
  }

  /** Changes every block, and sums its inner products while it is in the cache. */
  private Sums pass(Consumer<Block<T>> change, boolean measure) {
    // The lanes depend on the size alone, so that the sums do not depend on the threads.
    int lanes = Math.max(1, Math.min(8, parts.get(0).size() / FEWEST_PARALLEL_BLOCKS * 2));
    TwoByTwo<T> zero = TwoByTwo.zero(field);
    List<Sums> partial =
        new ArrayList<>(Collections.nCopies(lanes, new Sums(zero, zero, zero, zero)));
    Work.parallelIf(
        lanes > 1,
        lanes,
        lane -> {
          List<FieldVector<T>> scratch = List.of(field.vector(BLOCK), field.vector(BLOCK));
          Sums total = partial.get(lane);
          for (int part = 0; part < PARTS; part++) {
            for (int index = lane; index < parts.get(part).size(); index += lanes) {
              Block<T> block =
                  new Block<>(
                      part,
                      index,
                      Math.min(BLOCK, lengths[part] - index * BLOCK),
                      parts.get(part).get(index),
                      scratch);
              change.accept(block);
              total =
                  total.plus(
                      part > 0
                          ? new Sums(zero, zero, zero, gram(block, 0, 0))
                          : new Sums(
                              measure ? gram(block, 0, 0) : zero,
                              measure ? gram(block, 2, 2) : zero,
                              gram(block, 0, 2),
                              zero));
            }
          }
          partial.set(lane, total);
        });
    return partial.stream().reduce(Sums::plus).orElseThrow();
  }

  private TwoByTwo<T> gram(Block<T> block, int left, int right) {
    BiFunction<Integer, Integer, T> inner =
        (i, k) -> block.vectors.get(left + i).inner(0, block.vectors.get(right + k), 0, block.used);
    T upper = inner.apply(0, 1);
    return new TwoByTwo<>(
        field,
        inner.apply(0, 0),
        upper,
        left == right ? field.conjugate(upper) : inner.apply(1, 0),
        inner.apply(1, 1));
  }
}
