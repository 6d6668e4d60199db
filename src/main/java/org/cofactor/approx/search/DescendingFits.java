package org.cofactor.approx.search;

import java.util.Optional;
import java.util.function.Function;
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
  /** A gap between singular values of this many bits marks a clear factor. */
  private static final double CLEAR_GAP = 6;

  private static final double FARTHEST_NEAR_FACTOR = -10;

  private DescendingFits() {}

  /**
   * Offers fits from the highest degree down, and returns the first result that the caller makes.
   */
  public static <R> Optional<R> first(
      Problem problem, Precision<?, ?> precision, Function<Witness, Optional<R>> use) {
    FitsByDegree<?> fits = fits(problem, precision);
    double logLimit = problem.logLimit();
    for (int degree = fits.guide.ceiling(logLimit); degree > 0; degree--) {
      Optional<R> result =
          fit(fits, degree, logLimit)
              .filter(fit -> fit.logTotal() < logLimit + 1)
              .flatMap(fit -> Rounding.witness(problem, fit))
              .flatMap(use);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  /** The fit at the widest gap between singular values, if the gap is clear and the fit is near. */
  public static Optional<Witness> atClearGap(Problem problem, Precision<?, ?> precision) {
    FitsByDegree<?> fits = fits(problem, precision);
    double logRounding = -precision.working().bits();
    double above = 0;
    double widest = CLEAR_GAP;
    int best = 0;
    for (int degree = fits.scaled.room(); degree > 0 && above > logRounding; degree--) {
      double needed = Math.max(fits.guide.logNeeded(degree), logRounding);
      if (above - needed > widest && needed < FARTHEST_NEAR_FACTOR) {
        widest = above - needed;
        best = degree;
      }
      above = needed;
    }
    if (best == 0) {
      return Optional.empty();
    }
    Optional<Fit<?>> fit =
        fit(fits, best, FARTHEST_NEAR_FACTOR)
            .filter(found -> found.logTotal() < FARTHEST_NEAR_FACTOR);
    // Noise above a singular value puts that gap one degree too high; the fits then tell.
    if (fit.isPresent()
        && best > 1
        && fit.get().logTotal() > fits.guide.logNeeded(best) + CLEAR_GAP / 2) {
      double goal = fit.get().logTotal() - CLEAR_GAP;
      Optional<Fit<?>> lower = fit(fits, best - 1, goal).filter(found -> found.logTotal() < goal);
      fit = lower.isPresent() ? lower : fit;
    }
    return fit.flatMap(found -> Rounding.witness(problem, found));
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
}
