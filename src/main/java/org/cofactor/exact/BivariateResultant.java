package org.cofactor.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * The resultant in x of polynomials over Q[y], from its values at integers y where neither loses
 * its degree. Its own degree is at most that of the rows of Sylvester's matrix together.
 */
public final class BivariateResultant {
  private BivariateResultant() {}

  /** The bound on the degree, for the coefficients of each power of x. */
  public static long degreeBound(List<Polynomial<Rational>> f, List<Polynomial<Rational>> g) {
    return (g.size() - 1L) * degree(f) + (f.size() - 1L) * degree(g);
  }

  private static int degree(List<Polynomial<Rational>> p) {
    return p.stream().mapToInt(Polynomial::degree).max().orElseThrow();
  }

  /** Takes the coefficients with the highest power of x first, and that one not zero. */
  public static Polynomial<Rational> of(
      List<Polynomial<Rational>> f, List<Polynomial<Rational>> g) {
    int count = Math.toIntExact(degreeBound(f, g) + 1);
    List<Rational> points =
        IntStream.iterate(0, y -> y > 0 ? -y : 1 - y)
            .mapToObj(Rational::of)
            .filter(y -> f.get(0).evaluate(y).signum() != 0 && g.get(0).evaluate(y).signum() != 0)
            .limit(count)
            .toList();
    Rational[] values = new Rational[count];
    Work.parallelIf(
        count > 8,
        count,
        k ->
            values[k] =
                Work.quietly(
                    () ->
                        new RationalDomain()
                            .resultant(at(f, points.get(k)), at(g, points.get(k)))));
    for (int d = 0; d < count; d++) {
      Work.checkpoint();
      for (int k = d + 1; k < count; k++) {
        values[k] = values[k].subtract(values[d]).divide(points.get(k).subtract(points.get(d)));
      }
    }
    for (int d = count - 2; d >= 0; d--) {
      Work.checkpoint();
      for (int k = d; k + 1 < count; k++) {
        values[k] = values[k].subtract(points.get(d).multiply(values[k + 1]));
      }
    }
    return Polynomial.ofAscending(RationalField.INSTANCE, Arrays.asList(values));
  }

  private static Polynomial<Rational> at(List<Polynomial<Rational>> p, Rational y) {
    return Polynomial.of(RationalField.INSTANCE, p.stream().map(c -> c.evaluate(y)).toList());
  }
}
