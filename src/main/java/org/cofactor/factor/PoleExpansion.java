package org.cofactor.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.Fractions;
import org.cofactor.poly.PartialFraction;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.roots.CertifiedRoots;
import org.cofactor.work.Work;

/**
 * The terms of a proper fraction at its poles, by dividing Taylor series. They are exact at a pole
 * with rational parts. Elsewhere the precision is doubled until two runs agree.
 */
public final class PoleExpansion {
  private static final int GUARD_DIGITS = 8;
  private static final int MOST_DOUBLINGS = 9;
  private static final Comparator<Complex<Rational>> BY_PARTS =
      Comparator.comparing(z -> new Root(z, 1), ExactRoots.ORDER);

  private final Polynomial<Complex<Rational>> numerator;
  private final Polynomial<Complex<Rational>> denominator;
  private final int digits;

  /** The terms of numerator/denominator, which have no common root. */
  public PoleExpansion(
      Polynomial<Complex<Rational>> numerator,
      Polynomial<Complex<Rational>> denominator,
      int digits) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.digits = digits;
  }

  /** Finds the poles, and returns their terms by real part, imaginary part and order. */
  public List<PartialFraction> atOwnPoles() {
    List<PartialFraction> terms = new ArrayList<>();
    ExactRoots.squareFreeParts(denominator)
        .forEach(
            (multiplicity, factor) ->
                expand(factor.toComplexRational().monic(), multiplicity, terms));
    return sorted(terms);
  }

  /** The rounded terms at poles that are given exactly. */
  public List<PartialFraction> at(List<Root> poles) {
    List<PartialFraction> terms = new ArrayList<>();
    for (Root pole : poles) {
      terms.addAll(converged(precision -> List.of(pole.value()), pole.multiplicity(), false));
    }
    return sorted(terms);
  }

  private static List<PartialFraction> sorted(List<PartialFraction> terms) {
    return terms.stream()
        .sorted(
            Comparator.comparing(PartialFraction::pole, BY_PARTS)
                .thenComparing(PartialFraction::order))
        .toList();
  }

  /**
   * A root with rational parts, times the common denominator of a monic factor, has whole parts.
   */
  private void expand(
      Polynomial<Complex<Rational>> factor, int multiplicity, List<PartialFraction> terms) {
    Field<Complex<Rational>> field = ComplexField.EXACT;
    Rational scale = Rational.of(Fractions.ofParts(factor.toVector()).denominator());
    // Fujiwara's bound on the roots.
    double logLargest =
        2
            + IntStream.rangeClosed(1, factor.degree())
                .mapToDouble(k -> logSize(factor.coefficient(factor.degree() - k)) / k)
                .max()
                .orElseThrow();
    int needed = (int) ((scale.log2Abs() + Math.max(0, logLargest)) * Math.log10(2)) + GUARD_DIGITS;
    List<Complex<Rational>> rational = new ArrayList<>();
    for (Complex<Rational> root : CertifiedRoots.of(factor, needed)) {
      Complex<Rational> near =
          new Complex<>(nearest(root.real(), scale), nearest(root.imaginary(), scale));
      if (logSize(field.subtract(near, root)) + scale.log2Abs() < -16
          && !rational.contains(near)
          && field.isZero(factor.evaluate(near))) {
        rational.add(near);
        List<Complex<Rational>> residues = residues(numerator, denominator, near, multiplicity);
        IntStream.range(0, multiplicity)
            .forEach(k -> terms.add(new PartialFraction(near, k + 1, residues.get(k), true)));
      }
    }
    Polynomial<Complex<Rational>> rest = factor.quotient(Polynomial.fromRoots(field, rational));
    if (rest.degree() > 0) {
      terms.addAll(converged(precision -> CertifiedRoots.of(rest, precision), multiplicity, true));
    }
  }

  private static Rational nearest(Rational value, Rational scale) {
    Rational scaled = value.multiply(scale);
    BigInteger whole =
        scaled
            .numerator()
            .abs()
            .shiftLeft(1)
            .divide(scaled.denominator())
            .add(BigInteger.ONE)
            .shiftRight(1);
    return Rational.of(scaled.signum() < 0 ? whole.negate() : whole).divide(scale);
  }

  private static double logSize(Complex<Rational> z) {
    return Math.max(z.real().log2Abs(), z.imaginary().log2Abs());
  }

  private List<PartialFraction> converged(
      IntFunction<List<Complex<Rational>>> poles, int multiplicity, boolean roundsPoles) {
    NavigableMap<Complex<Rational>, List<Complex<Rational>>> before = new TreeMap<>(BY_PARTS);
    for (int round = 0, precision = digits + 2 * GUARD_DIGITS;
        round <= MOST_DOUBLINGS;
        round++, precision *= 2) {
      NavigableMap<Complex<Rational>, List<Complex<Rational>>> now =
          rounded(poles.apply(precision), multiplicity, BinaryField.ofDigits(precision).complex());
      List<PartialFraction> terms = new ArrayList<>();
      for (Map.Entry<Complex<Rational>, List<Complex<Rational>>> entry : now.entrySet()) {
        Complex<Rational> pole = entry.getKey();
        List<Complex<Rational>> earlier = atNearest(before, pole);
        List<Complex<Rational>> residues = entry.getValue();
        for (int k = 0; k < earlier.size() && !residues.isEmpty(); k++) {
          // The highest order is never zero. Another is taken for zero if it shrinks with the
          // rounding.
          boolean vanishes =
              k < multiplicity - 1
                  && logSize(residues.get(k))
                      < Math.min(
                          logSize(earlier.get(k)) - precision,
                          logSize(residues.get(multiplicity - 1)) - 2.0 * precision);
          if (vanishes || agree(residues.get(k), earlier.get(k), k == multiplicity - 1)) {
            terms.add(
                new PartialFraction(
                    roundsPoles ? shortened(pole) : pole,
                    k + 1,
                    vanishes ? ComplexField.EXACT.zero() : shortened(residues.get(k)),
                    false));
          }
        }
      }
      if (terms.size() == now.size() * multiplicity) {
        return terms;
      }
      before = now;
    }
    throw new LimitException(
        "the residues do not settle at "
            + ((digits + 2 * GUARD_DIGITS) << MOST_DOUBLINGS)
            + " digits");
  }

  /**
   * The residues at the nearest pole; none if there is no pole. Most are far off, as their keys
   * show.
   */
  private static List<Complex<Rational>> atNearest(
      NavigableMap<Complex<Rational>, List<Complex<Rational>>> poles, Complex<Rational> pole) {
    Rational reach = pole.real().abs().add(pole.imaginary().abs()).scalb(-20);
    return poles
        .subMap(
            Complex.of(pole.real().subtract(reach)),
            true,
            new Complex<>(pole.real().add(reach), reach),
            true)
        .entrySet()
        .stream()
        .min(
            Comparator.comparingDouble(
                other -> logSize(ComplexField.EXACT.subtract(other.getKey(), pole))))
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  private boolean agree(Complex<Rational> fine, Complex<Rational> rough, boolean nonzero) {
    return !(nonzero && ComplexField.EXACT.isZero(fine))
        && logSize(ComplexField.EXACT.subtract(fine, rough))
            <= logSize(fine) - (digits + 2) / Math.log10(2);
  }

  private Complex<Rational> shortened(Complex<Rational> z) {
    return ComplexField.EXACT.isZero(z) ? z : new DecimalGrid().round(z, logSize(z), digits);
  }

  /** For each pole its residues; none where the precision does not reach. */
  private <C> NavigableMap<Complex<Rational>, List<Complex<Rational>>> rounded(
      List<Complex<Rational>> poles, int multiplicity, FloatingField<C> field) {
    Polynomial<C> above = numerator.to(field);
    Polynomial<C> below = denominator.to(field);
    NavigableMap<Complex<Rational>, List<Complex<Rational>>> residues = new TreeMap<>(BY_PARTS);
    List<List<Complex<Rational>>> found =
        new ArrayList<>(Collections.nCopies(poles.size(), List.of()));
    Work.parallelIf(
        poles.size() > 20,
        poles.size(),
        i -> {
          try {
            found.set(
                i,
                residues(above, below, field.from(poles.get(i)), multiplicity).stream()
                    .map(field::exact)
                    .toList());
          } catch (ArithmeticException cancelled) {
            found.set(i, List.of());
          }
        });
    IntStream.range(0, poles.size()).forEach(i -> residues.put(poles.get(i), found.get(i)));
    return residues;
  }

  /** The residues of the orders from 1 up. */
  private static <C> List<C> residues(
      Polynomial<C> above, Polynomial<C> below, C pole, int multiplicity) {
    Polynomial<C> series =
        taylor(above, pole, multiplicity)
            .multiply(
                taylor(below, pole, 2 * multiplicity)
                    .shift(-multiplicity)
                    .inverseSeries(multiplicity));
    return IntStream.range(0, multiplicity)
        .mapToObj(k -> series.coefficient(multiplicity - 1 - k))
        .toList();
  }

  /** The first coefficients of p(point + x), by repeated synthetic division. */
  private static <C> Polynomial<C> taylor(Polynomial<C> p, C point, int count) {
    Field<C> field = p.field();
    FieldVector<C> terms = p.toVector();
    for (int done = 0; done < count; done++) {
      Work.checkpoint();
      for (int i = terms.length() - 2; i >= done; i--) {
        terms.set(i, field.add(terms.get(i), field.multiply(point, terms.get(i + 1))));
      }
    }
    return Polynomial.of(terms.slice(0, count));
  }
}
