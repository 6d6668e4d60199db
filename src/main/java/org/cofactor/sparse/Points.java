package org.cofactor.sparse;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.exact.ExactGcd;
import org.cofactor.exact.FiniteFields;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.work.Work;

/**
 * Values of monomials at points, many at a time. A point is a list with one value for each
 * variable.
 */
final class Points {
  private Points() {}

  /** A point with no coordinate 0, and 1 for the variable that is kept, if that is not −1. */
  static <T> List<T> random(Field<T> field, int variables, int kept, Random random) {
    return IntStream.range(0, variables)
        .mapToObj(
            j ->
                j == kept
                    ? field.one()
                    : Stream.generate(() -> FiniteFields.random(field, random))
                        .filter(c -> !field.isZero(c))
                        .findFirst()
                        .orElseThrow())
        .toList();
  }

  /** The base to each of the powers, of which the highest is given. */
  static <T> FieldVector<T> powers(Field<T> field, T base, int[] powers, int highest) {
    if (highest > 40L * powers.length) {
      FieldVector<T> values = field.vector(powers.length);
      for (int i = 0; i < powers.length; i++) {
        values.set(i, FiniteFields.power(field, base, BigInteger.valueOf(powers[i])));
      }
      return values;
    }
    return table(field, base, highest + 1).gather(powers);
  }

  /** The first powers of the base. */
  static <T> FieldVector<T> table(Field<T> field, T base, int length) {
    FieldVector<T> table = field.vector(length);
    table.set(0, field.one());
    T step = base;
    for (int filled = 1; filled < length; filled *= 2, step = field.multiply(step, step)) {
      int count = Math.min(filled, length - filled);
      table.copy(filled, table, 0, count);
      table.scale(step, filled, filled + count);
    }
    return table;
  }

  /** Each value times its term's monomial at the point. */
  static <T> FieldVector<T> times(FieldVector<T> values, Sparse<T> p, List<T> point) {
    FieldVector<T> products = values.slice(0, values.length());
    for (int j = 0; j < p.variables(); j++) {
      if (p.degree(j) > 0 && !point.get(j).equals(p.field().one())) {
        Work.checkpoint();
        products.multiplyEach(powers(p.field(), point.get(j), p.powers[j], p.degree(j)));
      }
    }
    return products;
  }

  /** Each term's monomial at the point. */
  static <T> FieldVector<T> monomials(Sparse<T> p, List<T> point) {
    return times(powers(p.field(), p.field().one(), new int[p.size()], 0), p, point);
  }

  /** The polynomial p(point·x). */
  static <T> Sparse<T> substituted(Sparse<T> p, List<T> point) {
    return p.withCoefficients(times(p.coefficients, p, point));
  }

  static <T> List<T> inverted(Field<T> field, List<T> point) {
    return point.stream().map(c -> field.divide(field.one(), c)).toList();
  }

  /** The monic gcd of two images, and each divided by it. */
  static <T> List<Polynomial<T>> split(Polynomial<T> f, Polynomial<T> g) {
    ExactGcd<T> found = ExactGcd.of(List.of(f, g), Method.AUTO, true);
    return List.of(found.gcd(), found.cofactors().get(0), found.cofactors().get(1));
  }
}
