package org.cofactor.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.cofactor.control.LimitException;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.euclid.Steps;
import org.cofactor.field.Field;
import org.cofactor.integer.IntegerConvolution;
import org.cofactor.integer.Integers;
import org.cofactor.work.Work;

/**
 * The heuristic gcd of Char, Geddes and Gonnet, for primitive polynomials over Z: the digits of
 * gcd(f(ξ), g(ξ)) in radix ξ are a multiple of the gcd, once the power of two ξ is large enough.
 *
 * <p>A candidate that divides both inputs is the gcd if ξ ≥ 2B + 2, where B bounds the coefficients
 * of one input, or if it has the degree of the gcd modulo a prime. The second lets ξ start at half
 * the length.
 */
final class HeuristicGcd {
  /** On more coefficients than this the modular method is about as fast, or faster. */
  static final int LONGEST = 24;

  /** Room for what the cofactors' values have in common by chance. */
  private static final int SPARE_BITS = 40;

  private static final long MOST_BITS = 1L << 30;

  private HeuristicGcd() {}

  /** Whether this beats the modular method on that many coefficients of that many bits. */
  static boolean pays(int length, long bits) {
    return length <= LONGEST
        && bits >= (length <= 7 ? 500 : 150_000)
        && length * bits <= MOST_BITS / 16;
  }

  static Split of(IntegerPolynomial f, IntegerPolynomial g) {
    int degreeAtMost = degreeAtFirstPrime(f, g);
    if (degreeAtMost == 0) {
      return Split.coprime(f, g);
    }
    int smaller = Math.min(f.bits, g.bits);
    for (int width = smaller / 2 + SPARE_BITS; ; width *= 2) {
      Work.checkpoint();
      BigInteger common = Integers.gcd(valueAt(f, width), valueAt(g, width));
      if (common.signum() == 0) {
        continue;
      }
      IntegerPolynomial gcd = fromDigits(common, width).primitive();
      if (gcd.degree() == degreeAtMost || (gcd.degree() < degreeAtMost && width >= smaller + 2)) {
        Optional<Split> split =
            divide(f, gcd)
                .flatMap(first -> divide(g, gcd).map(second -> new Split(gcd, first, second)));
        if (split.isPresent()) {
          return split.get();
        }
      }
    }
  }

  /** A bound on the gcd's degree, which is nearly always that degree. */
  private static int degreeAtFirstPrime(IntegerPolynomial f, IntegerPolynomial g) {
    f.prepare(0, 1);
    g.prepare(0, 1);
    if (!f.keepsDegree(0) || !g.keepsDegree(0)) {
      return Math.min(f.degree(), g.degree());
    }
    Field<Long> field = Images.field(0);
    return new HalfGcd(field.recursionCutoff())
        .reduce(f.image(0), g.image(0), 0, false, new Steps<>(field))
        .divisor()
        .degree();
  }

  /** The quotient, proved by its product; nothing if the primitive divisor does not divide. */
  private static Optional<IntegerPolynomial> divide(
      IntegerPolynomial dividend, IntegerPolynomial divisor) {
    for (int width = Math.max(0, dividend.bits - divisor.bits) + SPARE_BITS; ; width *= 2) {
      BigInteger bottom = valueAt(divisor, width);
      BigInteger top = valueAt(dividend, width);
      if (bottom.signum() != 0 && top.signum() != 0) {
        BigInteger[] division = Integers.divideAndRemainder(top, bottom);
        if (division[1].signum() != 0) {
          return Optional.empty();
        }
        IntegerPolynomial quotient = fromDigits(division[0], width);
        if (Arrays.equals(
            IntegerConvolution.multiply(divisor.terms, quotient.terms), dividend.terms)) {
          return Optional.of(quotient);
        }
      }
    }
  }

  /** The value at 2<sup>width</sup>. */
  private static BigInteger valueAt(IntegerPolynomial p, int width) {
    if ((long) width * p.terms.length + p.bits > MOST_BITS) {
      throw new LimitException(
          "heuristic would need an integer of more than 2^30 bits; use modular");
    }
    return valueAt(p.terms, 0, p.terms.length, width);
  }

  private static BigInteger valueAt(BigInteger[] terms, int from, int to, int width) {
    int middle = (from + to) / 2;
    return middle == from
        ? terms[from]
        : valueAt(terms, middle, to, width)
            .shiftLeft((middle - from) * width)
            .add(valueAt(terms, from, middle, width));
  }

  /**
   * The polynomial with the smallest coefficients that has this nonzero value at 2<sup>width</sup>.
   */
  private static IntegerPolynomial fromDigits(BigInteger value, int width) {
    BigInteger[] digits = new BigInteger[value.bitLength() / width + 2];
    cut(value, digits, 0, digits.length, width);
    int length = digits.length;
    while (digits[length - 1].signum() == 0) {
      length--;
    }
    return new IntegerPolynomial(Arrays.copyOf(digits, length));
  }

  private static void cut(BigInteger value, BigInteger[] digits, int from, int to, int width) {
    int middle = (from + to) / 2;
    if (middle == from) {
      digits[from] = value;
      return;
    }
    int bits = (middle - from) * width;
    BigInteger high = value.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
    cut(value.subtract(high.shiftLeft(bits)), digits, from, middle, width);
    cut(high, digits, middle, to, width);
  }
}
