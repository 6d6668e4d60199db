package org.cofactor.approx.starts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.budget.Costs;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Sylvester;
import org.cofactor.proof.DegreeBound;

/**
 * The smallest singular values and vectors of the subresultant matrices, by QR and inverse
 * iteration, as in Zeng's "The numerical greatest common divisor of univariate polynomials" (2011).
 *
 * @param <T> the type of the working field's elements
 */
public final class DenseSpectrum<T> {
  /** The scalings of each matrix: first the one that suits the weights, then the other. */
  public static final int SCALINGS = 2;

  /** A singular value must lie this many bits above rounding to be believed. */
  public static final int RESOLVED_BITS = 12;

  /**
   * One matrix under one scaling.
   *
   * @param <T> the type of the coefficients
   * @param logValue log₂ of the smallest singular value
   * @param logNeeded an estimate of log₂ of the least distance that could make the matrix singular;
   *     −∞ if the value is not clear of rounding
   * @param cofactors those in the singular vector
   */
  public record Probe<T>(double logValue, double logNeeded, List<FieldVector<T>> cofactors) {}

  private final ScaledInputs scaled;
  private final Fitter<T> fitter;
  private final Map<Integer, Probe<T>> probes = new HashMap<>();

  /** Computes nothing yet. */
  public DenseSpectrum(ScaledInputs scaled, Fitter<T> fitter) {
    this.scaled = scaled;
    this.fitter = fitter;
  }

  /** The cost of one probe. */
  public double cost(int degree) {
    return cost(new Sylvester(scaled.envelopes(), degree));
  }

  private double cost(Sylvester matrix) {
    return Costs.dense(fitter.field(), matrix.skyline().work())
        + Costs.scalars(fitter.field(), (double) matrix.columns() * scaled.longest());
  }

  /** Probes S<sub>degree</sub> roughly, once. */
  public Probe<T> probe(int degree, int scaling) {
    return probes.computeIfAbsent(
        degree * SCALINGS + scaling,
        key ->
            probe(
                DegreeBound.scalings(scaled.envelopes(), scaled.logWeights(), degree)
                    .get(scaling)
                    .get(),
                1e-2));
  }

  /** Iterates until log₂ of the value changes by less than the accuracy. */
  public Probe<T> probe(Sylvester matrix, double accuracy) {
    fitter.budget().spend(cost(matrix));
    Qr.Singular<T> smallest = matrix.factorise(fitter.inputs()).smallestSingular(accuracy);
    double logNeeded =
        smallest.logValue() > RESOLVED_BITS - fitter.field().bits()
            ? smallest.logValue() - DegreeBound.logReach(matrix, scaled.logWeights())
            : Double.NEGATIVE_INFINITY;
    return new Probe<>(smallest.logValue(), logNeeded, matrix.cofactors(smallest.vector()));
  }
}
