package org.cofactor.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.proof.Envelope;

/**
 * Where the poles of a stable system lie: left of the imaginary axis, or inside the unit circle.
 */
enum Plane {
  S,
  Z;

  /** Roots are found to this many digits, of which the last few do not decide a side. */
  static final int DIGITS = 20;

  private static final double ON_BOUNDARY = 1e-18;

  static Optional<Plane> of(String variable) {
    return variable.equals("s")
        ? Optional.of(S)
        : variable.equals("z") ? Optional.of(Z) : Optional.empty();
  }

  /** How far the root is beyond the boundary; negative if it is stable, and 0 on the boundary. */
  double excess(Complex<Rational> root) {
    if (this == S) {
      double real = root.real().doubleValue();
      boolean onAxis =
          root.real().log2Abs() < Envelope.log2Abs(root) + Math.log(ON_BOUNDARY) / Math.log(2);
      return onAxis ? 0 : real == 0 ? root.real().signum() * Double.MIN_VALUE : real;
    }
    Rational square =
        root.real().multiply(root.real()).add(root.imaginary().multiply(root.imaginary()));
    double over = square.subtract(Rational.ONE).doubleValue();
    return Math.abs(over) < ON_BOUNDARY
        ? 0
        : Math.abs(over) > 1e300 ? over : over / (1 + Math.sqrt(1 + over));
  }

  boolean isStable(Complex<Rational> root) {
    return excess(root) < 0;
  }

  /** The side in words, for a root too near the boundary to see it. */
  String side(Complex<Rational> root) {
    double excess = excess(root);
    if (excess == 0) {
      return this == S ? "on the axis" : "on the circle";
    }
    String side = this == S ? (excess < 0 ? "left" : "right") : (excess < 0 ? "inside" : "outside");
    BigDecimal size = BigDecimal.valueOf(Math.abs(excess)).round(new MathContext(2));
    return side + " by " + RootAnswers.DECIMALS.number(Rational.of(size));
  }
}
