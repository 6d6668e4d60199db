package org.cofactor.approx.search;

import java.util.Comparator;
import java.util.List;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;

/**
 * Raises an answer's degree by adding the cheapest roots, as many at a time as their prices allow.
 * It needs no gap between singular values, and ends where the next degrees resist every move.
 */
final class Ascent {
  /** Where fits are costly, one that misses by this many bits is not worth other starts. */
  private static final double WIDE_MISS = 1;

  private static final int FIRST_STRIDE = 12;

  private final FitsByDegree<?> fits;
  private final Findings findings;
  private final DegreeTrials trials;
  private final Budget budget;

  /** The degree at which all moves were last seen to fail. */
  private int summit = -1;

  Ascent(FitsByDegree<?> fits, Findings findings, DegreeTrials trials) {
    this.fits = fits;
    this.findings = findings;
    this.trials = trials;
    budget = fits.fitter.budget();
  }

  /** Returns false if that share of the allowance ended first. */
  boolean run(double share) {
    int longest = FIRST_STRIDE;
    while (!trials.isDone() && findings.reached() != summit) {
      int from = findings.reached();
      // With no answer yet, one move is worth an overdraft.
      double own = from == 0 ? Allowances.OVERDRAFT : share;
      if (!budget.isBelow(own) || !fits.affordsMove(from + 1, own)) {
        return false;
      }
      // Prices do not quite add up, so it takes a third of what they promise.
      int stride = Math.min(Math.min(longest, trials.ceiling - from), 2 * (affordable(from) / 6));
      if (stride > 2) {
        longest = trials.move(from, from + stride, 0) ? 2 * stride : 2 * (stride / 4);
      } else if (step(from, share)) {
        longest = Math.max(longest, 4);
      } else if (budget.isBelow(share)) {
        summit = from;
      } else {
        return false;
      }
    }
    return true;
  }

  private int affordable(int from) {
    return findings.during(
        "pricing roots",
        () ->
            fits.neighbours(from)
                .flatMap(base -> Breakdown.guarded(() -> base.affordable(trials.logGoal)))
                .orElse(0));
  }

  /** Tries the next degrees, with the cheap moves first. */
  private boolean step(int from, double share) {
    List<Integer> next = trials.nextDegrees().stream().sorted(Comparator.reverseOrder()).toList();
    if (next.stream().anyMatch(degree -> trials.move(from, degree, 0))) {
      return true;
    }
    List<Integer> near = next.stream().filter(this::isWorthMore).toList();
    if (near.stream().anyMatch(degree -> budget.isBelow(share) && trials.move(from, degree, 1))
        || near.stream()
            .anyMatch(
                degree ->
                    budget.isBelow(share)
                        && trials.attempt(degree, Integer.MAX_VALUE, trials.logGoal))) {
      return true;
    }
    return near.stream()
        .anyMatch(
            degree ->
                trials.exchange(degree, share)
                    || trials.judge(degree + 1)
                    || trials.judge(degree + 2));
  }

  private boolean isWorthMore(int degree) {
    return fits.triesEverything(degree)
        || fits.get(degree).isEmpty()
        || fits.logBest(degree) < trials.logGoal + WIDE_MISS;
  }
}
