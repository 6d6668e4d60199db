package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.work.Work;

/**
 * A fixed matrix of real polynomials, ready to multiply many others by floating FFT. The error of a
 * coefficient is about ε·log n times the product of the factors' 2-norms.
 */
public final class FftConvolution {
  private static final int FEWEST_PARALLEL_VALUES = 1 << 14;

  private final int inner;
  private final int from;
  private final int to;
  private final Fft fft;
  private final double[][] spectra;

  /** Prepares the coefficients [from, to) of products with right factors of the given length. */
  public FftConvolution(double[][] left, int inner, int rightLength, int from, int to) {
    this.inner = inner;
    this.from = from;
    this.to = to;
    int leftLength = Arrays.stream(left).mapToInt(entry -> entry.length).max().orElse(0);
    int needed = Math.max(to, leftLength + rightLength - 1 - from);
    fft = new Fft(needed);
    spectra = transformAll(left);
  }

  /** Returns the entries of the product, row by row. */
  public double[][] multiply(double[][] right) {
    double[][] factors = transformAll(right);
    int columns = right.length / inner;
    double[][] product = new double[spectra.length / inner * columns][];
    Work.parallelIf(
        (long) fft.half * product.length >= FEWEST_PARALLEL_VALUES,
        product.length,
        entry -> {
          double[] sum = new double[2 * fft.half];
          for (int k = 0; k < inner; k++) {
            addProducts(
                sum, spectra[entry / columns * inner + k], factors[k * columns + entry % columns]);
          }
          product[entry] = fft.restore(sum, from, to);
        });
    return product;
  }

  /** A zero polynomial gets an empty spectrum. */
  private double[][] transformAll(double[][] entries) {
    double[][] transformed = new double[entries.length][];
    Work.parallelIf(
        (long) fft.half * entries.length >= FEWEST_PARALLEL_VALUES,
        entries.length,
        entry ->
            transformed[entry] =
                entries[entry].length == 0 ? entries[entry] : fft.spectrum(entries[entry]));
    return transformed;
  }

  private static void addProducts(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < Math.min(a.length, b.length); i += 2) {
      sum[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
      sum[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
    }
  }
}
