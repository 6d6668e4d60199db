package org.cofactor.multivariate;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.field.Field;
import org.cofactor.sparse.Sparse;
import org.cofactor.sparse.TermList;
import org.cofactor.work.Restored;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse polynomial in named variables, over an exact field. Terms are ordered
 * lexicographically, by the order of the variables. Operands must have the same field and the same
 * list of variables.
 *
 * @param <T> the type of the coefficients
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden may mark a member.
public final class MultivariatePolynomial<T> implements Serializable {
  private static final int MOST_VARIABLES = 200;
  private static final long serialVersionUID = 1;

  private final transient List<String> variables;
  private final transient Sparse<T> terms;

  private MultivariatePolynomial(List<String> variables, Sparse<T> terms) {
    this.variables = variables;
    this.terms = terms;
  }

  /** Returns the sum of terms, which may come in any order. */
  public static <T> MultivariatePolynomial<T> of(
      Field<T> field, List<String> variables, List<Term<T>> terms) {
    requireVariables(variables);
    TermList<T> list = new TermList<>(field, variables.size());
    for (Term<T> term : terms) {
      int[] powers = term.powers().stream().mapToInt(power -> power).toArray();
      if (powers.length != variables.size() || Arrays.stream(powers).anyMatch(power -> power < 0)) {
        throw new BadInputException(
            "the powers " + term.powers() + " are not one of at least 0 for each of " + variables);
      }
      Arrays.stream(powers).forEach(Sparse::requireDegree);
      list.add(term.coefficient(), powers);
    }
    return of(variables, list.build());
  }

  /**
   * Names the variables of a polynomial.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public static <T> MultivariatePolynomial<T> of(List<String> variables, Sparse<T> terms) {
    requireVariables(variables);
    if (!terms.field().isExact()) {
      throw new BadInputException("several variables need an exact field, not " + terms.field());
    }
    return new MultivariatePolynomial<>(List.copyOf(variables), terms);
  }

  /**
   * Refuses too many variables, or one that is listed twice.
   *
   * @hidden
   */
  public static void requireVariables(List<String> variables) {
    if (variables.size() > MOST_VARIABLES) {
      throw new LimitException("there are more than the limit of " + MOST_VARIABLES + " variables");
    }
    if (new HashSet<>(variables).size() < variables.size()) {
      throw new BadInputException("a variable is listed twice in " + variables);
    }
  }

  /**
   * The terms, without the names.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Sparse<T> sparse() {
    return terms;
  }

  /** The field of the coefficients. */
  public Field<T> field() {
    return terms.field();
  }

  /** The variables, whether or not each occurs. */
  public List<String> variables() {
    return variables;
  }

  /** The nonzero terms, highest first. */
  public List<Term<T>> terms() {
    return IntStream.range(0, terms.size())
        .mapToObj(
            i ->
                new Term<>(
                    terms.coefficient(i), Arrays.stream(terms.exponents(i)).boxed().toList()))
        .toList();
  }

  /** Whether there is no term. */
  public boolean isZero() {
    return terms.isZero();
  }

  /** The total degree; −1 for zero. */
  public int degree() {
    return terms.totalDegree();
  }

  /** Returns this + other. */
  public MultivariatePolynomial<T> add(MultivariatePolynomial<T> other) {
    return new MultivariatePolynomial<>(variables, terms.add(termsOf(other)));
  }

  /** Returns this − other. */
  public MultivariatePolynomial<T> subtract(MultivariatePolynomial<T> other) {
    return new MultivariatePolynomial<>(variables, terms.add(termsOf(other).negate()));
  }

  /** Returns this·other. */
  public MultivariatePolynomial<T> multiply(MultivariatePolynomial<T> other) {
    return new MultivariatePolynomial<>(variables, terms.multiply(termsOf(other)));
  }

  /** Applies a function to each coefficient, such as {@code target::from}. */
  public <U> MultivariatePolynomial<U> map(
      Field<U> target, Function<? super T, ? extends U> mapping) {
    return of(variables, terms.map(target, mapping));
  }

  /**
   * Another's terms, which must have this one's field and variables.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Sparse<T> termsOf(MultivariatePolynomial<T> other) {
    if (!field().equals(other.field())) {
      throw new BadInputException("the fields differ: " + field() + " and " + other.field());
    }
    if (!variables.equals(other.variables)) {
      throw new BadInputException("the variables differ: " + variables + " and " + other.variables);
    }
    return other.terms;
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof MultivariatePolynomial<?> that
        && variables.equals(that.variables)
        && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** The variables, and the list of terms. */
  @Override
  public String toString() {
    return variables + " " + terms();
  }

  private Object writeReplace() {
    return new Stored<>(field(), variables, terms());
  }

  private Object readResolve() throws ObjectStreamException {
    throw new InvalidObjectException(
        "a polynomial in several variables is stored only as its terms");
  }

  private record Stored<T>(Field<T> field, List<String> variables, List<Term<T>> terms)
      implements Serializable {
    private Object readResolve() throws ObjectStreamException {
      return Restored.by(() -> of(field, variables, terms));
    }
  }
}
