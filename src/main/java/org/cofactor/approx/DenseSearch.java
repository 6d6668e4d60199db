package org.cofactor.approx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * The search for the best fit of each degree, from several starts: the fit of an earlier run,
 * singular vectors under two scalings, matched roots, and a fit of another degree with a factor
 * less or more.
 */
final class DenseSearch<T, W> {
  /** A fit this many bits nearer than the next degree could be has no rival. */
  private static final double CLEAR_GAP = 3;

  private static final double SLOW_NANOS = 150;
  private static final int MOST_DROPS_REFINED = 3;
  private static final double MOST_NANOS_ON_ROOTS = 2e9;

  private final Fitter<T, W> fitter;
  private final Spectrum<T> spectrum;
  private final RootStarts<T, ?> roots;
  private final Optional<Outcome> before;
  private final Outcome outcome;
  private final double size;
  private final boolean rootsAffordable;

  DenseSearch(Fitter<T, W> fitter, Optional<Outcome> before, Outcome outcome) {
    this.fitter = fitter;
    this.before = before;
    this.outcome = outcome;
    List<FieldVector<T>> inputs = fitter.workingInputs();
    spectrum = new Spectrum<>(fitter.frame, inputs);
    roots = RootStarts.of(fitter.frame, inputs);
    size = inputs.stream().mapToInt(FieldVector::length).max().orElseThrow();
    rootsAffordable =
        200 * size * size * Vectors.cost(fitter.working.complex()) < MOST_NANOS_ON_ROOTS;
  }

  Spectrum<T> spectrum() {
    return spectrum;
  }

  /** Whether no other fit of this degree can be nearly as good. */
  boolean standsOut(Fit<W> fit) {
    int next = fit.degree() + 1;
    return next > fitter.frame.room()
        ? fit.logTotal() < -20
        : spectrum.rulesOut(next, fit.logTotal() + CLEAR_GAP);
  }

  /**
   * Returns the best fit found, and remembers it.
   *
   * @param logGoal fits that cannot reach this distance are not followed to their end
   * @param lookHigher whether to fit the next two degrees, if that has not been done, for their
   *     factors
   */
  Optional<Fit<W>> bestFit(int degree, double logGoal, boolean lookHigher) {
    Contest contest = new Contest(logGoal);
    Optional<Fit<?>> earlier = before.flatMap(run -> run.remembered(degree));
    earlier.ifPresent(
        fit -> contest.enter("the fit at the lower precision", () -> fitter.adopt(fit)));
    // Long mantissas are slow, and fresh starts see nothing new where the last run resolved the
    // matrix.
    if (contest.best.isPresent()
        && Vectors.cost(fitter.working) > SLOW_NANOS
        && spectrum.probe(degree, 0).smallest().logValue() > 14 - fitter.working.bits() / 2.0) {
      contest.best.ifPresent(outcome::remember);
      return contest.best;
    }
    for (int scaling = 0; scaling < Spectrum.SCALINGS; scaling++) {
      int chosen = scaling;
      contest.enter(
          "the singular vector",
          () -> fitter.fromCofactors(spectrum.probe(degree, chosen).cofactors()));
    }

    if (rootsAffordable && !contest.isDecided()) {
      Breakdown.guarded(() -> roots.matched(degree))
          .flatMap(divisor -> divisor)
          .ifPresent(divisor -> contest.enter("matched roots", () -> fitter.fromDivisor(divisor)));
    }
    for (int extra = 1;
        extra <= 2
            && rootsAffordable
            && degree + extra <= fitter.frame.room()
            && !contest.isDecided();
        extra++) {
      if (lookHigher && outcome.remembered(degree + extra).isEmpty()) {
        bestFit(degree + extra, Double.POSITIVE_INFINITY, false);
      }
      int count = extra;
      outcome.remembered(degree + extra).ifPresent(higher -> enterDrops(contest, higher, count));
    }
    contest.best.ifPresent(outcome::remember);
    return contest.best;
  }

  /** The best fit from a lower one with one root more, or for a count of 2 a conjugate pair. */
  Optional<Fit<W>> grow(Fit<W> lower, int count, double logGoal) {
    Contest contest = new Contest(logGoal);
    for (FieldVector<T> divisor :
        rootsAffordable
            ? Breakdown.guarded(() -> roots.withRoots(lower, count)).orElse(List.of())
            : List.<FieldVector<T>>of()) {
      contest.enter(
          "the fit of degree " + (lower.degree() + fitter.frame.power) + " with a factor more",
          () -> fitter.fromDivisor(divisor));
    }
    return contest.best;
  }

  private void enterDrops(Contest contest, Fit<?> higher, int count) {
    List<FieldVector<T>> divisors =
        Breakdown.guarded(() -> roots.withoutRoots(higher.divisor(), count)).orElse(List.of());
    int affordable =
        (int)
            Math.max(MOST_DROPS_REFINED, 5e7 / (size * size * size * Vectors.cost(fitter.working)));
    List<Fit<W>> starts = new ArrayList<>();
    for (int i = 0; i < divisors.size(); i += 1 + divisors.size() / (affordable + 1)) {
      FieldVector<T> divisor = divisors.get(i);
      Breakdown.guarded(() -> fitter.fromDivisor(divisor)).ifPresent(starts::add);
    }
    starts.sort(Comparator.comparingDouble(Fit::logTotal));
    // Conjugate roots give the same start twice.
    double last = Double.NaN;
    int entered = 0;
    for (Fit<W> start : starts) {
      if (entered < MOST_DROPS_REFINED && !(Math.abs(start.logTotal() - last) < 1e-6)) {
        contest.enter(
            "the fit of degree " + (higher.degree() + fitter.frame.power) + " less a factor",
            () -> start);
        entered++;
      }
      last = start.logTotal();
    }
  }

  private final class Contest {
    private final double logGoal;
    private Optional<Fit<W>> best = Optional.empty();

    Contest(double logGoal) {
      this.logGoal = logGoal;
    }

    boolean isDecided() {
      return best.filter(fit -> fit.logTotal() <= fitter.logFloor() || standsOut(fit)).isPresent();
    }

    void enter(String origin, Supplier<Fit<W>> start) {
      if (isDecided()) {
        return;
      }
      double toBeat = best.map(Fit::logTotal).orElse(Double.POSITIVE_INFINITY);
      Breakdown.guarded(() -> fitter.refine(start.get(), Math.min(logGoal, toBeat)))
          .ifPresent(
              fit -> {
                Work.trace(
                    () ->
                        "degree "
                            + (fit.degree() + fitter.frame.power)
                            + " from "
                            + origin
                            + ": distance "
                            + Magnitude.show(fit.logTotal() + fitter.frame.logUnit));
                best = fit.logTotal() < toBeat ? Optional.of(fit) : best;
              });
    }
  }
}
