package org.cofactor.kernel;

/**
 * The floating Fourier transform of real polynomials modulo x²ⁿ + 1. Such a polynomial is one
 * complex polynomial modulo xⁿ − i, so no work is spent on conjugate halves. A spectrum holds its
 * values at the n roots of that, real and imaginary parts in turn, in no useful order.
 */
final class Fft {
  private static final int CACHED_SPAN = 1 << 10;
  private static final double[] SHARED_ROOTS = roots(1 << 12);

  /** n, a power of two. */
  final int half;

  /**
   * Real and imaginary parts in turn. Block b splits at root b, and its halves are 2b and 2b + 1.
   */
  private final double[] roots;

  /** The shortest transform that holds that many coefficients. */
  Fft(int length) {
    half = Integer.highestOneBit(Math.max(length, 4) - 1);
    roots = half <= SHARED_ROOTS.length / 2 ? SHARED_ROOTS : roots(half);
  }

  /** A longer table starts with the shorter one. */
  private static double[] roots(int blocks) {
    double[] table = new double[2 * blocks];
    double[] turns = new double[blocks];
    for (int block = 1; block < blocks; block++) {
      turns[block] = block == 1 ? 0.125 : turns[block / 2] / 2 + (block % 2) * 0.25;
      table[2 * block] = Math.cos(2 * Math.PI * turns[block]);
      table[2 * block + 1] = Math.sin(2 * Math.PI * turns[block]);
    }
    return table;
  }

  /** Powers from 2n on are left out. */
  double[] spectrum(double[] coefficients) {
    double[] z = new double[2 * half];
    for (int i = 0; i < Math.min(coefficients.length, 2 * half); i++) {
      z[i < half ? 2 * i : 2 * (i - half) + 1] = coefficients[i];
    }
    split(z, 0, half, 1);
    return z;
  }

  /** The coefficients [from, to). The spectrum is overwritten. */
  double[] restore(double[] z, int from, int to) {
    join(z, 0, half, 1);
    double[] window = new double[to - from];
    double scale = 1.0 / half;
    for (int i = from; i < to; i++) {
      window[i - from] = z[i < half ? 2 * i : 2 * (i - half) + 1] * scale;
    }
    return window;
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
