package org.cofactor.approx.starts;

import java.util.List;
import org.cofactor.field.internal.FieldVector;

/**
 * One step of a {@link Lattice}: F ← F + xB·toForward and B ← xB + F·toBackward, with the Gram
 * matrices of the new pairs.
 */
record Reflection<T>(
    TwoByTwo<T> toForward, TwoByTwo<T> toBackward, TwoByTwo<T> forward, TwoByTwo<T> backward) {
  /** From FᴴF, BᴴB and Fᴴ·xB. */
  static <T> Reflection<T> of(TwoByTwo<T> forward, TwoByTwo<T> backward, TwoByTwo<T> cross) {
    T minus = cross.field().negate(cross.field().one());
    TwoByTwo<T> toForward = backward.inverse().times(cross.adjoint()).scale(minus);
    TwoByTwo<T> toBackward = forward.inverse().times(cross).scale(minus);
    return new Reflection<>(
        toForward,
        toBackward,
        forward.plus(cross.times(toForward)),
        backward.plus(cross.adjoint().times(toBackward)));
  }

  /** Whether the new Gram matrices may have lost accuracy by cancellation. */
  boolean isLarge() {
    return !(forward.field().log2Abs(toForward.times(toBackward).trace()) < -3);
  }

  /**
   * Changes the first elements of F₀, F₁, x·B₀ and x·B₁, and shifts the carry into the last two.
   */
  void apply(List<FieldVector<T>> vectors, int used, List<FieldVector<T>> scratch, List<T> carry) {
    for (int k = 0; k < 2; k++) {
      scratch.get(k).copy(0, vectors.get(2 + k), 0, used);
      for (int row = 0; row < 2; row++) {
        scratch.get(k).addMultiple(0, toBackward.get(row, k), vectors.get(row), 0, used);
      }
    }
    for (int k = 0; k < 2; k++) {
      for (int row = 0; row < 2; row++) {
        vectors.get(k).addMultiple(0, toForward.get(row, k), vectors.get(2 + row), 0, used);
      }
    }
    for (int k = 0; k < 2; k++) {
      vectors.get(2 + k).copy(1, scratch.get(k), 0, used - 1);
      vectors.get(2 + k).set(0, carry.get(k));
    }
  }
}
