package org.cofactor.kernel;

import java.util.Arrays;
import org.cofactor.work.Work;

/**
 * A fixed matrix of real polynomials, ready to multiply many others by floating FFT. The error of a
 * coefficient is about ε·log n times the product of the factors' 2-norms.
 *
 * <p>A real polynomial modulo x²ⁿ + 1 is one complex polynomial modulo xⁿ − i, so no work is spent
 * on conjugate halves.
 */
public final class FftConvolution {
  private static final int SHORTEST_PARALLEL = 1 << 13;
  private static final int CACHED_SPAN = 1 << 10;

  private final int inner;
  private final int from;
  private final int to;
  private final int half;

  /**
   * Real and imaginary parts in turn. Block b splits at root b, and its halves are 2b and 2b + 1.
   */
  private final double[] roots;

  private final double[][] spectra;

  /** Prepares the coefficients [from, to) of products with right factors of the given length. */
  public FftConvolution(double[][] left, int inner, int rightLength, int from, int to) {
    this.inner = inner;
    this.from = from;
    this.to = to;
    int leftLength = Arrays.stream(left).mapToInt(entry -> entry.length).max().orElse(0);
    int needed = Math.max(to, leftLength + rightLength - 1 - from);
    half = Integer.highestOneBit(Math.max(needed, 4) - 1);
    roots = new double[2 * half];
    double[] turns = new double[half];
    turns[1] = 0.125;
    for (int block = 1; block < half; block++) {
      turns[block] = block == 1 ? turns[1] : turns[block / 2] / 2 + (block % 2) * 0.25;
      roots[2 * block] = Math.cos(2 * Math.PI * turns[block]);
      roots[2 * block + 1] = Math.sin(2 * Math.PI * turns[block]);
    }
    spectra = transformAll(left);
  }

  /** Returns the entries of the product, row by row. */
  public double[][] multiply(double[][] right) {
    double[][] factors = transformAll(right);
    int columns = right.length / inner;
    double[][] product = new double[spectra.length / inner * columns][];
    Work.parallelIf(
        half >= SHORTEST_PARALLEL,
        product.length,
        entry -> {
          double[] sum = new double[2 * half];
          for (int k = 0; k < inner; k++) {
            addProducts(
                sum, spectra[entry / columns * inner + k], factors[k * columns + entry % columns]);
          }
          product[entry] = restore(sum);
        });
    return product;
  }

  /** A zero polynomial gets an empty spectrum. */
  private double[][] transformAll(double[][] entries) {
    double[][] transformed = new double[entries.length][];
    Work.parallelIf(
        half >= SHORTEST_PARALLEL,
        entries.length,
        entry -> {
          double[] source = entries[entry];
          double[] z = new double[source.length == 0 ? 0 : 2 * half];
          // Powers from 2n on cannot reach the window.
          for (int i = 0; i < Math.min(source.length, 2 * half); i++) {
            z[i < half ? 2 * i : 2 * (i - half) + 1] = source[i];
          }
          if (z.length > 0) {
            split(z, 0, half, 1);
          }
          transformed[entry] = z;
        });
    return transformed;
  }

  private double[] restore(double[] z) {
    join(z, 0, half, 1);
    double[] window = new double[to - from];
    double scale = 1.0 / half;
    for (int i = from; i < to; i++) {
      window[i - from] = z[i < half ? 2 * i : 2 * (i - half) + 1] * scale;
    }
    return window;
  }

  private static void addProducts(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < Math.min(a.length, b.length); i += 2) {
      sum[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
      sum[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
    }
  }

  /** Transforms 2·span doubles: depth first while they exceed the cache, then level by level. */
  private void split(double[] z, int first, int span, int block) {
    for (int step = span, blocks = 1; step >= 2; step /= 2, blocks *= 2) {
      for (int b = 0; b < blocks; b++) {
        double c = roots[2 * (block * blocks + b)];
        double s = roots[2 * (block * blocks + b) + 1];
        for (int i = first + 2 * b * step, end = i + step; i < end; i += 2) {
          double re = z[i + step] * c - z[i + step + 1] * s;
          double im = z[i + step] * s + z[i + step + 1] * c;
          z[i + step] = z[i] - re;
          z[i + step + 1] = z[i + 1] - im;
          z[i] += re;
          z[i + 1] += im;
        }
      }
      if (span > CACHED_SPAN) {
        split(z, first, span / 2, 2 * block);
        split(z, first + span, span / 2, 2 * block + 1);
        return;
      }
    }
  }

  private void join(double[] z, int first, int span, int block) {
    if (span > CACHED_SPAN) {
      join(z, first, span / 2, 2 * block);
      join(z, first + span, span / 2, 2 * block + 1);
    }
    for (int step = span > CACHED_SPAN ? span : 2; step <= span; step *= 2) {
      int blocks = span / step;
      for (int b = 0; b < blocks; b++) {
        double c = roots[2 * (block * blocks + b)];
        double s = roots[2 * (block * blocks + b) + 1];
        for (int i = first + 2 * b * step, end = i + step; i < end; i += 2) {
          double re = z[i] - z[i + step];
          double im = z[i + 1] - z[i + step + 1];
          z[i] += z[i + step];
          z[i + 1] += z[i + step + 1];
          z[i + step] = re * c + im * s;
          z[i + step + 1] = im * c - re * s;
        }
      }
    }
  }
}
