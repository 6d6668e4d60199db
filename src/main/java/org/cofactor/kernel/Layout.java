package org.cofactor.kernel;

import java.util.Arrays;

/**
 * How the transforms of one length lie in memory, whatever the prime. A polynomial is a near-square
 * matrix, so that every butterfly joins two whole rows. A loop over a short row is mostly overhead,
 * so short transforms may lie side by side and share their loops.
 */
final class Layout {
  /** How many transforms lie side by side, where any do. */
  static final int BATCH = 4;

  private static final int TILE = 64;
  private static final Layout[] ALL = new Layout[64];

  static {
    Arrays.setAll(ALL, index -> new Layout(index));
  }

  final int index;
  final int log;
  final int width;
  final int rows;
  final int columns;

  /** For the first pass: polynomial k has the columns from k·columns. */
  final Scratch upright;

  /** For the second pass: the same, with each polynomial transposed. */
  final Scratch turned;

  /** For the spectrum of one polynomial. */
  final Scratch spectra;

  private Layout(int index) {
    this.index = index;
    log = index / 2;
    width = index % 2 == 0 ? 1 : BATCH;
    rows = 1 << (log / 2);
    columns = 1 << (log - log / 2);
    upright = new Scratch(rows, width * columns);
    turned = new Scratch(columns, width * rows);
    spectra = width == 1 ? turned : new Scratch(1, rows * columns);
  }

  static Layout of(int log, boolean batched) {
    return ALL[2 * log + (batched ? 1 : 0)];
  }

  /** Gives up a turned matrix for the spectra of its first polynomials. */
  double[][][] separate(double[][] matrix, int count) {
    if (width == 1) {
      return new double[][][] {matrix};
    }
    double[][][] separate = new double[count][][];
    for (int k = 0; k < count; k++) {
      separate[k] = spectra.take();
      for (int c = 0; c < columns; c++) {
        System.arraycopy(matrix[c], k * rows, separate[k][0], c * rows, rows);
      }
    }
    turned.giveBack(matrix);
    return separate;
  }

  /** Undoes {@link #separate}. A place that is left over repeats the last spectrum. */
  double[][] gather(double[][][] separate) {
    if (width == 1) {
      return separate[0];
    }
    double[][] matrix = turned.take();
    for (int k = 0; k < width; k++) {
      double[] spectrum = separate[Math.min(k, separate.length - 1)][0];
      for (int c = 0; c < columns; c++) {
        System.arraycopy(spectrum, c * rows, matrix[c], k * rows, rows);
      }
    }
    spectra.giveBack(separate);
    return matrix;
  }

  /** Transposes each polynomial, in tiles, so that the lines being filled stay in the cache. */
  void transpose(double[][] source, double[][] target) {
    for (int k = 0; k < width; k++) {
      for (int from = 0; from < target.length; from += TILE) {
        int to = Math.min(from + TILE, target.length);
        for (int r = 0; r < source.length; r += 4) {
          Rows.transposeFour(source, r, k * target.length, target, k * source.length + r, from, to);
        }
      }
    }
  }
}
