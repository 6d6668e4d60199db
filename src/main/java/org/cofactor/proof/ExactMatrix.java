package org.cofactor.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.integer.Integers;
import org.cofactor.linalg.Cholesky;
import org.cofactor.linalg.Sylvester;
import org.cofactor.work.Work;

/** A complex matrix in exact arithmetic: Gaussian integers over one denominator. */
final class ExactMatrix {
  /** The precisions in which definiteness is tried. */
  private static final int[] BITS = {256, 1_024, 4_096};

  private final BigInteger[][] real;
  private final BigInteger[][] imaginary;
  private final BigInteger denominator;

  private ExactMatrix(int rows, int columns, BigInteger denominator) {
    real = new BigInteger[rows][columns];
    imaginary = new BigInteger[rows][columns];
    this.denominator = denominator;
    for (int i = 0; i < rows; i++) {
      Arrays.fill(real[i], BigInteger.ZERO);
      Arrays.fill(imaginary[i], BigInteger.ZERO);
    }
  }

  /** Takes one or more rows of one length. */
  static ExactMatrix of(List<List<Complex<Rational>>> rows) {
    BigInteger common = BigInteger.ONE;
    for (BigInteger own :
        rows.stream()
            .flatMap(List::stream)
            .flatMap(z -> Stream.of(z.real(), z.imaginary()))
            .map(Rational::denominator)
            .distinct()
            .toList()) {
      Work.checkpoint();
      common = common.multiply(own.divide(Integers.gcd(common, own)));
    }
    ExactMatrix matrix = new ExactMatrix(rows.size(), rows.get(0).size(), common);
    for (int i = 0; i < matrix.rows(); i++) {
      for (int k = 0; k < matrix.columns(); k++) {
        matrix.real[i][k] = matrix.numerator(rows.get(i).get(k).real());
        matrix.imaginary[i][k] = matrix.numerator(rows.get(i).get(k).imaginary());
      }
    }
    return matrix;
  }

  private BigInteger numerator(Rational value) {
    return value.signum() == 0
        ? BigInteger.ZERO
        : value.numerator().multiply(denominator.divide(value.denominator()));
  }

  private int rows() {
    return real.length;
  }

  private int columns() {
    return real[0].length;
  }

  ExactMatrix adjoint() {
    ExactMatrix result = new ExactMatrix(/* rows= */ columns(), /* columns= */ rows(), denominator);
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < columns(); k++) {
        result.real[k][i] = real[i][k];
        result.imaginary[k][i] = imaginary[i][k].negate();
      }
    }
    return result;
  }

  ExactMatrix times(ExactMatrix other) {
    ExactMatrix product =
        new ExactMatrix(rows(), other.columns(), denominator.multiply(other.denominator));
    for (int i = 0; i < rows(); i++) {
      Work.checkpoint();
      for (int j = 0; j < columns(); j++) {
        addMultiple(product.real[i], 0, real[i][j], other.real[j], 0, other.columns());
        addMultiple(
            product.real[i], 0, imaginary[i][j].negate(), other.imaginary[j], 0, other.columns());
        addMultiple(product.imaginary[i], 0, real[i][j], other.imaginary[j], 0, other.columns());
        addMultiple(product.imaginary[i], 0, imaginary[i][j], other.real[j], 0, other.columns());
      }
    }
    return product;
  }

  private static void addMultiple(
      BigInteger[] sum, int at, BigInteger c, BigInteger[] x, int from, int count) {
    for (int k = 0; c.signum() != 0 && k < count; k++) {
      if (x[from + k].signum() != 0) {
        sum[at + k] = sum[at + k].add(c.multiply(x[from + k]));
      }
    }
  }

  /** Returns this + c·other. */
  ExactMatrix plus(Rational c, ExactMatrix other) {
    BigInteger theirs = other.denominator.multiply(c.denominator());
    BigInteger shared = Integers.gcd(denominator, theirs);
    BigInteger ownFactor = theirs.divide(shared);
    BigInteger factor = denominator.divide(shared).multiply(c.numerator());
    ExactMatrix sum = new ExactMatrix(rows(), columns(), denominator.multiply(ownFactor));
    for (int i = 0; i < rows(); i++) {
      addMultiple(sum.real[i], 0, ownFactor, real[i], 0, columns());
      addMultiple(sum.real[i], 0, factor, other.real[i], 0, columns());
      addMultiple(sum.imaginary[i], 0, ownFactor, imaginary[i], 0, columns());
      addMultiple(sum.imaginary[i], 0, factor, other.imaginary[i], 0, columns());
    }
    return sum;
  }

  /**
   * Returns Σ cᵢₖ·Eᵢₖ·this·Eᵢₖᵀ, where Eᵢₖ is the subresultant matrix that has 1 for coefficient k
   * of input i, and 0 for all others. The factors c are real, with a row for each input.
   */
  ExactMatrix spread(Sylvester layout, ExactMatrix factors) {
    ExactMatrix sum =
        new ExactMatrix(layout.rows(), layout.rows(), denominator.multiply(factors.denominator));
    for (Sylvester.Block left : layout.blocks()) {
      for (Sylvester.Block right : layout.blocks()) {
        // The blocks of one input all have one sign, and the factors past its degree are zero.
        for (int k = 0; left.input() == right.input() && k < factors.columns(); k++) {
          BigInteger c = factors.real[left.input()][k];
          for (int a = 0; c.signum() != 0 && a < left.columns(); a++) {
            int row = left.firstRow() + k + a;
            int from = left.firstColumn() + a;
            addMultiple(
                sum.real[row],
                right.firstRow() + k,
                c,
                real[from],
                right.firstColumn(),
                right.columns());
            addMultiple(
                sum.imaginary[row],
                right.firstRow() + k,
                c,
                imaginary[from],
                right.firstColumn(),
                right.columns());
          }
        }
      }
    }
    return sum;
  }

  /** Whether a Hermitian matrix is proved positive definite. */
  boolean isPositiveDefinite() {
    return Arrays.stream(BITS).anyMatch(bits -> isPositiveDefinite(new BinaryField(bits)));
  }

  /**
   * The diagonal is scaled to lie below 4, and then so are all entries of a definite matrix. The
   * shift covers their rounding and that of the factorisation, as in {@link Definiteness}.
   */
  private <R> boolean isPositiveDefinite(RealField<R> field) {
    int[] halves = IntStream.range(0, rows()).map(i -> (real[i][i].bitLength() - 1) / 2).toArray();
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k <= i; k++) {
        if (real[i][k].abs().max(imaginary[i][k].abs()).bitLength() > halves[i] + halves[k] + 2) {
          return false;
        }
      }
    }
    // A complex entry a + bi becomes [a −b; b a].
    int copies =
        Arrays.stream(imaginary).flatMap(Arrays::stream).allMatch(b -> b.signum() == 0) ? 1 : 2;
    int n = copies * rows();
    R shift = field.scalb(field.from(2L * (n + 8) * (4L * n + 1)), 1 - field.bits());
    Cholesky.Entries<R> shifted =
        (row, column) -> {
          int i = row / copies;
          int k = column / copies;
          int turn = row % copies - column % copies;
          BigInteger entry =
              turn == 0 ? real[i][k] : turn > 0 ? imaginary[i][k] : imaginary[i][k].negate();
          R value = field.scalb(field.from(Rational.of(entry)), -halves[i] - halves[k]);
          return row == column ? field.subtract(value, shift) : value;
        };
    return Work.quietly(() -> Cholesky.of(field, n, shifted)).isPresent();
  }
}
