package org.cofactor.exact;

import java.math.BigInteger;

/**
 * The gcd of two primitive polynomials, with a positive leading coefficient, and each divided by
 * it.
 */
record Split(IntegerPolynomial gcd, IntegerPolynomial first, IntegerPolynomial second) {
  static Split coprime(IntegerPolynomial f, IntegerPolynomial g) {
    return new Split(new IntegerPolynomial(new BigInteger[] {BigInteger.ONE}), f, g);
  }
}
