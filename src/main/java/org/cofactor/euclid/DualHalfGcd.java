package org.cofactor.euclid;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Sanuki's Algorithm 2. A run of k double-side steps depends only on the top k and the bottom k
 * coefficients, so it recurses on both ends and multiplies the matrices.
 *
 * <p>It takes only regular steps: equal degrees, no end coefficient zero, and γ·w ≠ 1. At any other
 * it returns early, and {@link DualPrs} takes that step on the whole pair.
 */
final class DualHalfGcd<T> {
  private final int cutoff;
  private final Steps<T> steps;

  DualHalfGcd(int cutoff, Steps<T> steps) {
    this.cutoff = cutoff;
    this.steps = steps;
  }

  static <T> boolean isSingular(Field<T> field, T gamma, T w, int degree, Steps<T> steps) {
    T determinant = field.subtract(field.one(), field.multiply(gamma, w));
    boolean singular = steps.vanishes(determinant, 0);
    if (steps.isFloating()) {
      steps.passed(degree, singular ? Double.NEGATIVE_INFINITY : steps.size(determinant));
    }
    return singular;
  }

  /** Takes up to that many steps on a pair of equal degree. */
  List<Combination<T>> advance(Combination<T> f, Combination<T> g, int count) {
    int m = f.degree();
    FieldVector<T> a = f.value().toVector();
    FieldVector<T> b = g.value().toVector();
    Matrix2<T> matrix = matrix(a, b, count);
    int taken = matrix.degree();
    if (taken == 0) {
      return List.of(f, g);
    }
    List<FieldVector<T>> values = matrix.times(List.of(a, b), taken, m + 1);
    int shift = Math.max(f.shift(), g.shift());
    Matrix2<T> multipliers =
        matrix.times(
            Matrix2.of(f.over(shift).s(), f.over(shift).t(), g.over(shift).s(), g.over(shift).t()));
    List<Combination<T>> pair = new ArrayList<>();
    for (int row = 0; row < 2; row++) {
      pair.add(
          new Combination<>(
              Polynomial.of(values.get(row)),
              multipliers.get(row, 0),
              multipliers.get(row, 1),
              shift + taken));
    }
    return pair;
  }

  /** The matrix M of degree k ≤ count for which k steps lead to M·(f, g)/xᵏ. */
  Matrix2<T> matrix(FieldVector<T> f, FieldVector<T> g, int count) {
    int length = f.length();
    int kept = count + 1;
    return matrix(
        List.of(
            f.slice(length - kept, length),
            f.slice(0, kept),
            g.slice(length - kept, length),
            g.slice(0, kept)),
        length - 1,
        count);
  }

  /**
   * Recurses on the top and bottom of f and of g. Each holds one coefficient more than the steps
   * need, so that a step is only taken if it leaves no end coefficient zero.
   */
  private Matrix2<T> matrix(List<FieldVector<T>> ends, int degree, int count) {
    if (count <= cutoff) {
      return singleSteps(ends, degree, count);
    }
    Work.trace(() -> "dual half-GCD at degree " + degree + ": " + count + " steps from both ends");
    int half = (count + 1) / 2;
    List<FieldVector<T>> outer = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int from = i % 2 == 0 ? count - half : 0;
      outer.add(ends.get(i).slice(from, from + half + 1));
    }
    Matrix2<T> first = matrix(outer, degree, half);
    if (first.degree() < half) {
      return first;
    }
    return matrix(first.times(ends, half, count + 1), degree - half, count - half).times(first);
  }

  private Matrix2<T> singleSteps(List<FieldVector<T>> start, int degree, int count) {
    Field<T> field = start.get(0).field();
    Matrix2<T> product = Matrix2.identity(field);
    List<FieldVector<T>> ends = start;
    for (int top = count; top > 0; top--) {
      T gamma = field.divide(ends.get(0).get(top), ends.get(2).get(top));
      T w = field.divide(ends.get(3).get(0), ends.get(1).get(0));
      if (isSingular(field, gamma, w, degree - count + top, steps)) {
        break;
      }
      Polynomial<T> one = Polynomial.one(field);
      Matrix2<T> step =
          Matrix2.of(
              one.shift(1),
              Polynomial.monomial(field, field.negate(gamma), 1),
              one.scale(field.negate(w)),
              one);
      List<FieldVector<T>> next = step.times(ends, 1, top + 1);
      if (steps.vanishes(next.get(0).get(top - 1), steps.size(ends.get(0), top - 1, top + 1))
          || steps.vanishes(next.get(3).get(0), steps.size(ends.get(3), 0, 2))) {
        break;
      }
      Work.trace(() -> "γ = " + steps.show(gamma) + ", w = " + steps.show(w));
      ends = next;
      product = step.times(product);
    }
    return product;
  }
}
