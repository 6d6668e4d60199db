package org.cofactor.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.work.Work;

/**
 * Carries out one {@link Convolution} modulo one prime: it shares out the transforms and the sums.
 */
final class ConvolutionRun {
  static final int SHORTEST_PARALLEL_LOG = 10;
  private static final int LONGEST_BATCHED_LOG = 9;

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

  private final Convolution plan;
  private final Modulus modulus;
  private final Ntt ntt;
  private final int width;
  private final Spectra left;
  private final Factor right;
  private final double[][] product;

  ConvolutionRun(Convolution plan, NttPrime prime, Factor left, Factor right, double[][] product) {
    this.plan = plan;
    modulus = prime.modulus();
    boolean batched =
        plan.log() <= LONGEST_BATCHED_LOG && product.length * plan.inner >= Layout.BATCH;
    ntt = prime.transform(Layout.of(plan.log(), batched));
    width = ntt.layout.width;
    this.left = new Spectra(ntt, left, 0, plan.leftLength);
    this.right = right;
    this.product = product;
  }

  void all() {
    int blocks = plan.blocks();
    int together = Math.max(1, width / product.length);
    boolean shared = plan.log() >= SHORTEST_PARALLEL_LOG;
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

  private void multiplyBlocks(int first, int count, boolean withLeft, boolean shared) {
    Spectra[] parts = new Spectra[withLeft ? count + 1 : count];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          i == count
              ? left
              : new Spectra(ntt, right, plan.firstRead(first + i), plan.lastRead(first + i));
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
      int start = plan.start(firstBlock + index);
      int offset = parts[index].first;
      sums[k] =
          sumProducts(
              entry / plan.columns * plan.inner, parts[index].entries, entry % plan.columns);
      targets[k] =
          new Ntt.Target(
              start - offset,
              plan.stop(firstBlock + index) - offset,
              product[entry],
              start - plan.start(0));
    }
    ntt.backward(sums, targets);
  }

  private double[][] sumProducts(int row, double[][][] b, int column) {
    double p = modulus.p();
    double inverse = modulus.inverse();
    int inner = plan.inner;
    int columns = plan.columns;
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
