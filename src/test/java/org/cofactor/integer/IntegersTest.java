package org.cofactor.integer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;

class IntegersTest {
  /** Random, all ones, or next to a power of two. */
  static BigInteger awkward(Random random, int mostBits) {
    int bits = 1 + random.nextInt(mostBits);
    BigInteger size =
        switch (random.nextInt(5)) {
          case 0 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
          case 1 -> BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3)));
          default -> new BigInteger(bits, random).add(BigInteger.ONE);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  @Property(seed = "1", tries = 60)
  void arithmeticMatchesTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = awkward(random, 400_000);
    BigInteger b = awkward(random, 150_000);
    BigInteger product = Integers.multiply(a, b);
    assertThat(product.equals(a.multiply(b))).isTrue();
    assertThat(Arrays.equals(Integers.divideAndRemainder(a, b), a.divideAndRemainder(b))).isTrue();
    assertThat(Integers.divide(product, b).equals(a)).isTrue();
  }

  @Property(seed = "1", tries = 150)
  void decimalsRoundTrip(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a =
        awkward(random, 1 << random.nextInt(18))
            .multiply(Integers.pow(BigInteger.TEN, random.nextInt(1 << random.nextInt(15))));
    String text = Integers.toString(a);
    assertThat(text.equals(a.toString())).isTrue();
    assertThat(Integers.parse(text).equals(a)).isTrue();
  }

  @Property(seed = "1", tries = 400)
  void theHalfGcdIsRightAtAnyCutoff(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = awkward(random, 1 << random.nextInt(12));
    BigInteger a = awkward(random, 9_000).multiply(common);
    BigInteger b =
        random.nextBoolean()
            ? awkward(random, 9_000).multiply(common)
            : a.add(awkward(random, Math.max(1, a.bitLength())));
    IntegerHalfGcd method = new IntegerHalfGcd(random.nextInt(30), random.nextInt(600));
    Pair pair = new Pair(a, b, true);
    method.finish(pair);
    assertThat(method.gcd(a, b))
        .isEqualTo(a.gcd(b))
        .isEqualTo(Integers.gcd(a, b))
        .isEqualTo(pair.a)
        .isEqualTo(pair.matrix[0].multiply(a).add(pair.matrix[1].multiply(b)));
  }

  @Property(seed = "1", tries = 40)
  void residuesRoundTrip(@ForAll long seed) {
    Random random = new Random(seed);
    List<NttPrime> primes = NttPrime.range(0, 1 + random.nextInt(1 << random.nextInt(12)));
    BigInteger[] values =
        Stream.generate(() -> awkward(random, 48 * primes.size() - 3))
            .limit(1 + random.nextInt(1 + 600 / primes.size()))
            .toArray(BigInteger[]::new);
    ResidueSystem system = new ResidueSystem(primes);
    double[][] rows = system.reduce(values);
    Modulus last = primes.get(primes.size() - 1).modulus();
    assertThat(last.canonical(rows[rows.length - 1][0]))
        .isEqualTo(values[0].mod(BigInteger.valueOf(last.value())).longValue());
    assertThat(system.lift(rows)).isEqualTo(values);
  }
}
