package org.cofactor.exact;

import java.math.BigInteger;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.Fractions;
import org.cofactor.poly.Polynomial;

/**
 * A nonzero rational polynomial as a constant times a primitive integer one. The constant is
 * positive.
 */
record Primitive(Rational content, IntegerPolynomial part) {
  static Primitive of(Polynomial<Rational> p) {
    Fractions fractions = Fractions.of(p.toVector());
    IntegerPolynomial numerators = new IntegerPolynomial(fractions.numerators());
    BigInteger content = numerators.content().abs();
    return new Primitive(Rational.of(content, fractions.denominator()), numerators.divide(content));
  }
}
