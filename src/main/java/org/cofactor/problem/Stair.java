package org.cofactor.problem;

import java.io.Serializable;
import java.math.BigDecimal;
import org.cofactor.field.Rational;

/**
 * Bounds on the tolerance that a common divisor of one degree needs.
 *
 * @param degree the degree
 * @param atLeast proved: no tolerance up to this allows the degree, or a higher one; 0 if none is
 *     known
 * @param atMost a tolerance at which a checked witness has this degree or a higher one
 * @param sigmaMin the smallest singular value of the subresultant matrix, for inputs of 2-norm 1
 */
public record Stair(int degree, Rational atLeast, Rational atMost, BigDecimal sigmaMin)
    implements Serializable {}
