package org.cofactor;

import java.io.Serializable;
import org.cofactor.poly.Polynomial;

/**
 * A rational function with its common factor cancelled and its gain kept. The denominator is monic,
 * except that an exact question on integers keeps integers.
 *
 * @param <T> the type of the coefficients
 * @param numerator the reduced numerator
 * @param denominator the reduced denominator
 * @param cancelled the factor; an {@link ApproximateGcd} if the question was approximate
 */
public record Simplified<T>(Polynomial<T> numerator, Polynomial<T> denominator, Gcd<T> cancelled)
    implements Serializable {}
