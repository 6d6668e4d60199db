package org.cofactor.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.Samples;
import org.cofactor.Verification;
import org.cofactor.budget.Allowances;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProofTest {
  private static final Polynomial<Complex<Rational>> ONE = Polynomial.of(1).toComplexRational();

  private static Polynomial<Complex<Rational>> factor(Random random, int degree, boolean complex) {
    Polynomial<Rational> graded = Samples.dense(random, degree, 8);
    int spread = random.nextInt(3) * 10 + 1;
    Polynomial<Complex<Rational>> p =
        graded.map(graded.field(), c -> c.scalb(random.nextInt(spread))).toComplexRational();
    return complex
        ? p.addMultiple(
            new Complex<>(Rational.ZERO, Rational.ONE),
            0,
            Samples.dense(random, degree, 8).toComplexRational())
        : p;
  }

  /**
   * The tolerance is the planted pair's own distance, so the planted degree is only just inside.
   */
  @ParameterizedTest
  @EnumSource(Norm.class)
  void theBoundIsNeverBelowAPlantedDegree(Norm norm) {
    Random random = new Random(norm.toString().hashCode());
    int tight = 0;
    for (int trial = 0; trial < 1_000; trial++) {
      boolean complex = trial % 10 == 0;
      Polynomial<Complex<Rational>> u =
          factor(random, 1 + random.nextInt(4), complex).shift(random.nextInt(8) / 7);
      int bits = 3 + random.nextInt(trial % 7 == 0 ? 150 : 45);
      List<Metric> metrics = new ArrayList<>();
      Rational tolerance = Rational.ZERO;
      for (int i = 0; i < (trial % 9 == 0 ? 3 : 2); i++) {
        Polynomial<Complex<Rational>> v = factor(random, random.nextInt(4), complex);
        Polynomial<Complex<Rational>> f =
            u.multiply(v)
                .map(
                    ComplexField.EXACT,
                    c ->
                        ComplexField.EXACT.multiply(
                            c,
                            Complex.of(
                                Rational.ONE.add(
                                    Rational.of(2 * random.nextInt(2) - 1).scalb(-bits)))));
        metrics.add(new Metric(f, norm));
        tolerance =
            Collections.max(
                List.of(tolerance, metrics.get(i).distance(u, v).orElseThrow().roundedUp()));
      }
      int bound =
          new DegreeBound(metrics)
              .atMost(
                  0,
                  metrics.stream().mapToInt(m -> m.input().degree()).min().orElseThrow(),
                  tolerance,
                  Allowances.DEGREE_PROOF);
      assertThat(bound).as("trial %d", trial).isGreaterThanOrEqualTo(u.degree());
      tight += bound == u.degree() ? 1 : 0;
    }
    assertThat(tight).as("a bound that is always trivial would be sound too").isGreaterThan(600);
  }

  /** Here the bound is attained: x + 1 and x − 1 are each at distance 1 from x, and σ_min is √2. */
  @Test
  void theBoundIsSharpWhereItCanBe() {
    DegreeBound bound =
        new DegreeBound(
            Stream.of(Polynomial.of(1, 1), Polynomial.of(1, -1))
                .map(p -> new Metric(p.toComplexRational(), Norm.ABSOLUTE))
                .toList());
    assertThat(bound.excludes(1, Samples.decimal("0.999999"))).isTrue();
    assertThat(bound.excludes(1, Rational.ONE)).isFalse();
  }

  @Test
  void distancesFollowTheirDefinitions() {
    Polynomial<Complex<Rational>> f = Polynomial.of(1, 0, 16, 0).toComplexRational();
    Polynomial<Complex<Rational>> near = Polynomial.of(1, 2, 16, 0).toComplexRational();
    assertThat(new Metric(f, Norm.ABSOLUTE).distance(ONE, near).orElseThrow().squared())
        .isEqualTo(Rational.of(4));
    assertThat(new Metric(f, Norm.RELATIVE).distance(ONE, near).orElseThrow().squared())
        .isEqualTo(Rational.of(4, 257));
    // The envelope at the inner zero is 4, and there are four coefficients.
    assertThat(new Metric(f, Norm.SCALED).distance(ONE, near).orElseThrow().squared())
        .isBetween(Rational.of(1, 16), Samples.decimal("0.06250001"));
    assertThat(
            new Metric(f, Norm.SCALED)
                .distance(ONE, Polynomial.of(1, 0, 16, 1).toComplexRational()))
        .isEmpty();
    assertThat(new Metric(f, Norm.ABSOLUTE).distance(ONE, f.shift(1))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Norm.class)
  void bothVerdictsHoldCloseToTheTrueDistance(Norm norm) {
    Random random = new Random(1);
    List<Polynomial<Rational>> pair =
        Stream.of(Samples.PAPER_F.shift(2), Samples.PAPER_G.shift(1))
            .map(p -> Samples.noisy(random, p, 1e-9))
            .toList();
    Polynomial<Rational> divisor = Samples.PAPER_GCD.shift(1).scale(Rational.of(-7, 3));
    Function<Rational, Verification> verify =
        tolerance ->
            Cofactor.approximate(Options.DEFAULT)
                .verify(pair, divisor, new Tolerance(tolerance, norm));
    Rational distance = Collections.max(verify.apply(Rational.ONE).distances());
    assertThat(verify.apply(distance).holds()).isTrue();
    assertThat(verify.apply(distance.multiply(Samples.decimal("0.998"))).holds()).isFalse();
  }

  @Test
  void aPoorCofactorRefutesNothing() {
    Metric metric = new Metric(Samples.PAPER_F.toComplexRational(), Norm.RELATIVE);
    assertThat(
            Refutation.proves(
                metric, Samples.PAPER_GCD.toComplexRational(), ONE, Samples.decimal("1e-20")))
        .isFalse();
  }
}
