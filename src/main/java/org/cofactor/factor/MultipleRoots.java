package org.cofactor.factor;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.approx.search.DescendingFits;
import org.cofactor.approx.search.Problem;
import org.cofactor.approx.search.Rounding;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.BinaryFloat;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.precision.PrecisionSchedule;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.cofactor.proof.Distance;
import org.cofactor.proof.Envelope;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Witness;
import org.cofactor.roots.Aberth;
import org.cofactor.work.Work;

/**
 * The polynomial with the fewest distinct roots within a tolerance. A common divisor of f and f′
 * with cofactors v and w suggests a structure: the roots of v, with the residues of w/v as
 * multiplicities. A {@link RootFit} refines it, and the exact check of the rounded result accepts
 * it.
 */
public final class MultipleRoots {
  /** The highest degree of the input. */
  public static final int HIGHEST_DEGREE = 300;

  private static final int SHORTEST_DIGITS = 17;

  /**
   * The decimals constant·∏factor^multiplicity, with their proved distance from the input.
   *
   * @param constant the leading coefficient
   * @param factors monic: one for each root, or one for each multiplicity
   * @param multiplicities one for each factor
   * @param distance within the tolerance
   */
  public record Product(
      Complex<Rational> constant,
      List<Polynomial<Complex<Rational>>> factors,
      List<Integer> multiplicities,
      Distance distance) {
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
  private final Tolerance tolerance;
  private final boolean grouped;
  private final boolean real;
  private final FloatingField<Complex<BinaryFloat>> field;

  private MultipleRoots(Metric metric, Tolerance tolerance, boolean grouped, int bits) {
    this.metric = metric;
    this.tolerance = tolerance;
    this.grouped = grouped;
    real = metric.input().isReal();
    field = new BinaryField(bits).complex();
  }

  /** Returns a factor for each multiplicity if grouped, and otherwise one for each root. */
  public static Product of(
      Polynomial<Complex<Rational>> f, Tolerance tolerance, Profile profile, boolean grouped) {
    if (f.degree() > HIGHEST_DEGREE) {
      throw new LimitException(
          "multiple roots within a tolerance are limited to degree " + HIGHEST_DEGREE);
    }
    Problem whole = new Problem(List.of(f), tolerance, true);
    Metric metric = whole.metrics().get(0);
    MultipleRoots search =
        new MultipleRoots(metric, tolerance, grouped, whole.bitsNeeded() + 128 + f.degree());
    Polynomial<Complex<Rational>> core = f.shift(-metric.fixedZeros());
    if (core.degree() < 2 || profile.arithmetic() == Profile.Arithmetic.EXACT) {
      return search.asGiven();
    }
    // The derivative moves up to deg f times as far as f does.
    Tolerance wider =
        new Tolerance(tolerance.value().multiply(Rational.of(4L * f.degree())), tolerance.norm());
    Problem pair = new Problem(List.of(core, core.derivative()), wider, true);
    PrecisionSchedule schedule = new PrecisionSchedule(profile, pair);
    int digits = schedule.first(false);
    Precision<?, ?> precision =
        schedule.at(pair.bitsNeeded() > 25 ? schedule.after(digits).orElse(digits) : digits);
    return DescendingFits.first(pair, precision, search::fromCofactors).orElseGet(search::asGiven);
  }

  private Product asGiven() {
    for (int digits = field.digits(); ; digits *= 2) {
      List<Root> roots = ExactRoots.of(metric.input(), digits);
      Optional<Product> product =
          round(metric.input().leading(), roots, tolerance.value().log2Abs() - 8, digits);
      if (product.isPresent()) {
        return product.get();
      }
    }
  }

  private Optional<Product> fromCofactors(Witness pair) {
    Polynomial<Complex<BinaryFloat>> v = pair.cofactors().get(0).to(field);
    Polynomial<Complex<BinaryFloat>> w = pair.cofactors().get(1).to(field);
    try {
      List<Complex<BinaryFloat>> roots = Work.quietly(() -> new Aberth<>(v).roots());
      Polynomial<Complex<BinaryFloat>> slope = v.derivative();
      int[] multiplicities =
          roots.stream()
              .mapToInt(
                  z ->
                      (int)
                          Math.rint(field.toDouble(field.divide(w.evaluate(z), slope.evaluate(z)))))
              .toArray();
      if (Arrays.stream(multiplicities).anyMatch(m -> m < 1)
          || Arrays.stream(multiplicities).asLongStream().sum()
              != metric.input().degree() - metric.fixedZeros()) {
        return Optional.empty();
      }
      RootFit.Point<Complex<BinaryFloat>> fit =
          new RootFit<>(field, metric, multiplicities).refine(roots);
      Work.trace(
          () ->
              "multiplicities "
                  + Arrays.toString(multiplicities)
                  + ": distance "
                  + Magnitude.of(fit.logDistance(), RoundingMode.UP));
      if (fit.logDistance() > tolerance.value().log2Abs()) {
        return Optional.empty();
      }
      List<Root> found = new ArrayList<>();
      for (int j = 0; j < multiplicities.length; j++) {
        found.add(new Root(field.exact(fit.values().get(j + 1)), multiplicities[j]));
      }
      if (metric.fixedZeros() > 0) {
        found.add(new Root(ComplexField.EXACT.zero(), metric.fixedZeros()));
      }
      return round(
          field.exact(fit.values().get(0)),
          real ? symmetric(found) : found,
          Math.max(fit.logDistance() + 0.01, tolerance.value().log2Abs() - 30),
          field.digits());
    } catch (ArithmeticException coincidentRoots) {
      return Optional.empty();
    }
  }

  /** Makes each root real, or the exact conjugate of another. */
  private static List<Root> symmetric(List<Root> roots) {
    List<Root> result = new ArrayList<>();
    for (Root root : roots) {
      Complex<Rational> mirror = ComplexField.EXACT.conjugate(root.value());
      Root partner =
          Collections.min(
              roots,
              Comparator.comparingDouble(
                  other -> Envelope.log2Abs(ComplexField.EXACT.subtract(other.value(), mirror))));
      Complex<Rational> value =
          partner.equals(root)
              ? Complex.of(mirror.real())
              : mirror.imaginary().signum() < 0
                  ? root.value()
                  : ComplexField.EXACT.conjugate(partner.value());
      result.add(new Root(value, root.multiplicity()));
    }
    return result;
  }

  /** The shortest decimals that pass the exact check and come near the given distance. */
  private Optional<Product> round(
      Complex<Rational> constant, List<Root> roots, double logDistance, int mostDigits) {
    Map<Integer, List<Complex<Rational>>> groups = new TreeMap<>();
    for (int j = 0; j < roots.size(); j++) {
      groups
          .computeIfAbsent(grouped ? roots.get(j).multiplicity() : j, key -> new ArrayList<>())
          .add(roots.get(j).value());
    }
    List<Integer> multiplicities =
        groups.keySet().stream().map(key -> grouped ? key : roots.get(key).multiplicity()).toList();
    FloatingField<Complex<BinaryFloat>> wide =
        BinaryField.ofDigits(mostDigits + roots.size()).complex();
    List<Polynomial<Complex<BinaryFloat>>> unrounded =
        groups.values().stream()
            .map(group -> Aberth.withRoots(wide, group.stream().map(wide::from).toList()))
            .map(p -> real && grouped ? p.map(wide, wide::realPart) : p)
            .toList();
    for (int digits = SHORTEST_DIGITS; ; digits = Math.min(mostDigits, digits + 3 + digits / 4)) {
      int kept = digits;
      List<Polynomial<Complex<Rational>>> factors =
          unrounded.stream().map(p -> Rounding.round(p.toVector(), kept)).toList();
      Complex<Rational> leading =
          new DecimalGrid()
              .round(
                  real ? Complex.of(constant.real()) : constant,
                  Envelope.log2Abs(constant),
                  digits);
      Optional<Distance> distance =
          metric
              .distance(
                  Polynomial.monomial(ComplexField.EXACT, leading, 0),
                  multiplyOut(factors, multiplicities))
              .filter(d -> d.isWithin(tolerance.value()));
      if (digits >= mostDigits || distance.filter(d -> d.log() <= logDistance).isPresent()) {
        return distance.map(d -> new Product(leading, factors, multiplicities, d));
      }
    }
  }

  static Polynomial<Complex<Rational>> multiplyOut(
      List<Polynomial<Complex<Rational>>> factors, List<Integer> powers) {
    int count = factors.size();
    if (count <= 1) {
      return count == 0 ? Polynomial.one(ComplexField.EXACT) : factors.get(0).pow(powers.get(0));
    }
    return multiplyOut(factors.subList(0, count / 2), powers.subList(0, count / 2))
        .multiply(multiplyOut(factors.subList(count / 2, count), powers.subList(count / 2, count)));
  }
}
