package org.cofactor;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.cofactor.problem.IntegerMethod;

/**
 * A gcd of integers.
 *
 * @param gcd not negative
 * @param bezout one multiplier for each input, with which they sum to the gcd; empty unless asked
 *     for
 * @param factors the primes of the smaller of two inputs, with their exponents; empty unless the
 *     method was {@link IntegerMethod#CHRESTENSON}
 * @param method the method that ran
 */
public record IntegerGcd(
    BigInteger gcd, List<BigInteger> bezout, Map<BigInteger, Integer> factors, IntegerMethod method)
    implements Serializable {}
