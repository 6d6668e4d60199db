package org.cofactor.linalg;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cofactor.field.FieldVector;
import org.cofactor.field.FloatingField;
import org.cofactor.field.MatrixProduct;
import org.cofactor.work.Work;

/**
 * The inverse of a positive definite Hermitian Toeplitz matrix, in linear memory: Levinson's
 * recursion once, then Gohberg and Semencul's formula T⁻¹ = (A·Aᴴ − B·Bᴴ)/e with triangular
 * Toeplitz A and B.
 *
 * @param <T> the type of the entries
 */
public final class ToeplitzInverse<T> {
  private final UnaryOperator<List<FieldVector<T>>> adjoints;
  private final UnaryOperator<List<FieldVector<T>>> sum;

  /** Takes the matrix's first column. */
  public ToeplitzInverse(FieldVector<T> column) {
    FloatingField<T> field = Vectors.fieldOf(column);
    int n = column.length();
    FieldVector<T> reversed = column.reversed();
    FieldVector<T> forward = field.vector(n + 1);
    FieldVector<T> backward = field.vector(n + 1);
    FieldVector<T> saved = field.vector(n + 1);
    forward.set(0, field.one());
    backward.set(1, field.one());
    // A little on the diagonal keeps the recursion definite where the symbol touches zero.
    T error = field.add(column.get(0), field.scalb(column.get(0), 8 - field.bits()));
    for (int k = 1; k < n; k++) {
      Work.checkpoint();
      T reflection = field.negate(field.divide(forward.dot(0, reversed, n - 1 - k, k), error));
      T left = field.subtract(field.one(), field.multiply(reflection, field.conjugate(reflection)));
      if (field.compare(left, field.zero()) <= 0) {
        break;
      }
      saved.copy(0, backward, 0, k + 1);
      saved.addMultiple(0, field.conjugate(reflection), forward, 0, k);
      forward.addMultiple(0, reflection, backward, 0, k + 1);
      backward.copy(1, saved, 0, k + 1);
      error = field.multiply(error, field.realPart(left));
    }
    FieldVector<T> a = forward.slice(0, n);
    FieldVector<T> b = Vectors.conjugate(forward).reversed().slice(0, n);
    List<FieldVector<T>> flipped =
        List.of(Vectors.conjugate(a).reversed(), Vectors.conjugate(b).reversed());
    adjoints = field.multiplier(new MatrixProduct<>(flipped, List.of(a), 1, n - 1, 2 * n - 1));
    T scale = field.divide(field.one(), error);
    a.scale(scale, 0, n);
    b.scale(field.negate(scale), 0, n);
    sum = field.multiplier(new MatrixProduct<>(List.of(a, b), List.of(a, b), 2, 0, n));
  }

  /** Returns T⁻¹·y. */
  public FieldVector<T> solve(FieldVector<T> y) {
    return sum.apply(adjoints.apply(List.of(y))).get(0);
  }
}
