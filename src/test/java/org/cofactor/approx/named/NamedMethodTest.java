package org.cofactor.approx.named;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cofactor.ApproximateGcd;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.Planted;
import org.cofactor.Samples;
import org.cofactor.Traces;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.search.Findings;
import org.cofactor.approx.search.Problem;
import org.cofactor.approx.search.Rejection;
import org.cofactor.approx.search.Run;
import org.cofactor.budget.Budget;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedMethodTest {
  /** The root 1000.1 takes about 90 digits from a remainder sequence of this length. */
  private static final List<Polynomial<Rational>> FAR_ROOT =
      List.of(
          Cofactor.parse("(x-1000.1)(x^14+3x^13-x^11+2x^9-5x^6+x^3+4x+7)"),
          Cofactor.parse("(x-1000.1)(2x^14-x^13+4x^12+x^8-3x^7+x^5-2x^2+x+3)"));

  @ParameterizedTest
  @EnumSource(names = {"EUCLID", "CS", "HALF_GCD", "QR_HORNER", "QR_SCHUR"})
  void twoRunsThatFailAlikeSettleNothing(Method method) {
    for (Goal goal : List.of(Degree.of(1), Tolerance.scaled(1e-8))) {
      ApproximateGcd<Rational> answer =
          Cofactor.approximate(Options.DEFAULT.withMethod(method)).gcd(FAR_ROOT, goal);
      assertThat(Samples.error(answer.gcd(), Cofactor.parse("x - 1000.1"))).isLessThan(1e-7);
      assertThat(answer.isSettled()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 20, 32, 33, 48})
  void theHalfGcdFindsExactlyHalfTheDegree(int half) {
    Random random = new Random(half);
    Polynomial<Rational> u = Samples.dense(random, half, 3);
    List<Polynomial<Rational>> pair =
        List.of(
            u.multiply(Samples.dense(random, half, 3)), u.multiply(Samples.dense(random, half, 3)));
    Options options =
        Options.DEFAULT.withMethod(Method.HALF_GCD).withProfile(Profile.ofDigits(120));
    assertThat(Cofactor.approximate(options).gcd(pair, Tolerance.scaled(1e-8)).degree())
        .isEqualTo(half);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODULAR", "HEURISTIC"})
  void aTraceChangesNoAnswer(Method method) {
    Options options = Options.DEFAULT.withMethod(method).withProfile(Profile.named("double"));
    for (int half : new int[] {7, 15, 20}) {
      Random random = new Random(half);
      Planted planted =
          Planted.signals(random, Planted.white(random, half, false), 1e-15, half, half);
      List<String> lines = new ArrayList<>();
      assertThat(planted.solve(options.withListener(Traces.into(lines)), Tolerance.scaled(1e-6)))
          .isEqualTo(planted.solve(options, Tolerance.scaled(1e-6)));
      assertThat(lines).hasSizeGreaterThan(1);
    }
  }

  @Test
  void candidatesLeftUnjudgedAreReported() {
    Random random = new Random(1);
    Planted planted = Planted.signals(random, Planted.white(random, 0, false), 0, 30, 30);
    Problem problem = new Problem(planted.inputs(), Tolerance.scaled(0.02), true);
    Run run =
        new NamedMethod(Method.SVD)
            .solve(
                problem,
                new Precision<>(DoubleField.INSTANCE, DoubleDoubleField.INSTANCE),
                List.of(),
                new Budget(0),
                new Findings(problem, 16, answer -> {}));
    assertThat(run.rejections().values())
        .containsOnlyOnce(run.rejections().get(Collections.max(run.rejections().keySet())));
    assertThat(run.rejections().get(1)).isEqualTo(new Rejection.NotTried());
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
  void stlnFindsTheNearestSingularPairAndSvdIsNotPolished() {
    Random random = new Random(3);
    List<Polynomial<Rational>> pair =
        Stream.of(Samples.PAPER_F, Samples.PAPER_G)
            .map(p -> Samples.noisy(random, p, 1e-8))
            .toList();
    ToDoubleFunction<Method> distance =
        method ->
            Planted.distance(
                Cofactor.approximate(
                        Options.DEFAULT.withMethod(method).withProfile(Profile.named("double")))
                    .gcd(pair, Degree.of(7)));
    assertThat(distance.applyAsDouble(Method.STLN))
        .isCloseTo(distance.applyAsDouble(Method.AUTO), withinPercentage(1))
        .isLessThan(distance.applyAsDouble(Method.SVD) / 2);
  }
}
