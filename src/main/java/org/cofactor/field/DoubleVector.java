package org.cofactor.field;

import java.util.List;
import org.cofactor.field.internal.FieldVector;

/** Doubles in a primitive array. */
final class DoubleVector extends FieldVector<Double> {
  private static final long serialVersionUID = 1;

  private final double[] values;

  DoubleVector(double[] values) {
    super(DoubleField.INSTANCE);
    this.values = values;
  }

  static double[][] valuesOfAll(List<FieldVector<Double>> vectors) {
    return vectors.stream().map(DoubleVector::valuesOf).toArray(double[][]::new);
  }

  static double[] valuesOf(FieldVector<Double> vector) {
    return ((DoubleVector) vector).values;
  }

  @Override
  public int length() {
    return values.length;
  }

  @Override
  public Double get(int i) {
    return values[i];
  }

  @Override
  public void set(int i, Double value) {
    values[i] = value;
  }

  @Override
  public boolean isZero(int i) {
    return values[i] == 0;
  }

  @Override
  public void copy(int at, FieldVector<Double> x, int from, int count) {
    System.arraycopy(valuesOf(x), from, values, at, count);
  }

  @Override
  public void scale(Double c, int from, int to) {
    double factor = c;
    double[] y = values;
    for (int i = from; i < to; i++) {
      y[i] *= factor;
    }
  }

  @Override
  public void multiplyEach(FieldVector<Double> x) {
    double[] y = values;
    double[] factors = valuesOf(x);
    for (int i = 0; i < y.length; i++) {
      y[i] *= factors[i];
    }
  }

  @Override
  public void addMultiple(int at, Double c, FieldVector<Double> x, int from, int count) {
    double factor = c;
    double[] y = values;
    double[] source = valuesOf(x);
    if (at == from) {
      // The compiler vectorises only a loop whose arrays share one index.
      for (int i = at; i < at + count; i++) {
        y[i] += factor * source[i];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      y[at + i] += factor * source[from + i];
    }
  }

  @Override
  public void shear(Double a, FieldVector<Double> x, Double b, int count) {
    double first = a;
    double second = b;
    double[] y = values;
    double[] other = valuesOf(x);
    for (int i = 0; i < count; i++) {
      double source = other[i];
      double sum = y[i] + first * source;
      y[i] = sum;
      other[i] = source + second * sum;
    }
  }

  @Override
  public Double dot(int at, FieldVector<Double> x, int from, int count) {
    double[] a = values;
    double[] b = valuesOf(x);
    // Four sums hide the latency of an addition.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[at + i] * b[from + i];
      s1 += a[at + i + 1] * b[from + i + 1];
      s2 += a[at + i + 2] * b[from + i + 2];
      s3 += a[at + i + 3] * b[from + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[at + i] * b[from + i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
