package org.cofactor.poly;

import java.io.Serializable;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/**
 * A root of a polynomial.
 *
 * @param value a decimal; a real root of a real polynomial has no imaginary part
 * @param multiplicity at least 1
 */
public record Root(Complex<Rational> value, int multiplicity) implements Serializable {}
