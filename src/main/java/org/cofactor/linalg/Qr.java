package org.cofactor.linalg;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/**
 * Householder's QR factorisation, without pivoting, of a matrix with at least as many rows as
 * columns. Fill the matrix with {@link #put}, then call {@link #factorise} once.
 *
 * @param <T> the type of the entries
 */
public final class Qr<T> {
  private static final long MOST_ALIGNED_ENTRIES = 4_000_000;
  private static final int MOST_INVERSE_ITERATIONS = 60;

  private final FloatingField<T> field;
  private final Skyline shape;

  /** Above the diagonal, R; from the diagonal down, the reflector. */
  private final List<FieldVector<T>> columns = new ArrayList<>();

  /** The row of each column's element 0. Where memory allows all are 0, which vectorises. */
  private final int[] origins;

  private final List<T> diagonal = new ArrayList<>();

  /** Reflector v is I + factor·v·vᴴ. */
  private final List<T> factors = new ArrayList<>();

  /** Creates a matrix of zeros. */
  public Qr(FloatingField<T> field, Skyline shape) {
    this.field = field;
    this.shape = shape;
    boolean aligned = (long) shape.rows * shape.columns() <= MOST_ALIGNED_ENTRIES;
    origins = aligned ? new int[shape.columns()] : shape.tops;
    for (int j = 0; j < origins.length; j++) {
      columns.add(field.vector(shape.bottoms[j] - origins[j]));
    }
  }

  /** Sets an entry within the shape. */
  public void put(int row, int column, T value) {
    columns.get(column).set(row - origins[column], value);
  }

  /** Sets a run of entries of one column. */
  public void put(int firstRow, int column, FieldVector<T> values) {
    columns.get(column).copy(firstRow - origins[column], values, 0, values.length());
  }

  /**
   * Factorises in place. A column that depends on earlier ones gets a diagonal at rounding level.
   */
  public Qr<T> factorise() {
    for (int j = 0; j < origins.length; j++) {
      if (j % 16 == 0 || field.bits() > 128) {
        Work.progress("qr", (double) j / origins.length);
      }
      FieldVector<T> column = columns.get(j);
      int top = shape.tops[j] - origins[j];
      T floor =
          field.scalb(
              field.sqrt(column.inner(top, column, top, column.length() - top)), -field.bits() - 8);
      for (int k = shape.firstReflectors[j]; k < j; k++) {
        reflect(k, column, origins[j]);
      }
      makeReflector(
          column,
          j - origins[j],
          field.isZero(floor) ? field.scalb(field.one(), -field.bits()) : floor);
    }
    return this;
  }

  private void makeReflector(FieldVector<T> column, int at, T floor) {
    T length = field.sqrt(column.inner(at, column, at, column.length() - at));
    if (field.compare(length, floor) < 0) {
      diagonal.add(floor);
      factors.add(field.zero());
      return;
    }
    T head = column.get(at);
    T size = field.abs(head);
    T away = field.isZero(size) ? length : field.multiply(field.divide(head, size), length);
    column.set(at, field.add(head, away));
    diagonal.add(field.negate(away));
    factors.add(
        field.negate(field.divide(field.one(), field.multiply(length, field.add(length, size)))));
  }

  private void reflect(int k, FieldVector<T> x, int origin) {
    FieldVector<T> v = columns.get(k);
    int count = shape.bottoms[k] - k;
    T amount = field.multiply(factors.get(k), v.inner(k - origins[k], x, k - origin, count));
    x.addMultiple(k - origin, amount, v, k - origins[k], count);
  }

  /** An entry of R, on or above the diagonal. */
  public T r(int row, int column) {
    return row == column
        ? diagonal.get(row)
        : row < origins[column] ? field.zero() : columns.get(column).get(row - origins[column]);
  }

  /** Returns Qᴴ·b. */
  public FieldVector<T> rotate(FieldVector<T> b) {
    FieldVector<T> x = b.slice(0, shape.rows);
    for (int k = 0; k < origins.length; k++) {
      reflect(k, x, 0);
    }
    return x;
  }

  /** Returns Q·y. */
  public FieldVector<T> rotateBack(FieldVector<T> y) {
    FieldVector<T> x = y.slice(0, shape.rows);
    for (int k = origins.length - 1; k >= 0; k--) {
      reflect(k, x, 0);
    }
    return x;
  }

  /** Returns the x that makes ‖A·x − b‖₂ least. */
  public FieldVector<T> solve(FieldVector<T> b) {
    return solveR(rotate(b));
  }

  /** Solves R·x = y, reading as many elements of y as there are columns. */
  public FieldVector<T> solveR(FieldVector<T> y) {
    FieldVector<T> x = y.slice(0, origins.length);
    for (int j = origins.length - 1; j >= 0; j--) {
      T value = field.divide(x.get(j), diagonal.get(j));
      int top = shape.tops[j];
      x.set(j, value);
      x.addMultiple(top, field.negate(value), columns.get(j), top - origins[j], j - top);
    }
    return x;
  }

  /** Solves Rᴴ·x = y. */
  public FieldVector<T> solveAdjointR(FieldVector<T> y) {
    FieldVector<T> x = y.slice(0, origins.length);
    for (int j = 0; j < origins.length; j++) {
      int top = shape.tops[j];
      T known = columns.get(j).inner(top - origins[j], x, top, j - top);
      x.set(j, field.divide(field.subtract(x.get(j), known), field.conjugate(diagonal.get(j))));
    }
    return x;
  }

  /**
   * The smallest singular value and its right singular vector.
   *
   * @param <T> the type of the entries
   * @param logValue log₂ of the value
   * @param vector of length 1
   */
  public record Singular<T>(double logValue, FieldVector<T> vector) {}

  /** Inverse iteration on R, until the value changes by less than the given share. */
  public Singular<T> smallestSingular(double accuracy) {
    FieldVector<T> x = Vectors.generic(field, origins.length);
    double log = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_INVERSE_ITERATIONS; i++) {
      Work.checkpoint();
      x = solveAdjointR(x);
      Vectors.normalise(x);
      x = solveR(x);
      double previous = log;
      log = -Vectors.normalise(x);
      if (previous - log < accuracy) {
        break;
      }
    }
    return new Singular<>(log, x);
  }
}
