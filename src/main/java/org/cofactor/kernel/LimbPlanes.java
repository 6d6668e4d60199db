package org.cofactor.kernel;

import java.util.Arrays;

/**
 * Sums of three multiples of residues, on vectorised rows. A row holds one signed digit of 24 bits
 * of every residue, as doubles. A multiplier becomes a matrix whose column j is its product with
 * the place of digit j, modulo p. So a sum stays below 2³⁰·p with no reduction, and rows can be fed
 * back in.
 */
final class LimbPlanes {
  private static final int BITS = Limbs.BITS / 2;

  private final Limbs limbs;

  /** Even, so that the terms of a sum come in sixes. */
  final int digits;

  /** The digits of a multiplier. */
  private final int height;

  private final long[] p;
  private final double[][] matrix;
  private final double[][] operands;
  private final double[] carries;
  private final long[] column;
  private final long[] folded;

  /** For rows of that length. Not thread-safe. */
  LimbPlanes(Limbs limbs, int length) {
    this.limbs = limbs;
    digits = 2 * limbs.size();
    height = (limbs.modulus.bitLength() + 2 + BITS - 1) / BITS;
    p = new long[height];
    Arrays.setAll(p, k -> digit(limbs.p, 0, k));
    matrix = new double[height][3 * digits];
    operands = new double[3 * digits][];
    carries = new double[length];
    column = new long[height];
    folded = new long[limbs.size()];
  }

  double[][] rows() {
    double[][] rows = new double[digits][];
    Arrays.setAll(rows, k -> new double[carries.length]);
    return rows;
  }

  private static long digit(long[] values, int at, int k) {
    return values[at + k / 2] >> (k % 2 * BITS) & ((1 << BITS) - 1);
  }

  private static long centred(long value) {
    return value << -BITS >> -BITS;
  }

  /** Puts residue i of an array at a place of the rows. */
  void put(long[] values, int i, double[][] rows, int place) {
    long carry = 0;
    for (int k = 0, at = i * limbs.size(); k < height; k++) {
      long value = digit(values, at, k) + carry;
      rows[k][place] = (double) centred(value);
      carry = (value - centred(value)) >> BITS;
    }
  }

  /** Stores the value at a place, divided by 2⁴⁸, as residue i of an array. */
  void take(double[][] rows, int place, long[] values, int i) {
    for (int k = 0; k < folded.length; k++) {
      folded[k] = limb(rows, place, k);
    }
    limbs.storeShifted(folded, values, i);
  }

  private static long limb(double[][] rows, int place, int k) {
    return Residues.toLong(rows[2 * k][place] + rows[2 * k + 1][place] * (1 << BITS));
  }

  /** Sets one of the three multipliers. As in {@link Limbs}, its products are divided by R. */
  void setMultiplier(int which, long[] c) {
    Arrays.setAll(column, k -> digit(c, 0, k));
    // Column j is c·2^(24·j)/R, so each comes from the one after it by one Montgomery step.
    for (int j = digits - 1; j >= 0; j--) {
      long m = centred(column[0] * limbs.negatedInverse);
      long carry = (column[0] + m * p[0]) >> BITS;
      for (int k = 1; k < height; k++) {
        long value = column[k] + m * p[k] + carry;
        column[k - 1] = centred(value);
        carry = (value - centred(value)) >> BITS;
      }
      column[height - 1] = carry;
      for (int k = 0; k < height; k++) {
        matrix[k][which * digits + j] = (double) column[k];
      }
    }
  }

  /** Each product is at most 2⁴⁶, and there are fewer than 2⁷ in a sum, so all are exact. */
  void combine(double[][] a, double[][] x, double[][] y, double[][] result, int from, int to) {
    System.arraycopy(a, 0, operands, 0, digits);
    System.arraycopy(x, 0, operands, digits, digits);
    System.arraycopy(y, 0, operands, 2 * digits, digits);
    for (double[] row : result) {
      Arrays.fill(row, from, to, 0);
    }
    // Six operands and the sums stay in the first cache.
    for (int t = 0; t < operands.length; t += 6) {
      for (int k = 0; k < height; k++) {
        Rows.addSixMultiples(result[k], matrix[k], operands, t, from, to);
      }
    }
    for (int k = 0; k < digits; k++) {
      Rows.carryThrough(carries, result[k], from, to);
    }
  }
}
