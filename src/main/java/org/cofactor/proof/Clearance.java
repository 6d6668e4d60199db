package org.cofactor.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * What is known of one input from estimates zⱼ of its roots. With ω their monic polynomial,
 * Lagrange's formula gives f = a·ω·(1 + Σwⱼ/(z − zⱼ)), which bounds |f| from below; Cauchy and
 * Schwarz bound the change of f(z) from above. A {@link Window} compares the two.
 */
public final class Clearance {
  /** Within these, no squared distance leaves the range of a double. */
  public static final double LARGEST = 0x1p150;

  static final double LEAST_GAP = 0x1p-200;

  private final double[] xs;
  private final double[] ys;

  /** Upper bounds on the |wⱼ|. */
  final double[] weights;

  /** The most that a distance of 1 can change the value, by the radius. */
  final Majorant reach;

  /** log₂ of |a| over the tolerance, less the rounding error of all logarithms. */
  final double logScale;

  private Clearance(Metric metric, Rational tolerance, List<Double> estimates, int bits) {
    Polynomial<Complex<Rational>> f = metric.input();
    int nonzero = estimates.size() / 2;
    // The roots at zero are exact: they come last, and have no weight.
    xs = new double[f.degree()];
    ys = new double[f.degree()];
    weights = new double[f.degree()];
    for (int j = 0; j < nonzero; j++) {
      xs[j] = estimates.get(2 * j);
      ys[j] = estimates.get(2 * j + 1);
    }
    double logLeading = Envelope.log2Abs(f.leading());
    double[] logValues = ValueBounds.logs(f.shift(-f.valuation()), estimates, bits);
    double logTolerance = tolerance.log2Abs();
    double slack =
        0x1p-16 + 0x1p-28 * f.degree() + 0x1p-44 * (Math.abs(logTolerance) + Math.abs(logLeading));
    for (int j = 0; j < nonzero; j++) {
      Work.checkpoint();
      weights[j] = Math.pow(2, logValues[j] - logLeading - logGaps(j, nonzero) + slack);
    }
    logScale = logLeading - logTolerance - slack - metric.slack();
    reach = new Majorant(Arrays.stream(metric.logWeights()).map(log -> -log).toArray());
  }

  /** Nothing unless there is one estimate, within range, for each nonzero root. */
  public static Optional<Clearance> of(
      Metric metric, Rational tolerance, List<Double> estimates, int bits) {
    Polynomial<Complex<Rational>> f = metric.input();
    return estimates.size() == 2L * (f.degree() - f.valuation())
            && estimates.stream().allMatch(value -> Math.abs(value) < LARGEST)
        ? Optional.of(new Clearance(metric, tolerance, estimates, bits))
        : Optional.empty();
  }

  /** log₂ of the product of the distances from one estimate to the others; −∞ if two coincide. */
  private double logGaps(int j, int count) {
    WideProduct squares = new WideProduct();
    for (int k = 0; k < count; k++) {
      double dx = xs[j] - xs[k];
      double dy = ys[j] - ys[k];
      double square = k == j ? 1 : dx * dx + dy * dy;
      if (square < LEAST_GAP * LEAST_GAP) {
        return Double.NEGATIVE_INFINITY;
      }
      squares.times(square);
    }
    return squares.log() / 2;
  }

  /** The degree. */
  public int count() {
    return xs.length;
  }

  /** An estimate's real part. */
  public double x(int j) {
    return xs[j];
  }

  /** An estimate's imaginary part. */
  public double y(int j) {
    return ys[j];
  }

  /** To first order, log₂ of how far the tolerance can move a root. It proves nothing. */
  public double logMovement(int j) {
    return reach.logUpTo(Math.hypot(xs[j], ys[j])) - logScale - logGaps(j, xs.length);
  }
}
