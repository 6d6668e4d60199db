package org.cofactor.approx;

import java.util.Optional;
import java.util.OptionalInt;
import org.cofactor.field.FieldVector;
import org.cofactor.field.FloatingField;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;

/**
 * The default: the lattice first where the inputs are long, and the dense search where that leaves
 * doubt and the size allows it.
 */
final class AutoSolver implements Solver {
  private static final int SHORTEST_FOR_LATTICE = 64;
  private static final double MOST_NANOS_EACH = 1.5e9;
  private static final double MOST_NANOS_IN_ALL = 4e10;

  /** A rejected degree takes about this many factorisations. */
  private static final int FACTORISATIONS_EACH = 60;

  @Override
  public boolean refines() {
    return true;
  }

  @Override
  public double cost(Problem problem, FloatingField<?> field) {
    // The dense search stops by itself at its allowance.
    return problem.highestDegree() < SHORTEST_FOR_LATTICE
        ? 0
        : new LatticeSolver().cost(problem, field);
  }

  @Override
  public <T, W> Outcome solve(
      Problem problem, Precision<T, W> precision, Optional<Outcome> before) {
    Frame frame = problem.frame();
    Outcome outcome = new Outcome(0.5);
    int wanted = problem.wantedDegree() - frame.power;
    if (problem.highestDegree() >= SHORTEST_FOR_LATTICE
        && frame.room() > 0
        && (wanted > 0 || problem.tolerance().isPresent())) {
      LatticeSolver.search(problem, precision, outcome);
      int reached = outcome.witness().map(Witness::degree).orElse(frame.power);
      // Within the proof's reach, only the proof ends the search.
      boolean provable =
          problem.tolerance().isPresent() && problem.lowestDegree() <= DegreeBound.HIGHEST_DEGREE;
      if (provable ? problem.isPlainlyMaximal(reached) : outcome.isConclusive()) {
        outcome.offerTrivial(problem);
        return outcome;
      }
      outcome.setConclusive(false);
    }
    Fitter<T, W> fitter =
        new Fitter<>(frame, precision, 4 * MOST_NANOS_EACH / Vectors.cost(precision.working()));
    DenseSearch<T, W> search = new DenseSearch<>(fitter, before, outcome);
    if (problem.tolerance().isPresent()) {
      findHighest(problem, fitter, search, outcome);
    } else {
      fitDegree(problem, wanted, fitter, search, outcome);
    }
    outcome.offerTrivial(problem);
    return outcome;
  }

  private static <T, W> void fitDegree(
      Problem problem, int degree, Fitter<T, W> fitter, DenseSearch<T, W> search, Outcome outcome) {
    if (degree == 0) {
      FieldVector<T> one = Polynomial.one(fitter.working).toVector();
      outcome.setConclusive(outcome.offer(problem, fitter, fitter.withBestCofactors(one)));
    } else if (Spectrum.cost(fitter.frame, degree, fitter.working) > MOST_NANOS_EACH) {
      outcome.markIncomplete();
    } else {
      double toBeat =
          outcome.witness().map(Witness::logTotal).orElse(Double.POSITIVE_INFINITY)
              - fitter.frame.logUnit;
      search
          .bestFit(degree, Double.POSITIVE_INFINITY, true)
          .ifPresent(
              fit -> {
                boolean taken = fit.logTotal() >= toBeat || outcome.offer(problem, fitter, fit);
                outcome.setConclusive(taken && search.standsOut(fit));
              });
    }
  }

  private static <T, W> void findHighest(
      Problem problem, Fitter<T, W> fitter, DenseSearch<T, W> search, Outcome outcome) {
    Frame frame = fitter.frame;
    double logLimit = problem.logTolerance() - frame.logUnit;
    int known = outcome.witness().map(witness -> witness.degree() - frame.power).orElse(0);
    OptionalInt highest = search.spectrum().highestPossible(known, logLimit, MOST_NANOS_EACH);
    if (highest.isEmpty()) {
      outcome.markIncomplete();
      return;
    }
    Work.trace(
        () ->
            "the singular values allow a degree of at most " + (highest.getAsInt() + frame.power));
    double logGoal = logLimit + Math.log(frame.count()) / Math.log(4);
    double spent = 0;
    int stride = 1;
    for (int degree = highest.getAsInt(); degree > known; degree -= stride) {
      Optional<Fit<W>> fit =
          search
              .bestFit(degree, logGoal, false)
              .map(best -> Balance.within(fitter, best, logLimit));
      if (fit.isPresent() && outcome.offer(problem, fitter, fit.get())) {
        Fit<W> reached = fit.get();
        for (int count = 1; count <= 2 && reached.degree() + count <= highest.getAsInt(); count++) {
          Optional<Fit<W>> grown =
              search
                  .grow(reached, count, logGoal)
                  .map(best -> Balance.within(fitter, best, logLimit));
          if (grown.isPresent() && outcome.offer(problem, fitter, grown.get())) {
            reached = grown.get();
            outcome.remember(reached);
            count = 0;
          }
        }
        return;
      }
      outcome.reject(degree + frame.power, fit.map(Fit::logTotal).orElse(Double.NaN));
      spent += FACTORISATIONS_EACH * Spectrum.cost(frame, degree, fitter.working);
      // Past the allowance it skips ever more degrees, to end with some answer.
      if (spent > MOST_NANOS_IN_ALL) {
        outcome.markIncomplete();
        stride *= 2;
      }
    }
  }
}
