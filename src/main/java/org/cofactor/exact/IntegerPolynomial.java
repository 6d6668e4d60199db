package org.cofactor.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.Fractions;
import org.cofactor.integer.Integers;
import org.cofactor.integer.ResidueSystem;
import org.cofactor.kernel.NttPrime;
import org.cofactor.poly.Polynomial;

/** A nonzero polynomial over Z, which remembers its images modulo the primes of the sequence. */
final class IntegerPolynomial {
  static final BigInteger[] UNIT = {BigInteger.ONE};

  /** Indexed by the power, never changed. */
  final BigInteger[] terms;

  /** No coefficient exceeds 2 to this power in size. */
  final int bits;

  private final List<double[]> images = new ArrayList<>();

  IntegerPolynomial(BigInteger[] terms) {
    this.terms = terms;
    int most = 0;
    for (BigInteger term : terms) {
      most = Math.max(most, term.bitLength());
    }
    bits = most;
  }

  int degree() {
    return terms.length - 1;
  }

  BigInteger leading() {
    return terms[degree()];
  }

  /** The gcd of the coefficients, with the sign of the leading one. */
  BigInteger content() {
    BigInteger content = Integers.gcd(leading(), terms[0]);
    for (int i = 1; i < degree() && content.bitLength() > 1; i++) {
      content = Integers.gcd(content, terms[i]);
    }
    return leading().signum() < 0 ? content.negate() : content;
  }

  /** Divides by a common divisor of the coefficients. */
  IntegerPolynomial divide(BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    BigInteger[] quotients = new BigInteger[terms.length];
    boolean unit = divisor.abs().bitLength() == 1;
    Arrays.setAll(quotients, i -> unit ? terms[i].negate() : Integers.divide(terms[i], divisor));
    return new IntegerPolynomial(quotients);
  }

  IntegerPolynomial primitive() {
    return divide(content());
  }

  /** Returns factor·this over the rationals. */
  Polynomial<Rational> times(Rational factor) {
    BigInteger[] scaled = terms.clone();
    if (!factor.numerator().equals(BigInteger.ONE)) {
      boolean unit = factor.numerator().abs().bitLength() == 1;
      Arrays.setAll(
          scaled, i -> unit ? terms[i].negate() : Integers.multiply(terms[i], factor.numerator()));
    }
    return Polynomial.of(new Fractions(scaled, factor.denominator()).toVector());
  }

  /** Computes the images modulo the first primes. Not to be called from parallel tasks. */
  void prepare(int count) {
    if (count > images.size()) {
      List<NttPrime> missing = NttPrime.first(count).subList(images.size(), count);
      Collections.addAll(images, new ResidueSystem(missing).reduce(terms));
    }
  }

  /** The image modulo a prepared prime. */
  Polynomial<Long> image(int prime) {
    return Polynomial.of(Images.field(prime).wrap(images.get(prime)));
  }

  /** Whether a prepared prime leaves the degree as it is. */
  boolean keepsDegree(int prime) {
    return images.get(prime)[degree()] != 0;
  }

  /** The bits of a modulus under which a product of these that matches a target equals it. */
  int productBits(IntegerPolynomial other, int targetBits) {
    int lengthBits = 32 - Integer.numberOfLeadingZeros(Math.min(terms.length, other.terms.length));
    return Math.max(bits + other.bits + lengthBits, targetBits) + 1;
  }

  /** Hadamard's bound on the resultant and on all its minors, in bits. */
  long resultantBits(IntegerPolynomial other) {
    return (long) Math.ceil(normBits() * other.degree() + other.normBits() * degree()) + 1;
  }

  private double normBits() {
    double sum = 0;
    for (BigInteger term : terms) {
      // Each term is rounded up, to a relative 2⁻³⁰ of the largest.
      double leading = Math.abs(term.shiftRight(bits - 30).doubleValue()) + (bits > 30 ? 1 : 0);
      sum += leading * leading;
    }
    return Math.log(sum) / Math.log(4) + (bits - 30) + 1e-6;
  }
}
