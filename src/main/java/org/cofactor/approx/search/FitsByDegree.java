package org.cofactor.approx.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.approx.starts.CrossRelations;
import org.cofactor.approx.starts.DenseSpectrum;
import org.cofactor.approx.starts.Neighbours;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Costs;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** The best fit known of each degree, and the moves that may find a better one. */
final class FitsByDegree<T> {
  /** A fit this many bits nearer than the next degree could be has no rival. */
  private static final double CLEAR_GAP = 2.5;

  /** Dropping more roots than this at once also tries an even spread of them. */
  private static final int MOST_DROPPED_BY_PRICE = 6;

  /** Of two starts, one whose terms are ten bits larger must be one bit nearer. */
  private static final double CONDITION_WEIGHT = 0.1;

  private static final double AGREEING_BITS = 0.05;
  private static final int STEPS_IN_A_MOVE = 8;

  final ScaledInputs scaled;
  final Fitter<T> fitter;
  final DegreeGuide<T> guide;

  private final NavigableMap<Integer, Neighbours<?, ?>> best = new TreeMap<>();
  private final Map<Integer, Double> seenTwice = new HashMap<>();
  private final Set<String> tried = new HashSet<>();

  FitsByDegree(ScaledInputs scaled, Fitter<T> fitter) {
    this.scaled = scaled;
    this.fitter = fitter;
    guide = new DegreeGuide<>(scaled, fitter, false);
  }

  Optional<Fit<?>> get(int degree) {
    return neighbours(degree).map(Neighbours::fit);
  }

  Optional<Neighbours<?, ?>> neighbours(int degree) {
    if (degree == 0 && !best.containsKey(0)) {
      Breakdown.guarded(() -> fitter.fromDivisor(Polynomial.one(fitter.field()).toVector()))
          .ifPresent(this::keep);
    }
    return Optional.ofNullable(best.get(degree));
  }

  List<Fit<?>> all() {
    return best.values().stream().<Fit<?>>map(Neighbours::fit).toList();
  }

  /** log₂ of the least distance reached; +∞ if the degree has no fit. */
  double logBest(int degree) {
    return best.containsKey(degree) ? best.get(degree).fit().logTotal() : Double.POSITIVE_INFINITY;
  }

  /** log₂ of the distance of the inputs from zero. */
  double logInputSize() {
    return Vectors.logNormOfAll(fitter.weigh(fitter.inputs()));
  }

  void keep(Fit<?> fit) {
    if (fit.logTotal() < logBest(fit.degree())) {
      best.put(fit.degree(), Neighbours.of(fitter, fit));
    }
  }

  /** Whether no other fit of this degree can be nearly as good as the best known. */
  boolean isDecided(int degree) {
    return best.containsKey(degree) && (isAtFloor(degree) || standsOut(degree));
  }

  /** Whether two sources have ended at about the best distance known. */
  boolean isSeenTwice(int degree) {
    return seenTwice.containsKey(degree) && seenTwice.get(degree) < logBest(degree) + AGREEING_BITS;
  }

  boolean isAtFloor(int degree) {
    return get(degree).filter(Fit::isAtFloor).isPresent();
  }

  /** Whether the distance is too small for the working field's starts to have told fits apart. */
  boolean isAtWorkingFloor(int degree) {
    return get(degree).filter(fit -> fit.agreesTo(fitter.field().bits() - 6)).isPresent();
  }

  private boolean standsOut(int degree) {
    return degree < scaled.room()
        ? guide.rulesOut(degree + 1, logBest(degree) + CLEAR_GAP)
        : get(degree).filter(fit -> fit.agreesTo(20)).isPresent();
  }

  /**
   * Improves a start, and keeps the fit if it is the best of its degree.
   *
   * @param logGoal a fit that cannot reach this distance, or the best known, is not followed
   */
  Optional<Fit<?>> enter(String origin, Supplier<Optional<Fit<?>>> start, double logGoal) {
    Optional<Fit<?>> fit =
        Breakdown.guarded(
                () ->
                    start
                        .get()
                        .filter(found -> found.logTotal() < Double.POSITIVE_INFINITY)
                        .<Fit<?>>map(
                            found ->
                                fitter.improve(found, Math.min(logGoal, logBest(found.degree())))))
            .flatMap(found -> found);
    fit.ifPresent(
        found -> {
          Work.trace(
              () ->
                  "degree "
                      + (found.degree() + scaled.power())
                      + " from "
                      + origin
                      + ": distance "
                      + Magnitude.show(found.logTotal() + scaled.logUnit()));
          keep(found);
        });
    return fit;
  }

  /** A start that needs no other fit. */
  private record Source(String name, Supplier<Fit<?>> start) {}

  private List<Source> sources(int degree) {
    List<Source> sources = new ArrayList<>();
    if (guide.latticeLeads()) {
      Source lattice = new Source("the lattice", () -> guide.lattice().start(degree));
      Source flattest =
          new Source(
              "the flattest cofactors",
              () -> fitter.viaEqualWeights(plain -> CrossRelations.start(plain, degree, true)));
      Source flat =
          new Source(
              "flat cofactors",
              () -> fitter.viaEqualWeights(plain -> CrossRelations.start(plain, degree, false)));
      sources.addAll(guide.isNoisy(degree) ? List.of(flattest, flat) : List.of(lattice, flattest));
    }
    for (int k = 0; k < DenseSpectrum.SCALINGS && guide.affordsDense(degree); k++) {
      int scaling = k;
      sources.add(
          new Source(
              k == 0 ? "the singular vector" : "the singular vector under another scaling",
              () -> fitter.fromCofactors(guide.dense().probe(degree, scaling).cofactors())));
    }
    return sources;
  }

  boolean hasSourceLeft(int degree) {
    return sources(degree).stream().anyMatch(source -> !tried.contains(degree + source.name));
  }

  /** Tries the next start from singular vectors; returns false if none is left. */
  boolean tryNextSource(int degree, double logGoal) {
    for (Source source : sources(degree)) {
      if (tried.add(degree + source.name)) {
        double before = logBest(degree);
        enter(source.name, () -> Optional.of(source.start.get()), logGoal)
            .filter(fit -> Math.abs(fit.logTotal() - before) < AGREEING_BITS)
            .ifPresent(fit -> seenTwice.put(degree, before));
        return true;
      }
    }
    return false;
  }

  /** Fits a degree from a fit of another, by adding or dropping roots. */
  Optional<Fit<?>> move(Neighbours<?, ?> from, int degree, int skipped, double logGoal) {
    int source = from.fit().degree();
    String origin =
        "the fit of degree "
            + (source + scaled.power())
            + (source < degree ? " with roots added" : " with roots dropped");
    return enter(
        origin,
        () -> {
          Optional<Fit<?>> byPrice = from.start(degree, skipped);
          if (source - degree <= MOST_DROPPED_BY_PRICE) {
            return byPrice;
          }
          return Stream.of(byPrice, from.evenStart(degree))
              .flatMap(Optional::stream)
              .min(
                  Comparator.comparingDouble(
                      fit -> fit.logTotal() + CONDITION_WEIGHT * fit.logSize()));
        },
        logGoal);
  }

  /** Goes from the best fit of a degree to another degree and back. */
  void detour(int degree, int via) {
    Optional<Fit<?>> there = via == 0 ? get(0) : move(degree, via, Double.POSITIVE_INFINITY);
    there
        .map(fit -> fit.logTotal() == logBest(via) ? best.get(via) : Neighbours.of(fitter, fit))
        .ifPresent(from -> move(from, degree, 0, Double.POSITIVE_INFINITY));
  }

  /**
   * Whether fits are so quick, or the singular values so poor a guide, that every move is worth a
   * try.
   */
  boolean triesEverything(int degree) {
    return !guide.latticeLeads() || fitter.stepCost(degree) < Allowances.NEGLIGIBLE;
  }

  /** About the cost of one move to a degree, with its refit. */
  double moveCost(int degree) {
    return STEPS_IN_A_MOVE * fitter.stepCost(degree)
        + 4 * Costs.roots(fitter.field(), scaled.longest() - degree)
        + 2 * Costs.roots(fitter.field(), degree);
  }

  /** Whether a move fits in what is left of that share of the allowance, with room for a second. */
  boolean affordsMove(int degree, double share) {
    // A short move is let through, so that the allowance is used to its end.
    return triesEverything(degree) || fitter.budget().affords(2 * moveCost(degree), share + 0.25);
  }

  /** Descends to the bottom of the best fit's valley. */
  void polish(int degree) {
    get(degree).flatMap(fit -> Breakdown.guarded(() -> fitter.polish(fit))).ifPresent(this::keep);
  }

  /**
   * Enters the exact gcd, for where rounding hides it from the singular values.
   *
   * @return its degree
   */
  int enterExactGcd(Problem problem) {
    Polynomial<Complex<Rational>> gcd = problem.exactGcd();
    int degree = gcd.degree() - scaled.power();
    if (degree < 1 || degree > scaled.room() || gcd.valuation() < scaled.power()) {
      return 0;
    }
    if (!isAtFloor(degree)) {
      FieldVector<?> divisor = scaled.enterDivisor(gcd.shift(-scaled.power()), fitter.wideField());
      enter(
          "the exact gcd",
          () -> Optional.of(fitter.withBestCofactors(divisor)),
          Double.POSITIVE_INFINITY);
    }
    return degree;
  }

  /** As the other {@code move}, from the best fit of a degree. */
  Optional<Fit<?>> move(int from, int degree, double logGoal) {
    return neighbours(from).flatMap(source -> move(source, degree, 0, logGoal));
  }
}
