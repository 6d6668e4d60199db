package org.cofactor;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cofactor.control.BadInputException;
import org.cofactor.exact.FiniteFields;
import org.cofactor.field.Field;
import org.cofactor.multivariate.MultivariatePolynomial;
import org.cofactor.problem.MultivariateMethod;
import org.cofactor.sparse.Factored;
import org.cofactor.sparse.Sparse;
import org.cofactor.sparse.SparseGcd;
import org.cofactor.sparse.SparseResultant;
import org.cofactor.sparse.SparseSquareFree;
import org.cofactor.work.Restored;

/**
 * Exact questions in several variables. The inputs of one question share their field and their list
 * of variables. Random choices are seeded, and every gcd is proved.
 */
public final class MultivariateSolver implements Serializable {
  private static final long serialVersionUID = 1;

  private final MultivariateMethod method;
  private final Options options;

  MultivariateSolver(MultivariateMethod method, Options options) {
    this.method = Objects.requireNonNull(method, "method");
    this.options = Objects.requireNonNull(options, "options");
  }

  /** The gcd of one or more polynomials. The gcd of zeros is zero. */
  public <T> MultivariateGcd<T> gcd(List<MultivariatePolynomial<T>> inputs) {
    List<Sparse<T>> terms = termsOf(inputs);
    Factored<T> split = options.call(() -> SparseGcd.of(terms, method, isIntegral(terms)));
    return new Answers.SeveralGcd<>(
        like(inputs.get(0), split.gcd()),
        split.cofactors().stream().map(p -> like(inputs.get(0), p)).toList(),
        split.method());
  }

  /** The least common multiple, in the gcd's normal form; zero if an input is. */
  public <T> MultivariatePolynomial<T> lcm(List<MultivariatePolynomial<T>> inputs) {
    List<Sparse<T>> terms = termsOf(inputs);
    boolean integral = isIntegral(terms);
    return options.call(
        () -> {
          Sparse<T> lcm = terms.get(0);
          for (Sparse<T> input : terms.subList(1, terms.size())) {
            lcm =
                lcm.multiply(
                    SparseGcd.of(List.of(lcm, input), method, integral).cofactors().get(1));
          }
          return like(inputs.get(0), SparseGcd.of(List.of(lcm), method, integral).gcd());
        });
  }

  /**
   * Cancels the common factor of a fraction. The cofactors are the reduced numerator and
   * denominator: unless the coefficients are integers, the denominator is monic, and the gcd holds
   * the rest.
   */
  public <T> MultivariateGcd<T> simplify(
      MultivariatePolynomial<T> numerator, MultivariatePolynomial<T> denominator) {
    if (denominator.isZero()) {
      throw new BadInputException("the denominator is zero");
    }
    MultivariateGcd<T> found = gcd(List.of(numerator, denominator));
    if (isIntegral(termsOf(List.of(numerator, denominator)))) {
      return found;
    }
    T leading = found.cofactors().get(1).sparse().leading();
    T inverse = numerator.field().divide(numerator.field().one(), leading);
    return new Answers.SeveralGcd<>(
        like(numerator, found.gcd().sparse().scale(leading)),
        found.cofactors().stream().map(p -> like(p, p.sparse().scale(inverse))).toList(),
        found.method());
  }

  /** The square-free decomposition of a nonzero polynomial. */
  public <T> MultivariateSquareFree<T> squareFree(MultivariatePolynomial<T> f) {
    if (f.isZero()) {
      throw new BadInputException("the zero polynomial has no square-free decomposition");
    }
    Field<T> field = f.field();
    boolean integral = isIntegral(List.of(f.sparse()));
    return options.call(
        () -> {
          Map<Integer, MultivariatePolynomial<T>> factors = new TreeMap<>();
          T constant = f.sparse().leading();
          for (Map.Entry<Integer, Sparse<T>> entry :
              SparseSquareFree.factors(f.sparse()).entrySet()) {
            Sparse<T> factor = SparseGcd.normalised(entry.getValue(), integral);
            constant =
                field.divide(
                    constant,
                    FiniteFields.power(
                        field, factor.leading(), BigInteger.valueOf(entry.getKey())));
            factors.put(entry.getKey(), like(f, factor));
          }
          return new Answers.SeveralParts<>(constant, Collections.unmodifiableMap(factors));
        });
  }

  /** The resultant with respect to one variable, which stays in the list but no longer occurs. */
  public <T> MultivariatePolynomial<T> resultant(
      MultivariatePolynomial<T> f, MultivariatePolynomial<T> g, String variable) {
    int index = f.variables().indexOf(variable);
    if (index < 0) {
      throw new BadInputException(variable + " is not among the variables " + f.variables());
    }
    return like(f, options.call(() -> SparseResultant.of(f.sparse(), f.termsOf(g), index)));
  }

  private boolean isIntegral(List<? extends Sparse<?>> terms) {
    return !options.monic() && SparseGcd.isIntegral(terms);
  }

  private static <T> List<Sparse<T>> termsOf(List<MultivariatePolynomial<T>> inputs) {
    if (inputs.isEmpty()) {
      throw new BadInputException("there are no inputs");
    }
    return inputs.stream().map(inputs.get(0)::termsOf).toList();
  }

  private static <T> MultivariatePolynomial<T> like(
      MultivariatePolynomial<T> model, Sparse<T> terms) {
    return MultivariatePolynomial.of(model.variables(), terms);
  }

  private Object readResolve() throws ObjectStreamException {
    return Restored.by(() -> new MultivariateSolver(method, options));
  }
}
