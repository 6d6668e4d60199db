package org.cofactor.kernel;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factors between the two passes of an {@link Ntt}: row r holds a constant times the r-th power
 * of each base, reduced. Short transforms keep the table; long ones would wait for its memory, and
 * compute it as they go.
 */
final class Twists {
  /** A level of butterflies with the twist built in. */
  interface Level {
    void apply(double[] a, double[] b, double[] twistA, double[] twistB, double p, double inverse);
  }

  private static final int LARGEST_TABLE = 1 << 15;

  private final Modulus modulus;
  private final double[] bases;
  private final int half;
  private final double[] first;
  private final double[] middle;
  private volatile SoftReference<double @Nullable [][]> table = new SoftReference<>(null);

  /** The height is a power of two. */
  Twists(Modulus modulus, double[] bases, double constant, int height) {
    this.modulus = modulus;
    this.bases = bases;
    half = height / 2;
    first = new double[bases.length];
    Arrays.fill(first, constant);
    middle = bases.clone();
    for (int power = 1; power < half; power *= 2) {
      Rows.multiplyEach(middle, middle, modulus.p(), modulus.inverse());
    }
    Rows.multiplyEach(middle, first, modulus.p(), modulus.inverse());
  }

  /** Joins each row of the upper half with its partner in the lower half. */
  void apply(double[][] matrix, Level level) {
    double p = modulus.p();
    double inverse = modulus.inverse();
    if (2 * half * bases.length <= LARGEST_TABLE) {
      double[][] rows = table();
      for (int r = 0; r < half; r++) {
        level.apply(matrix[r], matrix[r + half], rows[r], rows[r + half], p, inverse);
      }
      return;
    }
    double[] upper = first.clone();
    double[] lower = middle.clone();
    for (int r = 0; r < half; r++) {
      level.apply(matrix[r], matrix[r + half], upper, lower, p, inverse);
      Rows.multiplyEach(upper, bases, p, inverse);
      Rows.multiplyEach(lower, bases, p, inverse);
    }
  }

  private double[][] table() {
    double[][] rows = table.get();
    if (rows == null) {
      rows = new double[2 * half][];
      rows[0] = first;
      for (int r = 1; r < rows.length; r++) {
        rows[r] = rows[r - 1].clone();
        Rows.multiplyEach(rows[r], bases, modulus.p(), modulus.inverse());
      }
      table = new SoftReference<>(rows);
    }
    return rows;
  }
}
