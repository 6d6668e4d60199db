package org.cofactor.cli;

import java.util.List;
import java.util.Optional;
import org.cofactor.approx.search.Jump;
import org.cofactor.control.CofactorException;
import org.cofactor.control.Listener;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.precision.JumpLoop;
import org.cofactor.problem.Norm;
import org.cofactor.work.Work;

/** Advice on the tolerance, from a glance for the degree that stands out. */
final class Hint {
  private Hint() {}

  /** For exact decimals that are coprime. */
  static Optional<String> ofNearFactor(List<Polynomial<Complex<Rational>>> inputs) {
    return glance(inputs, Norm.SCALED, Integer.MAX_VALUE)
        .map(
            jump ->
                "hint: read exactly, the inputs have no common factor, but one of degree "
                    + jump.degree()
                    + " is near; try --tol "
                    + RootAnswers.DECIMALS.number(jump.tolerance()));
  }

  /** For an answer to a given tolerance. */
  static Optional<String> ofFittedNoise(
      List<Polynomial<Complex<Rational>>> inputs, Norm norm, int degree) {
    return glance(inputs, norm, degree)
        .map(
            jump ->
                "hint: degree "
                    + jump.degree()
                    + " stands out, so the other roots may only fit the noise; try --tol "
                    + RootAnswers.DECIMALS.number(jump.tolerance()));
  }

  private static Optional<Jump> glance(
      List<Polynomial<Complex<Rational>>> inputs, Norm norm, int below) {
    if (below < 2 || inputs.stream().anyMatch(p -> p.degree() < 1)) {
      return Optional.empty();
    }
    try {
      return Work.run(1, null, null, Listener.NONE, () -> JumpLoop.glance(inputs, norm, below));
    } catch (CofactorException | ArithmeticException outOfReach) {
      return Optional.empty();
    }
  }
}
