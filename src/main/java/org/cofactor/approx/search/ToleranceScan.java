package org.cofactor.approx.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
import org.cofactor.work.Work;

/** For each degree, bounds on the tolerance that it needs. */
public final class ToleranceScan {
  /** The bounds for one degree. */
  public record Stair(int degree, Rational atLeast, Rational atMost, BigDecimal sigmaMin) {}

  /** The highest degree of an input; the work grows with its fourth power. */
  public static final int HIGHEST_DEGREE = 200;

  /** Unrelated inputs are about this far from having any number of roots in common. */
  private static final double LOG_UNRELATED = -4;

  private ToleranceScan() {}

  /** The degree that is farthest below the next, 0 if none is clearly so. */
  public static int clearestGap(List<Stair> stairs) {
    int clearest = 0;
    double widest = Math.log(10) / Math.log(2);
    for (Stair stair : stairs) {
      double next =
          stair.degree() < stairs.size()
              ? stairs.get(stair.degree()).atMost().log2Abs()
              : LOG_UNRELATED;
      // Gaps count up to 60 bits, so among such wide ones the highest degree wins.
      double gap = Math.min(next - stair.atMost().log2Abs(), 60);
      if (gap >= widest) {
        widest = gap;
        clearest = stair.degree();
      }
    }
    return clearest;
  }

  /** Returns the degrees from 1 to the lowest input degree. */
  public static List<Stair> of(Problem problem, Precision<?, ?> precision) {
    if (problem.highestDegree() > HIGHEST_DEGREE) {
      throw new LimitException(
          "scan is limited to degree " + HIGHEST_DEGREE + "; give gcd a tolerance instead");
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
    Witness witness =
        findings
            .finish(List.of())
            .answer()
            .map(CheckedAnswer::witness)
            .orElseGet(fixed::lastResort);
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
}
