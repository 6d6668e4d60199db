package org.cofactor.kernel;

import java.util.Arrays;

/**
 * A number-theoretic transform of one length, laid out as a near-square matrix so that every
 * butterfly joins two whole rows: transform the columns, transpose, twist, and transform the
 * columns again.
 *
 * <p>A bound on the values travels with the recursion, and a level reduces only where the next
 * would pass {@link Residues#LARGEST_SCALED}. A 49-bit prime needs that once or twice a pass
 * forward and every third level backward; a 30-bit prime hardly ever.
 */
final class Ntt {
  static final int SHORTEST_LOG = 6;

  /** In units of p: two products of spectra, each with K ≤ 2.25 in {@link Residues#multiply}. */
  private static final double LARGEST_SUM = 1.57;

  private static final Scratch[] WORKSPACES = new Scratch[32];
  private static final Scratch[] SPECTRA = new Scratch[32];

  static {
    Arrays.setAll(WORKSPACES, log -> new Scratch(1 << (log / 2), 1 << (log - log / 2)));
    Arrays.setAll(SPECTRA, log -> new Scratch(1 << (log - log / 2), 1 << (log / 2)));
  }

  /** The source of spectra of this length. */
  final Scratch spectra;

  private final Scratch workspaces;
  private final Modulus modulus;
  private final double p;
  private final double inverse;
  private final double largestInSpectrum;
  private final int rows;
  private final int columns;
  private final double[] roots;
  private final double[] inverseRoots;
  private final Twists twists;
  private final Twists inverseTwists;

  Ntt(Modulus modulus, int log, double root) {
    spectra = SPECTRA[log];
    workspaces = WORKSPACES[log];
    this.modulus = modulus;
    p = modulus.p();
    inverse = modulus.inverse();
    largestInSpectrum = 1.5 * Math.sqrt(Math.scalb(p, Residues.MODULUS_BITS));
    rows = 1 << (log / 2);
    columns = (1 << log) / rows;
    double inverseRoot = modulus.invert(root);
    double inverseLength = modulus.invert(modulus.reduce(1 << log));
    roots = bitReversedPowers(modulus.pow(root, rows), columns / 2);
    inverseRoots = bitReversedPowers(modulus.pow(inverseRoot, rows), columns / 2);
    twists = new Twists(modulus, bitReversedPowers(root, rows), 1, columns);
    inverseTwists =
        new Twists(modulus, bitReversedPowers(inverseRoot, rows), inverseLength, columns);
  }

  private double[] bitReversedPowers(double base, int count) {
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

  /** Returns the spectrum of the coefficients [from, to) of one entry, padded with zeros. */
  double[][] forward(Factor source, int entry, int from, int to) {
    double[][] workspace = workspaces.take();
    int count = Math.max(0, Math.min(to, source.length(entry)) - from);
    int half = rows / 2;
    boolean halfEmpty = count <= half * columns;
    for (int r = 0; r < (halfEmpty ? half : rows); r++) {
      int filled = Math.max(0, Math.min(columns, count - r * columns));
      if (filled > 0) {
        source.load(entry, from + r * columns, filled, modulus, workspace[r]);
      }
      if (filled < columns) {
        Arrays.fill(workspace[r], filled, columns, 0);
      }
      if (halfEmpty) {
        // With the upper half zero, the first level only copies the lower half.
        System.arraycopy(workspace[r], 0, workspace[r + half], 0, columns);
      }
    }
    if (halfEmpty) {
      splitHalves(workspace, 0, half, 0, 1.5 * p, Residues.LARGEST_SCALED);
    } else {
      split(workspace, 0, half, 0, 1.5 * p, Residues.LARGEST_SCALED);
    }
    double[][] spectrum = spectra.take();
    Rows.transpose(workspace, spectrum);
    workspaces.giveBack(workspace);
    twists.apply(spectrum, Rows::twistAndSplit);
    splitHalves(spectrum, 0, columns / 2, 0, 2 * p, largestInSpectrum);
    return spectrum;
  }

  /**
   * Inverts a sum of two products of spectra, destroying it, and writes the reduced coefficients
   * [from, to) to the target from index {@code at}.
   */
  void backward(double[][] spectrum, int from, int to, double[] target, int at) {
    joinHalves(spectrum, 0, columns / 2, 0, LARGEST_SUM * p);
    inverseTwists.apply(spectrum, Rows::joinAndTwist);
    double[][] workspace = workspaces.take();
    Rows.transpose(spectrum, workspace);
    join(workspace, 0, rows / 2, 0, p);
    for (int r = from / columns; r * columns < to; r++) {
      int first = Math.max(from, r * columns);
      int count = Math.min(to, (r + 1) * columns) - first;
      System.arraycopy(workspace[r], first - r * columns, target, at + first - from, count);
    }
    workspaces.giveBack(workspace);
    Rows.reduceAll(target, at, at + to - from, p, inverse);
  }

  /**
   * Depth first, so that the lower levels work within the cache. The root of block 0 is 1.
   *
   * @param bound on the values now
   * @param goal the bound that the last level must meet, at least 1.5·p
   */
  private void split(double[][] matrix, int first, int half, int block, double bound, double goal) {
    double limit = half == 1 ? goal : Residues.LARGEST_SCALED;
    double scaled = Residues.boundOfScaled(bound, p);
    double w = roots[block];
    double next;
    if (block == 0 && 2 * bound <= limit) {
      next = 2 * bound;
      addAndSubtract(matrix, first, half);
    } else if (bound + scaled <= limit) {
      next = bound + scaled;
      for (int r = first; r < first + half; r++) {
        Rows.split(matrix[r], matrix[r + half], w, p, inverse);
      }
    } else {
      next = p / 2 + 1 + scaled;
      for (int r = first; r < first + half; r++) {
        Rows.splitReducing(matrix[r], matrix[r + half], w, p, inverse);
      }
    }
    if (half > 1) {
      splitHalves(matrix, first, half, block, next, goal);
    }
  }

  private void splitHalves(
      double[][] matrix, int first, int half, int block, double bound, double goal) {
    split(matrix, first, half / 2, 2 * block, bound, goal);
    split(matrix, first + half, half / 2, 2 * block + 1, bound, goal);
  }

  /** Takes and returns a bound from p/2 to half of what can be scaled. */
  private double join(double[][] matrix, int first, int half, int block, double bound) {
    double sum = 2 * (half > 1 ? joinHalves(matrix, first, half, block, bound) : bound);
    double w = inverseRoots[block];
    if (2 * sum > Residues.LARGEST_SCALED) {
      for (int r = first; r < first + half; r++) {
        Rows.joinReducing(matrix[r], matrix[r + half], w, p, inverse);
      }
      return Residues.boundOfScaled(sum, p) + 1;
    }
    if (block == 0) {
      addAndSubtract(matrix, first, half);
    } else {
      for (int r = first; r < first + half; r++) {
        Rows.join(matrix[r], matrix[r + half], w, p, inverse);
      }
    }
    return sum;
  }

  /** Both halves end with the same bound. */
  private double joinHalves(double[][] matrix, int first, int half, int block, double bound) {
    join(matrix, first, half / 2, 2 * block, bound);
    return join(matrix, first + half, half / 2, 2 * block + 1, bound);
  }

  private static void addAndSubtract(double[][] matrix, int first, int half) {
    for (int r = first; r < first + half; r++) {
      Rows.addAndSubtract(matrix[r], matrix[r + half]);
    }
  }
}
