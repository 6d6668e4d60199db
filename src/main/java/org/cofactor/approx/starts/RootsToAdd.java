package org.cofactor.approx.starts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/** Where a fit's cofactors nearly share a root, and what making it common would cost. */
final class RootsToAdd<C> {
  private static final int POLISHING_STEPS = 3;

  /** At a typical height, the surcharge is 0.2% of the squared distance. */
  private static final double LOG_SURCHARGE = -4.5;

  /** The roots of this many cofactors are tried as common roots. */
  private static final int COFACTORS_TRIED = 2;

  private final NoiseSamples<?, C> samples;
  private final Fitter<?> fitter;
  private final FloatingField<C> field;
  private final Fit<?> fit;
  private final boolean real;

  /** How each sample of noise moves the cofactors, with the divisor held still. */
  private final List<? extends List<? extends FieldVector<?>>> changes;

  <T> RootsToAdd(NoiseSamples<T, C> samples) {
    this.samples = samples;
    fitter = samples.fitter;
    field = samples.field;
    fit = samples.fit;
    real = fitter.field().isReal();
    changes = samples.fitter.cofactorChanges(fit, samples.noise);
  }

  /** Near-common roots of the cofactors, the cheapest first, no two of which use the same root. */
  List<RootOffer<C>> offers() {
    List<Cofactor> cofactors =
        IntStream.range(0, fit.cofactors().size()).mapToObj(Cofactor::new).toList();
    List<List<Point<C>>> roots =
        cofactors.stream()
            .sorted(Comparator.comparingDouble(cofactor -> -cofactor.logStiffness()))
            .limit(COFACTORS_TRIED)
            .map(cofactor -> rootsOf(cofactor.forward.get(0)))
            .toList();
    List<RootOffer<C>> offers = new ArrayList<>();
    for (List<Point<C>> own : roots) {
      for (RootOffer<C> root : RootOffer.grouped(own, real)) {
        offers.add(polished(cofactors, root.point(), root.degree()));
        if (root.degree() == 2 && isNearAxis(root.point(), own.size())) {
          offers.add(polished(cofactors, root.point().realPart(), 1));
        }
      }
    }
    if (real) {
      for (double x : new double[] {-1, 1}) {
        offers.add(polished(cofactors, new Point<>(field, field.fromDouble(x), false), 1));
      }
    }
    offers.removeIf(offer -> Double.isNaN(offer.logPrice()));
    if (fitter.isLevel() && !offers.isEmpty()) {
      surcharge(offers, cofactors);
    }
    offers.sort(Comparator.comparingDouble(RootOffer::logUnitPrice));
    return withoutRivals(offers, roots);
  }

  /**
   * Taking a root out of the cofactors raises Σ|vᵢ|² near it. Among roots that are nearly free,
   * this prefers those where that sum is low; otherwise it soon spans more decades than a double
   * resolves.
   */
  private void surcharge(List<RootOffer<C>> offers, List<Cofactor> cofactors) {
    double[] heights =
        offers.stream().mapToDouble(offer -> logHeight(cofactors, offer.point())).toArray();
    double median = Arrays.stream(heights).sorted().toArray()[heights.length / 2];
    for (int i = 0; i < heights.length && Double.isFinite(median); i++) {
      RootOffer<C> offer = offers.get(i);
      double extra = fit.logTotal() + LOG_SURCHARGE + heights[i] - median;
      offers.set(
          i,
          new RootOffer<>(
              offer.point(),
              offer.degree(),
              Vectors.logNorm(new double[] {offer.logPrice(), extra})));
    }
  }

  /**
   * The cofactors' size on the unit circle near a point, by their slopes, which have no dip there.
   */
  private double logHeight(List<Cofactor> cofactors, Point<C> point) {
    C unit =
        field.isZero(point.value())
            ? field.one()
            : field.divide(point.value(), field.abs(point.value()));
    Point<C> on = new Point<>(field, unit, point.inverted());
    return Vectors.logNorm(
        cofactors.stream()
            .mapToDouble(c -> field.log2Abs(c.valueAndSlope(0, on).get(1)))
            .toArray());
  }

  /** A pair within some 13 spacings of the axis may be the nearest thing to a real common root. */
  private static boolean isNearAxis(Point<?> point, int degree) {
    return degree <= 40 || logImaginaryShare(point) < Math.log(40.0 / degree) / Math.log(2);
  }

  private static <C> double logImaginaryShare(Point<C> point) {
    return point.logGap(point.conjugate()) - 1 - point.field().log2Abs(point.value());
  }

  /** A single root of a real divisor is no rival of a pair, since an odd degree may need it. */
  private List<RootOffer<C>> withoutRivals(List<RootOffer<C>> offers, List<List<Point<C>>> roots) {
    List<PointsByAngle<C>> sorted = roots.stream().map(PointsByAngle::new).toList();
    Set<List<Integer>> claimed = new HashSet<>();
    List<RootOffer<C>> kept = new ArrayList<>();
    for (RootOffer<C> offer : offers) {
      List<List<Integer>> claims = new ArrayList<>();
      for (int i = 0; i < roots.size(); i++) {
        int nearest = sorted.get(i).nearest(offer.point(), any -> true);
        int mirror = real ? sorted.get(i).nearest(offer.point().conjugate(), any -> true) : nearest;
        claims.add(List.of(i, Math.min(nearest, mirror), offer.degree()));
      }
      fitter.budget().spend(Costs.scalars(field, 8.0 * roots.get(0).size()));
      if (claims.stream().noneMatch(claimed::contains)) {
        claimed.addAll(claims);
        kept.add(offer);
      }
    }
    return kept;
  }

  private List<Point<C>> rootsOf(FieldVector<C> p) {
    fitter.budget().spend(Costs.roots(field, p.length()));
    return Point.rootsOf(p);
  }

  /** A cofactor and its answers to the noise, as they are and reversed. */
  private final class Cofactor {
    final List<FieldVector<C>> forward;
    final List<FieldVector<C>> backward;

    Cofactor(int input) {
      forward =
          Stream.<List<? extends FieldVector<?>>>concat(
                  Stream.of(fit.cofactors()), changes.stream())
              .map(each -> Vectors.convert(each.get(input), field, 0))
              .toList();
      backward = forward.stream().map(FieldVector::reversed).toList();
    }

    /** A stiff cofactor's roots can hardly move, so a common root lies near one of them. */
    double logStiffness() {
      return Vectors.logNorm(forward.get(0)) - Vectors.logNorm(forward.get(1));
    }

    List<C> valueAndSlope(int sample, Point<C> point) {
      Work.checkpoint();
      fitter.budget().spend(Costs.evaluations(field, 1, forward.get(0).length()));
      return (point.inverted() ? backward : forward).get(sample).valueAndSlope(point.value());
    }

    List<C> values(Point<C> point) {
      return IntStream.rangeClosed(0, NoiseSamples.SAMPLES)
          .mapToObj(sample -> valueAndSlope(sample, point).get(0))
          .toList();
    }
  }

  /** Gauss–Newton steps on the price, with the variances held still. */
  private RootOffer<C> polished(List<Cofactor> cofactors, Point<C> start, int degree) {
    List<List<C>> atStart = cofactors.stream().map(cofactor -> cofactor.values(start)).toList();
    Point<C> point = start;
    for (int step = 0; step < POLISHING_STEPS; step++) {
      C pull = field.zero();
      C curvature = field.zero();
      for (int i = 0; i < cofactors.size(); i++) {
        C scale = Vectors.powerOfTwo(field, -samples.logDeviation(atStart.get(i)) - fit.logSize());
        List<C> at = cofactors.get(i).valueAndSlope(0, point);
        C slope = field.conjugate(field.multiply(at.get(1), scale));
        pull = field.add(pull, field.multiply(slope, field.multiply(at.get(0), scale)));
        curvature = field.add(curvature, field.multiply(slope, field.conjugate(slope)));
      }
      if (field.isZero(curvature) || !field.isFinite(field.add(pull, curvature))) {
        break;
      }
      C moved = field.subtract(point.value(), field.divide(pull, field.realPart(curvature)));
      point = new Point<>(field, moved, start.inverted());
    }
    Point<C> end = start.movedTo(point.value());
    double before = samples.logPrice(atStart, degree);
    double after = samples.logPrice(cofactors.stream().map(c -> c.values(end)).toList(), degree);
    return after < before
        ? new RootOffer<>(end, degree, after)
        : new RootOffer<>(start, degree, before);
  }
}
