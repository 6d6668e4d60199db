package org.cofactor.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Decimal reading and printing by halving, on the fast product and division. */
final class DecimalStrings {
  private static final int LEAF_DIGITS = 1_000;
  private static final long BILLION = 1_000_000_000;

  /** Element k is 10 to the power LEAF_DIGITS·2ᵏ. */
  private final List<BigInteger> powers = new ArrayList<>();

  private DecimalStrings() {}

  static BigInteger parse(String text) {
    if (text.length() <= 18) {
      return BigInteger.valueOf(Long.parseLong(text));
    }
    boolean negative = text.charAt(0) == '-';
    int start = negative || text.charAt(0) == '+' ? 1 : 0;
    BigInteger value = new DecimalStrings().read(text, start, text.length());
    return negative ? value.negate() : value;
  }

  static String print(BigInteger value) {
    if (value.bitLength() < 64) {
      return Long.toString(value.longValue());
    }
    StringBuilder out = new StringBuilder(value.signum() < 0 ? "-" : "");
    new DecimalStrings().write(value.abs(), 0, out);
    return out.toString();
  }

  private BigInteger read(String text, int from, int to) {
    if (to - from <= 2 * LEAF_DIGITS) {
      return readLeaf(text, from, to);
    }
    int level = level(to - from - 1);
    int middle = to - (LEAF_DIGITS << level);
    return Integers.multiply(read(text, from, middle), power(level)).add(read(text, middle, to));
  }

  /** Horner's scheme, 18 digits at a time, on words of 60 bits. */
  private static BigInteger readLeaf(String text, int from, int to) {
    long mask = (1L << 60) - 1;
    long[] words = new long[(to - from) / 18 + 1];
    int count = 0;
    for (int start = from, end = from + (to - from - 1) % 18 + 1;
        start < to;
        start = end, end += 18) {
      long carry = Long.parseUnsignedLong(text, start, end, 10);
      for (int i = 0; i < count; i++) {
        long sum = ((words[i] * BILLION * BILLION) & mask) + carry;
        carry = Digits.above(words[i], BILLION * BILLION, 60) + (sum >> 60);
        words[i] = sum & mask;
      }
      words[count++] = carry;
    }
    return Digits.join(words, count, 60, 0);
  }

  private void write(BigInteger value, int width, StringBuilder out) {
    if (value.bitLength() < 6 * LEAF_DIGITS) {
      writeLeaf(value, width, out);
      return;
    }
    int level = level(value.bitLength() / 5);
    BigInteger[] parts = Integers.divideAndRemainder(value, power(level));
    write(parts[0], width - (LEAF_DIGITS << level), out);
    write(parts[1], LEAF_DIGITS << level, out);
  }

  /** Horner's scheme, 32 bits at a time, on groups of nine digits. */
  private static void writeLeaf(BigInteger value, int width, StringBuilder out) {
    byte[] bytes = value.toByteArray();
    long[] groups = new long[bytes.length * 8 / 29 + 2];
    int count = 0;
    for (int word = value.bitLength() / 32; word >= 0; word--) {
      long carry = Digits.shifted(bytes, 32L * word) & 0xffffffffL;
      for (int i = 0; i < count || carry > 0; i++) {
        long sum = (groups[i] << 32) + carry;
        carry = sum / BILLION;
        groups[i] = sum - carry * BILLION;
        count = Math.max(count, i + 1);
      }
    }
    String top = count == 0 ? "" : Long.toString(groups[count - 1]);
    out.append("0".repeat(Math.max(0, width - top.length() - 9 * Math.max(0, count - 1))))
        .append(top);
    for (int i = count - 2; i >= 0; i--) {
      out.append(Long.toString(BILLION + groups[i]), 1, 10);
    }
  }

  /** The highest level whose power has at most that many digits. */
  private static int level(int digits) {
    return 31 - Integer.numberOfLeadingZeros(digits / LEAF_DIGITS);
  }

  private BigInteger power(int level) {
    while (powers.size() <= level) {
      powers.add(
          powers.isEmpty()
              ? BigInteger.TEN.pow(LEAF_DIGITS)
              : Integers.pow(powers.get(powers.size() - 1), 2));
    }
    return powers.get(level);
  }
}
