package org.cofactor;

import java.io.Serializable;
import java.util.Map;
import org.cofactor.poly.Polynomial;

/**
 * A polynomial as constant·∏factor<sup>multiplicity</sup>.
 *
 * @param <T> the type of the coefficients
 */
public sealed interface SquareFree<T> extends Serializable
    permits ApproximateSquareFree, Answers.Parts {
  /** What is left over. */
  T constant();

  /**
   * One factor for each multiplicity that occurs, by rising multiplicity: primitive for an exact
   * question on integers, and otherwise monic.
   */
  Map<Integer, Polynomial<T>> factors();
}
