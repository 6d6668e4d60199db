package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;

/**
 * The layout of the subresultant matrix S<sub>j</sub>, with a power of two on each row and column.
 * It takes cofactors v₀, v₁, … of degrees deg fᵢ − j to the polynomials f₀·vᵢ − fᵢ·v₀, so it is
 * singular if the inputs have a common divisor of degree j or more. Rows and columns are by power.
 */
public final class Sylvester {
  /** A run of columns, each a shifted copy of one input. */
  public record Block(int input, boolean negated, int firstRow, int firstColumn, int columns) {}

  private final double[][] envelopes;
  private final int degree;
  private final int[] firstColumns;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] rowExponents;
  private final int[] columnExponents;

  /**
   * Lays out the matrix, unscaled.
   *
   * @param envelopes for each input, log₂ of a concave bound on its coefficients; −∞ at trailing
   *     zeros
   */
  public Sylvester(double[][] envelopes, int degree) {
    this.envelopes = envelopes;
    this.degree = degree;
    firstColumns = new int[envelopes.length];
    // The longer cofactor goes first: against a short input its columns are banded.
    boolean firstIsLonger = envelopes[0].length >= envelopes[1].length;
    int columns = 0;
    for (int k = 0; k < envelopes.length; k++) {
      int input = firstIsLonger ? k : (k + 1) % envelopes.length;
      firstColumns[input] = columns;
      columns += cofactorLength(input);
    }
    int rows = 0;
    for (int i = 1; i < envelopes.length; i++) {
      blocks.add(new Block(0, false, rows, firstColumns[i], cofactorLength(i)));
      blocks.add(new Block(i, true, rows, firstColumns[0], cofactorLength(0)));
      rows += envelopes[0].length + cofactorLength(i) - 1;
    }
    rowExponents = new int[rows];
    columnExponents = new int[columns];
  }

  private int cofactorLength(int input) {
    return envelopes[input].length - degree;
  }

  /**
   * Scales each cofactor by its input's given size, so that all blocks weigh alike in those units.
   */
  public Sylvester scaleBlocks(double[] logSizes) {
    for (int i = 0; i < envelopes.length; i++) {
      Arrays.fill(
          columnExponents,
          firstColumns[i],
          firstColumns[i] + cofactorLength(i),
          (int) Math.round(logSizes[i]));
    }
    for (int b = 0; b < blocks.size(); b += 2) {
      int sum = (int) (Math.round(logSizes[0]) + Math.round(logSizes[blocks.get(b + 1).input()]));
      Arrays.fill(rowExponents, blocks.get(b).firstRow(), rowExponents.length, -sum);
    }
    return normalised();
  }

  /**
   * Scales each column by the size that its coefficient can be expected to have, and each row to a
   * largest entry near 1. The slopes of an envelope are the sizes of the roots; a cofactor keeps
   * those that have no close match in the other input.
   */
  public Sylvester scaleByEnvelopes() {
    double[] first = cofactorEnvelope(0, 1);
    setColumns(0, first, 0);
    for (int i = 1; i < envelopes.length; i++) {
      double[] other = cofactorEnvelope(i, 0);
      setColumns(i, other, meanOfProduct(envelopes[i], first) - meanOfProduct(envelopes[0], other));
    }
    Arrays.fill(rowExponents, Integer.MAX_VALUE);
    for (Block block : blocks) {
      double[] envelope = envelopes[block.input()];
      for (int k = 0; k < block.columns(); k++) {
        for (int p = 0; p < envelope.length; p++) {
          int row = block.firstRow() + k + p;
          if (envelope[p] > Double.NEGATIVE_INFINITY) {
            rowExponents[row] =
                Math.min(
                    rowExponents[row],
                    -(int) Math.ceil(envelope[p]) - columnExponents[block.firstColumn() + k]);
          }
        }
      }
    }
    for (int row = rowExponents.length - 2; row >= 0; row--) {
      rowExponents[row] =
          rowExponents[row] == Integer.MAX_VALUE ? rowExponents[row + 1] : rowExponents[row];
    }
    return this;
  }

  private Sylvester normalised() {
    double largest = Double.NEGATIVE_INFINITY;
    for (Block block : blocks) {
      largest = Math.max(largest, Vectors.max(envelopes[block.input()]) + exponent(block, 0, 0));
    }
    int excess = (int) Math.ceil(largest);
    Arrays.setAll(rowExponents, row -> rowExponents[row] - excess);
    return this;
  }

  private void setColumns(int input, double[] logs, double offset) {
    for (int k = 0; k < logs.length; k++) {
      columnExponents[firstColumns[input] + k] = (int) Math.round(logs[k] + offset);
    }
  }

  /** Slopes in descending order. A root at zero gets a steep one. */
  private static double[] slopes(double[] envelope) {
    double[] slopes = new double[envelope.length - 1];
    for (int p = slopes.length - 1; p >= 0; p--) {
      double slope = envelope[p + 1] - envelope[p];
      slopes[p] =
          Double.isFinite(slope)
              ? slope
              : p + 1 < slopes.length
                  ? slopes[p + 1] + (Double.isFinite(envelope[p + 1]) ? 8 : 0)
                  : 0;
    }
    return slopes;
  }

  private double[] cofactorEnvelope(int input, int other) {
    boolean[] matched =
        SlopeMatching.closest(slopes(envelopes[input]), slopes(envelopes[other]), degree);
    double[] slopes = slopes(envelopes[input]);
    double[] envelope = new double[cofactorLength(input)];
    for (int p = 0, k = 0; p < slopes.length; p++) {
      if (!matched[p]) {
        envelope[k + 1] = envelope[k] + slopes[p];
        k++;
      }
    }
    return envelope;
  }

  /** The mean height of the envelope of a product, which merges the factors' slopes. */
  private static double meanOfProduct(double[] a, double[] b) {
    int i = a.length - 1;
    int k = b.length - 1;
    double[] slopesOfA = slopes(a);
    double height = a[i] + b[k];
    double sum = height;
    while (i + k > 0) {
      boolean fromA = k == 0 || (i > 0 && slopesOfA[i - 1] <= b[k] - b[k - 1]);
      height -= fromA ? slopesOfA[--i] : b[k] - b[--k];
      sum += height;
    }
    return sum / (a.length + b.length - 1);
  }

  /** The blocks, two for each input after the first. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The number of rows. */
  public int rows() {
    return rowExponents.length;
  }

  /** The number of columns. */
  public int columns() {
    return columnExponents.length;
  }

  /** The power of two on the coefficient of x<sup>power</sup> in column k of a block. */
  public int exponent(Block block, int k, int power) {
    return rowExponents[block.firstRow() + k + power] + columnExponents[block.firstColumn() + k];
  }

  /** The power of two on a column. */
  public int columnExponent(int column) {
    return columnExponents[column];
  }

  /** Where the columns are nonzero. */
  public Skyline skyline() {
    int[] firsts = new int[columns()];
    int[] ends = new int[columns()];
    Arrays.fill(firsts, rows());
    for (Block block : blocks) {
      for (int k = 0; k < block.columns(); k++) {
        int column = block.firstColumn() + k;
        firsts[column] = Math.min(firsts[column], block.firstRow() + k);
        ends[column] =
            Math.max(ends[column], block.firstRow() + k + envelopes[block.input()].length);
      }
    }
    return new Skyline(rows(), firsts, ends);
  }

  /** Fills in the inputs, each indexed by the power, and factorises. */
  public <T> Qr<T> factorise(List<FieldVector<T>> inputs) {
    FloatingField<T> field = Vectors.fieldOf(inputs.get(0));
    Qr<T> qr = new Qr<>(field, skyline());
    for (Block block : blocks) {
      FieldVector<T> input = inputs.get(block.input());
      FieldVector<T> signed = block.negated() ? input.map(field, field::negate) : input;
      for (int k = 0; k < block.columns(); k++) {
        for (int p = 0; p < signed.length(); p++) {
          qr.put(
              block.firstRow() + k + p,
              block.firstColumn() + k,
              field.scalb(signed.get(p), exponent(block, k, p)));
        }
      }
    }
    return qr.factorise();
  }

  /** As the other, for exact inputs of any range: only the scaled entries must fit the field. */
  public <T> Qr<T> factorise(List<Polynomial<Complex<Rational>>> inputs, FloatingField<T> field) {
    Qr<T> qr = new Qr<>(field, skyline());
    for (Block block : blocks) {
      for (int p = 0; p < envelopes[block.input()].length; p++) {
        Complex<Rational> c = inputs.get(block.input()).coefficient(p);
        int size =
            Double.isFinite(envelopes[block.input()][p]) ? (int) envelopes[block.input()][p] : 0;
        T mantissa = field.from(new Complex<>(c.real().scalb(-size), c.imaginary().scalb(-size)));
        for (int k = 0; k < block.columns() && !field.isZero(mantissa); k++) {
          T entry = field.scalb(mantissa, size + exponent(block, k, p));
          qr.put(
              block.firstRow() + k + p,
              block.firstColumn() + k,
              block.negated() ? field.negate(entry) : entry);
        }
      }
    }
    return qr.factorise();
  }

  /** Reads the cofactors from a null vector of the scaled matrix. */
  public <T> List<FieldVector<T>> cofactors(FieldVector<T> nullVector) {
    FloatingField<T> field = Vectors.fieldOf(nullVector);
    int largest = Arrays.stream(columnExponents).max().orElse(0);
    List<FieldVector<T>> cofactors = new ArrayList<>();
    for (int i = 0; i < envelopes.length; i++) {
      FieldVector<T> cofactor = field.vector(cofactorLength(i));
      for (int k = 0; k < cofactor.length(); k++) {
        int column = firstColumns[i] + k;
        cofactor.set(k, field.scalb(nullVector.get(column), columnExponents[column] - largest));
      }
      cofactors.add(cofactor);
    }
    return cofactors;
  }
}
