package org.cofactor.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.Fractions;
import org.cofactor.integer.DigitPlanes;
import org.cofactor.integer.Integers;
import org.cofactor.integer.ResidueSystem;
import org.cofactor.kernel.NttPrime;
import org.cofactor.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/** A nonzero polynomial over Z, which remembers its images modulo the primes of the sequence. */
final class IntegerPolynomial {

  /** Indexed by the power, never changed. */
  final BigInteger[] terms;

  /** No coefficient exceeds 2 to this power in size. */
  final int bits;

  private final Map<Integer, double[]> images = new HashMap<>(4);
  private @Nullable DigitPlanes planes;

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

  /** Computes the images modulo the primes [from, to). Not to be called from parallel tasks. */
  void prepare(int from, int to) {
    int first = from;
    while (first < to && images.containsKey(first)) {
      first++;
    }
    if (first == to) {
      return;
    }
    List<NttPrime> missing = NttPrime.range(first, to);
    double[][] rows;
    if (missing.size() > ResidueSystem.MOST_PRIMES_REDUCED_DIRECTLY) {
      rows = new ResidueSystem(missing).reduce(terms);
    } else {
      planes = planes == null ? new DigitPlanes(terms) : planes;
      rows = planes.reduce(missing);
    }
    for (int prime = first; prime < to; prime++) {
      images.put(prime, rows[prime - first]);
    }
  }

  private double[] residues(int prime) {
    return Objects.requireNonNull(images.get(prime));
  }

  /** The image modulo a prepared prime. */
  Polynomial<Long> image(int prime) {
    return Polynomial.of(Images.field(prime).wrap(residues(prime)));
  }

  /** Whether a prepared prime leaves the degree as it is. */
  boolean keepsDegree(int prime) {
    return residues(prime)[degree()] != 0;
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
