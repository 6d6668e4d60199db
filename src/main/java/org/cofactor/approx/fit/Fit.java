package org.cofactor.approx.fit;

import java.util.Collections;
import java.util.List;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;

/**
 * A divisor and cofactors in scaled units. No vector is changed later.
 *
 * @param <W> the type of the coefficients
 * @param factors the divisor, then one cofactor for each input, each indexed by the power
 * @param residuals each input less its product, times the weights
 * @param logDistances log₂ of each residual's length
 * @param logSize log₂ of the weighted size of the terms in the products, which rounding acts on
 * @param converged whether further steps are known to gain nothing
 */
public record Fit<W>(
    List<FieldVector<W>> factors,
    List<FieldVector<W>> residuals,
    List<Double> logDistances,
    double logSize,
    boolean converged) {
  /** The first factor. */
  public FieldVector<W> divisor() {
    return factors.get(0);
  }

  /** The other factors. */
  public List<FieldVector<W>> cofactors() {
    return factors.subList(1, factors.size());
  }

  /** The divisor's degree, counting leading zeros, which are roots at infinity. */
  public int degree() {
    return divisor().length() - 1;
  }

  /** log₂ of the root of the summed squared distances; +∞ after an overflow. */
  public double logTotal() {
    double log = Vectors.logNorm(logDistances.stream().mapToDouble(d -> d).toArray());
    return Double.isNaN(log) ? Double.POSITIVE_INFINITY : log;
  }

  /** log₂ of the greatest distance. */
  public double logWorst() {
    return Collections.max(logDistances);
  }

  /** Whether the distance is so small beside the terms that it lies beyond their first bits. */
  public boolean agreesTo(double bits) {
    return logTotal() < logSize - bits;
  }

  /** Whether the field that holds the fit sees only its own rounding. */
  public boolean isAtFloor() {
    return agreesTo(Vectors.fieldOf(divisor()).bits() - 3);
  }

  Fit<W> asConverged() {
    return new Fit<>(factors, residuals, logDistances, logSize, true);
  }
}
