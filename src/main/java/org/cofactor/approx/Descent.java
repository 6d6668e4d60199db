package org.cofactor.approx;

import java.util.Optional;
import java.util.function.Function;
import org.cofactor.proof.Witness;

/**
 * The best fit of each degree that a tolerance might allow, for callers that judge them otherwise.
 */
public final class Descent {
  /** A gap between singular values of this many bits marks a clear factor. */
  private static final double CLEAR_GAP = 6;

  private static final double FARTHEST_NEAR_FACTOR = -10;

  private Descent() {}

  /**
   * Offers fits from the highest degree down, and returns the first result that the caller makes.
   */
  public static <T, W, R> Optional<R> first(
      Problem problem, Precision<T, W> precision, Function<Witness, Optional<R>> use) {
    Frame frame = problem.frame();
    Fitter<T, W> fitter = new Fitter<>(frame, precision, Double.POSITIVE_INFINITY);
    DenseSearch<T, W> search = new DenseSearch<>(fitter, Optional.empty(), new Outcome(0));
    double logLimit = problem.logTolerance() - frame.logUnit;
    for (int degree = search.spectrum().highestPossible(logLimit); degree > 0; degree--) {
      Problem fixed = problem.withDegree(degree + frame.power);
      Optional<R> result =
          search
              .bestFit(degree, logLimit, false)
              .filter(fit -> fit.logTotal() < logLimit + 1)
              .flatMap(fit -> Rounding.witness(fixed, frame, fit))
              .flatMap(use);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  /** The fit at the widest gap between singular values, if the gap is clear and the fit is near. */
  public static <T, W> Optional<Witness> atClearGap(Problem problem, Precision<T, W> precision) {
    Frame frame = problem.frame();
    Fitter<T, W> fitter = new Fitter<>(frame, precision, Double.POSITIVE_INFINITY);
    DenseSearch<T, W> search = new DenseSearch<>(fitter, Optional.empty(), new Outcome(0));
    Spectrum<T> spectrum = search.spectrum();
    double above = 0;
    double widest = CLEAR_GAP;
    int best = 0;
    for (int degree = frame.room(); degree > 0 && above > -precision.working().bits(); degree--) {
      double needed = spectrum.probe(degree, 0).logNeeded();
      if (above - needed > widest && needed < FARTHEST_NEAR_FACTOR) {
        widest = above - needed;
        best = degree;
      }
      above = needed;
    }
    if (best == 0) {
      return Optional.empty();
    }
    Optional<Fit<W>> fit =
        search
            .bestFit(best, FARTHEST_NEAR_FACTOR, false)
            .filter(found -> found.logTotal() < FARTHEST_NEAR_FACTOR);
    // Noise above a singular value puts that gap one degree too high; the fits then tell.
    if (fit.isPresent()
        && best > 1
        && fit.get().logTotal() > spectrum.probe(best, 0).logNeeded() + CLEAR_GAP / 2) {
      double goal = fit.get().logTotal() - CLEAR_GAP;
      Optional<Fit<W>> lower =
          search.bestFit(best - 1, goal, false).filter(found -> found.logTotal() < goal);
      fit = lower.isPresent() ? lower : fit;
    }
    return fit.flatMap(
        found -> Rounding.witness(problem.withDegree(found.degree() + frame.power), frame, found));
  }
}
