package org.cofactor.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.named.DivisorJudge;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Budget;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Distance;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Refutation;

/** Decides whether a given divisor fits within a tolerance, with a proof either way. */
public final class Verifier {
  private static final int MOST_RUNS = 5;

  /**
   * The verdict.
   *
   * @param holds if not, some input is proved to have no nonzero multiple of the divisor near it
   * @param cofactors the best ones; zero where an input has no room for a multiple
   * @param distances those of the cofactors
   */
  public record Result(
      boolean holds, List<Polynomial<Complex<Rational>>> cofactors, List<Distance> distances) {}

  private enum Finding {
    WITHIN,
    REFUTED,
    UNDECIDED
  }

  private record Attempt(Polynomial<Complex<Rational>> cofactor, Finding finding) {}

  private Verifier() {}

  /** Refuses where neither verdict can be proved. */
  public static Result judge(
      Problem problem, Polynomial<Complex<Rational>> divisor, Profile profile) {
    List<Finding> findings = new ArrayList<>();
    List<Polynomial<Complex<Rational>>> cofactors = new ArrayList<>();
    List<Distance> distances = new ArrayList<>();
    for (Metric metric : problem.metrics()) {
      Problem single = new Problem(List.of(metric.input()), problem.goal(), divisor.isReal());
      int runs = findings.contains(Finding.REFUTED) ? 1 : MOST_RUNS;
      Attempt attempt = judgeOne(single, divisor, profile, runs);
      findings.add(attempt.finding);
      cofactors.add(attempt.cofactor);
      distances.add(metric.distance(divisor, attempt.cofactor).orElseThrow());
    }
    if (findings.contains(Finding.UNDECIDED) && !findings.contains(Finding.REFUTED)) {
      throw new LimitException(
          "no cofactor of input "
              + (findings.indexOf(Finding.UNDECIDED) + 1)
              + " was found within the tolerance, but the input is too long, or too close to the tolerance, to prove that there is none");
    }
    return new Result(!findings.contains(Finding.REFUTED), cofactors, distances);
  }

  private static Attempt judgeOne(
      Problem single, Polynomial<Complex<Rational>> divisor, Profile profile, int runs) {
    Metric metric = single.metrics().get(0);
    Rational tolerance = single.tolerance().orElseThrow();
    Polynomial<Complex<Rational>> cofactor = Polynomial.zero(ComplexField.EXACT);
    if (!metric.hasRoomFor(divisor)) {
      return new Attempt(cofactor, Finding.REFUTED);
    }
    PrecisionSchedule schedule = new PrecisionSchedule(profile, single);
    boolean bounded = single.scaled().fitsDoubleRange(divisor);
    OptionalInt digits = OptionalInt.of(schedule.first(true));
    for (int run = 0; digits.isPresent() && run < runs; run++) {
      DivisorJudge judge =
          new DivisorJudge(single, schedule.at(digits.getAsInt(), bounded), Budget.unlimited());
      cofactor = Breakdown.guarded(() -> judge.cofactor(divisor)).orElse(cofactor);
      Optional<Distance> distance = metric.distance(divisor, cofactor);
      if (!cofactor.isZero() && distance.filter(d -> d.isWithin(tolerance)).isPresent()) {
        return new Attempt(cofactor, Finding.WITHIN);
      }
      if (Refutation.proves(metric, divisor, cofactor, tolerance)) {
        return new Attempt(cofactor, Finding.REFUTED);
      }
      digits = schedule.after(digits.getAsInt());
    }
    return new Attempt(cofactor, Finding.UNDECIDED);
  }
}
