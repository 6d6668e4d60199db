package org.cofactor.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cofactor.factor.MultipleRoots.Product;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryFloat;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.proof.Distance;
import org.cofactor.proof.Envelope;
import org.cofactor.proof.Metric;
import org.cofactor.proof.PowerProduct;
import org.cofactor.roots.Aberth;

/** Turns roots or factors into the shortest decimals that pass the exact check. */
final class ProductRounding {
  private static final int SHORTEST_DIGITS = 17;

  private final Metric metric;
  private final Rational tolerance;
  private final boolean grouped;
  private final boolean real;

  /** If grouped, there is a factor for each multiplicity, and otherwise one for each root. */
  ProductRounding(Metric metric, Rational tolerance, boolean grouped) {
    this.metric = metric;
    this.tolerance = tolerance;
    this.grouped = grouped;
    real = metric.input().isReal();
  }

  /** The input's own roots, with as many digits as the tolerance takes. */
  Product asGiven(int bitsNeeded, boolean settled) {
    Polynomial<Complex<Rational>> f = metric.input();
    for (int digits = Math.max(SHORTEST_DIGITS, (int) (bitsNeeded * Math.log10(2)) + 4) + 3;
        ;
        digits *= 2) {
      List<Polynomial<Complex<Rational>>> factors = new ArrayList<>();
      List<Integer> powers = new ArrayList<>();
      if (grouped) {
        ExactRoots.squareFreeParts(f)
            .forEach(
                (power, part) -> {
                  factors.add(part.toComplexRational().monic());
                  powers.add(power);
                });
      } else {
        ExactRoots.of(f, digits)
            .forEach(
                root -> {
                  factors.add(linear(root));
                  powers.add(root.multiplicity());
                });
      }
      Optional<Product> product =
          round(f.leading(), factors, powers, tolerance.log2Abs() - 8, digits, settled);
      if (product.isPresent()) {
        return product.get();
      }
    }
  }

  /** Nothing if the fit is not within the tolerance after all. */
  Optional<Product> of(StructureFit.Structure fit, FloatingField<Complex<BinaryFloat>> field) {
    List<Root> found = new ArrayList<>();
    for (Complex<BinaryFloat> root : fit.roots()) {
      found.add(new Root(field.exact(root), fit.multiplicities().get(found.size())));
    }
    if (metric.fixedZeros() > 0) {
      found.add(new Root(ComplexField.EXACT.zero(), metric.fixedZeros()));
    }
    List<Root> roots = real ? symmetric(found) : found;
    Map<Integer, List<Complex<BinaryFloat>>> groups = new TreeMap<>();
    roots.forEach(
        root ->
            groups
                .computeIfAbsent(root.multiplicity(), key -> new ArrayList<>())
                .add(field.from(root.value())));
    return round(
        field.exact(fit.point().values().get(0)),
        grouped
            ? groups.values().stream()
                .map(group -> Aberth.withRoots(field, group))
                .map(p -> (real ? p.map(field, field::realPart) : p).toComplexRational())
                .toList()
            : roots.stream().map(ProductRounding::linear).toList(),
        grouped ? List.copyOf(groups.keySet()) : roots.stream().map(Root::multiplicity).toList(),
        Math.max(fit.logDistance() + 0.01, tolerance.log2Abs() - 30),
        field.digits(),
        true);
  }

  private static Polynomial<Complex<Rational>> linear(Root root) {
    return Polynomial.of(
        ComplexField.EXACT,
        List.of(ComplexField.EXACT.one(), ComplexField.EXACT.negate(root.value())));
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

  /** The shortest decimals that are within the tolerance and come near the given distance. */
  private Optional<Product> round(
      Complex<Rational> constant,
      List<Polynomial<Complex<Rational>>> unrounded,
      List<Integer> powers,
      double logDistance,
      int mostDigits,
      boolean settled) {
    for (int digits = SHORTEST_DIGITS; ; digits = Math.min(mostDigits, digits + 3 + digits / 4)) {
      int kept = digits;
      List<Polynomial<Complex<Rational>>> factors =
          unrounded.stream().map(p -> Shortening.round(p, kept)).toList();
      Complex<Rational> leading =
          new DecimalGrid()
              .round(
                  real ? Complex.of(constant.real()) : constant,
                  Envelope.log2Abs(constant),
                  digits);
      Optional<Distance> distance =
          PowerProduct.distance(metric, leading, factors, powers)
              .filter(d -> d.isWithin(tolerance) && Set.copyOf(factors).size() == factors.size());
      if (digits >= mostDigits || distance.filter(d -> d.log() <= logDistance).isPresent()) {
        return distance.map(d -> new Product(leading, factors, powers, d, settled));
      }
    }
  }
}
