package org.cofactor.approx.scaling;

import org.cofactor.field.FloatingField;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Metric;

/** Inputs as the papers' methods take them: rounded, and scaled only if their size is extreme. */
public final class RoundedInputs {
  private RoundedInputs() {}

  /** The power of two by which an input is multiplied. */
  public static int exponent(Metric input) {
    double largest = Vectors.max(input.envelope());
    return Math.abs(largest) > 100 ? -(int) largest : 0;
  }

  /** The input in a field. */
  public static <T> Polynomial<T> of(Metric input, FloatingField<T> field) {
    int exponent = exponent(input);
    return input.input().map(field, c -> field.from(ScaledInputs.scalb(c, exponent)));
  }
}
