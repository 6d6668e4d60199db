package org.cofactor.linalg;

import java.util.Arrays;

/**
 * Where the columns of a matrix are nonzero, and where Householder's QR will fill them in. With
 * banded columns first, a band of width b costs b² for each column.
 */
public final class Skyline {
  final int rows;

  /** The first row of each column, with fill. */
  final int[] tops;

  /** One past the last row of each column, with fill. */
  final int[] bottoms;

  /** The first reflector that reaches each column. */
  final int[] firstReflectors;

  /** Takes the first row, and one past the last row, of each column's entries. */
  public Skyline(int rows, int[] firsts, int[] ends) {
    this.rows = rows;
    tops = new int[firsts.length];
    bottoms = new int[firsts.length];
    firstReflectors = new int[firsts.length];
    for (int j = 0; j < firsts.length; j++) {
      bottoms[j] = Math.max(Math.max(ends[j], j + 1), j == 0 ? 0 : bottoms[j - 1]);
      int low = 0;
      for (int high = j; low < high; ) {
        int middle = (low + high) >>> 1;
        if (bottoms[middle] > firsts[j]) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      firstReflectors[j] = low;
      tops[j] = Math.min(firsts[j], low);
    }
  }

  /** Returns the shape of a full matrix. */
  public static Skyline full(int rows, int columns) {
    int[] ends = new int[columns];
    Arrays.fill(ends, rows);
    return new Skyline(rows, new int[columns], ends);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return tops.length;
  }

  /** The multiplications that QR takes, with each stored entry counted as a few more. */
  public double work() {
    double[] lengthsBefore = new double[columns() + 1];
    double work = 0;
    for (int j = 0; j < columns(); j++) {
      lengthsBefore[j + 1] = lengthsBefore[j] + bottoms[j] - j + 30;
      work +=
          2 * (lengthsBefore[j] - lengthsBefore[firstReflectors[j]])
              + 20.0 * (bottoms[j] - tops[j]);
    }
    return work;
  }
}
