package org.cofactor.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.ExactSolver;
import org.cofactor.ExtendedGcd;
import org.cofactor.Options;
import org.cofactor.Samples;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeGcdTest {
  private static final ExactSolver SOLVER = Cofactor.exact(Options.DEFAULT);

  private static Polynomial<Rational> reduced(Polynomial<Rational> p, BigInteger modulus) {
    return p.map(p.field(), c -> Rational.of(c.numerator().mod(modulus)));
  }

  /** A monic common divisor that is a combination of the inputs generates their ideal. */
  private static void assertGenerates(
      ExtendedGcd<Rational> found,
      Polynomial<Rational> f,
      Polynomial<Rational> g,
      BigInteger modulus) {
    assertThat(found.gcd().leading()).isEqualTo(Rational.ONE);
    assertThat(reduced(found.gcd().multiply(found.cofactors().get(0)), modulus))
        .isEqualTo(reduced(f, modulus));
    assertThat(reduced(found.gcd().multiply(found.cofactors().get(1)), modulus))
        .isEqualTo(reduced(g, modulus));
    assertThat(
            reduced(
                found.bezout().get(0).multiply(f).add(found.bezout().get(1).multiply(g)), modulus))
        .isEqualTo(found.gcd());
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 6, 15, 36, 360, 2048, 2187, 1001})
  void thereIsAGeneratorWhereTheCofactorsResultantIsAUnit(long n) {
    Random random = new Random(n);
    BigInteger modulus = BigInteger.valueOf(n);
    int found = 0;
    for (int round = 0; round < 120; round++) {
      int size = round % 40 == 0 ? 30 : 4;
      List<Polynomial<Rational>> monic =
          random
              .ints(3, 0, size)
              .mapToObj(
                  degree ->
                      Samples.dense(random, degree, 9).add(Polynomial.of(1, 0).pow(degree + 1)))
              .toList();
      Polynomial<Rational> other =
          round % 2 == 0 ? monic.get(2) : monic.get(2).add(Polynomial.of(n / 2, 0).shift(size));
      Polynomial<Rational> f = monic.get(0).multiply(other);
      Polynomial<Rational> g = monic.get(0).multiply(monic.get(1));
      boolean coprime =
          SOLVER.resultant(monic.get(1), other).numerator().gcd(modulus).equals(BigInteger.ONE);
      try {
        ExtendedGcd<Rational> answer = SOLVER.xgcdModulo(f, g, modulus);
        assertGenerates(answer, f, g, modulus);
        assertThat(answer.bezout().get(0).degree())
            .isLessThan(Math.max(1, g.degree() - answer.degree()));
        found++;
      } catch (BadInputException none) {
        assertThat(coprime).isFalse();
        long factor =
            Long.parseLong(
                String.valueOf(none.getMessage()).replaceAll(".*has the factor (\\d+):.*", "$1"));
        assertThat(factor).isStrictlyBetween(1L, n).matches(d -> n % d == 0);
      }
    }
    assertThat(found).isGreaterThan(10);
  }

  @Test
  void aModulusOfUnknownFactorsIsNoObstacle() {
    Random random = new Random(1);
    BigInteger modulus =
        BigInteger.probablePrime(256, random).multiply(BigInteger.probablePrime(256, random));
    Polynomial<Rational> common = Polynomial.of(BigInteger.ONE, new BigInteger(500, random));
    Polynomial<Rational> f = common.multiply(Samples.dense(random, 40, 500));
    Polynomial<Rational> g = common.multiply(Samples.dense(random, 40, 500));
    assertThat(SOLVER.gcdModulo(List.of(f, g), modulus).gcd()).isEqualTo(common);
  }

  @Test
  void threeInputsMayHaveAGeneratorThatNoTwoHave() {
    List<Polynomial<Rational>> inputs =
        Stream.of("6x+6", "10x+10", "15x+15").map(Cofactor::parse).toList();
    assertThat(SOLVER.gcdModulo(inputs, BigInteger.valueOf(900)).gcd())
        .isEqualTo(Polynomial.of(1, 1));
  }

  @Test
  void bothLeadingCoefficientsMayBeNilpotent() {
    Polynomial<Rational> f = Polynomial.of(2, 1);
    Polynomial<Rational> g = Polynomial.of(4, 0, 0);
    assertGenerates(SOLVER.xgcdModulo(f, g, BigInteger.valueOf(64)), f, g, BigInteger.valueOf(64));
  }
}
