package org.cofactor.approx.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cofactor.ApproximateGcd;
import org.cofactor.Options;
import org.cofactor.Planted;
import org.cofactor.Samples;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Budget;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Norm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitterTest {
  private static final double NO_GOAL = Double.POSITIVE_INFINITY;

  /** The shapes put the solved block on either side of its switch. */
  @ParameterizedTest
  @CsvSource({
    "SCALED, false, 60",
    "SCALED, true, 8",
    "RELATIVE, true, 60",
    "RELATIVE, false, 8",
    "ABSOLUTE, false, 60",
    "ABSOLUTE, true, 8"
  })
  void bothSteppersReachTheSameFitFromAFarStart(Norm norm, boolean complex, int degree) {
    Random random = new Random(degree);
    Planted planted =
        Planted.signals(random, Planted.white(random, degree, complex), 1e-4, 50, 31, 45);
    Problem problem = planted.problem(norm);
    Polynomial<Complex<Rational>> off =
        planted
            .divisor()
            .addMultiple(Complex.of(Rational.of(3e-3)), 0, Planted.white(random, degree, complex));
    double ideal = planted.idealFit(problem, Planted.fitter(problem)).logTotal();
    for (Fitter.Steps steps : List.of(Fitter.Steps.DENSE, Fitter.Steps.TOEPLITZ)) {
      Fitter<?> fitter = Planted.fitter(problem).using(steps);
      Fit<?> start = fitter.fromDivisor(problem.scaled().enterDivisor(off, fitter.field()));
      assertThat(start.logTotal()).isGreaterThan(ideal + 2);
      assertThat(fitter.polish(fitter.improve(start, NO_GOAL)).logTotal())
          .as("%s", steps)
          .isCloseTo(ideal, within(2e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE", "TOEPLITZ"})
  void aFitGainsDigitsBeyondTheWorkingField(Fitter.Steps steps) {
    Random random = new Random(1);
    Planted planted = Planted.signals(random, Planted.white(random, 30, false), 0, 30, 30);
    Problem problem = planted.problem(Norm.RELATIVE);
    Fitter<Double> fitter =
        Fitter.of(
                problem.scaled(),
                new Precision<>(DoubleField.INSTANCE, new BinaryField(400)),
                Budget.unlimited())
            .using(steps);
    assertThat(planted.idealFit(problem, fitter).logTotal()).isLessThan(-380);
  }

  @Test
  void aNoisyFitStaysInTheWorkingField() {
    Random random = new Random(2);
    Planted planted = Planted.signals(random, Planted.white(random, 10, false), 1e-6, 9, 9);
    Problem problem = planted.problem(Norm.SCALED);
    Fit<?> fit = planted.idealFit(problem, Planted.fitter(problem));
    assertThat(fit.divisor().field()).isEqualTo(DoubleField.INSTANCE);
  }

  /** One shape solves for the divisor, and the other for the cofactors. */
  @ParameterizedTest
  @CsvSource({"12, 4", "3, 12"})
  void theConditionBoundsHowFarNoiseMovesTheDivisor(int degree, int cofactorDegree) {
    Random random = new Random(3);
    Planted planted =
        Planted.signals(
            random, Planted.white(random, degree, false), 1e-9, cofactorDegree, cofactorDegree);
    ApproximateGcd<?> answer = planted.solve(Options.DEFAULT, new Degree(degree, Norm.RELATIVE));
    assertThat(
            Samples.error(answer.gcd(), planted.divisor().monic())
                / 1e-9
                / answer.condition().orElseThrow().doubleValue())
        .isBetween(0.01, 1.0);
  }
}
