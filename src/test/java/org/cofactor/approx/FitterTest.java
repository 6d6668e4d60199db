package org.cofactor.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.Options;
import org.cofactor.Samples;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.DoubleDouble;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.poly.Polynomial;
import org.cofactor.precision.Ladder;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Method;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.cofactor.proof.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitterTest {
  private static final Precision<Double, DoubleDouble> DOUBLES =
      new Precision<>(DoubleField.INSTANCE, DoubleDoubleField.INSTANCE);

  /** The paper's noise lies above σ_min(S₈), so the singular vector alone often fails. */
  @ParameterizedTest
  @EnumSource(names = {"SCALED", "RELATIVE"})
  void theSearchMatchesAFitStartedAtTheTrueDivisor(Norm norm) {
    Random random = new Random(1);
    for (int draw = 0; draw < Integer.getInteger("draws", 100); draw++) {
      List<Polynomial<Complex<Rational>>> pair =
          Stream.of(Samples.PAPER_F, Samples.PAPER_G)
              .map(p -> Samples.noisy(random, p, 1e-6).toComplexRational())
              .toList();
      Problem problem = new Problem(pair, new Tolerance(Samples.decimal("1.5e-6"), norm), true);
      Fitter<Double, DoubleDouble> fitter =
          new Fitter<>(problem.frame(), DOUBLES, Double.POSITIVE_INFINITY);
      Fit<DoubleDouble> ideal =
          fitter.refine(
              fitter.fromDivisor(
                  problem
                      .frame()
                      .enter(Samples.PAPER_GCD.toComplexRational(), DoubleField.INSTANCE, 0)),
              Double.POSITIVE_INFINITY);
      Witness found = Ladder.climb(problem, Method.AUTO, Options.DEFAULT.profile()).witness();
      assertThat(found.degree()).isEqualTo(7);
      assertThat(Math.pow(2, found.logTotal() - ideal.logTotal() - problem.frame().logUnit))
          .isLessThan(1.01);
    }
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void matrixFreeStepsReachTheDenseFit(Norm norm) {
    Random random = new Random(2);
    Complex<Rational> i = new Complex<>(Rational.ZERO, Rational.ONE);
    Polynomial<Complex<Rational>> u =
        Samples.dense(random, 60, 20)
            .toComplexRational()
            .addMultiple(i, 0, Samples.dense(random, 60, 20).toComplexRational());
    List<Polynomial<Complex<Rational>>> inputs =
        IntStream.of(70, 31, 55)
            .mapToObj(
                degree ->
                    u.multiply(Samples.dense(random, degree, 20).toComplexRational())
                        .add(Samples.dense(random, degree + 60, 20).toComplexRational()))
            .toList();
    Frame frame = new Problem(inputs, new Degree(60, norm), true).frame();
    double[] distances = new double[2];
    for (int dense = 0; dense < 2; dense++) {
      Fitter<Complex<Double>, Complex<DoubleDouble>> fitter =
          new Fitter<>(
              frame,
              new Precision<>(DoubleField.INSTANCE.complex(), DoubleDoubleField.INSTANCE.complex()),
              dense * 1e12);
      distances[dense] =
          fitter
              .refine(
                  fitter.fromDivisor(frame.enter(u, fitter.wide, -20)), Double.POSITIVE_INFINITY)
              .logTotal();
    }
    assertThat(distances[0]).isCloseTo(distances[1], within(1e-3));
  }

  @Test
  void theSchurComplementIsGAtTheCompanionMatrix() {
    Polynomial<Rational> f = Polynomial.of(1, 2, -3, 5, 7);
    Polynomial<Rational> g = Polynomial.of(4, -1, 6, 2);
    List<Polynomial<Rational>> horner =
        CompanionQr.byHorner(f, g).stream().map(row -> Polynomial.of(row.reversed())).toList();
    assertThat(CompanionQr.bySchur(f, g).stream().map(row -> Polynomial.of(row.reversed())))
        .isEqualTo(horner);
    assertThat(horner.get(0)).isEqualTo(g.shift(3).divideAndRemainder(f).remainder());
  }

  @Test
  void stlnFindsTheNearestSingularPair() {
    Random random = new Random(3);
    Problem problem =
        new Problem(
            Stream.of(Samples.PAPER_F, Samples.PAPER_G)
                .map(p -> Samples.noisy(random, p, 1e-8).toComplexRational())
                .toList(),
            Degree.of(7),
            true);
    ToDoubleFunction<Method> distance =
        method -> Ladder.climb(problem, method, Profile.named("double")).witness().logTotal();
    assertThat(distance.applyAsDouble(Method.STLN))
        .isCloseTo(distance.applyAsDouble(Method.AUTO), within(0.01))
        .isLessThan(distance.applyAsDouble(Method.SVD) - 1);
  }
}
