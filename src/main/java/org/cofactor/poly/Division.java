package org.cofactor.poly;

import java.io.Serializable;

/**
 * The result of a division: dividend = quotient·divisor + remainder.
 *
 * @param <T> the type of the coefficients
 * @param quotient the quotient
 * @param remainder the remainder, of lower degree than the divisor
 */
public record Division<T>(Polynomial<T> quotient, Polynomial<T> remainder)
    implements Serializable {}
