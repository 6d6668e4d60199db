package org.cofactor;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cofactor.poly.Polynomial;

/**
 * The Sylvester subresultant matrix S<sub>j</sub> and its triangular form, each row by row. The
 * first row belongs to the highest power.
 *
 * @param <T> the type of the entries
 * @param matrix S<sub>j</sub>: the shifts of f, then those of g, as columns
 * @param transformation the nonsingular Q<sub>j</sub>
 * @param triangular S<sub>j</sub>·Q<sub>j</sub>, which is lower triangular
 * @param rank the rank of S<sub>j</sub>
 * @param lastColumn the last nonzero column in normal form if the rank is not full, and zero if it
 *     is
 */
public record Subresultant<T>(
    List<List<T>> matrix,
    List<List<T>> transformation,
    List<List<T>> triangular,
    int rank,
    Polynomial<T> lastColumn)
    implements Serializable {
  /** The number of columns. */
  public int columns() {
    return transformation.size();
  }

  /** The gcd, which the matrix shows where j is at most its degree. */
  public Optional<Polynomial<T>> gcd() {
    return lastColumn.isZero() ? Optional.empty() : Optional.of(lastColumn);
  }
}
