package org.cofactor.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cofactor.Cofactor;
import org.cofactor.ExactSolver;
import org.cofactor.Format;
import org.cofactor.Options;
import org.cofactor.Parser;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.field.internal.BigPrimeField;
import org.cofactor.poly.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields on bits and on limbs, against plain arithmetic on BigIntegers. */
class PackedFieldsTest {
  private static <T> Polynomial<T> sample(
      PrimeField<T> field, Random random, int degree, double density) {
    List<T> coefficients = new ArrayList<>(List.of(field.one()));
    for (int i = 0; i < degree; i++) {
      BigInteger value =
          random.nextInt(9) == 0
              ? BigInteger.ONE.negate()
              : new BigInteger(field.modulus().bitLength() + 3, random);
      coefficients.add(random.nextDouble() < density ? field.reduce(value) : field.zero());
    }
    return Polynomial.of(field, coefficients);
  }

  private static BigInteger bits(Polynomial<Long> p) {
    return new BigInteger(Format.hexadecimal(p).substring(2), 16);
  }

  private static BigInteger plainProduct(BigInteger a, BigInteger b) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < a.bitLength(); k++) {
      sum = a.testBit(k) ? sum.xor(b.shiftLeft(k)) : sum;
    }
    return sum;
  }

  private static BigInteger plainGcd(BigInteger f, BigInteger g) {
    BigInteger a = f.max(g);
    BigInteger b = f.min(g);
    while (b.signum() != 0) {
      BigInteger rest = a.xor(b.shiftLeft(a.bitLength() - b.bitLength()));
      a = rest.max(b);
      b = rest.min(b);
    }
    return a;
  }

  @Test
  void moduloTwoEveryCutoffAgreesWithEuclid() {
    Random random = new Random(1);
    PrimeField<Long> field = PrimeField.of(2);
    for (int round = 0; round < 400; round++) {
      int size = round % 100 == 99 ? 20_000 : round % 3 == 0 ? 70 : 700;
      double density = round % 4 == 0 ? 0.01 : 1;
      Polynomial<Long> common = sample(field, random, random.nextInt(size), density);
      Polynomial<Long> f =
          common.multiply(sample(field, random, size - random.nextInt(size / 2), density));
      Polynomial<Long> g = common.multiply(sample(field, random, random.nextInt(size), density));
      int cutoff = size > 700 ? field.recursionCutoff() : 1 + random.nextInt(size);
      List<Polynomial<Long>> split = new HalfGcd(cutoff).gcdAndCofactors(f, g);
      assertThat(bits(split.get(0))).isEqualTo(plainGcd(bits(f), bits(g)));
      assertThat(plainProduct(bits(split.get(0)), bits(split.get(1)))).isEqualTo(bits(f));
      assertThat(plainProduct(bits(split.get(0)), bits(split.get(2)))).isEqualTo(bits(g));
      List<Polynomial<Long>> bezout = Cofactor.xgcd(f, g).bezout();
      assertThat(bezout.get(0).multiply(f).add(bezout.get(1).multiply(g))).isEqualTo(split.get(0));
      assertThat(Cofactor.exact(Options.DEFAULT).resultant(f, g))
          .isEqualTo(split.get(0).degree() == 0 ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"63,64", "500,40000", "8190,8200", "8200,150000", "150000,9000", "17000,17000"})
  void moduloTwoEveryProductAgreesWithShifting(int first, int second) {
    Random random = new Random(first);
    Polynomial<Long> a = sample(PrimeField.of(2), random, first, 1);
    Polynomial<Long> b = sample(PrimeField.of(2), random, second, 1);
    Polynomial<Long> product = a.multiply(b);
    assertThat(bits(product))
        .isEqualTo(plainProduct(bits(first < second ? a : b), bits(first < second ? b : a)));
    assertThat(a.multiply(b, first / 3, second + 5))
        .isEqualTo(product.slice(first / 3, second + 5));
    assertThat(product.quotient(b)).isEqualTo(a);
    assertThat(Parser.hexadecimal(Format.hexadecimal(product))).isEqualTo(product);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 16, 17, 64, 65, 112, 255, 256, 521, 976, 977})
  void aLargePrimeAgreesWithEuclidOnBigIntegers(int bits) {
    Random random = new Random(bits);
    BigInteger prime = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    while (!prime.isProbablePrime(20)) {
      prime = prime.subtract(BigInteger.TWO);
    }
    PrimeField<BigInteger> field = PrimeField.of(prime);
    PrimeField<BigInteger> plain = new BigPrimeField(prime);
    for (int round = 0; round < (bits > 600 ? 2 : 12); round++) {
      int size = round == 1 && bits < 600 ? 200 : 45;
      double density = round % 3 == 2 ? 0.1 : 1;
      Polynomial<BigInteger> common = sample(field, random, random.nextInt(size), density);
      Polynomial<BigInteger> f = common.multiply(sample(field, random, size, density));
      Polynomial<BigInteger> g =
          common.multiply(sample(field, random, size - random.nextInt(9), density));
      Polynomial<BigInteger> a = f.map(plain, c -> c);
      for (Polynomial<BigInteger> b = g.map(plain, c -> c); !b.isZero(); ) {
        Polynomial<BigInteger> rest = a.divideAndRemainder(b).remainder();
        a = b;
        b = rest;
      }
      List<Polynomial<BigInteger>> split =
          new HalfGcd(1 + random.nextInt(70)).gcdAndCofactors(f, g);
      assertThat(split.get(0).coefficients()).isEqualTo(a.monic().coefficients());
      assertThat(
              split
                  .get(0)
                  .map(plain, c -> c)
                  .multiply(split.get(1).map(plain, c -> c))
                  .coefficients())
          .isEqualTo(f.coefficients());
      ExactSolver solver = Cofactor.exact(Options.DEFAULT);
      assertThat(solver.resultant(split.get(1), split.get(2)))
          .isEqualTo(
              solver.resultant(split.get(1).map(plain, c -> c), split.get(2).map(plain, c -> c)));
    }
  }
}
