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
 */
public sealed interface Subresultant<T> extends Serializable permits Answers.Triangular {
  /** S<sub>j</sub>: the shifts of f, then those of g, as columns. */
  List<List<T>> matrix();

  /** The nonsingular Q<sub>j</sub>. */
  List<List<T>> transformation();

  /** S<sub>j</sub>·Q<sub>j</sub>, which is lower triangular. */
  List<List<T>> triangular();

  /** The rank of S<sub>j</sub>. */
  int rank();

  /** The number of columns. */
  default int columns() {
    return transformation().size();
  }

  /** The gcd, which the matrix shows where j is at most its degree. */
  Optional<Polynomial<T>> gcd();
}
