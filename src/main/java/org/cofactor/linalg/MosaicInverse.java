package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;

/**
 * The inverse of a positive definite matrix M of Toeplitz blocks, in linear memory.
 *
 * <p>With Z the shift within each block, M − Z·M·Zᴴ = Σ dⱼ·gⱼ·gⱼᴴ has two terms for each block. The
 * generalised Schur algorithm eliminates M from [M I; I 0] on these generators alone, and leaves
 * those of −M⁻¹ (Kailath and Sayed, "Displacement structure", 1995). A product with M⁻¹ is then a
 * few convolutions.
 *
 * @param <T> the type of the entries
 */
public final class MosaicInverse<T> {
  private final FloatingField<T> field;
  private final int[] lengths;
  private final UnaryOperator<List<FieldVector<T>>> correlate;
  private final UnaryOperator<List<FieldVector<T>>> combine;

  /**
   * Inverts the matrix.
   *
   * @param firstColumns for each block column, its first column, cut into the blocks
   * @param direct the base case of the doubling; 0 for none
   * @throws ArithmeticException if the matrix is not positive definite to working precision
   */
  MosaicInverse(List<List<FieldVector<T>>> firstColumns, int direct) {
    field = Vectors.fieldOf(firstColumns.get(0).get(0));
    lengths = firstColumns.get(0).stream().mapToInt(FieldVector::length).toArray();
    int count = lengths.length;
    SchurGenerators<T> generators = new SchurGenerators<>(firstColumns);
    if (direct > 0) {
      generators.eliminateByDoubling(direct);
    } else {
      generators.eliminateStepByStep();
    }
    int longest = Arrays.stream(lengths).max().orElseThrow();
    List<FieldVector<T>> flipped = new ArrayList<>();
    List<FieldVector<T>> weighted = new ArrayList<>();
    for (int at = 0; at < 2 * count * count; at++) {
      flipped.add(
          Vectors.conjugate(generators.lower(at % count, at / count).slice(0, longest)).reversed());
      FieldVector<T> part = generators.lower(at / (2 * count), at % (2 * count));
      weighted.add(part.slice(0, part.length()));
      weighted.get(at).scale(field.negate(generators.weight(at % (2 * count))), 0, part.length());
    }
    correlate =
        field.multiplier(
            new MatrixProduct<>(
                flipped, flipped.subList(0, count), count, longest - 1, 2 * longest - 1));
    combine =
        field.multiplier(
            new MatrixProduct<>(weighted, flipped.subList(0, 2 * count), 2 * count, 0, longest));
  }

  /** Returns M⁻¹·y, both cut into the blocks. */
  public List<FieldVector<T>> solve(List<FieldVector<T>> y) {
    return cut(combine.apply(correlate.apply(y)));
  }

  private List<FieldVector<T>> cut(List<FieldVector<T>> padded) {
    return IntStream.range(0, lengths.length)
        .mapToObj(b -> padded.get(b).slice(0, lengths[b]))
        .toList();
  }

  /** log₂ of ‖y − M·solve(y)‖ over ‖y‖, for a y with no structure. */
  double logResidual(List<List<FieldVector<T>>> firstColumns) {
    int count = lengths.length;
    int longest = Arrays.stream(lengths).max().orElseThrow();
    FieldVector<T> generic = Vectors.generic(field, count * longest);
    List<FieldVector<T>> y = new ArrayList<>();
    List<FieldVector<T>> diagonals = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      y.add(generic.slice(row * longest, row * longest + lengths[row]));
      y.get(row).scale(field.sqrt(firstColumns.get(row).get(row).get(0)), 0, lengths[row]);
      for (int column = 0; column < count; column++) {
        FieldVector<T> above =
            Vectors.conjugate(firstColumns.get(row).get(column)).slice(0, longest);
        FieldVector<T> all = above.reversed().slice(0, 2 * longest - 1);
        all.copy(longest - 1, firstColumns.get(column).get(row), 0, lengths[row]);
        diagonals.add(all);
      }
    }
    List<FieldVector<T>> x = solve(y);
    List<FieldVector<T>> rest =
        cut(
            field
                .multiplier(new MatrixProduct<>(diagonals, x, count, longest - 1, 2 * longest - 1))
                .apply(x));
    Vectors.addMultiple(rest, field.negate(field.one()), y);
    return Vectors.logNormOfAll(rest) - Vectors.logNormOfAll(y);
  }
}
