package org.cofactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cofactor.control.LimitException;
import org.cofactor.problem.IntegerMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerSolverTest {
  private static void check(IntegerMethod method, BigInteger a, BigInteger b) {
    IntegerSolver solver = Cofactor.integers(method, Options.DEFAULT);
    BigInteger gcd = a.gcd(b);
    assertThat(solver.gcd(List.of(a, b)).gcd()).isEqualTo(gcd);
    if (method != IntegerMethod.CHRESTENSON && method != IntegerMethod.CHRESTENSON_IMPROVED) {
      List<BigInteger> bezout = solver.xgcd(List.of(a, b)).bezout();
      assertThat(a.multiply(bezout.get(0)).add(b.multiply(bezout.get(1)))).isEqualTo(gcd);
    }
  }

  @ParameterizedTest
  @EnumSource(IntegerMethod.class)
  void allPairsBelow400(IntegerMethod method) {
    for (int a = 0; a < 400; a++) {
      for (int b = 0; b < 400; b++) {
        check(method, BigInteger.valueOf(a), BigInteger.valueOf(a % 3 == 0 ? -b : b));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 40, 60, 63, 120, 164, 1_000, 6_500, 30_064, 65_000})
  void awkwardPairsAroundEachCutoff(int cutoff) {
    Random random = new Random(cutoff);
    for (int bits = cutoff - 1; bits <= cutoff + 1; bits += cutoff > 10_000 ? 2 : 1) {
      BigInteger older = BigInteger.ONE;
      BigInteger fibonacci = BigInteger.ONE;
      while (fibonacci.bitLength() < bits) {
        fibonacci = fibonacci.add(older);
        older = fibonacci.subtract(older);
      }
      BigInteger power = BigInteger.ONE.shiftLeft(bits);
      BigInteger any = new BigInteger(bits, random);
      List<List<BigInteger>> pairs =
          List.of(
              List.of(fibonacci, older),
              List.of(power, any.shiftLeft(7)),
              List.of(
                  power.subtract(BigInteger.ONE),
                  power.shiftRight(bits / 3).subtract(BigInteger.ONE)),
              List.of(any.multiply(fibonacci).add(older), fibonacci),
              List.of(any, any.add(BigInteger.valueOf(6))));
      for (IntegerMethod method : IntegerMethod.values()) {
        int reach =
            switch (method) {
              case CHRESTENSON, CHRESTENSON_IMPROVED -> 41;
              case BABYLONIAN -> 1_001;
              case EUCLID -> 7_000;
              default -> Integer.MAX_VALUE;
            };
        for (int i = 0; bits <= reach && i < pairs.size(); i++) {
          check(method, pairs.get(i).get(0), pairs.get(i).get(1));
        }
      }
    }
  }

  private static List<String> trace(IntegerMethod method) {
    List<String> lines = new ArrayList<>();
    Cofactor.integers(method, Options.DEFAULT.withListener(Traces.into(lines)))
        .gcd(List.of(BigInteger.valueOf(3_843), BigInteger.valueOf(1_449)));
    return lines.stream().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void theTracesShareThePapersRows() {
    assertThat(trace(IntegerMethod.EUCLID)).startsWith("3843 = 1449 * 2 + 945");
    assertThat(trace(IntegerMethod.BABYLONIAN))
        .contains(
            "2 2^i mod 1449 599 1024 512 256 128 64 32 16 8 4 2 1",
            "3843 mod 1449 = (599+1024+512+256+2+1) mod 1449 = 945",
            "10 2^i mod 63 4 2 1 32 16 8 4 2 1");
    assertThat(trace(IntegerMethod.CHRESTENSON))
        .anyMatch(line -> line.endsWith("2^i mod 37 13 25 31 34 17 27 32 16 8 4 2 1"));
    assertThat(trace(IntegerMethod.CHRESTENSON_IMPROVED))
        .contains(
            "8 2^i mod 45 23 34 17 31 38 19 32 16 8 4 2 1",
            "10 2^i mod 441 284 142 71 256 128 64 32 16 8 4 2 1");
  }

  @Test
  void chrestensonFactorisesOrRefuses() {
    IntegerSolver solver = Cofactor.integers(IntegerMethod.CHRESTENSON, Options.DEFAULT);
    assertThat(
            solver
                .gcd(List.of(BigInteger.valueOf(3_843), BigInteger.valueOf(1_449)))
                .factors()
                .orElseThrow())
        .hasToString("{3=2, 7=1, 23=1}");
    BigInteger prime = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);
    assertThatThrownBy(() -> solver.gcd(List.of(prime, prime.shiftLeft(1))))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("2^24")
        .hasMessageContaining("lehmer");
  }
}
