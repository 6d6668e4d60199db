package org.cofactor.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.Cofactor;
import org.cofactor.Samples;
import org.cofactor.field.Complex;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.kernel.NttPrime;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactGcdTest {
  private static <T> ExactGcd<T> checked(Polynomial<T> f, Polynomial<T> g) {
    ExactGcd<T> answer = ExactGcd.of(List.of(f, g), Method.AUTO, false);
    assertThat(answer.gcd().multiply(answer.cofactors().get(0))).isEqualTo(f);
    assertThat(answer.gcd().multiply(answer.cofactors().get(1))).isEqualTo(g);
    if (f.field() instanceof RationalField) {
      for (Method method : List.of(Method.MODULAR, Method.HEURISTIC)) {
        assertThat(ExactGcd.of(List.of(f, g), method, false))
            .isEqualTo(new ExactGcd<>(answer.gcd(), answer.cofactors(), method));
      }
    }
    return answer;
  }

  private static <T> void assertBezout(Polynomial<T> f, Polynomial<T> g) {
    ExactGcd.Extended<T> answer = ExactGcd.extended(f, g, Method.AUTO, false);
    assertThat(answer.bezout().get(0).multiply(f).add(answer.bezout().get(1).multiply(g)))
        .isEqualTo(checked(f, g).gcd());
  }

  @Property(seed = "1", tries = 100)
  void aPlantedFactorIsFoundWhateverTheSizes(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<Rational> u = Samples.dense(random, random.nextInt(20), 1 << random.nextInt(12));
    Polynomial<Rational> v = Samples.dense(random, random.nextInt(12), 1 << random.nextInt(9));
    Polynomial<Rational> w =
        v.multiply(Samples.dense(random, random.nextInt(4), 8)).add(Polynomial.of(1));
    Polynomial<Rational> f =
        u.multiply(v).scale(Rational.of(1 + random.nextInt(9), 1 + random.nextInt(3)));
    if (!w.isZero()) {
      assertThat(checked(f, u.multiply(w)).gcd().monic()).isEqualTo(u.monic());
      assertBezout(f, u.multiply(w));
    }
  }

  @Test
  void aFewLongCoefficientsGoToTheHeuristic() {
    Random random = new Random(1);
    Polynomial<Rational> u = Samples.dense(random, 2, 20_000);
    Polynomial<Rational> v = Samples.dense(random, 2, 20_000);
    Polynomial<Rational> w = v.shift(1).add(Polynomial.of(1));
    ExactGcd<Rational> answer = checked(u.multiply(v), u.multiply(w));
    assertThat(answer.method()).isEqualTo(Method.HEURISTIC);
    assertThat(answer.gcd().monic()).isEqualTo(u.monic());
    assertBezout(u.multiply(v), u.multiply(w));
  }

  /**
   * For some k the radix is a root of a factor, or the cofactors' values share a long power of 2.
   */
  @Test
  void powersOfTwoDoNotMisleadTheHeuristic() {
    for (int k = 1; k < 260; k++) {
      Polynomial<Rational> root = Polynomial.of(Rational.ONE, Rational.ONE.scalb(k).negate());
      Polynomial<Rational> other = Polynomial.of(Rational.ONE, Rational.of(3).scalb(k));
      Polynomial<Rational> u = Polynomial.of(2, -1, 5);
      assertThat(checked(u.multiply(root), u.multiply(other)).gcd()).isEqualTo(u);
      assertThat(checked(root.multiply(u), root.multiply(Polynomial.of(1, 1))).gcd())
          .isEqualTo(root);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0b1, 0b10, 0b111, 0b11010, 0b111111111111})
  void thePrimesItPicksMayDivideTheResultantOrALeadingCoefficient(int chosen) {
    Rational product =
        IntStream.range(0, 12)
            .filter(i -> (chosen >> i & 1) == 1)
            .mapToObj(i -> Rational.of(NttPrime.get(i).modulus().value()))
            .reduce(Rational.ONE, Rational::multiply);
    Polynomial<Rational> small = Polynomial.of(3, 0, -7, 2);
    Polynomial<Rational> large = Polynomial.of(product, Rational.of(5), Rational.ONE);
    Polynomial<Rational> v = Polynomial.of(1, 4);
    Polynomial<Rational> w = v.add(Polynomial.of(product));
    // Modulo the chosen primes this one looks like x³ + 1, so its lift is stable too early.
    Polynomial<Rational> deceptive =
        Polynomial.of(Rational.ONE, product, Rational.ZERO, Rational.ONE);
    for (Polynomial<Rational> u : List.of(Polynomial.of(1), small, large, deceptive)) {
      assertThat(checked(u.multiply(v), u.multiply(w)).gcd()).isEqualTo(u);
      assertThat(checked(u.multiply(small.shift(1)), u.multiply(v)).gcd()).isEqualTo(u);
      assertBezout(u.multiply(v), u.multiply(w));
    }
    assertThat(new RationalDomain().resultant(v, w)).isEqualTo(product);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 998_244_353, 1_000_000_007, (1L << 61) - 1})
  void longPolynomialsReachTheTransforms(long prime) {
    Random random = new Random(prime);
    Field<Long> field = PrimeField.of(prime);
    for (int common : new int[] {0, 700, 9_000}) {
      Polynomial<Long> u =
          Samples.dense(random, common, 64).to(field).shift(1).add(Polynomial.one(field));
      assertBezout(
          u.multiply(Samples.dense(random, 5_000, 64).to(field)),
          u.multiply(Samples.dense(random, 4_321, 64).to(field)));
    }
  }

  @Property(seed = "1", tries = 100)
  void theResultantIsTheProductOfValuesAtTheRoots(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<Rational> g = Samples.awkward(random, 8).scale(Rational.of(2, 3));
    Rational leading = Rational.of(Samples.integer(random, 5));
    Polynomial<Rational> f = Polynomial.of(leading);
    Rational expected = leading.pow(g.degree());
    for (int i = random.nextInt(9); i > 0; i--) {
      Rational root = Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(4));
      f = f.multiply(Polynomial.of(Rational.ONE, root.negate()));
      expected = expected.multiply(g.evaluate(root));
    }
    assertThat(new RationalDomain().resultant(f, g)).isEqualTo(expected);
  }

  @Test
  void gaussianFactorsAreFound() {
    Random random = new Random(1);
    Complex<Rational> i = new Complex<>(Rational.ZERO, Rational.of(1, 3));
    Supplier<Polynomial<Complex<Rational>>> next =
        () ->
            Samples.dense(random, 6, 90)
                .toComplexRational()
                .addMultiple(i, 0, Samples.dense(random, 6, 90).toComplexRational());
    Polynomial<Complex<Rational>> u = next.get();
    assertThat(checked(u.multiply(next.get()), u.multiply(next.get())).gcd()).isEqualTo(u.monic());
    assertBezout(u, next.get());
  }

  @Test
  void theNormalFormKeepsTheContentOfIntegers() {
    assertThat(checked(Polynomial.of(9, 0, -9), Polynomial.of(-3, 3)).gcd())
        .isEqualTo(Polynomial.of(3, -3));
    assertThat(checked(Polynomial.of(-4, 2), Polynomial.of(0)).gcd())
        .isEqualTo(Polynomial.of(4, -2));
    assertThat(checked(Polynomial.of(0), Polynomial.of(0)).gcd().degree()).isEqualTo(-1);
    ExactGcd<Rational> three =
        ExactGcd.of(
            List.of(
                Polynomial.of(12, 0, -12),
                Polynomial.of(0),
                Polynomial.of(8, 0, -8),
                Polynomial.of(6, 6)),
            Method.AUTO,
            false);
    assertThat(three.cofactors())
        .containsExactly(
            Polynomial.of(6, -6), Polynomial.of(0), Polynomial.of(4, -4), Polynomial.of(3));
  }

  @Test
  void squareFreePartsInAnyCharacteristic() {
    Polynomial<Rational> f =
        Polynomial.of(1, 0)
            .multiply(Polynomial.of(1, 1).pow(3))
            .multiply(Polynomial.of(1, 0, 1).pow(4));
    Map<Integer, Polynomial<Rational>> expected =
        Map.of(1, Polynomial.of(1, 0), 3, Polynomial.of(1, 1), 4, Polynomial.of(1, 0, 1));
    assertThat(Yun.factors(f)).isEqualTo(expected);
    Field<Long> three = PrimeField.of(3);
    assertThat(Yun.factors(f.to(three)))
        .hasSize(3)
        .allSatisfy(
            (multiplicity, factor) ->
                assertThat(factor).isEqualTo(expected.get(multiplicity).to(three)));
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 6, 1L << 40})
  void aContentThatOnlyTheSampleHasIsNotTakenOff(long factor) {
    Random random = new Random(factor);
    Polynomial<Rational> gcd =
        Samples.dense(random, 70, 30).scale(Rational.of(factor)).add(Polynomial.of(1, 0));
    Polynomial<Rational> v = Polynomial.of(15, 2);
    Polynomial<Rational> w = Polynomial.of(35, -3);
    assertThat(Cofactor.gcd(gcd.multiply(v), gcd.multiply(w)).gcd())
        .isEqualTo(gcd.scale(Rational.of(gcd.leading().signum())));
  }
}
