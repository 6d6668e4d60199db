package org.cofactor.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cofactor.approx.Breakdown;
import org.cofactor.approx.Judge;
import org.cofactor.approx.Precision;
import org.cofactor.approx.Problem;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Refutation;
import org.cofactor.proof.Witness;

/** Decides whether a given divisor fits within a tolerance, with a proof either way. */
public final class Verifier {
  private static final int MOST_RUNS = 5;

  private Verifier() {}

  /** Returns the witness with the best cofactors. If it is not within the tolerance, none is. */
  public static Witness judge(
      Problem problem, Polynomial<Complex<Rational>> divisor, Profile profile) {
    Rational tolerance = problem.tolerance().orElseThrow();

    List<Polynomial<Complex<Rational>>> cofactors = new ArrayList<>();
    boolean refuted = false;
    int undecided = -1;
    for (Metric metric : problem.metrics()) {
      Problem single = new Problem(List.of(metric.input()), problem.goal(), divisor.isReal());
      Rungs rungs = new Rungs(profile, single);
      OptionalInt digits = OptionalInt.of(rungs.first(true));
      Polynomial<Complex<Rational>> cofactor = Polynomial.zero(ComplexField.EXACT);
      boolean bounded = single.frame().fitsDoubleRange(divisor);
      boolean decided = false;
      for (int run = 0; !decided && digits.isPresent() && run < MOST_RUNS; run++) {
        Precision<?, ?> precision = rungs.at(digits.getAsInt(), bounded);
        cofactor =
            Breakdown.guarded(() -> Judge.cofactor(single, precision, divisor)).orElse(cofactor);
        decided = metric.distance(divisor, cofactor).filter(d -> d.isWithin(tolerance)).isPresent();
        if (!decided && Refutation.proves(metric, divisor, cofactor, tolerance)) {
          refuted = true;
          decided = true;
        }
        digits = refuted ? OptionalInt.empty() : rungs.after(digits.getAsInt());
      }
      undecided = decided ? undecided : cofactors.size();
      cofactors.add(cofactor);
    }
    if (undecided >= 0 && !refuted) {
      throw new LimitException(
          "no cofactor of input "
              + (undecided + 1)
              + " was found within the tolerance, but the input is too long, or too close to the tolerance, to prove that there is none");
    }
    return Witness.check(problem.metrics(), divisor, cofactors).orElseThrow();
  }
}
