package org.cofactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Method;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ApproximateSolverTest {
  private static final ApproximateSolver<Rational> SOLVER = Cofactor.approximate(Options.DEFAULT);
  private static final List<Polynomial<Rational>> PAPER = List.of(Samples.PAPER_F, Samples.PAPER_G);

  private static List<Polynomial<Rational>> noisy(
      Random random, Polynomial<Rational> u, double level, int... cofactorDegrees) {
    return Arrays.stream(cofactorDegrees)
        .mapToObj(
            degree -> Samples.noisy(random, u.multiply(Samples.dense(random, degree, 20)), level))
        .toList();
  }

  private static <T> ApproximateGcd<T> certified(ApproximateGcd<T> answer) {
    assertThat(answer.certificate().faults()).isEmpty();
    return answer;
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void aPlantedDivisorIsFoundAndProved(Norm norm) {
    Random random = new Random(1);
    Polynomial<Rational> u = Samples.dense(random, 6, 20).scale(Rational.ONE.scalb(-40));
    ApproximateGcd<Rational> answer =
        certified(
            SOLVER.gcd(
                noisy(random, u, 1e-10, 5, 8, 3), new Tolerance(Samples.decimal("1e-9"), norm)));
    assertThat(answer.isProvedMaximal()).isTrue();
    assertThat(Samples.error(answer.gcd(), u.monic())).isLessThan(1e-8);
  }

  @Property(seed = "1", tries = 60)
  void multipleAndScatteredRootsAreFound(@ForAll long seed) {
    Random random = new Random(seed);
    int decades = random.nextInt(3) * 4;
    Supplier<Polynomial<Rational>> factor =
        () ->
            Stream.generate(
                    () ->
                        Samples.withRoots(
                            (random.nextInt(600) - 300)
                                + "e"
                                + (random.nextInt(2 * decades + 1) - decades - 2),
                            1 + random.nextInt(3)))
                .limit(1 + random.nextInt(3))
                .reduce(Polynomial::multiply)
                .orElseThrow();
    Polynomial<Rational> u = factor.get();
    List<Polynomial<Rational>> pair =
        Stream.generate(() -> Samples.noisy(random, u.multiply(factor.get()), 1e-9))
            .limit(2)
            .toList();
    assertThat(certified(SOLVER.gcd(pair, Tolerance.scaled(1.1e-9))).degree())
        .isGreaterThanOrEqualTo(u.degree());
  }

  @Test
  void coefficientsMayLieBeyondTheRangeOfADouble() {
    Random random = new Random(2);
    Polynomial<Rational> u =
        Samples.withRoots("3e400", 1).multiply(Samples.withRoots("-7e-500", 1));
    ApproximateGcd<Rational> answer =
        certified(SOLVER.gcd(noisy(random, u, 1e-12, 3, 2), Tolerance.scaled(2e-12)));
    assertThat(answer.gcd().coefficient(0).divide(u.coefficient(0)).doubleValue())
        .isCloseTo(1, within(1e-9));
    assertThat(answer.degree()).isEqualTo(2);
  }

  @Test
  void aDivisorBeyondTheRangeOfADoubleIsJudged() {
    List<Polynomial<Rational>> pair =
        List.of(Cofactor.parse("x^3 - 2x + 5"), Cofactor.parse("x^2 + 3"));
    assertThat(
            SOLVER
                .verify(pair, Cofactor.parse("x^2 + 1e900 x + 1"), Tolerance.scaled(1e-3))
                .holds())
        .isFalse();
  }

  @Test
  void distanceIsTradedWhereOnlyOneInputIsOutside() {
    List<Polynomial<Rational>> pair =
        List.of(Cofactor.parse("x^2-1"), Cofactor.parse("x^2-3x+2.0001"));
    List<Rational> least = SOLVER.gcd(pair, Degree.of(1)).distances();
    assertThat(least.get(1).doubleValue()).isGreaterThan(1.4e-5);
    assertThat(certified(SOLVER.gcd(pair, Tolerance.scaled(1.3e-5))).degree()).isEqualTo(1);
    assertThat(SOLVER.gcd(pair, Tolerance.scaled(1.2e-5)).degree()).isZero();
  }

  @Test
  void zerosAndPowersOfXAreExact() {
    Polynomial<Rational> f = Cofactor.parse("x^3 (x - 2.0000001)");
    assertThat(
            certified(
                    SOLVER.gcd(
                        List.of(f, Cofactor.parse("x^2 (x - 2)(x + 5)")), Tolerance.scaled(1e-6)))
                .gcd()
                .valuation())
        .isEqualTo(2);
    assertThat(certified(SOLVER.gcd(List.of(f, Polynomial.of(0)), Tolerance.scaled(1e-6))).gcd())
        .isEqualTo(f);
    assertThat(
            certified(
                    SOLVER.gcd(List.of(Polynomial.of(0), Polynomial.of(0)), Tolerance.scaled(1e-6)))
                .degree())
        .isEqualTo(-1);
    for (int degree = 0; degree <= 3; degree++) {
      for (String g : List.of("x^3 + 7", "x^3 + 7x^2")) {
        assertThat(certified(SOLVER.gcd(List.of(f, Cofactor.parse(g)), Degree.of(degree))).degree())
            .isEqualTo(degree);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODULAR", "HEURISTIC"})
  void everyMethodIsRerunUntilItSettles(Method method) {
    List<Polynomial<Rational>> pair =
        PAPER.stream().map(p -> Samples.noisy(new Random(p.degree()), p, 1e-70)).toList();
    ApproximateExtendedGcd<Rational> answer =
        Cofactor.approximate(Options.DEFAULT.withMethod(method))
            .xgcd(pair.get(0), pair.get(1), Tolerance.scaled(1e-50));
    assertThat(certified(answer).isSettled()).isTrue();
    assertThat(Samples.error(answer.gcd(), Samples.PAPER_GCD)).isLessThan(1e-45);
    Polynomial<Rational> sum =
        answer
            .bezout()
            .get(0)
            .multiply(pair.get(0))
            .add(answer.bezout().get(1).multiply(pair.get(1)));
    assertThat(Samples.error(sum, answer.gcd()))
        .isLessThanOrEqualTo(answer.residual().doubleValue())
        .isLessThan(1e-40);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MODULAR", "HEURISTIC"})
  void everyMethodRunsInEveryFloatingField(Method method) {
    Polynomial<Complex<Rational>> u = Cofactor.parseComplex("(x - 0.3 - 0.7i)(x + 1.1)");
    List<Polynomial<Complex<Rational>>> pair =
        List.of(
            u.multiply(Cofactor.parseComplex("x^3 - 2i x + 0.4")),
            u.multiply(Cofactor.parseComplex("x^2 + 3x - i")));
    for (String field :
        List.of(
            "double", "bigdecimal\ndigits = 25", "apfloat\ndigits = 25", "binary\ndigits = 25")) {
      Options options =
          Options.DEFAULT.withMethod(method).withProfile(Profile.parse("test", "field = " + field));
      assertThat(
              Samples.error(
                  certified(Cofactor.approximateComplex(options).gcd(pair, Degree.of(2))).gcd(), u))
          .as(field)
          .isLessThan(field.equals("double") ? 1e-12 : 1e-20);
    }
  }

  @Test
  void aRunThatLostItsPrecisionIsNotTakenForACoprimePair() {
    Random random = new Random(3);
    List<Polynomial<Rational>> pair =
        noisy(
            random,
            Samples.dense(random, 20, 20).multiply(Samples.withRoots("9", 1)),
            1e-120,
            20,
            20);
    Options euclid = Options.DEFAULT.withMethod(Method.EUCLID);
    ApproximateGcd<Rational> once =
        Cofactor.approximate(euclid.withProfile(Profile.ofDigits(25)))
            .gcd(pair, Tolerance.scaled(1e-20));
    assertThat(once.degree()).isLessThan(21);
    assertThat(once.isSettled()).isFalse();
    assertThat(once.rerun(Profile.named("adaptive")).degree()).isEqualTo(21);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 400, 400, 1e-8, RELATIVE",
    "400, 400, 90, 1e-8, SCALED",
    "5, 800, 800, 1e-8, SCALED",
    "800, 5, 5, 1e-8, RELATIVE",
    "330, 330, 330, 1e-60, RELATIVE"
  })
  void longInputsGoThroughTheLattice(int common, int first, int second, double noise, Norm norm) {
    Random random = new Random(common);
    Polynomial<Rational> u =
        Samples.dense(random, common - 2, 20)
            .multiply(Samples.withRoots("0.05", 1))
            .multiply(Samples.withRoots("20", 1));
    Tolerance tolerance = new Tolerance(Rational.of(BigDecimal.valueOf(2 * noise)), norm);
    ApproximateGcd<Rational> answer =
        certified(
            Cofactor.approximate(Options.DEFAULT.withMethod(Method.LATTICE))
                .gcd(noisy(random, u, noise, first, second), tolerance));
    assertThat(answer.degree()).isEqualTo(common);
    assertThat(Samples.error(answer.gcd(), u.monic())).isLessThan(1e3 * noise);
  }

  @Test
  void aMethodSaysWhereItCannotRun() {
    List<Polynomial<Rational>> large = noisy(new Random(4), Polynomial.of(1), 0, 5_000, 5_000);
    assertThatThrownBy(
            () ->
                Cofactor.approximate(Options.DEFAULT.withMethod(Method.SVD))
                    .gcd(large, Degree.of(9)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("use lattice");
    assertThatThrownBy(
            () ->
                Cofactor.approximate(Options.DEFAULT.withMethod(Method.MODULAR))
                    .gcd(PAPER, Degree.of(7)))
        .hasMessageContaining("exact fields");
    assertThatThrownBy(() -> Cofactor.exact(Options.DEFAULT.withMethod(Method.CS)).gcd(PAPER))
        .hasMessageContaining("floating fields");
  }

  @Test
  void theConditionPredictsHowFarTheDivisorMoves() {
    Random random = new Random(5);
    ApproximateGcd<Rational> answer =
        SOLVER.gcd(PAPER.stream().map(p -> Samples.noisy(random, p, 1e-10)).toList(), Degree.of(7));
    assertThat(
            Samples.error(answer.gcd(), Samples.PAPER_GCD)
                / 1e-10
                / answer.condition().orElseThrow().doubleValue())
        .isBetween(0.005, 1.5);
  }

  @Test
  void theScanBracketsEachDegreeAndMarksTheGap() {
    Random random = new Random(6);
    Scan scan =
        SOLVER.scan(PAPER.stream().map(p -> Samples.noisy(random, p, 1e-6)).toList(), Norm.SCALED);
    assertThat(scan.clearestGap()).hasValue(7);
    assertThat(scan.stairs())
        .hasSize(9)
        .allSatisfy(
            stair -> assertThat(stair.atLeast()).isStrictlyBetween(Rational.ZERO, stair.atMost()));
  }

  @Test
  void aSmallGainCausesNoCancellation() {
    Simplified<Rational> kept =
        SOLVER.simplify(
            Cofactor.parse("1e-20 (s + 2000)(s + 1e5)"),
            Cofactor.parse("(s + 1000)(s + 3e5)(s + 7e8)"),
            Tolerance.scaled(1e-6));
    assertThat(kept.cancelled().degree()).isZero();
    Simplified<Rational> cancelled =
        SOLVER.simplify(
            Cofactor.parse("6e-20 (s + 1)"),
            Cofactor.parse("3 (s + 1.0000001)(s + 2)"),
            Tolerance.scaled(1e-6));
    assertThat(
            Samples.error(cancelled.numerator(), Cofactor.parse("2e-20"))
                + Samples.error(cancelled.denominator(), Cofactor.parse("s + 2")))
        .isLessThan(1e-6);
  }
}
