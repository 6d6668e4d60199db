package org.cofactor;

import java.io.Serializable;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Plane;

/** A fraction as {@link Parser#fraction} read it, with nothing cancelled. */
public sealed interface RationalFunction extends Serializable permits Answers.Quotient {
  /** The numerator. Where it is real, {@code toRational()} gives it as that. */
  Polynomial<Complex<Rational>> numerator();

  /** The denominator; 1 for a polynomial. */
  Polynomial<Complex<Rational>> denominator();

  /** The variable's name, if the text had or implied one. */
  Optional<String> variable();

  /** Whether it is continuous or discrete, if its variable or its text says so. */
  Optional<Plane> plane();

  /** The sample time, if one was given. */
  Optional<Rational> sampleTime();
}
