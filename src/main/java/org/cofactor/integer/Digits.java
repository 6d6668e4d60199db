package org.cofactor.integer;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Conversion between BigInteger and digits of at most 56 bits, a word at a time. */
final class Digits {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private Digits() {}

  /** The number of digits that {@link #digit} needs, the last of them signed. */
  static int count(int bitLength, int width) {
    return Math.max(1, (bitLength + width - 1) / width);
  }

  /** The low bits of the value shifted right by {@code position}, from its two's complement. */
  static long shifted(byte[] bytes, long position) {
    int last = bytes.length - 1 - (int) (position >> 3);
    long word;
    if (last >= 7) {
      word = (long) WORDS.get(bytes, last - 7);
    } else {
      word = bytes[0] >> 7;
      for (int i = 0; i <= last; i++) {
        word = (word << 8) | (bytes[i] & 0xff);
      }
    }
    return word >> (position & 7);
  }

  /**
   * Digit i of {@code count}: from 0 to 2<sup>width</sup> − 1, except that the last has the sign.
   */
  static long digit(byte[] bytes, int i, int count, int width) {
    long bits = shifted(bytes, (long) i * width);
    return i == count - 1 ? (bits << (63 - width)) >> (63 - width) : bits & ((1L << width) - 1);
  }

  /** The part of a·b above its lowest digit, which must fit a long. */
  static long above(long a, long b, int width) {
    return (Math.multiplyHigh(a, b) << (64 - width)) | ((a * b) >>> width);
  }

  /** Joins digits from 0 to 2<sup>width</sup> − 1, lowest first, under a signed top digit. */
  static BigInteger join(long[] digits, int count, int width, long top) {
    byte[] bytes = new byte[8 * (int) ((((long) count * width) >> 6) + 2)];
    int at = bytes.length - 8;
    long word = 0;
    int filled = 0;
    for (int i = 0; i < count; i++) {
      word |= digits[i] << filled;
      filled += width;
      if (filled >= 64) {
        WORDS.set(bytes, at, word);
        at -= 8;
        filled -= 64;
        word = digits[i] >>> (width - filled);
      }
    }
    WORDS.set(bytes, at, word | (top << filled));
    WORDS.set(bytes, at - 8, (top >> 1) >> (63 - filled));
    return new BigInteger(bytes);
  }
}
