package org.cofactor;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;

/** The verdict on a divisor that was computed elsewhere. Both verdicts are proved. */
public sealed interface Verification extends Serializable permits Answers.Verdict {
  /**
   * True if every input is within the tolerance of a multiple of the divisor; false if for some
   * input no multiple is.
   */
  boolean holds();

  /** For each input, the cofactor of the nearest multiple found. */
  List<Polynomial<Complex<Rational>>> cofactors();

  /** For each input, a proved bound on its distance from that multiple. */
  List<Rational> distances();

  /** Proved: no polynomials within the tolerance have a common divisor of higher degree. */
  int degreeAtMost();

  /** The claims in a form that can be checked without any solver; empty if the divisor fails. */
  Optional<Certificate> certificate();
}
