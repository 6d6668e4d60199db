package org.cofactor.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Decimal reading and printing by halving, on the fast product and division. */
final class DecimalStrings {
  private static final int LEAF_DIGITS = 500;
  private static final int SHORTEST_SPLIT_BITS = 100_000;

  /** Element k is 10 to the power LEAF_DIGITS·2ᵏ. */
  private final List<BigInteger> powers = new ArrayList<>(List.of(BigInteger.TEN.pow(LEAF_DIGITS)));

  private DecimalStrings() {}

  static BigInteger parse(String text) {
    if (text.length() <= 18) {
      return BigInteger.valueOf(Long.parseLong(text));
    }
    if (text.length() <= 4 * LEAF_DIGITS) {
      return new BigInteger(text);
    }
    boolean negative = text.charAt(0) == '-';
    int start = negative || text.charAt(0) == '+' ? 1 : 0;
    BigInteger value = new DecimalStrings().read(text, start, text.length());
    return negative ? value.negate() : value;
  }

  static String print(BigInteger value) {
    if (value.bitLength() < SHORTEST_SPLIT_BITS) {
      return value.bitLength() < 64 ? Long.toString(value.longValue()) : value.toString();
    }
    StringBuilder out = new StringBuilder(value.signum() < 0 ? "-" : "");
    new DecimalStrings().write(value.abs(), 0, out);
    return out.toString();
  }

  private BigInteger read(String text, int from, int to) {
    if (to - from <= LEAF_DIGITS) {
      return new BigInteger(text.substring(from, to));
    }
    int level = level(to - from - 1);
    int middle = to - (LEAF_DIGITS << level);
    return Integers.multiply(read(text, from, middle), power(level)).add(read(text, middle, to));
  }

  private void write(BigInteger value, int width, StringBuilder out) {
    if (value.bitLength() < SHORTEST_SPLIT_BITS / 4) {
      String digits = value.toString();
      out.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
      return;
    }
    int level = level(value.bitLength() / 5);
    BigInteger[] parts = Integers.divideAndRemainder(value, power(level));
    write(parts[0], width - (LEAF_DIGITS << level), out);
    write(parts[1], LEAF_DIGITS << level, out);
  }

  /** The highest level whose power has at most that many digits. */
  private static int level(int digits) {
    return 31 - Integer.numberOfLeadingZeros(digits / LEAF_DIGITS);
  }

  private BigInteger power(int level) {
    while (powers.size() <= level) {
      BigInteger last = powers.get(powers.size() - 1);
      powers.add(Integers.multiply(last, last));
    }
    return powers.get(level);
  }
}
