package org.cofactor.sparse;

import java.util.List;
import java.util.function.Function;
import org.cofactor.problem.MultivariateMethod;

/**
 * A gcd with each input divided by it.
 *
 * @param <T> the type of the coefficients
 * @param gcd the gcd
 * @param cofactors in the order of the inputs
 * @param method the interpolation that found it; {@code AUTO} if none was needed
 */
public record Factored<T>(Sparse<T> gcd, List<Sparse<T>> cofactors, MultivariateMethod method) {
  Factored(Sparse<T> gcd, Sparse<T> first, Sparse<T> second, MultivariateMethod method) {
    this(gcd, List.of(first, second), method);
  }

  /** Multiplies the gcd by c, and divides the cofactors by it. */
  public Factored<T> scale(T c) {
    T inverse = gcd.field().divide(gcd.field().one(), c);
    return new Factored<>(
        gcd.scale(c), cofactors.stream().map(p -> p.scale(inverse)).toList(), method);
  }

  /** Makes the gcd monic. */
  public Factored<T> monic() {
    return scale(gcd.field().divide(gcd.field().one(), gcd.leading()));
  }

  <U> Factored<U> map(Function<Sparse<T>, Sparse<U>> mapping) {
    return new Factored<>(mapping.apply(gcd), cofactors.stream().map(mapping).toList(), method);
  }
}
