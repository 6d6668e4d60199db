package org.cofactor.sparse;

import java.util.Arrays;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;

/** Exponents side by side in a few words, so that monomials multiply and compare as integers do. */
final class Packing {
  final int words;
  private final int[] word;
  private final int[] shift;
  private final int[] width;

  /** Has room for these degrees. */
  Packing(int[] degrees) {
    word = new int[degrees.length];
    shift = new int[degrees.length];
    width = new int[degrees.length];
    int index = 0;
    int free = 63;
    for (int j = 0; j < degrees.length; j++) {
      width[j] = 32 - Integer.numberOfLeadingZeros(degrees[j]);
      if (width[j] > free) {
        index++;
        free = 63;
      }
      free -= width[j];
      word[j] = index;
      shift[j] = free;
    }
    words = index + 1;
  }

  long[] pack(Sparse<?> p) {
    long[] keys = new long[p.size() * words];
    for (int j = 0; j < word.length; j++) {
      int[] column = p.powers[j];
      for (int i = 0; i < column.length; i++) {
        keys[i * words + word[j]] |= (long) column[i] << shift[j];
      }
    }
    return keys;
  }

  int power(long[] keys, int term, int variable) {
    return (int) (keys[term * words + word[variable]] >>> shift[variable])
        & ((1 << width[variable]) - 1);
  }

  <T> Sparse<T> unpack(long[] keys, Field<T> field, List<T> values) {
    int[][] powers = new int[word.length][values.size()];
    FieldVector<T> coefficients = field.vector(values.size());
    for (int i = 0; i < values.size(); i++) {
      coefficients.set(i, values.get(i));
      for (int j = 0; j < powers.length; j++) {
        powers[j][i] = power(keys, i, j);
      }
    }
    return new Sparse<>(powers, coefficients);
  }

  int compare(long[] a, int i, long[] b, int k) {
    for (int w = 0; w < words; w++) {
      if (a[i * words + w] != b[k * words + w]) {
        return a[i * words + w] > b[k * words + w] ? 1 : -1;
      }
    }
    return 0;
  }

  /** Appends a key to an array that holds that many, and returns the array or a longer one. */
  long[] append(long[] keys, int count, long[] key) {
    long[] room =
        (count + 1) * words <= keys.length ? keys : Arrays.copyOf(keys, 2 * (count + 8) * words);
    System.arraycopy(key, 0, room, count * words, words);
    return room;
  }
}
