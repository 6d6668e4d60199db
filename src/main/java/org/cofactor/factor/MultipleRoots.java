package org.cofactor.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.search.DescendingFits;
import org.cofactor.approx.search.Jump;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.control.LimitException;
import org.cofactor.factor.StructureFit.Structure;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.BinaryFloat;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.precision.PrecisionSchedule;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.cofactor.proof.Distance;
import org.cofactor.proof.Metric;
import org.cofactor.work.Work;

/**
 * The polynomial with the fewest distinct roots within a tolerance. For each number of roots in
 * turn, a near common divisor of f and f′ suggests a structure, a {@link StructureFit} refines it,
 * and the exact check of the rounded result accepts it.
 */
public final class MultipleRoots {
  /** The highest degree of the input. */
  public static final int HIGHEST_DEGREE = 4_000;

  /** Up to here, a singular vector that gives no structure is refined as a common divisor. */
  private static final int HIGHEST_DEGREE_REFINED = 300;

  private static final int LEAST_DIGITS = 30;
  private static final int MOST_JUMPS_FITTED = 3;

  /**
   * The decimals constant·∏factor^multiplicity, with their proved distance from the input.
   *
   * @param constant the leading coefficient
   * @param factors monic: one for each root, or one for each multiplicity
   * @param multiplicities one for each factor
   * @param distance within the tolerance
   * @param settled whether no number of roots was left untried for its cost
   */
  public record Product(
      Complex<Rational> constant,
      List<Polynomial<Complex<Rational>>> factors,
      List<Integer> multiplicities,
      Distance distance,
      boolean settled) {
    /** The roots, where each factor is linear. */
    public List<Root> roots() {
      return IntStream.range(0, factors.size())
          .mapToObj(
              j ->
                  new Root(
                      ComplexField.EXACT.negate(factors.get(j).coefficient(0)),
                      multiplicities.get(j)))
          .sorted(ExactRoots.ORDER)
          .toList();
    }
  }

  private final Metric metric;
  private final Norm norm;
  private final Profile profile;
  private final boolean grouped;
  private final Polynomial<Complex<Rational>> core;

  /**
   * Answers will have a factor for each multiplicity if grouped, and otherwise one for each root.
   */
  public MultipleRoots(
      Polynomial<Complex<Rational>> f, Norm norm, Profile profile, boolean grouped) {
    if (f.degree() > HIGHEST_DEGREE) {
      throw new LimitException(
          "multiple roots within a tolerance are limited to degree " + HIGHEST_DEGREE);
    }
    metric = new Metric(f, norm);
    this.norm = norm;
    this.profile = profile;
    this.grouped = grouped;
    core = f.shift(-metric.fixedZeros());
  }

  private boolean hasNothingToSearch() {
    return core.degree() < 2 || profile.arithmetic() == Profile.Arithmetic.EXACT;
  }

  /** log₂ of the distance that is the size of the input. */
  private double logUnit() {
    return norm == Norm.ABSOLUTE ? Vectors.max(metric.envelope()) : 0;
  }

  /** The input's own roots, to the digits of a double. */
  public Product asGiven() {
    return new ProductRounding(metric, Rational.ONE.scalb((int) logUnit() - 40), grouped)
        .asGiven(0, true);
  }

  /** The fewest roots that are found within the tolerance, and of those the nearest. */
  public Product within(Rational tolerance) {
    int bitsNeeded = (int) Math.max(0, logUnit() - tolerance.log2Abs());
    ProductRounding rounding = new ProductRounding(metric, tolerance, grouped);
    if (hasNothingToSearch()) {
      return rounding.asGiven(bitsNeeded, true);
    }
    // The derivative moves up to deg f times as far as f does.
    Problem pair = pair(tolerance.multiply(Rational.of(4L * metric.input().degree())));
    Budget budget = new Budget(Allowances.multipleRoots(core.degree()));
    DerivativeSpectrum spectrum = spectrum(pair, bitsNeeded, budget);
    DescendingFits refined = core.degree() <= HIGHEST_DEGREE_REFINED ? refined(pair, budget) : null;
    double logGoal = tolerance.log2Abs();
    int count =
        spectrum.fewestRoots(
            norm == Norm.SCALED ? logGoal + 3 : pair.tolerance().orElseThrow().log2Abs());
    List<Structure> fitted = new ArrayList<>();
    for (int first = count;
        count <= spectrum.mostRoots() && (count == first || budget.isBelow(1));
        count++) {
      int roots = count;
      FloatingField<Complex<BinaryFloat>> field = field(bitsNeeded, roots);
      Optional<Structure> nearest =
          fitted.stream()
              .filter(fit -> fit.multiplicities().size() < roots)
              .min(Comparator.comparingDouble(Structure::logDistance));
      List<Supplier<Optional<Structure>>> sources =
          List.of(
              () ->
                  StructureFit.of(
                      spectrum.probe(roots).cofactors(), metric, field, logGoal, budget),
              () ->
                  Optional.ofNullable(refined)
                      .flatMap(fits -> fits.at(core.degree() - roots))
                      .flatMap(
                          divisor ->
                              StructureFit.of(divisor.cofactors(), metric, field, logGoal, budget)),
              () ->
                  nearest.flatMap(
                      from -> StructureFit.bySplitting(from, metric, field, logGoal, budget)));
      for (Supplier<Optional<Structure>> source : sources) {
        Optional<Structure> fit =
            Work.openStage(
                () -> "fitting " + roots + " distinct roots",
                () -> Breakdown.guarded(source).flatMap(found -> found));
        fit.ifPresent(fitted::add);
        Optional<Product> product =
            fit.filter(found -> found.logDistance() <= logGoal)
                .flatMap(found -> rounding.of(found, field));
        if (product.isPresent()) {
          return product.get();
        }
      }
    }
    return rounding.asGiven(bitsNeeded, count >= core.degree());
  }

  /**
   * The jump in distance below the number of roots that stands out, by the degree of gcd(f, f′).
   */
  public Optional<Jump> jump() {
    if (hasNothingToSearch()) {
      return Optional.empty();
    }
    Problem pair = pair(Rational.ONE);
    int bits = Math.min(pair.bitsGiven(), 200);
    Budget budget = new Budget(Allowances.multipleRoots(core.degree()));
    DerivativeSpectrum spectrum = spectrum(pair, bits, budget);
    List<Double> needed = new ArrayList<>(List.of(logUnit() + Jump.LOG_UNRELATED));
    while (needed.size() <= spectrum.mostRoots() && budget.isBelow(0.25)) {
      needed.add(spectrum.probe(needed.size()).logNeeded());
    }
    return IntStream.range(1, needed.size())
        .boxed()
        .filter(
            roots ->
                needed.get(roots - 1) - needed.get(roots) > Jump.threshold(core.degree() - roots))
        .sorted(Comparator.comparingDouble(roots -> needed.get(roots) - needed.get(roots - 1)))
        .limit(MOST_JUMPS_FITTED)
        .flatMap(
            roots -> {
              double logNext = needed.get(roots - 1);
              int further = Math.min(needed.size() - 1, roots + 3);
              double slope =
                  (needed.get(roots) - needed.get(further)) / Math.max(1, further - roots);
              return StructureFit.of(
                  spectrum.probe(roots).cofactors(),
                  metric,
                  field(bits, roots),
                  needed.get(roots) + 6,
                  budget)
                  .filter(
                      fit ->
                          Jump.standsOut(
                              logNext - fit.logDistance(),
                              core.degree() - roots,
                              Math.max(0, slope - 1),
                              0))
                  .map(
                      fit ->
                          new Jump(
                              core.degree() - roots,
                              fit.logDistance(),
                              logNext,
                              roots == 1,
                              logUnit()))
                  .stream();
            })
        .findFirst();
  }

  private Problem pair(Rational tolerance) {
    return new Problem(List.of(core, core.derivative()), new Tolerance(tolerance, norm), true);
  }

  private DerivativeSpectrum spectrum(Problem pair, int bits, Budget budget) {
    int digits =
        Math.max(Math.max(LEAST_DIGITS, profile.digits()), (int) (bits * Math.log10(2)) + 8);
    return new DerivativeSpectrum(pair.metrics(), digits, budget);
  }

  private DescendingFits refined(Problem pair, Budget budget) {
    PrecisionSchedule schedule = new PrecisionSchedule(profile, pair);
    int digits = schedule.first(false);
    return new DescendingFits(
        pair,
        schedule.at(pair.bitsNeeded() > 25 ? schedule.after(digits).orElse(digits) : digits),
        budget);
  }

  /** Multiplying out distinct roots can lose about a bit for each. */
  private static FloatingField<Complex<BinaryFloat>> field(int bitsNeeded, int roots) {
    return new BinaryField(bitsNeeded + 128 + 2 * roots).complex();
  }
}
