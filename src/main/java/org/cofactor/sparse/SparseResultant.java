package org.cofactor.sparse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.exact.BivariateResultant;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * The resultant in one variable, by the subresultant sequence, whose divisions are exact (Collins,
 * "Subresultants and reduced polynomial remainder sequences", 1967).
 */
public final class SparseResultant {
  private SparseResultant() {}

  /** Zero if an input is. The variable is unused in the result. */
  public static <T> Sparse<T> of(Sparse<T> f, Sparse<T> g, int variable) {
    if (f.isZero() || g.isZero()) {
      return f.constant(f.field().zero());
    }
    Optional<Sparse<T>> interpolated = interpolated(f, g, variable);
    if (interpolated.isPresent()) {
      return interpolated.get();
    }
    boolean swapped = f.degree(variable) < g.degree(variable);
    Sparse<T> a = swapped ? g : f;
    Sparse<T> b = swapped ? f : g;
    boolean negative = swapped && (f.degree(variable) & g.degree(variable) & 1) == 1;
    Sparse<T> lead = f.constant(f.field().one());
    Sparse<T> minor = lead;
    while (b.degree(variable) > 0) {
      int drop = a.degree(variable) - b.degree(variable);
      negative ^= (a.degree(variable) & b.degree(variable) & 1) == 1;
      Sparse<T> rest = pseudoRemainder(a, b, variable);
      a = b;
      b = quotient(rest, lead.multiply(minor.pow(drop)));
      lead = a.coefficientOf(variable, a.degree(variable));
      minor = drop == 0 ? minor : quotient(lead.pow(drop), minor.pow(drop - 1));
    }
    int degree = a.degree(variable);
    Sparse<T> resultant = degree == 0 ? minor : quotient(b.pow(degree), minor.pow(degree - 1));
    return negative ? resultant.negate() : resultant;
  }

  /**
   * Over the rationals, with one other variable and few gaps, values and interpolation are quicker.
   */
  @SuppressWarnings("unchecked") // The field is checked.
  private static <T> Optional<Sparse<T>> interpolated(Sparse<T> f, Sparse<T> g, int variable) {
    int[] others =
        IntStream.range(0, f.variables())
            .filter(j -> j != variable && f.degree(j) + g.degree(j) > 0)
            .toArray();
    if (!(f.field() instanceof RationalField)
        || others.length != 1
        || Math.min(f.degree(variable), g.degree(variable)) < 4
        || Stream.of(f, g)
            .anyMatch(
                p -> (p.degree(variable) + 1.0) * (p.degree(others[0]) + 1) > 16.0 * p.size())) {
      return Optional.empty();
    }
    Function<Sparse<T>, List<Polynomial<Rational>>> rows =
        p ->
            IntStream.rangeClosed(0, p.degree(variable))
                .mapToObj(
                    k ->
                        Shapes.dense(
                            (Sparse<Rational>)
                                p.coefficientOf(variable, p.degree(variable) - k)
                                    .rearranged(others)))
                .toList();
    int[] back = IntStream.range(0, f.variables()).map(j -> j == others[0] ? 0 : -1).toArray();
    return Optional.of(
        (Sparse<T>)
            Shapes.sparse(BivariateResultant.of(rows.apply(f), rows.apply(g))).rearranged(back));
  }

  private static <T> Sparse<T> quotient(Sparse<T> p, Sparse<T> divisor) {
    return Products.divide(p, divisor).orElseThrow();
  }

  private static <T> Sparse<T> pseudoRemainder(Sparse<T> a, Sparse<T> b, int variable) {
    int degree = b.degree(variable);
    Sparse<T> lead = b.coefficientOf(variable, degree);
    Sparse<T> rest = a;
    int unused = a.degree(variable) - degree + 1;
    for (; rest.degree(variable) >= degree; unused--) {
      Work.checkpoint();
      int shift = rest.degree(variable) - degree;
      Sparse<T> term =
          rest.coefficientOf(variable, degree + shift)
              .mapPowers((j, power) -> j == variable ? power + shift : power);
      rest = rest.multiply(lead).add(term.negate().multiply(b));
    }
    return rest.isZero() ? rest : rest.multiply(lead.pow(unused));
  }
}
