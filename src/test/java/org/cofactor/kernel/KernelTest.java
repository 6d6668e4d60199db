package org.cofactor.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  private static final Modulus MODULUS = NttPrime.get(0).modulus();
  private static final BigInteger P = BigInteger.valueOf(MODULUS.value());

  @Test
  void productsAreExactAndBoundedAtTheExtremes() {
    Random random = new Random(1);
    long p = MODULUS.value();
    for (int i = 0; i < 20_000; i++) {
      long a = (random.nextBoolean() ? 1 : -1) * (799 * (p / 100) - random.nextInt(1 << 20));
      long b = p / 2 - random.nextInt(1 << 20);
      BigInteger expected = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).mod(P);
      for (double result :
          new double[] {
            Residues.multiply((double) a, (double) b, MODULUS.p(), MODULUS.inverse()),
            Residues.multiplyOther((double) a, (double) b, MODULUS.p(), MODULUS.inverse()),
            Residues.scaled((double) a, (double) b, (double) b * MODULUS.inverse(), MODULUS.p()),
            Residues.multiplyWithoutFma((double) a, (double) b, MODULUS.p(), MODULUS.inverse())
          }) {
        assertThat(Math.abs(result)).isLessThan(MODULUS.p());
        assertThat(BigInteger.valueOf((long) result).mod(P)).isEqualTo(expected);
      }
    }
  }

  @Test
  void theFallbackProductErrorEqualsTheFusedOne() {
    Random random = new Random(2);
    for (int i = 0; i < 1_000; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian() * 1e30;
      assertThat(Fma.splitProductError(a, b, a * b)).isEqualTo(Math.fma(a, b, -(a * b)));
    }
  }

  @Test
  void theSequenceHoldsDescendingPrimes() {
    List<Long> primes = NttPrime.range(0, 300).stream().map(p -> p.modulus().value()).toList();
    assertThat(primes)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .doesNotHaveDuplicates()
        .allMatch(p -> BigInteger.valueOf(p).isProbablePrime(40) && p % (1 << 26) == 1);
    assertThat(Math.log(primes.get(3).doubleValue()) / Math.log(2)).isGreaterThan(48.99999);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64, 2_048, 4_096, 65_536})
  void theLargestInputsDoNotOverflow(int length) {
    long value = MODULUS.value() * 3 / 2;
    double[] row = new double[length];
    Arrays.fill(row, (double) value);
    double[][] six = {row, row, row, row, row, row};
    double[] product =
        new Convolution(1, 6, 1, length, length, 0, 2 * length - 1)
            .multiply(NttPrime.get(0), Factor.of(six), Factor.of(six))[0];
    for (int i = 0; i < product.length; i += 1 + length / 100) {
      BigInteger terms = BigInteger.valueOf(6L * Math.min(i + 1, product.length - i));
      assertThat(MODULUS.canonical(product[i]))
          .isEqualTo(BigInteger.valueOf(value).pow(2).multiply(terms).mod(P).longValue());
    }
  }

  @Property(seed = "1", tries = 150)
  void anyWindowMatchesTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.ints(1 + random.nextInt(200), -999, 999).asDoubleStream().toArray();
    double[] b = random.ints(1 + random.nextInt(1_500), -999, 999).asDoubleStream().toArray();
    int from = random.nextInt(a.length + b.length) * random.nextInt(2);
    int to = from + 1 + random.nextInt(a.length + b.length);
    double[] expected = new double[to + a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        expected[i + j] += a[i] * b[j];
      }
    }
    double[] window = Arrays.copyOfRange(expected, from, to);
    assertThat(
            new Convolution(1, 1, 1, a.length, b.length, from, to)
                .multiply(NttPrime.get(1), Factor.of(a), Factor.of(b))[0])
        .containsExactly(window, within(0.0));
    assertThat(
            new FftConvolution(new double[][] {a}, 1, b.length, from, to)
                .multiply(new double[][] {b})[0])
        .containsExactly(window, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(longs = {67, 998_244_353, (1L << 49) - 81})
  void sumsOfThreeProductsAreExactAndBoundedAtTheExtremes(long p) {
    Random random = new Random(p);
    Modulus modulus = Modulus.of(p);
    BigInteger big = BigInteger.valueOf(p);
    for (int i = 0; i < 10_000; i++) {
      int sign = random.nextBoolean() ? 1 : -1;
      double[] x =
          random
              .longs(4, 0, 1 << 30)
              .mapToDouble(r -> sign * (Math.floor(0.63 * 0x1p49) - (double) r))
              .toArray();
      double[] c =
          random.longs(3, 0, 1 + p / 999).mapToDouble(r -> (double) (p / 2 + 1 - r)).toArray();
      BigInteger expected = BigInteger.valueOf((long) x[3]);
      for (int k = 0; k < 3; k++) {
        expected =
            expected.add(BigInteger.valueOf((long) x[k]).multiply(BigInteger.valueOf((long) c[k])));
      }
      for (double result :
          new double[] {
            Residues.sumOfThree(
                x[0], c[0], x[1], c[1], x[2], c[2], x[3], modulus.p(), modulus.inverse()),
            Residues.sumOfThreeWithoutFma(
                x[0], c[0], x[1], c[1], x[2], c[2], x[3], modulus.p(), modulus.inverse())
          }) {
        assertThat(Math.abs(result)).isLessThanOrEqualTo(0.63 * modulus.p());
        assertThat(BigInteger.valueOf((long) result).mod(big)).isEqualTo(expected.mod(big));
      }
    }
  }

  /** The primes differ in how many levels can pass without a reduction. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        193,
        65_537,
        998_244_353,
        2_748_779_069_441L,
        263_882_790_666_241L,
        562_949_282_332_673L
      })
  void everyLengthIsExactForPrimesOfEverySize(long p) {
    NttPrime prime = NttPrime.of(p);
    Modulus modulus = prime.modulus();
    Random random = new Random(p);
    for (int log = Ntt.SHORTEST_LOG; log <= Math.min(17, prime.order()); log++) {
      int n = 1 << (log - 1);
      double[][] rows = new double[4][];
      Arrays.setAll(
          rows,
          i -> random.longs(n, 0, 1 + p / 99).mapToDouble(r -> (double) (p * 3 / 2 - r)).toArray());
      Factor factor = Factor.of(rows);
      double[][] square =
          new Convolution(2, 2, 2, n, n, 0, 2 * n - 1).multiply(prime, factor, factor);
      double x = modulus.reduceLong(random.nextLong());
      double[] at = Arrays.stream(rows).mapToDouble(row -> value(modulus, row, x)).toArray();
      for (int i = 0; i < 4; i++) {
        double expected =
            modulus.multiply(at[i & 2], at[i & 1])
                + modulus.multiply(at[(i & 2) + 1], at[2 + (i & 1)]);
        assertThat(modulus.reduce(value(modulus, square[i], x) - expected))
            .as("2^%d", log)
            .isZero();
      }
    }
  }

  private static double value(Modulus modulus, double[] polynomial, double x) {
    double value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = modulus.reduce(modulus.multiply(value, x) + polynomial[i]);
    }
    return value;
  }
}
