package org.cofactor.precision;

import java.util.Optional;
import java.util.OptionalInt;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.named.FloatingBezout;
import org.cofactor.approx.search.Problem;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.work.Work;

/** Reruns the computation of Bézout cofactors for as long as more digits help them. */
public final class BezoutLoop {
  private BezoutLoop() {}

  /** The multipliers for a divisor that was found at the given digits. */
  public static FloatingBezout run(
      Problem problem,
      Polynomial<Complex<Rational>> gcd,
      Method method,
      Profile profile,
      int foundAt) {
    PrecisionSchedule schedule = new PrecisionSchedule(profile, problem);
    Optional<FloatingBezout> best = Optional.empty();
    double reached = Double.POSITIVE_INFINITY;
    OptionalInt digits = OptionalInt.of(Math.max(foundAt, schedule.first(false)));
    for (int failures = 0;
        digits.isPresent() && failures < 3 && reached > -Math.max(problem.bitsNeeded(), 45);
        digits = schedule.after(digits.getAsInt())) {
      FloatingField<?> field = schedule.at(digits.getAsInt()).working();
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
}
