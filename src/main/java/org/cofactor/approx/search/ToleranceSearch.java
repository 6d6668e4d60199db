package org.cofactor.approx.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.cofactor.approx.fit.Fit;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.work.Work;

/**
 * The search for the highest degree within a tolerance. It fits the likeliest degrees first, goes
 * down from there until some degree holds, and then {@link Ascent ascends} while the allowance
 * lasts.
 */
final class ToleranceSearch {
  /** The shares of the allowance after which the stages before the last ascent give way. */
  private static final double LIKELY_SHARE = 0.5;

  private static final double FIRST_ASCENT_SHARE = 0.4;
  private static final double BISECTION_SHARE = 0.7;

  /**
   * A fit that leaves more than this power of two of the inputs is nowhere near the true degree.
   */
  private static final double HOPELESS = -4;

  private static final int LEAST_ROOM_ABOVE = 16;

  /** Degrees above the answer that get starts of their own, where those are cheap. */
  private static final int FARTHEST_SWEPT = 12;

  private final Problem problem;
  private final FitsByDegree<?> fits;
  private final DegreeGuide<?> guide;
  private final Findings findings;
  private final Budget budget;
  private final DegreeTrials trials;

  ToleranceSearch(Problem problem, FitsByDegree<?> fits, Findings findings) {
    this.problem = problem;
    this.fits = fits;
    this.findings = findings;
    guide = fits.guide;
    budget = fits.fitter.budget();
    trials = new DegreeTrials(problem, fits, findings);
  }

  void run() {
    Work.trace(
        () ->
            "the singular values allow a degree of at most "
                + (trials.ceiling + fits.scaled.power()));
    fits.all().stream().map(Fit::degree).sorted(Comparator.reverseOrder()).forEach(trials::judge);
    int likeliest = guide.latticeLeads() ? tryCorners() : tryFromTheTop();
    if (!trials.isDone() && guide.isHidden(reached() + 1)) {
      trials.judge(findings.during("the exact gcd", () -> fits.enterExactGcd(problem)));
    }
    Ascent ascent = new Ascent(fits, findings, trials);
    if (guide.latticeLeads()) {
      shed(likeliest);
    } else {
      ascent.run(FIRST_ASCENT_SHARE);
    }
    if (likeliest > 0) {
      bisect();
    }
    boolean finished =
        ascent.run(reached() == 0 && guide.latticeLeads() ? Allowances.OVERDRAFT : 1)
            && sweep(ascent);
    if (reached() > 0) {
      findings.during("refining", () -> fits.polish(reached()));
      fits.get(reached()).ifPresent(fit -> findings.offer(fits.fitter, fit));
    }
    explain(finished);
    // The singular values promise more than the fits delivered, so the search gave up too soon.
    if (guide.latticeLeads() && likeliest > reached() && !isConvincing(likeliest)) {
      findings.reject(likeliest, reason(likeliest, false));
    }
  }

  private int reached() {
    return findings.reached();
  }

  /**
   * Fits where the lattice's values level off. A deep stop band in the inputs makes them level off
   * far too high, and then the search looks again lower down. Returns the degree whose fit came
   * nearest to the noise; 0 if none did.
   */
  private int tryCorners() {
    for (int highest = trials.ceiling; highest > reached() && budget.isBelow(1); ) {
      int bound = highest;
      int corner =
          findings.during("singular values", () -> guide.noise().corner(bound, trials.logGoal));
      if (corner <= reached() || trials.attempt(corner, 1, Double.POSITIVE_INFINITY)) {
        return corner;
      }
      if (isConvincing(corner) || fits.logBest(corner) < fits.logInputSize() + HOPELESS) {
        return tryAround(corner, guide.noise().highestPlausible(highest, trials.logGoal));
      }
      // After two misses the values are useless, and the true degree is probably low.
      highest = highest == trials.ceiling ? corner * 3 / 4 : corner / 4;
    }
    return 0;
  }

  /** A few degrees too high or too low can spoil a start, so others near the corner have a turn. */
  private int tryAround(int corner, int plausible) {
    List<Integer> degrees = new ArrayList<>();
    for (int below = 1; below < corner; below *= 2) {
      degrees.add(corner - below);
    }
    if (plausible - corner > LEAST_ROOM_ABOVE) {
      degrees.add(Math.min(1, degrees.size()), (corner + plausible) / 2);
    }
    int likeliest = corner;
    for (int degree : degrees) {
      boolean sharp = guide.dropsSharplyAt(likeliest);
      // The corner is often one too high, which matters most where a single fit takes its whole
      // share.
      double share = degree == corner - 1 ? Allowances.OVERDRAFT / 2 : LIKELY_SHARE;
      if (degree <= reached() || sharp || isConvincing(likeliest) || !budget.isBelow(share)) {
        break;
      }
      if (trials.attempt(degree, 1, trials.logGoal)) {
        return degree;
      }
      likeliest = excess(degree) < excess(likeliest) ? degree : likeliest;
    }
    if (!isConvincing(likeliest) && !trials.attempt(likeliest, 1, trials.logGoal)) {
      trials.exchange(likeliest, Allowances.OVERDRAFT / 2);
    }
    return likeliest;
  }

  private double excess(int degree) {
    return guide.noise().excessOverNoise(degree, fits.logBest(degree));
  }

  /**
   * Fits the ceiling, and each sharp drop below it that rounding lets it see; returns the ceiling.
   */
  private int tryFromTheTop() {
    for (int degree = trials.ceiling; degree > reached(); degree--) {
      boolean sharp = guide.dropsSharplyAt(degree);
      if ((sharp || degree == trials.ceiling)
          && !trials.attempt(degree, 2, trials.logGoal)
          && sharp) {
        trials.exchange(degree, LIKELY_SHARE / 2);
      }
      if (guide.isHidden(degree) || !budget.isBelow(LIKELY_SHARE / 2)) {
        break;
      }
    }
    return trials.ceiling;
  }

  /** Whether the best fit of a degree is about as good as any can be. */
  private boolean isConvincing(int degree) {
    return fits.get(degree).isPresent()
        && (fits.isDecided(degree) || RootExchange.looksLikeNoise(fits, degree));
  }

  /**
   * Drops ever more roots from a fit that is too far, which can only bring it nearer. Fresh starts
   * would not do: below the true degree they hold arbitrary factors.
   */
  private void shed(int from) {
    int degree = from;
    for (int least = 2;
        degree > reached() && budget.isBelow(0.8 * Allowances.OVERDRAFT);
        least *= 3) {
      // Where the distance is all noise, its square is proportional to the degree.
      double excess =
          isConvincing(degree) ? 1 - Math.pow(4, trials.logGoal - fits.logBest(degree)) : 0;
      int lower = degree - Math.max(least, 2 * (int) (excess * degree / 4));
      if (lower <= reached()) {
        return;
      }
      trials.move(degree, lower, 0);
      degree = fits.get(lower).isPresent() ? lower : degree;
    }
  }

  /** Between the answer and the lowest miss above it, a singular vector may leap ahead. */
  private void bisect() {
    int plausible =
        guide.latticeLeads()
            ? guide.noise().highestPlausible(trials.ceiling, trials.logGoal)
            : trials.ceiling;
    while (!trials.isDone() && budget.isBelow(BISECTION_SHARE)) {
      OptionalInt missed = trials.missedAbove(reached() + 2);
      int high = Math.min(missed.orElse(trials.ceiling + 1), plausible + 1);
      if (high - reached() <= 5) {
        return;
      }
      trials.attempt((reached() + high + 1) / 2, 2, trials.logGoal);
    }
  }

  /** Gives the next degrees starts of their own, and returns false if an ascent was cut short. */
  private boolean sweep(Ascent ascent) {
    for (int degree = reached() + 1;
        degree <= Math.min(trials.ceiling, reached() + FARTHEST_SWEPT)
            && budget.isBelow(1)
            && fits.triesEverything(degree)
            && !guide.rulesOut(degree, problem.logLimit());
        degree++) {
      if (degree > reached() && trials.attempt(degree, 2, trials.logGoal) && !ascent.run(1)) {
        return false;
      }
    }
    return true;
  }

  private void explain(boolean finished) {
    trials.nextDegrees().forEach(degree -> findings.reject(degree, reason(degree, finished)));
  }

  private Rejection reason(int degree, boolean finished) {
    boolean unresolved =
        problem.bitsNeeded() > fits.fitter.field().bits() - 7 && guide.isHidden(degree);
    boolean brokeDown = finished && fits.get(degree).isEmpty();
    if (unresolved || brokeDown || fits.logBest(degree) < problem.logLimit()) {
      return new Rejection.LostToRounding();
    }
    if (!finished) {
      return new Rejection.NotTried();
    }
    return fits.isAtWorkingFloor(degree)
        ? new Rejection.Unconfirmed(fits.logBest(degree))
        : new Rejection.TooFar(fits.logBest(degree));
  }
}
