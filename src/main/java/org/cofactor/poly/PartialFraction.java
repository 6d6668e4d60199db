package org.cofactor.poly;

import java.io.Serializable;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/**
 * One term, residue/(x − pole)<sup>order</sup>, of a partial fraction expansion.
 *
 * @param pole a root of the denominator
 * @param order from 1 to the pole's multiplicity
 * @param residue the numerator, which may be zero
 * @param exact whether pole and residue are free of rounding
 */
public record PartialFraction(
    Complex<Rational> pole, int order, Complex<Rational> residue, boolean exact)
    implements Serializable {}
