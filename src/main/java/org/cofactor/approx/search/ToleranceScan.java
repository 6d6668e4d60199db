package org.cofactor.approx.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.approx.scaling.RoundedInputs;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.approx.starts.DenseSpectrum;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.control.LimitException;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Sylvester;
import org.cofactor.linalg.Vectors;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Distance;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Witness;
import org.cofactor.roots.SeparationSearch;
import org.cofactor.work.Work;

/** For each degree, bounds on the tolerance that it needs. */
public final class ToleranceScan {
  /** The bounds for one degree. */
  public record Stair(int degree, Rational atLeast, Rational atMost, BigDecimal sigmaMin) {}

  /** The highest degree of an input; near the jump, the work grows with its square. */
  public static final int HIGHEST_DEGREE = 20_000;

  /** Up to here every degree is covered, though that work grows with the fourth power. */
  private static final int HIGHEST_COVERED = 200;

  /** The degrees that are covered on each side of the jump, above that. */
  private static final int AROUND_JUMP = 5;

  /** Unrelated inputs are about this far from having any number of roots in common. */
  private static final double LOG_UNRELATED = -4;

  private ToleranceScan() {}

  /** The degree that is farthest below the next, 0 if none is clearly so. */
  public static int clearestGap(List<Stair> stairs, int top) {
    int clearest = 0;
    double widest = Math.log(10) / Math.log(2);
    for (int i = 0; i < stairs.size(); i++) {
      Stair stair = stairs.get(i);
      double next =
          i + 1 < stairs.size()
              ? stairs.get(i + 1).atMost().log2Abs()
              : stair.degree() == top ? LOG_UNRELATED : Double.NEGATIVE_INFINITY;
      // Gaps count up to 60 bits, so among such wide ones the highest degree wins.
      double gap = Math.min(next - stair.atMost().log2Abs(), 60);
      if (gap >= widest) {
        widest = gap;
        clearest = stair.degree();
      }
    }
    return clearest;
  }

  /**
   * Returns the degrees from 1 to the lowest input degree, or for long input those near the jump.
   */
  public static List<Stair> of(Problem problem, Precision<?, ?> precision) {
    if (problem.highestDegree() > HIGHEST_DEGREE) {
      throw new LimitException(
          "scan is limited to degree " + HIGHEST_DEGREE + "; give gcd a tolerance instead");
    }
    if (problem.highestDegree() > HIGHEST_COVERED
        && problem.lowestDegree() > 2 * AROUND_JUMP
        && problem.scaled().room() > 0) {
      return Work.openStage(
          () -> "fitting the degrees near the jump", () -> nearJump(problem, precision));
    }
    FitsByDegree<?> fits = DescendingFits.fits(problem, precision);
    int top = problem.lowestDegree();
    Rational[] atMost = new Rational[top + 1];
    for (int degree = top; degree >= 1; degree--) {
      Work.progress("scan", 0.5 * (top - degree) / top);
      int own = degree;
      Rational reached = Work.quietly(() -> reached(problem.withDegree(own), precision, fits));
      atMost[degree] =
          degree < top && atMost[degree + 1].compareTo(reached) < 0 ? atMost[degree + 1] : reached;
    }
    DegreeBound bound = new DegreeBound(problem.metrics());
    List<Stair> stairs = new ArrayList<>();
    Rational atLeast = Rational.ZERO;
    for (int degree = 1; degree <= top; degree++) {
      Work.progress("scan", 0.5 + 0.5 * (degree - 1) / top);
      int own = degree;
      Rational known = atLeast;
      atLeast = Work.quietly(() -> proved(own, known, fits.scaled, fits.guide.dense(), bound));
      stairs.add(
          new Stair(
              degree,
              atLeast,
              atMost[degree],
              Work.quietly(() -> sigmaMin(problem, own, precision.working()))));
    }
    return stairs;
  }

  /**
   * Without a jump, it covers the lowest degrees. The singular values are the lattice's estimates.
   */
  private static List<Stair> nearJump(Problem problem, Precision<?, ?> precision) {
    JumpSearch search =
        new JumpSearch(problem, precision, new Budget(Allowances.jump(problem.highestDegree())));
    FitsByDegree<?> fits = search.fits();
    int power = fits.scaled.power();
    int centre =
        Math.max(
            1, search.find(false).or(search::afterExactGcd).map(Jump::degree).orElse(0) - power);
    int low = Math.max(1, centre - AROUND_JUMP);
    int high = Math.min(fits.scaled.room(), centre + AROUND_JUMP);
    fits.enterExactGcd(problem);
    if (centre == 1) {
      IntStream.rangeClosed(1, Math.min(2, high))
          .forEach(degree -> fits.move(0, degree, Double.POSITIVE_INFINITY));
    }
    DescendingFits.fit(fits, centre, Double.POSITIVE_INFINITY);
    DescendingFits.fitAround(fits, centre, low, high);
    Rational[] atMost = new Rational[high + 2];
    for (int degree = high; degree >= low; degree--) {
      Problem fixed = problem.withDegree(degree + power);
      Rational own =
          farthest(
              fits.get(degree)
                  .flatMap(fit -> Breakdown.guarded(() -> Rounding.witness(fixed, fit)))
                  .flatMap(found -> found)
                  .orElseGet(fixed::lastResort));
      atMost[degree] =
          degree < high && atMost[degree + 1].compareTo(own) < 0 ? atMost[degree + 1] : own;
    }
    Map<Integer, Rational> bounds =
        centre < high
            ? provedByCounting(problem, centre + power, atMost[centre], atMost[centre + 1])
            : Map.of();
    return IntStream.rangeClosed(low, high)
        .mapToObj(
            degree ->
                new Stair(
                    degree + power,
                    bounds.entrySet().stream()
                        .filter(bound -> bound.getKey() < degree + power)
                        .map(Map.Entry::getValue)
                        .max(Comparator.naturalOrder())
                        .orElse(Rational.ZERO),
                    atMost[degree],
                    Magnitude.of(fits.guide.lattice().logValue(degree), RoundingMode.HALF_EVEN)))
        .toList();
  }

  /**
   * For some degrees, a tolerance in the jump at which the roots prove that none higher is common.
   */
  private static Map<Integer, Rational> provedByCounting(
      Problem problem, int degree, Rational reached, Rational next) {
    Map<Integer, Rational> bounds = new HashMap<>();
    double high = next.log2Abs() - 2;
    double low = Math.max(high - 30, Math.min(high - 1, reached.log2Abs() + 0.1));
    for (int share = 2; share >= 0 && !bounds.containsKey(degree) && next.signum() > 0; share--) {
      Rational guess = Rational.of(Magnitude.of(low + share * (high - low) / 3, RoundingMode.DOWN));
      SeparationSearch search = new SeparationSearch(problem.metrics(), guess);
      if (search.cost() < Allowances.DEGREE_PROOF) {
        Budget budget = new Budget(Allowances.enclosing(problem.highestDegree(), false));
        bounds.putIfAbsent(search.run(degree, budget).degreeAtMost(), guess);
      }
    }
    return bounds;
  }

  private static Rational reached(Problem fixed, Precision<?, ?> precision, FitsByDegree<?> fits) {
    int degree = fixed.wantedDegree() - fits.scaled.power();
    Findings findings = new Findings(fixed, precision.working().digits(), answer -> {});
    if (degree > fits.scaled.room()) {
      Budget budget = new Budget(Allowances.search(fixed.highestDegree()));
      new AutoSolver().solve(fixed, precision, List.of(), budget, findings);
    } else if (degree > 0) {
      // Above degree 40 the far degrees get a few steps each: they only draw the top of the stairs.
      double logGoal =
          fixed.highestDegree() > 40 ? -precision.wide().bits() : Double.POSITIVE_INFINITY;
      DescendingFits.fit(fits, degree, logGoal).ifPresent(fit -> findings.offer(fits.fitter, fit));
    }
    return farthest(
        findings
            .finish(List.of())
            .answer()
            .map(CheckedAnswer::witness)
            .orElseGet(fixed::lastResort));
  }

  private static Rational farthest(Witness witness) {
    return witness.distances().stream()
        .map(Distance::roundedUp)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * Proves a little less than the singular values suggest, or keeps the bound of the degree below.
   */
  private static <T> Rational proved(
      int degree,
      Rational known,
      ScaledInputs scaled,
      DenseSpectrum<T> spectrum,
      DegreeBound bound) {
    int own = degree - scaled.power();
    if (own < 1 || own > scaled.room()) {
      return known;
    }
    double estimate =
        IntStream.range(0, DenseSpectrum.SCALINGS)
            .mapToObj(scaling -> spectrum.probe(own, scaling))
            .mapToDouble(DenseSpectrum.Probe::logNeeded)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    for (double margin : new double[] {0.1, 1.5}) {
      Rational guess =
          Rational.of(Magnitude.of(estimate + scaled.logUnit() - margin, RoundingMode.DOWN));
      if (guess.compareTo(known) > 0 && bound.excludes(degree, guess)) {
        return guess;
      }
    }
    return known;
  }

  private static <T> BigDecimal sigmaMin(Problem problem, int degree, FloatingField<T> field) {
    List<FieldVector<T>> inputs =
        problem.metrics().stream()
            .map(
                input ->
                    RoundedInputs.of(input, field).toVector().slice(0, input.envelope().length))
            .toList();
    inputs.forEach(Vectors::normalise);
    double[][] envelopes =
        problem.metrics().stream().map(Metric::envelope).toArray(double[][]::new);
    return Magnitude.of(
        new Sylvester(envelopes, degree).factorise(inputs).smallestSingular(1e-6).logValue(),
        RoundingMode.HALF_EVEN);
  }

  /** A round tolerance that reaches this stair and not the next; empty if they are too close. */
  public static Optional<Rational> toleranceFor(List<Stair> stairs, int index, Problem problem) {
    if (index + 1 == stairs.size() && stairs.get(index).degree() < problem.lowestDegree()) {
      return Optional.empty();
    }
    Rational reached = stairs.get(index).atMost();
    // A search may balance a fit's distances, down to their root mean square.
    Rational next =
        index + 1 < stairs.size()
            ? Collections.max(
                List.of(
                    stairs.get(index + 1).atLeast(),
                    stairs
                        .get(index + 1)
                        .atMost()
                        .multiply(Rational.of(1 / Math.sqrt(problem.metrics().size())))))
            : reached.scalb(8).add(Rational.ONE);
    if (reached.compareTo(next) >= 0) {
      return Optional.empty();
    }
    if (reached.signum() == 0) {
      return Optional.of(Magnitude.roundBetween(next.scalb(-20), next, next.log2Abs() - 10));
    }
    double logAim = Math.min(reached.log2Abs() + 1, (reached.log2Abs() + next.log2Abs()) / 2);
    return Optional.of(Magnitude.roundBetween(reached, next, logAim));
  }
}
