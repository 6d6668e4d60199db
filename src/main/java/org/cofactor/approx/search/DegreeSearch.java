package org.cofactor.approx.search;

import java.util.List;
import java.util.OptionalInt;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;

/**
 * The search for the best fit of a given degree. It makes one fit whatever that costs, and then
 * tries other starts and exchanges of roots until the fit has no rival or the allowance ends.
 */
final class DegreeSearch {
  private static final double NO_GOAL = Double.POSITIVE_INFINITY;

  /** Dense singular values are scanned for a sharp drop this far above the degree. */
  private static final int FARTHEST_DENSE_KNEE = 60;

  /** With fewer roots, one that is wrong may pass for noise, so every source has its turn. */
  private static final int FEWEST_TELLING_ROOTS = 40;

  /** Prices hold for no more roots than this at once. */
  private static final int LONGEST_STRIDE = 10;

  private static final double LEAP_BITS = 3;
  private static final int RETRIES = 4;

  private final Problem problem;
  private final FitsByDegree<?> fits;
  private final DegreeGuide<?> guide;
  private final Findings findings;
  private final Budget budget;
  private final int degree;
  private boolean cutShort;

  DegreeSearch(Problem problem, FitsByDegree<?> fits, Findings findings) {
    this.problem = problem;
    this.fits = fits;
    this.findings = findings;
    guide = fits.guide;
    budget = fits.fitter.budget();
    degree = problem.wantedDegree() - fits.scaled.power();
  }

  void run() {
    if (degree > 0) {
      inStage(this::first);
      Runnable exchange = () -> RootExchange.improve(fits, degree, () -> !wantsMore());
      // Signals have a few wrong roots; in ill-conditioned models a singular vector has them all
      // wrong.
      List<Runnable> improvements =
          fits.fitter.isLevel()
              ? List.of(
                  this::fromExactGcd,
                  this::fromCorner,
                  this::fromOtherSources,
                  exchange,
                  this::fromBelow,
                  this::fromAbove)
              : List.of(
                  this::fromExactGcd,
                  this::fromOtherSources,
                  this::fromBelow,
                  this::fromAbove,
                  this::fromCorner,
                  exchange);
      for (Runnable improvement : improvements) {
        if (wantsMore()) {
          inStage(improvement);
        }
      }
    }
    inStage(() -> fits.polish(degree));
    if (!offer()) {
      findings.offer(problem.lastResort());
      findings.reject(degree, new Rejection.LostToRounding());
    } else if (degree > 0 && !fits.isDecided(degree)) {
      findings.reject(degree, doubt());
    }
  }

  private void inStage(Runnable stage) {
    findings.during("fitting degree " + problem.wantedDegree(), stage);
  }

  private boolean offer() {
    return fits.get(degree).filter(fit -> findings.offer(fits.fitter, fit)).isPresent();
  }

  /** Before any long further work, the best fit so far is checked, in case time runs out. */
  private boolean wantsMore() {
    if (fits.isDecided(degree)) {
      return false;
    }
    if (fits.get(degree).isEmpty() || budget.spent() < Allowances.AT_NOISE_LEVEL) {
      return true;
    }
    boolean telling = degree >= FEWEST_TELLING_ROOTS || !fits.hasSourceLeft(degree);
    boolean sure =
        budget.spent() > Allowances.NEAR_NOISE_LEVEL || RootExchange.isSurelyNoise(fits, degree);
    if (telling && sure && RootExchange.looksLikeNoise(fits, degree)) {
      return false;
    }
    offer();
    cutShort = !budget.isBelow(1);
    return !cutShort;
  }

  private Rejection doubt() {
    boolean unresolved =
        fits.isAtWorkingFloor(degree) || (problem.isBeyondDouble() && guide.isHidden(degree));
    return unresolved
        ? new Rejection.Unconfirmed(fits.logBest(degree))
        : cutShort ? new Rejection.NotTried() : new Rejection.TooFar(fits.logBest(degree));
  }

  /** Below a sharp drop every singular vector holds an arbitrary factor, so it starts up there. */
  private void first() {
    if (guide.latticeLeads()) {
      guide.knee(degree, fits.scaled.room()).ifPresent(this::descendFrom);
    }
    if (fits.get(degree).isEmpty() || !guide.latticeLeads()) {
      fits.tryNextSource(degree, NO_GOAL);
    }
    offer();
  }

  private void descendFrom(int higher) {
    if (fits.get(higher).isEmpty()) {
      fits.tryNextSource(higher, NO_GOAL);
    }
    if (higher == degree || fits.move(higher, degree, NO_GOAL).isPresent()) {
      return;
    }
    // A real divisor may have no real root to drop, and then one is added from below.
    if (degree == 1 || fits.move(higher, degree - 1, NO_GOAL).isPresent()) {
      fits.move(degree - 1, degree, NO_GOAL);
    }
  }

  private void fromExactGcd() {
    int exact = guide.isHidden(degree) ? fits.enterExactGcd(problem) : 0;
    if (exact > degree) {
      descendFrom(exact);
    }
  }

  private void fromOtherSources() {
    for (boolean more = true; more && wantsMore(); ) {
      more = fits.tryNextSource(degree, NO_GOAL);
    }
  }

  /** Gathers the cheapest common roots a few at a time, which needs no singular vector at all. */
  private void fromBelow() {
    int stride = 2;
    while (stride <= LONGEST_STRIDE
        && !budget.affords(fits.moveCost(degree / 2 + 1) * degree / stride, 1)) {
      stride += 2;
    }
    for (int reached = 0;
        stride <= LONGEST_STRIDE && reached < degree && wantsMore();
        reached += stride) {
      int next = Math.min(degree, reached + stride);
      fits.move(reached, next, NO_GOAL);
      // A leap in the distance may only mean that the prices were wrong.
      for (int retry = 0; retry < RETRIES && leaps(reached, next) && wantsMore(); retry++) {
        int skipped = retry;
        int from = retry == 0 ? next - 1 : reached;
        if (from > reached) {
          fits.move(reached, from, NO_GOAL);
        }
        fits.neighbours(from).ifPresent(source -> fits.move(source, next, skipped, NO_GOAL));
      }
    }
  }

  private boolean leaps(int from, int to) {
    return from > 0 && !(fits.logBest(to) < fits.logBest(from) + LEAP_BITS);
  }

  /** Where noise blurs the drop, a fit far above the noise may still be below the true degree. */
  private void fromCorner() {
    if (guide.latticeLeads()
        && guide.noise().excessOverNoise(degree, fits.logBest(degree)) > RootExchange.SURELY_MORE) {
      int corner = guide.noise().corner(fits.scaled.room(), guide.noise().logNoise(degree) + 1);
      if (corner > degree) {
        descendFrom(corner);
      }
    }
  }

  private void fromAbove() {
    if (!guide.affordsDense(degree)) {
      return;
    }
    int ceiling = guide.ceiling(fits.logBest(degree));
    OptionalInt knee = guide.knee(degree + 1, Math.min(ceiling, degree + FARTHEST_DENSE_KNEE));
    knee.ifPresent(this::descendFrom);
    for (int higher = degree + 1; higher <= Math.min(ceiling, degree + 2); higher++) {
      if (higher != knee.orElse(0) && wantsMore()) {
        descendFrom(higher);
      }
    }
  }
}
