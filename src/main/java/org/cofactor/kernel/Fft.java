package org.cofactor.kernel;

import java.lang.ref.SoftReference;

/**
 * The floating Fourier transform of real polynomials modulo x²ⁿ + 1. Such a polynomial is one
 * complex polynomial modulo xⁿ − i, so no work is spent on conjugate halves. A spectrum holds its
 * values at the n roots of that, real and imaginary parts in turn, in no useful order.
 */
final class Fft {
  private static final int CACHED_SPAN = 1 << 10;

  /** The longest table so far, for as long as memory is not short. */
  private static volatile SoftReference<double[]> sharedRoots = new SoftReference<>(roots(1 << 12));

  /** n, a power of two. */
  final int half;

  /**
   * Real and imaginary parts in turn. Block b splits at root b, and its halves are 2b and 2b + 1.
   */
  private final double[] roots;

  /** The shortest transform that holds that many coefficients. */
  Fft(int length) {
    half = Integer.highestOneBit(Math.max(length, 4) - 1);
    roots = sharedRoots(half);
  }

  private static double[] sharedRoots(int blocks) {
    double[] table = sharedRoots.get();
    if (table == null || table.length < 2 * blocks) {
      table = roots(blocks);
      sharedRoots = new SoftReference<>(table);
    }
    return table;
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

  /** Transforms 2·span doubles, two levels at a time: depth first while they exceed the cache. */
  private void split(double[] z, int first, int span, int block) {
    if (span > CACHED_SPAN) {
      splitInFour(z, first, span / 2, block, 1);
      for (int k = 0; k < 4; k++) {
        split(z, first + k * (span / 2), span / 4, 4 * block + k);
      }
      return;
    }
    int blocks = 1;
    for (; 4 * blocks <= span; blocks *= 4) {
      splitInFour(z, first, span / blocks / 2, block * blocks, blocks);
    }
    for (int b = 0; blocks < span && b < blocks; b++) {
      double c = roots[2 * (block * blocks + b)];
      double s = roots[2 * (block * blocks + b) + 1];
      int i = first + 4 * b;
      double re = z[i + 2] * c - z[i + 3] * s;
      double im = z[i + 2] * s + z[i + 3] * c;
      z[i + 2] = z[i] - re;
      z[i + 3] = z[i + 1] - im;
      z[i] += re;
      z[i + 1] += im;
    }
  }

  private void join(double[] z, int first, int span, int block) {
    if (span > CACHED_SPAN) {
      for (int k = 0; k < 4; k++) {
        join(z, first + k * (span / 2), span / 4, 4 * block + k);
      }
      joinFour(z, first, span / 2, block, 1);
      return;
    }
    int blocks = 1 << (Integer.numberOfTrailingZeros(span) & ~1);
    for (int b = 0; blocks < span && b < blocks; b++) {
      double c = roots[2 * (block * blocks + b)];
      double s = roots[2 * (block * blocks + b) + 1];
      int i = first + 4 * b;
      double re = z[i] - z[i + 2];
      double im = z[i + 1] - z[i + 3];
      z[i] += z[i + 2];
      z[i + 1] += z[i + 3];
      z[i + 2] = re * c + im * s;
      z[i + 3] = im * c - re * s;
    }
    for (blocks /= 4; blocks > 0; blocks /= 4) {
      joinFour(z, first, span / blocks / 2, block * blocks, blocks);
    }
  }

  /**
   * The quarters of each block, that many doubles long, are turned by 1, w, w² and w³ and mixed.
   */
  private void splitInFour(double[] z, int first, int quarter, int block, int blocks) {
    for (int b = 0; b < blocks; b++) {
      double c1 = roots[4 * (block + b)];
      double s1 = roots[4 * (block + b) + 1];
      double c2 = roots[2 * (block + b)];
      double s2 = roots[2 * (block + b) + 1];
      double c3 = c1 * c2 - s1 * s2;
      double s3 = c1 * s2 + s1 * c2;
      for (int i = first + 4 * b * quarter, end = i + quarter; i < end; i += 2) {
        int j = i + quarter;
        int k = j + quarter;
        int l = k + quarter;
        double re1 = z[j] * c1 - z[j + 1] * s1;
        double im1 = z[j] * s1 + z[j + 1] * c1;
        double re2 = z[k] * c2 - z[k + 1] * s2;
        double im2 = z[k] * s2 + z[k + 1] * c2;
        double re3 = z[l] * c3 - z[l + 1] * s3;
        double im3 = z[l] * s3 + z[l + 1] * c3;
        double sumRe = z[i] + re2;
        double sumIm = z[i + 1] + im2;
        double gapRe = z[i] - re2;
        double gapIm = z[i + 1] - im2;
        z[i] = sumRe + (re1 + re3);
        z[i + 1] = sumIm + (im1 + im3);
        z[j] = sumRe - (re1 + re3);
        z[j + 1] = sumIm - (im1 + im3);
        z[k] = gapRe - (im1 - im3);
        z[k + 1] = gapIm + (re1 - re3);
        z[l] = gapRe + (im1 - im3);
        z[l + 1] = gapIm - (re1 - re3);
      }
    }
  }

  private void joinFour(double[] z, int first, int quarter, int block, int blocks) {
    for (int b = 0; b < blocks; b++) {
      double c1 = roots[4 * (block + b)];
      double s1 = roots[4 * (block + b) + 1];
      double c2 = roots[2 * (block + b)];
      double s2 = roots[2 * (block + b) + 1];
      double c3 = c1 * c2 - s1 * s2;
      double s3 = c1 * s2 + s1 * c2;
      for (int i = first + 4 * b * quarter, end = i + quarter; i < end; i += 2) {
        int j = i + quarter;
        int k = j + quarter;
        int l = k + quarter;
        double lowRe = z[i] + z[j];
        double lowIm = z[i + 1] + z[j + 1];
        double highRe = z[k] + z[l];
        double highIm = z[k + 1] + z[l + 1];
        double oddRe = z[i] - z[j];
        double oddIm = z[i + 1] - z[j + 1];
        double turnedRe = z[k + 1] - z[l + 1];
        double turnedIm = z[l] - z[k];
        z[i] = lowRe + highRe;
        z[i + 1] = lowIm + highIm;
        z[j] = (oddRe + turnedRe) * c1 + (oddIm + turnedIm) * s1;
        z[j + 1] = (oddIm + turnedIm) * c1 - (oddRe + turnedRe) * s1;
        z[k] = (lowRe - highRe) * c2 + (lowIm - highIm) * s2;
        z[k + 1] = (lowIm - highIm) * c2 - (lowRe - highRe) * s2;
        z[l] = (oddRe - turnedRe) * c3 + (oddIm - turnedIm) * s3;
        z[l + 1] = (oddIm - turnedIm) * c3 - (oddRe - turnedRe) * s3;
      }
    }
  }
}
