package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Amer and Al Khalidi's remainder without division: a mod m is the sum of 2ⁱ mod m over the set
 * bits of a, and each 2ⁱ mod m is the one before, doubled, less m if it reaches m.
 */
final class ResidueSums {
  private ResidueSums() {}

  /** Returns a mod m for m below 2⁶². */
  static long remainder(long[] words, int bits, long m) {
    long power = m == 1 ? 0 : 1;
    long sum = 0;
    for (int i = 0; i < bits; i++) {
      sum += (power & -(words[i >> 6] >>> i & 1)) - m;
      sum += (sum >> 63) & m;
      power += power - m;
      power += (power >> 63) & m;
    }
    return sum;
  }

  static long[] words(BigInteger a) {
    long[] words = new long[a.bitLength() / 64 + 1];
    Arrays.setAll(words, i -> a.shiftRight(64 * i).longValue());
    return words;
  }

  static BigInteger remainder(BigInteger a, BigInteger m) {
    return m.bitLength() < 62
        ? BigInteger.valueOf(remainder(words(a), a.bitLength(), m.longValue()))
        : divide(a, m, false)[1];
  }

  /** The quotient, if wanted, counts the times that m was taken off. */
  static BigInteger[] divide(BigInteger a, BigInteger m, boolean withQuotient) {
    BigInteger power = BigInteger.ONE;
    BigInteger takenFromPower = BigInteger.ZERO;
    BigInteger sum = BigInteger.ZERO;
    BigInteger taken = BigInteger.ZERO;
    BigInteger unit = withQuotient ? BigInteger.ONE : BigInteger.ZERO;
    for (int i = 0; i < a.bitLength(); i++) {
      if (power.compareTo(m) >= 0) {
        power = power.subtract(m);
        takenFromPower = takenFromPower.add(unit);
      }
      if (a.testBit(i)) {
        sum = sum.add(power);
        taken = taken.add(takenFromPower);
        if (sum.compareTo(m) >= 0) {
          sum = sum.subtract(m);
          taken = taken.add(unit);
        }
      }
      power = power.shiftLeft(1);
      takenFromPower = takenFromPower.shiftLeft(1);
    }
    return new BigInteger[] {taken, sum};
  }
}
