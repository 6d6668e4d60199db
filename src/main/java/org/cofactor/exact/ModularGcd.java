package org.cofactor.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.integer.Integers;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * The gcd of two primitive polynomials over Z, from its images.
 *
 * <p>At a prime that keeps both degrees, the gcd's image divides the images' gcd. So a polynomial
 * of the least degree seen that divides both inputs is the gcd, and {@link ModularQuotient} proves
 * the divisions. An unlucky prime shows a higher degree, and its images are dropped.
 */
final class ModularGcd {
  private final IntegerPolynomial f;
  private final IntegerPolynomial g;

  /** The monic gcd, and the inputs divided by it. */
  private Images divisors;

  private Images firsts;
  private Images seconds;

  private ModularGcd(IntegerPolynomial f, IntegerPolynomial g) {
    this.f = f;
    this.g = g;
    divisors = new Images(Integer.MAX_VALUE);
    firsts = divisors;
    seconds = divisors;
  }

  static Split of(IntegerPolynomial f, IntegerPolynomial g) {
    return new ModularGcd(f, g).run();
  }

  private Split run() {
    BigInteger leading = Integers.gcd(f.leading(), g.leading());
    long work =
        (long) Math.min(f.terms.length, g.terms.length)
            * Math.min(1_000, Math.max(f.terms.length, g.terms.length))
            / 2;
    int expected = Images.primesFor(Math.min(f.bits, g.bits) / 2);
    for (int tried = 0, end = Images.nextRound(0, work);
        ;
        tried = end, end = Math.max(Math.min(expected, 4 * end), Images.nextRound(end, work))) {
      Work.progress("modular", (double) tried / (tried + expected));
      collect(tried, end, work);
      if (divisors.length() == 1) {
        return Split.coprime(f, g);
      }
      Optional<Split> split =
          divisors.count() == 0 ? Optional.empty() : fromDivisor(leading).or(this::fromCofactor);
      if (split.isPresent()) {
        return split.get();
      }
    }
  }

  private void collect(int from, int to, long work) {
    f.prepare(from, to);
    g.prepare(from, to);
    List<List<Polynomial<Long>>> results =
        Images.forPrimes(
            from,
            to,
            work,
            prime ->
                f.keepsDegree(prime) && g.keepsDegree(prime)
                    ? new HalfGcd(Images.field(prime).recursionCutoff())
                        .gcdAndCofactors(f.image(prime), g.image(prime))
                    : List.of());
    for (int prime = from; prime < to; prime++) {
      List<Polynomial<Long>> result = results.get(prime - from);
      int length = result.isEmpty() ? -1 : result.get(0).degree() + 1;
      if (length > 0 && length < divisors.length()) {
        divisors = new Images(length);
        firsts = new Images(f.terms.length - length + 1);
        seconds = new Images(g.terms.length - length + 1);
      }
      if (length == divisors.length()) {
        divisors.add(prime, result.get(0));
        firsts.add(prime, result.get(1));
        seconds.add(prime, result.get(2));
      }
    }
  }

  /** The gcd's leading coefficient divides both inputs', so that multiple of it is integral. */
  private Optional<Split> fromDivisor(BigInteger leading) {
    return divisors.scale(leading, BigInteger.ONE).liftPrimitiveIfStable().flatMap(this::complete);
  }

  /** For a gcd with large coefficients: the rest of it costs a division a prime, not a gcd. */
  private Optional<Split> fromCofactor() {
    boolean first = f.bits <= g.bits;
    IntegerPolynomial input = first ? f : g;
    return (first ? firsts : seconds)
        .liftPrimitiveIfStable()
        .flatMap(
            cofactor ->
                ModularQuotient.divide(
                    input, cofactor, divisors.scale(input.leading(), cofactor.leading())))
        .flatMap(gcd -> complete(gcd.primitive()));
  }

  /** The candidate is, at each prime used, its leading coefficient times the monic gcd. */
  private Optional<Split> complete(IntegerPolynomial gcd) {
    return ModularQuotient.divide(f, gcd, firsts.scale(BigInteger.ONE, gcd.leading()))
        .flatMap(
            first ->
                ModularQuotient.divide(g, gcd, seconds.scale(BigInteger.ONE, gcd.leading()))
                    .map(second -> new Split(gcd, first, second)));
  }
}
