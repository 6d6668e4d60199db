package org.cofactor.approx.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.fit.DistanceBalance;
import org.cofactor.approx.fit.Fit;
import org.cofactor.budget.Budget;

/**
 * Attempts to bring one degree within a tolerance. Each returns whether that degree is now reached.
 */
final class DegreeTrials {
  /** The highest degree that the singular values leave open. */
  final int ceiling;

  /** No fit whose summed squares are above this has every input within the tolerance. */
  final double logGoal;

  private final FitsByDegree<?> fits;
  private final Findings findings;
  private final Budget budget;
  private final double logLimit;
  private final NavigableSet<Integer> missed = new TreeSet<>();

  /** By degree, log₂ of the distance of the fit that was judged last. */
  private final Map<Integer, Double> judged = new HashMap<>();

  DegreeTrials(Problem problem, FitsByDegree<?> fits, Findings findings) {
    this.fits = fits;
    this.findings = findings;
    budget = fits.fitter.budget();
    logLimit = problem.logLimit();
    logGoal = logLimit + Math.log(fits.scaled.count()) / Math.log(4);
    ceiling = findings.during("singular values", () -> fits.guide.ceiling(logLimit));
  }

  /**
   * The open degrees of which every higher divisor has a factor: the next, and for real inputs the
   * one after.
   */
  List<Integer> nextDegrees() {
    int reached = findings.reached();
    return IntStream.rangeClosed(reached + 1, reached + (fits.fitter.field().isReal() ? 2 : 1))
        .takeWhile(degree -> degree <= ceiling && !fits.guide.rulesOut(degree, logLimit))
        .boxed()
        .toList();
  }

  boolean isDone() {
    return nextDegrees().isEmpty();
  }

  OptionalInt missedAbove(int degree) {
    Integer above = missed.higher(degree);
    return above == null ? OptionalInt.empty() : OptionalInt.of(above);
  }

  /** Offers the best fit known of a degree. */
  boolean judge(int degree) {
    Optional<Fit<?>> best = degree > findings.reached() ? fits.get(degree) : Optional.empty();
    if (best.isPresent()
        && !Double.valueOf(best.get().logTotal())
            .equals(judged.put(degree, best.get().logTotal()))) {
      Breakdown.guarded(() -> DistanceBalance.within(fits.fitter, best.get(), logLimit))
          .ifPresent(fit -> findings.offer(fits.fitter, fit));
    }
    if (degree > findings.reached()) {
      missed.add(degree);
    }
    return degree <= findings.reached();
  }

  /** Tries up to that many more starts from singular vectors, and always the first of them. */
  boolean attempt(int degree, int starts, double logPaceGoal) {
    findings.during(
        fitting(degree),
        () -> {
          for (int i = 0; i < starts && degree > findings.reached() && !isHopeless(degree); i++) {
            if (!fits.tryNextSource(degree, logPaceGoal) || judge(degree) || !budget.isBelow(1)) {
              break;
            }
          }
        });
    return judge(degree);
  }

  /** Adds or drops roots, passing over that many of the best. */
  boolean move(int from, int degree, int skipped) {
    return findings.during(
        fitting(degree),
        () -> {
          fits.neighbours(from).ifPresent(source -> fits.move(source, degree, skipped, logGoal));
          return judge(degree);
        });
  }

  /** Exchanges roots until that share of the allowance is spent. */
  boolean exchange(int degree, double share) {
    findings.during(
        "exchanging roots at degree " + (degree + fits.scaled.power()),
        () ->
            RootExchange.improve(
                fits, degree, () -> judge(degree) || isHopeless(degree) || !budget.isBelow(share)));
    return judge(degree);
  }

  /** A fit that has no rival, and is too far, ends the matter. */
  private boolean isHopeless(int degree) {
    return fits.isDecided(degree) && fits.get(degree).filter(Fit::converged).isPresent();
  }

  private String fitting(int degree) {
    return "fitting degree " + (degree + fits.scaled.power());
  }
}
