package org.cofactor.approx.search;

import java.util.Optional;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.budget.Budget;
import org.cofactor.proof.Witness;

/**
 * The best fit of each degree that a tolerance might allow, for callers that judge them otherwise.
 */
public final class DescendingFits {
  private final Problem problem;
  private final FitsByDegree<?> fits;

  /** Computes nothing yet. The goal is a tolerance. */
  public DescendingFits(Problem problem, Precision<?, ?> precision, Budget budget) {
    this.problem = problem;
    fits = new FitsByDegree<>(problem.scaled(), Fitter.of(problem.scaled(), precision, budget));
  }

  /** The fit of a degree, if it is near the tolerance. It draws on the higher degrees asked for. */
  public Optional<Witness> at(int degree) {
    double logLimit = problem.logLimit();
    return degree > fits.scaled.room()
        ? Optional.empty()
        : fit(fits, degree, logLimit)
            .filter(fit -> fit.logTotal() < logLimit + 1)
            .flatMap(fit -> Rounding.witness(problem, fit));
  }

  static FitsByDegree<?> fits(Problem problem, Precision<?, ?> precision) {
    ScaledInputs scaled = problem.scaled();
    return new FitsByDegree<>(scaled, Fitter.of(scaled, precision, Budget.unlimited()));
  }

  /** The best fit from the singular vectors and from the two degrees above, polished. */
  static Optional<Fit<?>> fit(FitsByDegree<?> fits, int degree, double logGoal) {
    for (boolean more = true; more && !fits.isDecided(degree); ) {
      more = fits.tryNextSource(degree, logGoal);
    }
    for (int above = degree + 1; above <= degree + 2 && !fits.isDecided(degree); above++) {
      fits.move(above, degree, logGoal);
    }
    if (fits.logBest(degree) < logGoal + 1) {
      fits.polish(degree);
    }
    return fits.get(degree);
  }

  /** Fits the degrees from low to high, by dropping and adding roots from a fit in between. */
  static void fitAround(FitsByDegree<?> fits, int centre, int low, int high) {
    for (int degree = centre - 1; degree >= low; degree--) {
      fitFrom(fits, degree, 1);
    }
    for (int degree = centre + 1; degree <= high; degree++) {
      fitFrom(fits, degree, -1);
    }
  }

  /** A real divisor may have no real root to drop or add, so it also comes from two degrees off. */
  private static void fitFrom(FitsByDegree<?> fits, int degree, int side) {
    double noGoal = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= 2 && degree + step * side > 0; step++) {
      fits.move(degree + step * side, degree, noGoal);
    }
    // The drop in the singular values can be a degree or two off.
    if (fits.triesEverything(degree) || fits.guide.dropsSharplyAt(degree)) {
      fits.tryNextSource(degree, noGoal);
    }
  }
}
