package org.cofactor.approx;

import java.util.List;
import org.cofactor.field.internal.FieldVector;

/** The linear least-squares problem of a Gauss–Newton step, ready for any residuals. */
interface Linearisation<T> {
  /** Which factors a step may change. */
  enum Free {
    ALL,
    DIVISOR,
    COFACTORS;

    /** Factor 0 is the divisor. */
    boolean includes(int factor) {
      return this == ALL || (this == DIVISOR) == (factor == 0);
    }
  }

  /** Returns the change of each factor that best cancels the weighted residuals. */
  List<FieldVector<T>> solve(List<FieldVector<T>> residuals);
}
