package org.cofactor.kernel;

/** Polynomials modulo 2 as words of bits, lowest power first. */
public final class Bits {
  private Bits() {}

  /** The words that hold that many bits. */
  public static int wordsFor(int bits) {
    return (bits + 63) >>> 6;
  }

  /** The highest set bit that is not above the given one; −1 if there is none. */
  public static int degree(long[] words, int atMost) {
    for (int i = atMost >> 6; i >= 0; i--) {
      long word = i == atMost >> 6 ? words[i] & (-1L >>> ~atMost) : words[i];
      if (word != 0) {
        return 64 * i + 63 - Long.numberOfLeadingZeros(word);
      }
    }
    return -1;
  }

  /** The 64 bits from a place on; zero outside the array. */
  public static long read(long[] words, int from) {
    int i = from >> 6;
    long low = i >= 0 && i < words.length ? words[i] : 0;
    long high = i >= -1 && i + 1 < words.length ? words[i + 1] : 0;
    return low >>> from | high << 1 << ~from;
  }

  /**
   * Adds bits of the source to the target, or with {@code replace} copies them. The arrays differ.
   */
  public static void move(
      long[] target, int at, long[] source, int from, int count, boolean replace) {
    if (count <= 0) {
      return;
    }
    int first = at >> 6;
    int last = (at + count - 1) >> 6;
    int offset = from - at;
    long kept = replace ? 0 : -1;
    long lastMask = -1L >>> -(at + count);
    long mask = first == last ? lastMask & (-1L << at) : -1L << at;
    target[first] = (target[first] & (kept | ~mask)) ^ (read(source, 64 * first + offset) & mask);
    if (first == last) {
      return;
    }
    int skip = offset >> 6;
    for (int i = first + 1; i < last; i++) {
      target[i] =
          (target[i] & kept) ^ (source[i + skip] >>> offset | source[i + skip + 1] << 1 << ~offset);
    }
    target[last] =
        (target[last] & (kept | ~lastMask)) ^ (read(source, 64 * last + offset) & lastMask);
  }
}
