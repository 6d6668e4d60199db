package org.cofactor.sparse;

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
      Sparse<T> term = rest.coefficientOf(variable, degree + shift).mapPowers((j, power) -> j == variable ? power + shift : power);
      rest = rest.multiply(lead).add(term.negate().multiply(b));
    }
    return rest.isZero() ? rest : rest.multiply(lead.pow(unused));
  }
}
