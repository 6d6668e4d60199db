package org.cofactor.kernel;

import java.util.Arrays;

/**
 * A number-theoretic transform of one length, on a {@link Layout}: transform the columns,
 * transpose, twist, and transform the columns again.
 *
 * <p>A bound on the values travels with the recursion, and a level reduces only where the next
 * would pass {@link Residues#LARGEST_SCALED}. A 49-bit prime needs that once or twice a pass
 * forward and every third level backward; a 30-bit prime hardly ever.
 */
final class Ntt {
  static final int SHORTEST_LOG = 6;

  /** In units of p: two products of spectra, each with K ≤ 2.25 in {@link Residues#multiply}. */
  private static final double LARGEST_SUM = 1.57;

  /** The coefficients [from, to) of one entry of a factor, padded with zeros. */
  record Source(Factor factor, int entry, int from, int to) {
    int count() {
      return Math.max(0, Math.min(to, factor.length(entry)) - from);
    }
  }

  /** The coefficients [from, to) of a result go to an array from index {@code at}. */
  static final class Target {
    private final int from;
    private final int to;
    private final double[] values;
    private final int at;

    Target(int from, int to, double[] values, int at) {
      this.from = from;
      this.to = to;
      this.values = values;
      this.at = at;
    }
  }

  final Layout layout;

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

  Ntt(Modulus modulus, Layout layout, double root) {
    this.layout = layout;
    this.modulus = modulus;
    p = modulus.p();
    inverse = modulus.inverse();
    largestInSpectrum = 1.5 * Math.sqrt(Math.scalb(p, Residues.MODULUS_BITS));
    rows = layout.rows;
    columns = layout.columns;
    double inverseRoot = modulus.invert(root);
    double inverseLength = modulus.invert(modulus.reduce(1 << layout.log));
    roots = bitReversedPowers(modulus.pow(root, rows), columns / 2);
    inverseRoots = bitReversedPowers(modulus.pow(inverseRoot, rows), columns / 2);
    twists = new Twists(modulus, bases(root), 1, columns);
    inverseTwists = new Twists(modulus, bases(inverseRoot), inverseLength, columns);
  }

  private double[] bases(double root) {
    double[] bases = Arrays.copyOf(bitReversedPowers(root, rows), layout.width * rows);
    for (int k = 1; k < layout.width; k++) {
      System.arraycopy(bases, 0, bases, k * rows, rows);
    }
    return bases;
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

  /** Returns the spectra of as many sources as lie side by side, or fewer. */
  double[][][] forward(Source[] sources) {
    double[][] upright = layout.upright.take();
    int half = rows / 2;
    boolean halfEmpty = true;
    for (Source source : sources) {
      halfEmpty &= source.count() <= half * columns;
    }
    for (int k = 0; k < layout.width; k++) {
      load(sources[Math.min(k, sources.length - 1)], upright, halfEmpty ? half : rows, k * columns);
    }
    if (halfEmpty) {
      // With the upper half zero, the first level only copies the lower half.
      for (int r = 0; r < half; r++) {
        System.arraycopy(upright[r], 0, upright[r + half], 0, upright[r].length);
      }
      splitHalves(upright, 0, half, 0, 1.5 * p, Residues.LARGEST_SCALED);
    } else {
      split(upright, 0, half, 0, 1.5 * p, Residues.LARGEST_SCALED);
    }
    double[][] turned = layout.turned.take();
    layout.transpose(upright, turned);
    layout.upright.giveBack(upright);
    twists.apply(turned, Rows::twistAndSplit);
    splitHalves(turned, 0, columns / 2, 0, 2 * p, largestInSpectrum);
    return layout.separate(turned, sources.length);
  }

  private void load(Source source, double[][] matrix, int height, int at) {
    int count = source.count();
    for (int r = 0; r < height; r++) {
      int filled = Math.max(0, Math.min(columns, count - r * columns));
      if (filled > 0) {
        source.factor.load(source.entry, source.from + r * columns, filled, modulus, matrix[r], at);
      }
      if (filled < columns) {
        Arrays.fill(matrix[r], at + filled, at + columns, 0);
      }
    }
  }

  /** Takes over sums of two products of spectra, and writes their inverses, reduced. */
  void backward(double[][][] sums, Target[] targets) {
    double[][] turned = layout.gather(sums);
    joinHalves(turned, 0, columns / 2, 0, LARGEST_SUM * p);
    inverseTwists.apply(turned, Rows::joinAndTwist);
    double[][] upright = layout.upright.take();
    layout.transpose(turned, upright);
    layout.turned.giveBack(turned);
    join(upright, 0, rows / 2, 0, p);
    for (int k = 0; k < targets.length; k++) {
      store(upright, k * columns, targets[k]);
    }
    layout.upright.giveBack(upright);
  }

  private void store(double[][] matrix, int offset, Target target) {
    for (int r = target.from / columns; r * columns < target.to; r++) {
      int first = Math.max(target.from, r * columns);
      int count = Math.min(target.to, (r + 1) * columns) - first;
      System.arraycopy(
          matrix[r],
          offset + first - r * columns,
          target.values,
          target.at + first - target.from,
          count);
    }
    Rows.reduceAll(target.values, target.at, target.at + target.to - target.from, p, inverse);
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
