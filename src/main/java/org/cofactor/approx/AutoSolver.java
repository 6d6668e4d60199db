package org.cofactor.approx;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;

/**
 * The default: the lattice first where the inputs are long, and the dense search where that leaves
 * doubt and the size allows it.
 */
final class AutoSolver implements Solver {
  private static final int SHORTEST_FOR_LATTICE = 64;
  private static final int SHORTEST_TRUSTING_LATTICE = 200;
  private static final double MOST_NANOS_EACH = 3e8;
  private static final double MOST_NANOS_IN_ALL = 2e10;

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
    int ceiling = frame.room();
    if (problem.highestDegree() >= SHORTEST_FOR_LATTICE
        && frame.room() > 0
        && (wanted > 0 || problem.tolerance().isPresent())) {
      LatticeSolver.search(problem, precision, outcome);
      int reached = outcome.witness().map(Witness::degree).orElse(frame.power);
      // While the dense search is cheap, only a proof saves it.
      boolean trusted =
          problem.highestDegree() >= SHORTEST_TRUSTING_LATTICE || problem.tolerance().isEmpty();
      if ((trusted && outcome.isConclusive())
          || (problem.tolerance().isPresent() && problem.isPlainlyMaximal(reached))) {
        outcome.offerTrivial(problem);
        return outcome;
      }
      outcome.setConclusive(false);
      ceiling = trusted ? Math.min(ceiling, outcome.highestRejected() - frame.power + 2) : ceiling;
    }
    Fitter<T, W> fitter =
        new Fitter<>(frame, precision, 20 * MOST_NANOS_EACH / Vectors.cost(precision.working()));
    DenseSearch<T, W> search = new DenseSearch<>(fitter, before, outcome);
    if (problem.tolerance().isPresent()) {
      findHighest(problem, ceiling, fitter, search, outcome);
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
      Problem problem,
      int ceiling,
      Fitter<T, W> fitter,
      DenseSearch<T, W> search,
      Outcome outcome) {
    Frame frame = fitter.frame;
    double logLimit = problem.logTolerance() - frame.logUnit;
    int known = outcome.witness().map(witness -> witness.degree() - frame.power).orElse(0);
    int highest = search.spectrum().highestPossible(known, ceiling, logLimit, MOST_NANOS_EACH);
    Work.trace(() -> "the singular values allow a degree of at most " + (highest + frame.power));
    double logGoal = logLimit + Math.log(frame.count()) / Math.log(4);
    UnaryOperator<Fit<W>> balance = fit -> Balance.within(fitter, fit, logLimit);
    double spent = 0;
    int stride = 1;
    for (int degree = highest; degree > known; degree -= stride) {
      double cost = Spectrum.cost(frame, degree, fitter.working);
      if (cost > MOST_NANOS_EACH) {
        outcome.markIncomplete();
        return;
      }
      Optional<Fit<W>> fit = search.bestFit(degree, logGoal, false).map(balance);
      if (fit.isPresent() && outcome.offer(problem, fitter, fit.get())) {
        // A degree that every start missed is often one root away from a fit that holds.
        Fit<W> reached = fit.get();
        for (int count = 1; count <= 2 && reached.degree() + count <= highest; ) {
          Optional<Fit<W>> grown =
              search
                  .grow(reached, count, logGoal)
                  .map(balance)
                  .filter(better -> outcome.offer(problem, fitter, better));
          grown.ifPresent(outcome::remember);
          reached = grown.orElse(reached);
          count = grown.isPresent() ? 1 : count + 1;
        }
        return;
      }
      outcome.reject(degree + frame.power, fit.map(Fit::logTotal).orElse(Double.NaN));
      spent += FACTORISATIONS_EACH * cost;
      // Past the allowance it skips ever more degrees, to end with some answer.
      if (spent > MOST_NANOS_IN_ALL) {
        outcome.markIncomplete();
        stride *= 2;
      }
    }
  }
}
