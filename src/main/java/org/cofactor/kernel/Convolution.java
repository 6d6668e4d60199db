package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.control.LimitException;
import org.cofactor.work.Work;

/**
 * A window of a product of two matrices of polynomials, modulo a transform prime. Each factor is
 * transformed once. Coefficients outside the window may wrap around, and a long right factor is cut
 * into overlapping blocks where shorter transforms then cost less.
 */
public final class Convolution {
  private static final int SHORTEST_PARALLEL_LOG = 12;

  /** A sum of five products of spectra stays below 4·p. */
  private static final int PRODUCTS_BETWEEN_REDUCTIONS = 4;

  private final int inner;
  private final int rows;
  private final int columns;
  private final int from;
  private final int to;
  private final int leftLength;
  private final int rightLength;
  private final int end;
  private final int log;

  /**
   * Plans the product of a rows × inner and an inner × columns matrix.
   *
   * @param leftLength the length of the longest polynomial on the left
   * @param from the lowest power wanted
   * @param to one more than the highest power wanted
   */
  public Convolution(
      int rows, int inner, int columns, int leftLength, int rightLength, int from, int to) {
    this.rows = rows;
    this.inner = inner;
    this.columns = columns;
    this.leftLength = Math.max(1, Math.min(leftLength, to));
    this.rightLength = Math.min(rightLength, to);
    this.from = from;
    this.to = to;
    end = Math.min(to, this.leftLength + this.rightLength - 1);
    log = cheapestLog();
  }

  /** The binary logarithm of the transform length. */
  public int log() {
    return log;
  }

  /** The most products of coefficients that one coefficient of the result sums. */
  public long terms() {
    return (long) inner * Math.max(1, Math.min(leftLength, rightLength));
  }

  /** Whether the product is long enough to share among threads. */
  public boolean isLarge() {
    return log >= SHORTEST_PARALLEL_LOG - 1;
  }

  private int cheapestLog() {
    int best = Math.max(Ntt.SHORTEST_LOG, 32 - Integer.numberOfLeadingZeros(leftLength - 1));
    double leastCost = Double.POSITIVE_INFINITY;
    for (int candidate = best; candidate < 30; candidate++) {
      double blocks =
          blockEnd(from, candidate) >= end
              ? 1
              : Math.ceil((end - from) / ((1 << candidate) - leftLength + 1.0));
      // Short rows leave vector lanes idle, which the last term stands for.
      double each = Math.scalb(candidate + 8.0, candidate) + 200 * Math.pow(2, candidate / 2.0);
      double cost = (rows * inner + blocks * (inner + rows) * columns) * each;
      if (cost < leastCost) {
        leastCost = cost;
        best = candidate;
      }
      if (blocks == 1) {
        break;
      }
    }
    return best;
  }

  /** The lowest coefficient of the right factor that reaches the given power. */
  private int firstNeeded(int power) {
    return Math.max(0, power - leftLength + 1);
  }

  /** The end of the longest run of powers from {@code start} on which nothing wraps around. */
  private int blockEnd(int start, int transformLog) {
    int length = 1 << transformLog;
    boolean restFits = leftLength + rightLength - 1 <= start + length;
    return Math.min(end, restFits ? firstNeeded(start) + length : start + length - leftLength + 1);
  }

  /** Returns the entries row by row, reduced. The factors' values are at most 1.5·p. */
  public double[][] multiply(NttPrime prime, double[][] left, double[][] right) {
    if (log > prime.order()) {
      throw new LimitException("a product needs a transform longer than 2^" + prime.order());
    }
    double[][] product = new double[rows * columns][];
    Arrays.setAll(product, entry -> new double[to - from]);
    Run run = new Run(prime, left, right, product);
    for (int start = from; start < end; start = blockEnd(start, log)) {
      run.block(start, blockEnd(start, log));
    }
    for (double[][] spectrum : run.spectra) {
      run.ntt.spectra.giveBack(spectrum);
    }
    return product;
  }

  /** The spectra of one product. */
  private final class Run {
    private final Modulus modulus;
    private final Ntt ntt;
    private final double[][] left;
    private final double[][] right;
    private final double[][] product;
    private final double[][][] spectra;

    Run(NttPrime prime, double[][] left, double[][] right, double[][] product) {
      modulus = prime.modulus();
      ntt = prime.transform(log);
      this.left = left;
      this.right = right;
      this.product = product;
      spectra = new double[left.length + right.length][][];
      Arrays.setAll(spectra, i -> ntt.spectra.take());
    }

    void block(int start, int stop) {
      int offset = firstNeeded(start);
      int firstStale = start == from ? 0 : left.length;
      Work.parallelIf(
          log >= SHORTEST_PARALLEL_LOG,
          spectra.length - firstStale,
          task -> {
            Work.checkpoint();
            int i = firstStale + task;
            if (i < left.length) {
              ntt.forward(left[i], 0, leftLength, spectra[i]);
            } else {
              ntt.forward(right[i - left.length], offset, stop, spectra[i]);
            }
          });
      Work.parallelIf(
          log >= SHORTEST_PARALLEL_LOG,
          product.length,
          entry -> {
            double[][] sum = ntt.spectra.take();
            sumProducts(entry / columns, entry % columns, sum);
            ntt.backward(sum, start - offset, stop - offset, product[entry], start - from);
            ntt.spectra.giveBack(sum);
          });
    }

    private void sumProducts(int row, int column, double[][] sum) {
      double p = modulus.p();
      double inverse = modulus.inverse();
      for (int r = 0; r < sum.length; r++) {
        for (int k = 0; k < inner; k++) {
          double[] a = spectra[row * inner + k][r];
          double[] b = spectra[left.length + k * columns + column][r];
          if (k == 0) {
            Rows.setProducts(sum[r], a, b, p, inverse);
            continue;
          }
          if (k % PRODUCTS_BETWEEN_REDUCTIONS == 0) {
            Rows.reduceAll(sum[r], p, inverse);
          }
          Rows.addProducts(sum[r], a, b, p, inverse);
        }
      }
    }
  }
}
