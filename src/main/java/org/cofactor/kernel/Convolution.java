package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.control.LimitException;

/**
 * A window of a product of two matrices of polynomials, modulo a transform prime. Each factor is
 * transformed once. Coefficients outside the window may wrap around, and a long right factor is cut
 * into overlapping blocks where shorter transforms then cost less.
 */
public final class Convolution {
  final int inner;
  final int columns;
  final int leftLength;

  private final int rows;
  private final int from;
  private final int to;
  private final int rightLength;
  private final int end;
  private final boolean cyclic;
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
    cyclic = false;
    log = cheapestLog();
  }

  private Convolution(Convolution shape, int leftLength) {
    rows = shape.rows;
    inner = shape.inner;
    columns = shape.columns;
    from = 0;
    to = shape.to;
    end = to;
    cyclic = true;
    log = logFor(Math.max(to, leftLength));
    this.leftLength = leftLength;
    rightLength = 1 << log;
  }

  /**
   * Plans the powers below this window's end modulo xⁿ − 1, with n = 2<sup>log</sup> at least as
   * long as they and the left factor. The caller folds the right factor to that length.
   */
  public Convolution cyclic(int wholeLeftLength) {
    return new Convolution(this, wholeLeftLength);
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
    return log >= ConvolutionRun.SHORTEST_PARALLEL_LOG - 1;
  }

  /** An estimate of the time, to compare plans by. */
  public double cost() {
    return cost(log);
  }

  private double cost(int transformLog) {
    // Short rows leave vector lanes idle, which the last term stands for.
    double each = Math.scalb(transformLog + 6.0, transformLog) + 150 * Math.sqrt(1 << transformLog);
    return (rows * inner + (double) blocks(transformLog) * (inner + rows) * columns) * each;
  }

  private static int logFor(int length) {
    return Math.max(Ntt.SHORTEST_LOG, 32 - Integer.numberOfLeadingZeros(length - 1));
  }

  private int cheapestLog() {
    int best = logFor(leftLength);
    for (int longer = best + 1; longer < 30 && blocks(longer - 1) > 1; longer++) {
      best = cost(longer) < cost(best) ? longer : best;
    }
    return best;
  }

  /** How many powers a block of the right factor yields when the rest wraps around. */
  private int stride(int transformLog) {
    return (1 << transformLog) - leftLength + 1;
  }

  private int blocks(int transformLog) {
    int length = 1 << transformLog;
    boolean nothingWraps =
        leftLength + rightLength - 1 <= from + length && end <= firstNeeded(from) + length;
    return cyclic || nothingWraps ? 1 : (end - from - 1) / stride(transformLog) + 1;
  }

  int blocks() {
    return blocks(log);
  }

  /** A block yields the powers [start, stop). */
  int start(int block) {
    return from + block * stride(log);
  }

  int stop(int block) {
    return block + 1 == blocks() ? end : start(block + 1);
  }

  /** A block reads the coefficients [firstRead, lastRead) of the right factor. */
  int firstRead(int block) {
    return firstNeeded(start(block));
  }

  int lastRead(int block) {
    return cyclic ? rightLength : stop(block);
  }

  /** The lowest coefficient of the right factor that reaches the given power. */
  private int firstNeeded(int power) {
    return Math.max(0, power - leftLength + 1);
  }

  /** Returns the entries row by row, reduced. */
  public double[][] multiply(NttPrime prime, Factor left, Factor right) {
    if (log > prime.order()) {
      throw new LimitException("a product needs a transform longer than 2^" + prime.order());
    }
    double[][] product = new double[rows * columns][];
    Arrays.setAll(product, entry -> new double[to - from]);
    if (from < end) {
      new ConvolutionRun(this, prime, left, right, product).all();
    }
    return product;
  }
}
