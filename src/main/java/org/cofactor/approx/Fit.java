package org.cofactor.approx;

import java.util.Collections;
import java.util.List;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;

/**
 * A divisor and cofactors in the coordinates of a {@link Frame}. No vector is changed later.
 *
 * @param factors the divisor, then one cofactor for each input, each indexed by the power
 * @param residuals each input less its product, times the weights
 * @param logDistances log₂ of each residual's length, in the frame's unit
 */
record Fit<W>(
    List<FieldVector<W>> factors, List<FieldVector<W>> residuals, List<Double> logDistances) {
  FieldVector<W> divisor() {
    return factors.get(0);
  }

  int degree() {
    return divisor().length() - 1;
  }

  /** log₂ of the root of the summed squared distances; +∞ after an overflow. */
  double logTotal() {
    double log = Vectors.logNorm(logDistances.stream().mapToDouble(d -> d).toArray());
    return Double.isNaN(log) ? Double.POSITIVE_INFINITY : log;
  }

  double logWorst() {
    return Collections.max(logDistances);
  }
}
