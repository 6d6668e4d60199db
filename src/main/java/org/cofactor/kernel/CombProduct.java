package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Products modulo 2 by the comb method (López and Dahab, "High-speed software multiplication in
 * F₂ᵐ", 2000). The JDK has no carry-less product, so the right factor's small multiples are
 * tabulated, and each digit of the left factor adds a row at a whole word's offset.
 */
public final class CombProduct {
  /** Rows are added this many at a time, and are padded for it. */
  private static final int GROUP = 4;

  /** Longer right factors are cut, so that a table stays in the cache. */
  private static final int MOST_WORDS = 256;

  private CombProduct() {}

  /** Returns the words [from, to) of each entry of a matrix product, row by row. */
  public static long[][] multiply(long[][] left, long[][] right, int inner, int from, int to) {
    int rows = left.length / inner;
    int columns = right.length / inner;
    int leftWords = 0;
    for (long[] entry : left) {
      leftWords = Math.max(leftWords, entry.length);
    }
    // A table costs as much as two additions for each of its rows.
    int width = rows * leftWords < 20 ? 4 : rows * leftWords < 50 ? 5 : 6;
    long[][] product = new long[rows * columns][];
    Arrays.setAll(product, entry -> new long[to - from]);
    long[][] tables = new long[inner][];
    for (int column = 0; column < columns; column++) {
      int rightWords = 0;
      for (int k = 0; k < inner; k++) {
        rightWords = Math.max(rightWords, Math.min(to, right[k * columns + column].length));
      }
      for (int start = Math.max(0, from - leftWords); start < rightWords; start += MOST_WORDS) {
        Work.checkpoint();
        int count = Math.min(MOST_WORDS, rightWords - start);
        for (int k = 0; k < inner; k++) {
          tables[k] = table(right[k * columns + column], start, count, width, tables[k]);
        }
        // One word below the window carries into it.
        int low = Math.max(0, from - start - 1);
        int high = Math.min(to - start, leftWords + count);
        for (int row = 0; row < rows && low < high; row++) {
          long[] sum = comb(left, row * inner, tables, count, width, low, high);
          long[] entry = product[row * columns + column];
          for (int i = Math.max(low, from - start); i < high; i++) {
            entry[i + start - from] ^= sum[i];
          }
        }
      }
    }
    return product;
  }

  private static int stride(int count) {
    return count + GROUP;
  }

  /** Row v is v times the words, and GROUP − 1 zeros stand before and after each row. */
  private static long[] table(
      long[] words, int start, int count, int width, long @Nullable [] old) {
    int stride = stride(count);
    int size = (stride << width) + GROUP;
    long[] table = old != null && old.length == size ? old : new long[size];
    int known = Math.max(0, Math.min(count, words.length - start));
    System.arraycopy(words, Math.min(start, words.length), table, GROUP - 1 + stride, known);
    Arrays.fill(table, GROUP - 1 + stride + known, GROUP - 1 + 2 * stride, 0);
    for (int v = 2; v < 1 << width; v += 2) {
      int half = GROUP - 1 + v / 2 * stride;
      int even = GROUP - 1 + v * stride;
      long carry = 0;
      for (int i = 0; i <= count; i++) {
        long word = table[half + i];
        long doubled = word << 1 | carry;
        carry = word >>> 63;
        table[even + i] = doubled;
        table[even + stride + i] = doubled ^ table[GROUP - 1 + stride + i];
      }
    }
    return table;
  }

  private static long[] comb(
      long[][] left, int first, long[][] tables, int count, int width, int low, int high) {
    long[] sum = new long[high];
    int stride = stride(count);
    int mask = (1 << width) - 1;
    for (int shift = 63 / width * width; ; shift -= width) {
      for (int k = 0; k < tables.length; k++) {
        long[] a = left[first + k];
        for (int i = 0; i < a.length; i += GROUP) {
          int origin = GROUP - 1 - i;
          addFour(
              sum,
              tables[k],
              origin + stride * (digit(a, i, shift) & mask),
              origin - 1 + stride * (digit(a, i + 1, shift) & mask),
              origin - 2 + stride * (digit(a, i + 2, shift) & mask),
              origin - 3 + stride * (digit(a, i + 3, shift) & mask),
              Math.max(low, i),
              Math.min(high, i + count + GROUP));
        }
      }
      if (shift == 0) {
        return sum;
      }
      long carry = 0;
      for (int i = low; i < high; i++) {
        long word = sum[i];
        sum[i] = word << width | carry;
        carry = word >>> -width;
      }
    }
  }

  private static int digit(long[] words, int i, int shift) {
    return i < words.length ? (int) (words[i] >>> shift) : 0;
  }

  private static void addFour(
      long[] sum, long[] table, int a, int b, int c, int d, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] ^= table[a + i] ^ table[b + i] ^ table[c + i] ^ table[d + i];
    }
  }
}
