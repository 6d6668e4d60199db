package org.cofactor.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Roots and factors in a finite field of q elements, by gcds with x^q − x (Cantor and Zassenhaus,
 * "A new algorithm for factoring polynomials over finite fields", 1981). Random choices are seeded.
 */
public final class Splitting<T> {
  private final Polynomial<T> f;
  private final Field<T> field;
  private final BigInteger order;

  /** The series of 1 over f reversed; zero where long division is quicker. */
  private final Polynomial<T> inverse;

  private Splitting(Polynomial<T> monic) {
    f = monic;
    field = f.field();
    order = FiniteFields.order(field).orElseThrow();
    inverse =
        f.degree() < 32
            ? Polynomial.zero(field)
            : f.reverse(f.degree() + 1).inverseSeries(f.degree());
  }

  /** The distinct roots of a nonzero polynomial that lie in its field. */
  public static <T> List<T> roots(Polynomial<T> f) {
    List<T> roots = new ArrayList<>();
    Polynomial<T> linear = f.monic();
    if (f.degree() > 1) {
      Splitting<T> ring = new Splitting<>(linear);
      linear = ring.gcd(ring.power(ring.x(), ring.order).subtract(ring.x())).get(0);
    }
    collect(linear, new Random(f.degree()), roots);
    return roots;
  }

  /** The roots of a monic polynomial, if all are distinct and in its field; otherwise none. */
  public static <T> List<T> allRoots(Polynomial<T> f) {
    List<T> roots = new ArrayList<>();
    Splitting<T> ring = new Splitting<>(f);
    if (f.degree() == 1 || ring.power(ring.x(), ring.order).equals(ring.x())) {
      collect(f, new Random(f.degree()), roots);
    }
    return roots;
  }

  private static <T> void collect(Polynomial<T> linear, Random random, List<T> roots) {
    if (linear.degree() == 1) {
      roots.add(linear.field().negate(linear.coefficient(0)));
    } else if (linear.degree() > 1) {
      new Splitting<>(linear).split(1, random).forEach(part -> collect(part, random, roots));
    }
  }

  /** A monic factor of a monic polynomial, other than 1 and itself; empty if it is irreducible. */
  static <T> Optional<Polynomial<T>> properFactor(Polynomial<T> f) {
    Splitting<T> ring = new Splitting<>(f);
    Polynomial<T> power = ring.x();
    for (int degree = 1; 2 * degree <= f.degree(); degree++) {
      power = ring.power(power, ring.order);
      Polynomial<T> factor = ring.gcd(power.subtract(ring.x())).get(0);
      if (factor.degree() > 0) {
        return Optional.of(
            factor.degree() < f.degree() ? factor : ring.split(degree, new Random(degree)).get(0));
      }
    }
    return Optional.empty();
  }

  /** Parts a product of several distinct irreducible factors of one degree in two. */
  private List<Polynomial<T>> split(int degree, Random random) {
    BigInteger size = order.pow(degree);
    while (true) {
      Polynomial<T> trial = FiniteFields.random(field, 2 * degree, random);
      Polynomial<T> test = trial;
      if (size.testBit(0)) {
        test = power(trial, size.shiftRight(1)).subtract(Polynomial.one(field));
      } else {
        // The trace, which is 0 or 1 modulo each factor.
        for (int k = 1; k < size.bitLength() - 1; k++) {
          test = times(test, test).add(trial);
        }
      }
      List<Polynomial<T>> parts = gcd(test);
      if (parts.get(0).degree() > 0 && parts.get(1).degree() > 0) {
        return parts.subList(0, 2);
      }
    }
  }

  private Polynomial<T> x() {
    return Polynomial.monomial(field, field.one(), 1);
  }

  /** The gcd with f, and f divided by it. */
  private List<Polynomial<T>> gcd(Polynomial<T> other) {
    return other.isZero()
        ? List.of(f, Polynomial.one(field))
        : new HalfGcd(field.recursionCutoff()).gcdAndCofactors(f, other);
  }

  private Polynomial<T> power(Polynomial<T> base, BigInteger exponent) {
    Polynomial<T> result = Polynomial.one(field);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = times(result, result);
      result = exponent.testBit(bit) ? times(result, base) : result;
    }
    return result;
  }

  private Polynomial<T> times(Polynomial<T> a, Polynomial<T> b) {
    Work.checkpoint();
    Polynomial<T> product = a.multiply(b);
    int n = f.degree();
    int length = product.degree() - n + 1;
    if (inverse.isZero() || length < 16) {
      return product.divideAndRemainder(f).remainder();
    }
    Polynomial<T> quotient =
        product.shift(-n).reverse(length).multiply(inverse, 0, length).reverse(length);
    return product.slice(0, n).subtract(quotient.multiply(f, 0, n));
  }
}
