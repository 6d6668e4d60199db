package org.cofactor.integer;

import java.math.BigInteger;
import org.cofactor.work.Work;

/**
 * Lehmer's algorithm on arrays of 60-bit words. Two rounds on the leading words find about 58 bits
 * of quotients, and one pass applies them.
 */
final class Lehmer {
  private static final int WIDTH = 60;
  private static final long MASK = (1L << WIDTH) - 1;
  private static final long LARGEST_FACTOR = (1L << 30) - 1;

  private final long[] a;
  private final long[] b;
  private int length;

  /** The columns of the matrix so far, without their signs, which alternate. */
  private final long[][] columns;

  private int columnLength = 1;
  private boolean odd;

  /** The matrix of the current pass, signed: a ← m00·a + m01·b and b ← m10·a + m11·b. */
  private long m00;

  private long m01;
  private long m10;
  private long m11;

  private Lehmer(Pair pair) {
    length = Digits.count(pair.a.bitLength(), WIDTH);
    a = words(pair.a, length);
    b = words(pair.b, length);
    columns = new long[pair.isTracked() ? 4 : 0][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new long[length + 2];
      columns[i][0] = i % 3 == 0 ? 1 : 0;
    }
  }

  /** Takes Euclid's steps until b has at most the given number of bits. */
  static void reduce(Pair pair, int targetBits) {
    while (pair.b.bitLength() > targetBits) {
      if (pair.a.bitLength() - pair.b.bitLength() < 30) {
        new Lehmer(pair).run(pair, targetBits);
      }
      // Only a quotient too large for a word, or the last one, is left to long division.
      if (pair.b.bitLength() > targetBits) {
        pair.divide();
      }
    }
  }

  private void run(Pair pair, int targetBits) {
    for (int passes = 1; findMatrix(targetBits); passes++) {
      combine(a, b, length, m00, m01, m10, m11);
      while (a[length - 1] == 0) {
        length--;
      }
      if (columns.length > 0) {
        odd ^= m11 < 0;
        columnLength++;
        for (int i = 0; i < 2; i++) {
          combine(
              columns[i],
              columns[i + 2],
              columnLength,
              Math.abs(m00),
              Math.abs(m01),
              Math.abs(m10),
              Math.abs(m11));
        }
        columnLength -= (columns[2][columnLength - 1] | columns[3][columnLength - 1]) == 0 ? 1 : 0;
      }
      if (passes % 64 == 0) {
        Work.checkpoint();
      }
    }
    if (columns.length == 0 && length == 1 && targetBits == 0) {
      pair.replace(BigInteger.valueOf(Integers.gcd(a[0], b[0])), BigInteger.ZERO, pair.matrix);
      return;
    }
    BigInteger[] steps = new BigInteger[columns.length];
    for (int i = 0; i < steps.length; i++) {
      BigInteger size = Digits.join(columns[i], columnLength, WIDTH, 0);
      steps[i] = (i % 3 == 0) == odd ? size.negate() : size;
    }
    pair.replace(Digits.join(a, length, WIDTH, 0), Digits.join(b, length, WIDTH, 0), steps);
  }

  /** Returns whether any quotient is certain. */
  private boolean findMatrix(int targetBits) {
    if (columns.length == 0 && length == 1 && targetBits == 0) {
      return false;
    }
    int bits = (length - 1) * WIDTH + 64 - Long.numberOfLeadingZeros(a[length - 1]);
    int shift = Math.max(0, bits - 2 * WIDTH);
    long lowA = wordAt(a, shift);
    long highA = wordAt(a, shift + WIDTH);
    long lowB = wordAt(b, shift);
    long highB = wordAt(b, shift + WIDTH);
    m00 = 1;
    m01 = 0;
    m10 = 0;
    m11 = 1;
    if (!round(highA, lowA, highB, lowB, targetBits - shift, 0)) {
      return false;
    }
    long lowX = m00 * lowA + m01 * lowB;
    long lowY = m10 * lowA + m11 * lowB;
    long highX = m00 * highA + m01 * highB + carry(m00, lowA, m01, lowB);
    long highY = m10 * highA + m11 * highB + carry(m10, lowA, m11, lowB);
    round(highX, lowX & MASK, highY, lowY & MASK, targetBits - shift, shift == 0 ? 0 : 31);
    return true;
  }

  /**
   * Runs Euclid on the leading word of two double words, and multiplies its matrix in.
   *
   * <p>The double words are off by less than 2<sup>errorBits − 1</sup>, so a leading word's error
   * lies between −½ and 1½ units. A combination with cofactors of opposite sign, at most v in size,
   * is then off by less than 2·v, and a step that clears that margin is a true step of Euclid's.
   */
  private boolean round(
      long highX, long lowX, long highY, long lowY, int targetBits, int errorBits) {
    int shift = Math.max(errorBits, 64 - Long.numberOfLeadingZeros(highX));
    long x = (highX << (WIDTH - shift)) | (lowX >> shift);
    long y = (highY << (WIDTH - shift)) | (lowY >> shift);
    long floor = targetBits <= shift ? 1 : 1L << Math.min(62, targetBits - shift);
    long u0 = 1;
    long v0 = 0;
    long u1 = 0;
    long v1 = 1;
    int steps = 0;
    while (y >= floor) {
      long q = x / y;
      long r = x - q * y;
      long v = v0 + q * v1;
      if (v > LARGEST_FACTOR || r < 2 * v || y - r < 2 * (v + v1)) {
        break;
      }
      long u = u0 + q * u1;
      x = y;
      y = r;
      u0 = u1;
      v0 = v1;
      u1 = u;
      v1 = v;
      steps++;
    }
    long sign = steps % 2 == 0 ? 1 : -1;
    long n00 = sign * (u0 * m00 - v0 * m10);
    long n01 = sign * (u0 * m01 - v0 * m11);
    m10 = sign * (v1 * m10 - u1 * m00);
    m11 = sign * (v1 * m11 - u1 * m01);
    m00 = n00;
    m01 = n01;
    return steps > 0;
  }

  /** The part of s·x + t·y above its low word. */
  private static long carry(long s, long x, long t, long y) {
    return Digits.above(s, x, WIDTH)
        + Digits.above(t, y, WIDTH)
        + ((((s * x) & MASK) + ((t * y) & MASK)) >> WIDTH);
  }

  /** (x, y) ← (s·x + t·y, u·x + v·y), for factors below 2⁶¹ and results that fit the length. */
  private static void combine(long[] x, long[] y, int length, long s, long t, long u, long v) {
    long carryX = 0;
    long carryY = 0;
    for (int i = 0; i < length; i++) {
      // With the factors shifted by 4 bits in all, the high words are the products' carries.
      long p = x[i] << 2;
      long q = y[i] << 2;
      long sumX = ((p * (s << 2)) >>> 4) + ((q * (t << 2)) >>> 4) + carryX;
      long sumY = ((p * (u << 2)) >>> 4) + ((q * (v << 2)) >>> 4) + carryY;
      x[i] = sumX & MASK;
      y[i] = sumY & MASK;
      carryX = Math.multiplyHigh(p, s << 2) + Math.multiplyHigh(q, t << 2) + (sumX >> WIDTH);
      carryY = Math.multiplyHigh(p, u << 2) + Math.multiplyHigh(q, v << 2) + (sumY >> WIDTH);
    }
  }

  private static long wordAt(long[] words, int position) {
    int i = position / WIDTH;
    int offset = position % WIDTH;
    return ((words[i] >>> offset) | (words[i + 1] << (WIDTH - offset))) & MASK;
  }

  private static long[] words(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    long[] words = new long[length + 2];
    for (int i = 0; i < length; i++) {
      // A word starts on a byte or a half byte, so all 60 bits are within one read.
      words[i] = Digits.shifted(bytes, (long) i * WIDTH) & MASK;
    }
    return words;
  }
}
