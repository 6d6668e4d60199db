package org.cofactor.problem;

import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/**
 * Where the poles of a stable system lie: left of the imaginary axis, or inside the unit circle.
 */
public enum Plane {
  /** Continuous time. */
  S,
  /** Discrete time. */
  Z;

  private static final double ON_BOUNDARY = 1e-18;

  /**
   * How far the root is beyond the boundary; negative if it is stable, and 0 within 1e-18 of its
   * size from the boundary.
   */
  public double excess(Complex<Rational> root) {
    if (this == S) {
      double real = root.real().doubleValue();
      boolean onAxis =
          root.real().log2Abs() < root.imaginary().log2Abs() + Math.log(ON_BOUNDARY) / Math.log(2);
      return onAxis ? 0 : real == 0 ? root.real().signum() * Double.MIN_VALUE : real;
    }
    Rational square =
        root.real().multiply(root.real()).add(root.imaginary().multiply(root.imaginary()));
    double over = square.subtract(Rational.ONE).doubleValue();
    return Math.abs(over) < ON_BOUNDARY
        ? 0
        : Math.abs(over) > 1e300 ? over : over / (1 + Math.sqrt(1 + over));
  }

  /** Whether the root is strictly inside. Near the boundary, it should have 20 digits. */
  public boolean isStable(Complex<Rational> root) {
    return excess(root) < 0;
  }
}
