package org.cofactor.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.control.LimitException;
import org.cofactor.work.Work;

/**
 * A window of a product of two matrices of polynomials, modulo a transform prime. Each factor is
 * transformed once. Coefficients outside the window may wrap around, and a long right factor is cut
 * into overlapping blocks where shorter transforms then cost less.
 */
public final class Convolution {
  private static final int SHORTEST_PARALLEL_LOG = 10;
  private static final int LONGEST_BATCHED_LOG = 9;

  private final int inner;
  private final int rows;
  private final int columns;
  private final int from;
  private final int to;
  private final int leftLength;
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
    return log >= SHORTEST_PARALLEL_LOG - 1;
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
      new Run(prime, left, right, product).all();
    }
    return product;
  }

  /** The spectra of the coefficients [first, last) of a factor. */
  private static final class Spectra {
    private final Ntt ntt;
    private final Factor factor;
    private final int first;
    private final int last;
    private final double[][][] entries;
    private final boolean known;

    Spectra(Ntt ntt, Factor factor, int first, int last) {
      this.ntt = ntt;
      this.factor = factor;
      this.first = first;
      this.last = last;
      double[][][] kept = factor.spectra(ntt, first, last);
      entries = kept == null ? new double[factor.entries()][][] : kept;
      known = kept != null;
    }

    void giveBack() {
      factor.giveBack(ntt, first, last, entries);
    }
  }

  /** One product. */
  private final class Run {
    private final Modulus modulus;
    private final Ntt ntt;
    private final int width;
    private final Spectra left;
    private final Factor right;
    private final double[][] product;

    Run(NttPrime prime, Factor left, Factor right, double[][] product) {
      modulus = prime.modulus();
      ntt =
          prime.transform(
              Layout.of(log, log <= LONGEST_BATCHED_LOG && rows * inner * columns >= Layout.BATCH));
      width = ntt.layout.width;
      this.left = new Spectra(ntt, left, 0, leftLength);
      this.right = right;
      this.product = product;
    }

    void all() {
      int blocks = blocks(log);
      int together = Math.max(1, width / product.length);
      boolean shared = log >= SHORTEST_PARALLEL_LOG;
      if (blocks <= together) {
        multiplyBlocks(0, blocks, true, shared);
      } else {
        transform(new Spectra[] {left}, shared);
        int groups = (blocks + together - 1) / together;
        boolean sharedWithin = shared && groups < Work.threads();
        Work.parallelIf(
            shared,
            groups,
            i ->
                multiplyBlocks(
                    i * together, Math.min(together, blocks - i * together), false, sharedWithin));
      }
      left.giveBack();
    }

    private int start(int block) {
      return from + block * stride(log);
    }

    private int stop(int block) {
      return block + 1 == blocks(log) ? end : start(block + 1);
    }

    private void multiplyBlocks(int first, int count, boolean withLeft, boolean shared) {
      Spectra[] parts = new Spectra[withLeft ? count + 1 : count];
      for (int i = 0; i < parts.length; i++) {
        parts[i] =
            i == count
                ? left
                : new Spectra(
                    ntt,
                    right,
                    firstNeeded(start(first + i)),
                    cyclic ? rightLength : stop(first + i));
      }
      transform(parts, shared);
      int results = count * product.length;
      Work.parallelIf(
          shared,
          (results + width - 1) / width,
          batch -> invert(parts, first, batch * width, Math.min(width, results - batch * width)));
      for (int i = 0; i < count; i++) {
        parts[i].giveBack();
      }
    }

    /** Fills in the spectra that were not kept. */
    private void transform(Spectra[] parts, boolean shared) {
      List<Ntt.Source> sources = new ArrayList<>();
      for (Spectra part : parts) {
        for (int entry = 0; !part.known && entry < part.entries.length; entry++) {
          sources.add(new Ntt.Source(part.factor, entry, part.first, part.last));
        }
      }
      Ntt.Source[] all = sources.toArray(new Ntt.Source[0]);
      double[][][] spectra = new double[all.length][][];
      Work.parallelIf(
          shared,
          (all.length + width - 1) / width,
          batch -> {
            Work.checkpoint();
            int at = batch * width;
            double[][][] some =
                ntt.forward(Arrays.copyOfRange(all, at, Math.min(at + width, all.length)));
            System.arraycopy(some, 0, spectra, at, some.length);
          });
      int next = 0;
      for (Spectra part : parts) {
        if (!part.known) {
          System.arraycopy(spectra, next, part.entries, 0, part.entries.length);
          next += part.entries.length;
        }
      }
    }

    /** Finishes some results, which are counted entry by entry and then block by block. */
    private void invert(Spectra[] parts, int firstBlock, int firstResult, int count) {
      double[][][] sums = new double[count][][];
      Ntt.Target[] targets = new Ntt.Target[count];
      for (int k = 0; k < count; k++) {
        int entry = (firstResult + k) % product.length;
        int index = (firstResult + k) / product.length;
        int start = start(firstBlock + index);
        int offset = parts[index].first;
        sums[k] = sumProducts(entry / columns * inner, parts[index].entries, entry % columns);
        targets[k] =
            new Ntt.Target(
                start - offset, stop(firstBlock + index) - offset, product[entry], start - from);
      }
      ntt.backward(sums, targets);
    }

    private double[][] sumProducts(int row, double[][][] b, int column) {
      double p = modulus.p();
      double inverse = modulus.inverse();
      double[][][] a = left.entries;
      double[][] sum = ntt.layout.spectra.take();
      for (int r = 0; r < sum.length; r++) {
        if (inner == 1) {
          Rows.setProducts(sum[r], a[row][r], b[column][r], p, inverse);
          continue;
        }
        Rows.setTwoProducts(
            sum[r], a[row][r], b[column][r], a[row + 1][r], b[columns + column][r], p, inverse);
        for (int k = 2; k < inner; k++) {
          Rows.addProducts(sum[r], a[row + k][r], b[k * columns + column][r], p, inverse);
        }
      }
      return sum;
    }
  }
}
