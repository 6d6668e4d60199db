package org.cofactor.kernel;

import java.util.Arrays;

/**
 * A number-theoretic transform of one length, laid out as a near-square matrix so that every
 * butterfly joins two whole rows: transform the columns, transpose, twist, and transform the
 * columns again. Its tables are as long as one row.
 *
 * <p>Bounds, in units of p. Forward, every fourth level and the last reduce, so from at most 1.5
 * values stay below 3.5 and end below 1.25. Backward, the first level and every third reduce, so
 * from below 4 values stay below 4. Both keep within what {@link Residues#multiply} allows.
 */
final class Ntt {
  static final int SHORTEST_LOG = 6;

  private static final Scratch[] WORKSPACES = new Scratch[32];
  private static final Scratch[] SPECTRA = new Scratch[32];

  static {
    Arrays.setAll(WORKSPACES, log -> new Scratch(1 << (log / 2), 1 << (log - log / 2)));
    Arrays.setAll(SPECTRA, log -> new Scratch(1 << (log - log / 2), 1 << (log / 2)));
  }

  /** The source of spectra of this length. */
  final Scratch spectra;

  private final Scratch workspaces;
  private final double p;
  private final double inverse;
  private final int rows;
  private final int columns;
  private final double[] roots;
  private final double[] inverseRoots;
  private final double[] twists;
  private final double[] inverseTwists;
  private final double inverseLength;

  Ntt(Modulus modulus, int log, double root) {
    spectra = SPECTRA[log];
    workspaces = WORKSPACES[log];
    p = modulus.p();
    inverse = modulus.inverse();
    rows = 1 << (log / 2);
    columns = (1 << log) / rows;
    double inverseRoot = modulus.invert(root);
    roots = bitReversedPowers(modulus, modulus.pow(root, rows), columns / 2);
    inverseRoots = bitReversedPowers(modulus, modulus.pow(inverseRoot, rows), columns / 2);
    twists = bitReversedPowers(modulus, root, rows);
    inverseTwists = bitReversedPowers(modulus, inverseRoot, rows);
    inverseLength = modulus.invert(modulus.reduce(1 << log));
  }

  private static double[] bitReversedPowers(Modulus modulus, double base, int count) {
    double[] powers = new double[count];
    powers[0] = 1;
    for (int filled = 1; filled < count; filled *= 2) {
      double step = modulus.pow(base, count / (2 * filled));
      for (int i = 0; i < filled; i++) {
        powers[filled + i] = modulus.multiply(powers[i], step);
      }
    }
    return powers;
  }

  /** Transforms source[from, to), padded with zeros, whose values are at most 1.5·p. */
  void forward(double[] source, int from, int to, double[][] spectrum) {
    double[][] workspace = workspaces.take();
    int count = Math.max(0, Math.min(to, source.length) - from);
    boolean halfEmpty = count <= rows * columns / 2;
    for (int r = 0; r < rows; r++) {
      // With the upper half zero, the first level only copies the lower half.
      int start = (halfEmpty ? r % (rows / 2) : r) * columns;
      int filled = Math.max(0, Math.min(columns, count - start));
      if (filled > 0) {
        System.arraycopy(source, from + start, workspace[r], 0, filled);
      }
      Arrays.fill(workspace[r], filled, columns, 0);
    }
    if (halfEmpty) {
      split(workspace, 0, rows / 4, 0);
      split(workspace, rows / 2, rows / 4, 1);
    } else {
      split(workspace, 0, rows / 2, 0);
    }
    Rows.transpose(workspace, spectrum);
    workspaces.giveBack(workspace);
    twist(spectrum, twists, 1);
    split(spectrum, 0, columns / 2, 0);
  }

  /**
   * Inverts a spectrum with values below 4·p, destroying it, and writes the reduced coefficients
   * [from, to) to the target from index {@code at}.
   */
  void backward(double[][] spectrum, int from, int to, double[] target, int at) {
    join(spectrum, 0, columns / 2, 0);
    twist(spectrum, inverseTwists, inverseLength);
    double[][] workspace = workspaces.take();
    Rows.transpose(spectrum, workspace);
    join(workspace, 0, rows / 2, 0);
    for (int r = from / columns; r * columns < to; r++) {
      int first = Math.max(from, r * columns);
      int count = Math.min(to, (r + 1) * columns) - first;
      Rows.reduceAll(workspace[r], p, inverse);
      System.arraycopy(workspace[r], first - r * columns, target, at + first - from, count);
    }
    workspaces.giveBack(workspace);
  }

  private void twist(double[][] matrix, double[] bases, double factor) {
    double[] powers = new double[rows];
    Arrays.fill(powers, factor);
    for (double[] row : matrix) {
      Rows.twist(row, powers, bases, p, inverse);
    }
  }

  /** Depth first, so that the lower levels work within the cache. */
  private void split(double[][] matrix, int first, int half, int block) {
    double w = roots[block];
    if (Integer.numberOfTrailingZeros(half) % 4 == 0) {
      for (int r = first; r < first + half; r++) {
        Rows.splitReducing(matrix[r], matrix[r + half], w, p, inverse);
      }
    } else {
      for (int r = first; r < first + half; r++) {
        Rows.split(matrix[r], matrix[r + half], w, p, inverse);
      }
    }
    if (half > 1) {
      split(matrix, first, half / 2, 2 * block);
      split(matrix, first + half, half / 2, 2 * block + 1);
    }
  }

  private void join(double[][] matrix, int first, int half, int block) {
    if (half > 1) {
      join(matrix, first, half / 2, 2 * block);
      join(matrix, first + half, half / 2, 2 * block + 1);
    }
    double w = inverseRoots[block];
    if (Integer.numberOfTrailingZeros(half) % 3 == 0) {
      for (int r = first; r < first + half; r++) {
        Rows.joinReducing(matrix[r], matrix[r + half], w, p, inverse);
      }
    } else {
      for (int r = first; r < first + half; r++) {
        Rows.join(matrix[r], matrix[r + half], w, p, inverse);
      }
    }
  }
}
