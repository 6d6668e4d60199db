package org.cofactor.cli;

import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.approx.search.DescendingFits;
import org.cofactor.approx.search.Problem;
import org.cofactor.control.CofactorException;
import org.cofactor.control.Listener;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.precision.PrecisionSchedule;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;

/** Suggests a tolerance where exact decimals are coprime but a common factor is clearly near. */
final class Hint {
  /** Above this degree the look would be noticed. */
  private static final int HIGHEST_DEGREE = 40;

  private static final Duration LONGEST = Duration.ofMillis(300);

  private Hint() {}

  static Optional<String> suggest(List<Polynomial<Complex<Rational>>> inputs) {
    if (inputs.size() > 4
        || inputs.stream().anyMatch(p -> p.degree() < 1 || p.degree() > HIGHEST_DEGREE)) {
      return Optional.empty();
    }
    try {
      return Work.run(1, null, LONGEST, Listener.NONE, () -> look(inputs));
    } catch (CofactorException | ArithmeticException outOfReach) {
      return Optional.empty();
    }
  }

  static Optional<String> look(List<Polynomial<Complex<Rational>>> inputs) {
    Problem problem = Problem.open(inputs, Norm.SCALED, true);
    PrecisionSchedule schedule = new PrecisionSchedule(Profile.named("double"), problem);
    return DescendingFits.atClearGap(problem, schedule.at(schedule.first(true))).map(Hint::words);
  }

  private static String words(Witness near) {
    Rational tolerance =
        Rational.of(
            Magnitude.of(near.logTotal() + 0.6, RoundingMode.UP)
                .round(new MathContext(1, RoundingMode.UP)));
    return "hint: read exactly, the inputs have no common factor, but one of degree "
        + near.degree()
        + " is near; try --tol "
        + RootAnswers.DECIMALS.number(tolerance);
  }
}
