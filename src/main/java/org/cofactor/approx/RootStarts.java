package org.cofactor.approx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.roots.Aberth;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/** Divisors to start from that are built from roots, for where the singular vector misleads. */
final class RootStarts<T, C> {
  private static final int MOST_ROOTS_ADDED = 4;

  private final FloatingField<T> field;
  private final FloatingField<C> complex;
  private final Frame frame;
  private final List<FieldVector<T>> inputs;
  private @Nullable List<C> meetingPoints;

  private RootStarts(Frame frame, List<FieldVector<T>> inputs, FloatingField<C> complex) {
    this.frame = frame;
    this.inputs = inputs;
    this.complex = complex;
    field = Vectors.fieldOf(inputs.get(0));
  }

  static <T> RootStarts<T, ?> of(Frame frame, List<FieldVector<T>> inputs) {
    return new RootStarts<>(frame, inputs, Vectors.fieldOf(inputs.get(0)).complex());
  }

  /** The divisor whose roots are where the first two inputs' roots meet most cheaply. */
  Optional<FieldVector<T>> matched(int degree) {
    if (meetingPoints == null) {
      meetingPoints = match();
    }
    return degree > meetingPoints.size()
        ? Optional.empty()
        : Optional.of(multiplyOut(meetingPoints.subList(0, degree)));
  }

  private List<C> match() {
    record Pairing<C>(int first, int second, double logCost, C point) {}
    List<C> first = roots(inputs.get(0));
    List<C> second = roots(inputs.get(1));
    double[] firstStiffness = stiffness(0, first);
    double[] secondStiffness = stiffness(1, second);
    List<Pairing<C>> pairings = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      for (int k = 0; k < second.size(); k++) {
        // The softer root makes most of the move.
        double share = 1 / (1 + Math.pow(4, firstStiffness[i] - secondStiffness[k]));
        C gap = complex.subtract(second.get(k), first.get(i));
        C point =
            complex.add(
                first.get(i),
                complex.multiply(gap, complex.fromDouble(Double.isNaN(share) ? 0.5 : share)));
        pairings.add(
            new Pairing<>(
                i,
                k,
                complex.log2Abs(gap) + Math.min(firstStiffness[i], secondStiffness[k]),
                point));
      }
    }
    pairings.sort(Comparator.comparingDouble(Pairing::logCost));
    boolean[] used = new boolean[first.size() + second.size()];
    List<C> points = new ArrayList<>();
    for (Pairing<C> pairing : pairings) {
      if (!used[pairing.first] && !used[first.size() + pairing.second]) {
        used[pairing.first] = true;
        used[first.size() + pairing.second] = true;
        points.add(pairing.point);
      }
    }
    return points;
  }

  /** log₂ of the distance that moving each root by one unit costs, to first order. */
  private double[] stiffness(int input, List<C> roots) {
    double[] weights = frame.logWeights[input];
    double[] stiffness = new double[roots.size()];
    for (int i = 0; i < roots.size(); i++) {
      double size = Math.max(-1e6, complex.log2Abs(roots.get(i)));
      stiffness[i] =
          field.log2Abs(inputs.get(input).get(roots.size()))
              - Vectors.logNorm(
                  IntStream.range(0, weights.length)
                      .mapToDouble(k -> k * size - weights[k])
                      .toArray());
      for (int k = 0; k < roots.size(); k++) {
        stiffness[i] += k == i ? 0 : complex.log2Abs(complex.subtract(roots.get(i), roots.get(k)));
      }
    }
    return stiffness;
  }

  /**
   * A few divisors that are the fit's times a root, or a conjugate pair, where its first two
   * cofactors' roots are closest.
   */
  List<FieldVector<T>> withRoots(Fit<?> fit, int count) {
    List<C> second = roots(fit.factors().get(2));
    // Rounded, so that a conjugate pair of gaps counts once.
    NavigableMap<Double, C> byGap = new TreeMap<>();
    for (C a : roots(fit.factors().get(1))) {
      for (C b : second) {
        C middle = complex.scalb(complex.add(a, b), -1);
        byGap.put(
            Math.rint(1e6 * (complex.log2Abs(complex.subtract(a, b)) - complex.log2Abs(middle))),
            middle);
      }
    }
    Polynomial<T> divisor = Polynomial.of(Vectors.convert(fit.divisor(), field, 0));
    return byGap.values().stream()
        .limit(MOST_ROOTS_ADDED)
        .map(
            z ->
                divisor
                    .multiply(
                        Polynomial.of(
                            multiplyOut(List.of(z, complex.conjugate(z)).subList(0, count))))
                    .toVector()
                    .slice(0, fit.degree() + count + 1))
        .toList();
  }

  /**
   * Each divisor that is the given one less one root, or, for a count of 2, less a conjugate pair.
   */
  List<FieldVector<T>> withoutRoots(FieldVector<?> divisor, int count) {
    List<C> roots = roots(divisor);
    int wanted = divisor.length() - 1 - count;
    if (roots.size() <= wanted) {
      return roots.size() == wanted ? List.of(multiplyOut(roots)) : List.of();
    }
    List<FieldVector<T>> divisors = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      List<C> rest = new ArrayList<>(roots);
      C mirror = complex.conjugate(rest.remove(i));
      if (rest.size() > wanted) {
        rest.remove(
            Collections.min(
                rest,
                Comparator.comparingDouble(z -> complex.log2Abs(complex.subtract(z, mirror)))));
      }
      divisors.add(multiplyOut(rest));
    }
    return divisors;
  }

  private List<C> roots(FieldVector<?> p) {
    return Work.quietly(() -> new Aberth<>(Polynomial.of(p).to(complex)).roots());
  }

  /**
   * For real inputs the real part, which turns a root left without its conjugate into a real one.
   */
  private FieldVector<T> multiplyOut(List<C> roots) {
    return Aberth.withRoots(complex, roots)
        .toVector()
        .map(field, c -> field.from(complex.exact(field.isReal() ? complex.realPart(c) : c)));
  }
}
