package org.cofactor.precision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cofactor.approx.Breakdown;
import org.cofactor.approx.FloatingBezout;
import org.cofactor.approx.Outcome;
import org.cofactor.approx.Precision;
import org.cofactor.approx.Problem;
import org.cofactor.approx.Solver;
import org.cofactor.approx.Staircase;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.exact.ExactGcd;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;

/**
 * Reruns a solver from the exact input in ever wider fields, until its answer is settled.
 *
 * <p>Passing the exact check does not settle an answer: the divisor 1 always passes, so a run that
 * lost its precision looks like a coprime pair.
 */
public final class Ladder {
  /** A rerun expected to take longer is not started. */
  private static final double MOST_NANOS_OF_RERUN = 3e11;

  private static final int HIGHEST_WIDE_SCAN = 30;
  private static final double AGREEING_DISTANCE_BITS = 1e-3;
  private static final double AGREEING_DIVISOR_BITS = 33;

  /**
   * The end of a climb.
   *
   * @param witness the answer
   * @param logCondition log₂ of its condition number, if that was affordable
   * @param degreeAtMost the proved bound, if the goal is a tolerance
   * @param digits the working precision of the run that found the answer
   * @param settled whether the stopping rule was met
   */
  public record Result(
      Witness witness,
      OptionalDouble logCondition,
      OptionalInt degreeAtMost,
      int digits,
      boolean settled) {}

  private Ladder() {}

  /** Climbs as far as the profile allows. */
  public static Result climb(Problem problem, Method method, Profile profile) {
    if (profile.arithmetic() == Profile.Arithmetic.EXACT) {
      return exact(problem, method);
    }
    Solver solver = Solver.of(method);
    Rungs rungs = new Rungs(profile, problem);
    Optional<Outcome> before = Optional.empty();
    Outcome best = null;
    int bestDigits = 0;
    for (int digits = rungs.first(solver.refines()); ; ) {
      Precision<?, ?> precision = rungs.at(digits);
      Work.trace(() -> "run " + method + " in " + precision.working());
      Outcome outcome = solver.solve(problem, precision, before);
      if (best == null || isAtLeastAsGood(problem, outcome, best)) {
        best = outcome;
        bestDigits = precision.working().digits();
      }
      boolean settled = isSettled(problem, outcome, best, before);
      OptionalInt next =
          settled || !outcome.isComplete() ? OptionalInt.empty() : rungs.after(digits);
      if (next.isEmpty()
          || solver.cost(problem, rungs.at(next.getAsInt()).working()) > MOST_NANOS_OF_RERUN) {
        Witness witness =
            best.witness()
                .orElseThrow(
                    () ->
                        new LimitException(
                            method
                                + " found no divisor of degree "
                                + problem.wantedDegree()
                                + " with "
                                + precision.working().digits()
                                + " digits"));
        OptionalInt bound = bound(problem, witness);
        return new Result(
            witness,
            best.logCondition(),
            bound,
            bestDigits,
            settled || bound.equals(OptionalInt.of(witness.degree())));
      }
      before = Optional.of(outcome);
      digits = next.getAsInt();
    }
  }

  /** The multipliers for a divisor found at the given digits, rerun while more digits help them. */
  public static FloatingBezout bezout(
      Problem problem,
      Polynomial<Complex<Rational>> gcd,
      Method method,
      Profile profile,
      int foundAt) {
    Rungs rungs = new Rungs(profile, problem);
    Optional<FloatingBezout> best = Optional.empty();
    double reached = Double.POSITIVE_INFINITY;
    OptionalInt digits = OptionalInt.of(Math.max(foundAt, rungs.first(false)));
    for (int failures = 0;
        digits.isPresent() && failures < 3 && reached > -Math.max(problem.bitsNeeded(), 45);
        digits = rungs.after(digits.getAsInt())) {
      FloatingField<?> field = rungs.at(digits.getAsInt()).working();
      Optional<FloatingBezout> run =
          Work.quietly(
              () -> Breakdown.guarded(() -> FloatingBezout.of(problem, gcd, method, field)));
      double residual = run.map(found -> found.residual().log()).orElse(Double.POSITIVE_INFINITY);
      if (residual < reached - 1) {
        best = run;
        reached = residual;
      } else {
        // A residual that is small and stays is the inputs' own noise.
        failures += reached < -4 ? 3 : 1;
      }
    }
    return best.orElseThrow(
        () -> new LimitException(method + " broke down before it reached the Bézout cofactors"));
  }

  /** One run: a climbing profile takes its second precision where the degree makes that cheap. */
  public static List<Staircase.Stair> scan(Problem problem, Profile profile) {
    Rungs rungs = new Rungs(profile, problem);
    int digits = rungs.first(true);
    return Staircase.of(
        problem,
        rungs.at(
            problem.highestDegree() <= HIGHEST_WIDE_SCAN
                ? rungs.after(digits).orElse(digits)
                : digits));
  }

  private static OptionalInt bound(Problem problem, Witness witness) {
    return problem.tolerance().isPresent()
        ? OptionalInt.of(problem.degreeAtMost(witness.degree()))
        : OptionalInt.empty();
  }

  private static boolean isAtLeastAsGood(Problem problem, Outcome outcome, Outcome other) {
    int degree = outcome.witness().map(Witness::degree).orElse(-1);
    return degree >= other.witness().map(Witness::degree).orElse(-1)
        || (problem.tolerance().isEmpty() && degree >= 0);
  }

  private static boolean isSettled(
      Problem problem, Outcome outcome, Outcome best, Optional<Outcome> before) {
    boolean sameRejections =
        outcome.isComplete() && before.filter(outcome::rejectsLike).isPresent();
    if (best.witness().isEmpty()) {
      // A sequence that skips the degree asked for skips it at every precision.
      return sameRejections;
    }
    Witness witness = best.witness().get();
    if (outcome.isConclusive()) {
      return true;
    }
    if (problem.tolerance().isPresent()) {
      return sameRejections || problem.isPlainlyMaximal(witness.degree());
    }
    return witness.logTotal() == Double.NEGATIVE_INFINITY
        || (outcome.witness().isPresent()
            ? before.flatMap(Outcome::witness).filter(other -> agree(witness, other)).isPresent()
            : sameRejections);
  }

  private static boolean agree(Witness a, Witness b) {
    double change =
        Metric.squaredNorm(a.divisor().subtract(b.divisor())).log2Abs()
            - Metric.squaredNorm(a.divisor()).log2Abs();
    return Math.abs(a.logTotal() - b.logTotal()) < AGREEING_DISTANCE_BITS
        || change / 2 < -AGREEING_DIVISOR_BITS;
  }

  private static Result exact(Problem problem, Method method) {
    ExactGcd<Complex<Rational>> gcd =
        ExactGcd.of(problem.metrics().stream().map(Metric::input).toList(), method, true);
    if (problem.tolerance().isEmpty() && gcd.gcd().degree() != problem.wantedDegree()) {
      throw new BadInputException(
          "the profile exact finds only the exact gcd, whose degree is "
              + gcd.gcd().degree()
              + ", not "
              + problem.wantedDegree());
    }
    Witness witness = Witness.check(problem.metrics(), gcd.gcd(), gcd.cofactors()).orElseThrow();
    OptionalInt bound = bound(problem, witness);
    return new Result(
        witness,
        OptionalDouble.empty(),
        bound,
        0,
        bound.orElse(witness.degree()) == witness.degree());
  }
}
