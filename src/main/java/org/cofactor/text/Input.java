package org.cofactor.text;

import java.util.Optional;
import org.cofactor.field.Complex;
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
 */
public record Input(
    Polynomial<Complex<Rational>> numerator,
    Polynomial<Complex<Rational>> denominator,
    Optional<String> variable,
    boolean decimal,
    boolean inversePowers) {}
