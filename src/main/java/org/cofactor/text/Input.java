package org.cofactor.text;

import java.util.Optional;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;

/**
 * An operand as it was read.
 *
 * @param numerator the polynomial, or the numerator of a fraction
 * @param denominator 1 for a polynomial
 * @param variable its name, if the text has one
 * @param decimal whether a number was written with a decimal point or an exponent
 * @param inversePowers whether it was written in negative powers, as filters are
 * @param timing what a transfer function says of its time
 * @param plain whether it was an expression on one line, with nothing around it
 */
public record Input(
    Polynomial<Complex<Rational>> numerator,
    Polynomial<Complex<Rational>> denominator,
    Optional<String> variable,
    boolean decimal,
    boolean inversePowers,
    Optional<Timing> timing,
    boolean plain) {
  /** A polynomial that was not an expression. */
  public static Input of(Polynomial<Complex<Rational>> polynomial) {
    return new Input(
        polynomial,
        Polynomial.one(ComplexField.EXACT),
        Optional.empty(),
        false,
        false,
        Optional.empty(),
        false);
  }

  /** With what is known from the text around the value. */
  Input in(boolean decimalText, Optional<Timing> said, boolean alone) {
    Optional<Timing> time = Timing.agreed(timing, said);
    Optional<String> other = time.map(given -> given.discrete() ? "s" : "z");
    if (other.isPresent() && variable.equals(other)) {
      throw new BadInputException(
          "a function of "
              + other.get()
              + " cannot be "
              + (time.get().discrete() ? "discrete" : "continuous"));
    }
    return new Input(
        numerator, denominator, variable, decimalText, inversePowers, time, plain && alone);
  }
}
