package org.cofactor.approx.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.budget.Budget;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.proof.Witness;

/**
 * Finds the degree that stands out. Small input has every degree fitted; otherwise the singular
 * values name a few likely degrees, and the stairs are fitted around those. Its degrees are those
 * of the scaled inputs, unless a method is public.
 */
public final class JumpSearch {
  /** Up to this degree of the inputs, fitting every degree takes a fraction of a second. */
  private static final int HIGHEST_FITTED_THROUGHOUT = 24;

  private static final int MOST_CANDIDATES = 3;

  /** The singular values must drop by this share of what the distances must rise by. */
  private static final double LEAST_DROP = 0.6;

  private static final double NO_GOAL = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final FitsByDegree<?> fits;
  private final Budget budget;
  private final int power;
  private final int room;
  private final int exact;

  /** The degrees whose next stair was not fitted, since it is plainly far. */
  private final Set<Integer> plain = new HashSet<>();

  private final Set<Integer> visited = new HashSet<>();

  /** Takes an open problem. */
  public JumpSearch(Problem problem, Precision<?, ?> precision, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    ScaledInputs scaled = problem.scaled();
    fits = new FitsByDegree<>(scaled, Fitter.of(scaled, precision, budget));
    power = scaled.power();
    room = scaled.room();
    exact = Math.max(0, Math.min(room, problem.exactGcd().degree() - power));
  }

  FitsByDegree<?> fits() {
    return fits;
  }

  /** Whether every degree is fitted, which then wants more than doubles. */
  public static boolean fitsThroughout(Problem problem) {
    return problem.highestDegree() <= HIGHEST_FITTED_THROUGHOUT;
  }

  /** Whether rounding hides a degree that is not exactly common. */
  public boolean isBlind() {
    return exact < room && fits.guide.isHidden(exact + 1);
  }

  /** The widest jump above the exact gcd, looking at all degrees or at the likely ones. */
  public Optional<Jump> find(boolean throughout) {
    if (throughout) {
      for (int degree = room; degree > exact; degree--) {
        DescendingFits.fit(fits, degree, NO_GOAL);
      }
      for (int degree = exact + 2; degree <= room; degree++) {
        fits.move(degree - 1, degree, NO_GOAL);
      }
    }
    for (int degree : throughout ? List.<Integer>of() : candidates()) {
      // A drop that is less than a jump already found cannot hide a wider one.
      if (visited.isEmpty()
          || (budget.isBelow(1)
              && widest()
                  .filter(j -> j.logNext() - j.logReached() > fits.guide.drop(degree))
                  .isEmpty())) {
        fitAround(degree);
      }
    }
    return widest();
  }

  /** Where the singular values drop most; nothing if they drop nowhere. It fits nothing. */
  public OptionalInt likeliest() {
    return candidates().stream().mapToInt(degree -> degree + power).findFirst();
  }

  /** Looks again, around a divisor that another search found. */
  public Optional<Jump> findWith(Witness witness) {
    int degree = witness.degree() - power;
    if (degree > exact && degree <= room && witness.divisor().valuation() >= power) {
      FieldVector<?> divisor =
          fits.scaled.enterDivisor(witness.divisor().shift(-power), fits.fitter.wideField());
      fits.enter("the search", () -> Optional.of(fits.fitter.withBestCofactors(divisor)), NO_GOAL);
      plain.clear();
      fitAround(degree);
    }
    return widest();
  }

  /** The unbounded jump after the exact gcd; nothing if that is 1. */
  public Optional<Jump> afterExactGcd() {
    if (exact + power == 0) {
      return Optional.empty();
    }
    double logNext = Math.min(logNext(exact), fits.guide.logNeeded(exact + 1) + 4);
    logNext =
        Double.isFinite(logNext) ? logNext : fits.logInputSize() - 2 * fits.fitter.field().bits();
    return Optional.of(jump(exact, Double.NEGATIVE_INFINITY, logNext));
  }

  private List<Integer> candidates() {
    ToDoubleFunction<Integer> excess =
        degree -> fits.guide.drop(degree) - LEAST_DROP * Jump.threshold(degree - exact);
    List<Integer> drops = new ArrayList<>();
    // Down from the top, where the matrices are small, until rounding hides the values.
    for (int degree = room;
        degree > exact && (degree == room || budget.isBelow(1) || fits.guide.latticeLeads());
        degree--) {
      double headroom = fits.logInputSize() + Jump.LOG_UNRELATED - fits.guide.logLikely(degree);
      if (excess.applyAsDouble(degree) > 0 && headroom > Jump.threshold(degree - exact) + 2) {
        drops.add(degree);
      }
      if (fits.guide.isHidden(degree)) {
        break;
      }
    }
    return drops.stream()
        .sorted(Comparator.comparingDouble(excess).reversed())
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private void fitAround(int centre) {
    visited.add(centre);
    DescendingFits.fit(fits, centre, NO_GOAL);
    double shown = fits.guide.logNeeded(centre + 1) - fits.logBest(centre);
    if (!budget.affords(8 * fits.moveCost(centre), 0.25)
        && shown > Jump.threshold(centre - exact)) {
      plain.add(centre);
      return;
    }
    DescendingFits.fitAround(
        fits,
        centre,
        Math.max(exact + 1, centre - 2 * Jump.NEIGHBOURS),
        Math.min(room, centre + Jump.NEIGHBOURS + 1));
  }

  /** The least of a measure over the fits of a degree or higher, which all have that degree too. */
  private double least(int degree, ToDoubleFunction<Fit<?>> measure) {
    return fits.all().stream()
        .filter(fit -> fit.degree() >= degree)
        .mapToDouble(measure)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double logReached(int degree) {
    return Math.max(
        least(degree, Fit::logWorst), fits.logInputSize() - fits.fitter.wideField().bits());
  }

  /** No balance between the inputs brings the worst distance below the root mean square. */
  private double logNext(int degree) {
    if (plain.contains(degree) && degree < room) {
      return fits.guide.logLikely(degree + 1);
    }
    double mean =
        least(degree + 1, Fit::logTotal) - Math.log(problem.metrics().size()) / Math.log(4);
    return Math.min(mean, fits.logInputSize() + Jump.LOG_UNRELATED);
  }

  private boolean isFitted(int degree) {
    return fits.get(degree).isPresent();
  }

  private Optional<Jump> widest() {
    Optional<Jump> widest = Optional.empty();
    for (int degree = exact + 1; degree <= room; degree++) {
      double reached = isFitted(degree) ? logReached(degree) : Double.POSITIVE_INFINITY;
      boolean nextIsKnown =
          degree == room || plain.contains(degree) || isFitted(degree + 1) || isFitted(degree + 2);
      if (!nextIsKnown || reached == Double.POSITIVE_INFINITY) {
        continue;
      }
      double rise = logNext(degree) - reached;
      int low = Math.max(exact + 1, degree - Jump.NEIGHBOURS);
      int high = Math.min(room, degree + 1 + Jump.NEIGHBOURS);
      double byNoise = Math.log((double) (degree - exact) / (low - exact)) / Math.log(2);
      double below = Math.max(0, reached - logReached(low) - byNoise) / Math.max(1, degree - low);
      double above =
          high > degree + 1 && logReached(high) < Double.POSITIVE_INFINITY
              ? (logReached(high) - logReached(degree + 1)) / (high - degree - 1)
              : 0;
      if (Jump.standsOut(rise, degree - exact, below, above)
          && widest.filter(j -> j.logNext() - j.logReached() >= rise).isEmpty()) {
        widest = Optional.of(jump(degree, reached, logNext(degree)));
      }
    }
    return widest;
  }

  private Jump jump(int degree, double logReached, double logNext) {
    double unit = fits.scaled.logUnit();
    return new Jump(
        degree + power,
        logReached + unit,
        logNext + unit,
        degree + power == problem.lowestDegree(),
        fits.logInputSize() + unit);
  }
}
