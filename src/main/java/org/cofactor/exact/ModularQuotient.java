package org.cofactor.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofactor.integer.IntegerConvolution;
import org.cofactor.poly.Division;

/**
 * Exact division over Z from modular images. The quotient q is proved: divisor·q ≡ dividend modulo
 * primes whose product exceeds any coefficient of their difference, or else over Z.
 */
final class ModularQuotient {
  /** Reducing modulo more primes than this costs more than the product over Z. */
  private static final int MOST_PRIMES_COMPARED = 128;

  private ModularQuotient() {}

  /**
   * Returns the quotient, or nothing if the primitive divisor does not divide.
   *
   * @param known images of the quotient, at primes where the division left no remainder; extended
   */
  static Optional<IntegerPolynomial> divide(
      IntegerPolynomial dividend, IntegerPolynomial divisor, Images known) {
    long work = 40L * dividend.terms.length;
    int tried = known.nextPrime();
    while (true) {
      Optional<IntegerPolynomial> guess = known.liftIfStable();
      int end = Images.nextRound(tried, work);
      if (guess.isPresent()) {
        int missing =
            Images.primesFor(divisor.productBits(guess.get(), dividend.bits)) - known.count();
        end = tried + Math.max(0, missing);
        if (agree(dividend, divisor, guess.get(), tried, end)) {
          return guess;
        }
      }
      dividend.prepare(tried, end);
      divisor.prepare(tried, end);
      List<Optional<Division<Long>>> divisions =
          Images.forPrimes(
              tried,
              end,
              work,
              prime ->
                  divisor.keepsDegree(prime)
                      ? Optional.of(dividend.image(prime).divideAndRemainder(divisor.image(prime)))
                      : Optional.empty());
      for (Optional<Division<Long>> division : divisions) {
        if (division.isPresent()) {
          if (!division.get().remainder().isZero()) {
            return Optional.empty();
          }
          known.add(tried, division.get().quotient());
        }
        tried++;
      }
    }
  }

  private static boolean agree(
      IntegerPolynomial product, IntegerPolynomial a, IntegerPolynomial b, int from, int to) {
    if (from == to) {
      return true;
    }
    if (to - from > MOST_PRIMES_COMPARED) {
      return Arrays.equals(IntegerConvolution.multiply(a.terms, b.terms), product.terms);
    }
    product.prepare(from, to);
    a.prepare(from, to);
    b.prepare(from, to);
    return !Images.forPrimes(
            from,
            to,
            20L * product.terms.length,
            prime ->
                a.image(prime).multiply(b.image(prime)).subtract(product.image(prime)).isZero())
        .contains(false);
  }
}
