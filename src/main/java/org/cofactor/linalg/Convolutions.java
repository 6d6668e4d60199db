package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;

/**
 * A matrix whose blocks are convolution matrices, applied by the field's fast product. Errors are
 * small only beside the norms of the factors.
 *
 * @param <T> the type of the entries
 */
public final class Convolutions<T> {
  private final int[] lengths;
  private final UnaryOperator<List<FieldVector<T>>> forward;
  private final UnaryOperator<List<FieldVector<T>>> adjoint;

  /**
   * Prepares both products.
   *
   * @param entries the blocks' polynomials, row by row; an empty one is zero
   * @param lengths the width of each column of blocks
   */
  public Convolutions(List<FieldVector<T>> entries, int[] lengths) {
    this.lengths = lengths.clone();
    FloatingField<T> field = Vectors.fieldOf(entries.get(0));
    int height = entries.size() / lengths.length;
    int longest = FieldVector.longest(entries);
    int widest = Arrays.stream(lengths).max().orElseThrow();
    int rows = 0;
    List<FieldVector<T>> flipped = new ArrayList<>();
    for (int column = 0; column < lengths.length; column++) {
      for (int row = 0; row < height; row++) {
        FieldVector<T> entry = entries.get(row * lengths.length + column);
        rows = Math.max(rows, entry.length() + lengths[column] - 1);
        flipped.add(
            entry.length() == 0 ? entry : Vectors.conjugate(entry.slice(0, longest)).reversed());
      }
    }
    List<FieldVector<T>> likeColumns = Arrays.stream(lengths).mapToObj(field::vector).toList();
    List<FieldVector<T>> likeRows = Collections.nCopies(height, field.vector(rows));
    forward = field.multiplier(new MatrixProduct<>(entries, likeColumns, lengths.length, 0, rows));
    adjoint =
        field.multiplier(
            new MatrixProduct<>(flipped, likeRows, height, longest - 1, longest - 1 + widest));
  }

  /** Returns A·x, with all rows of blocks padded to the longest. */
  public List<FieldVector<T>> times(List<FieldVector<T>> x) {
    return forward.apply(x);
  }

  /** Returns Aᴴ·y. */
  public List<FieldVector<T>> timesAdjoint(List<FieldVector<T>> y) {
    List<FieldVector<T>> padded = adjoint.apply(y);
    return IntStream.range(0, lengths.length)
        .mapToObj(b -> padded.get(b).slice(0, lengths[b]))
        .toList();
  }
}
