package org.cofactor.euclid;

import java.util.Optional;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/** A method that lowers the degrees of a pair of polynomials until a common divisor is left. */
public interface RemainderMethod {
  /**
   * Runs on nonzero f and g with deg f ≥ deg g.
   *
   * @param degree stop at the first polynomial of at most this degree; 0 runs to the end
   * @param extended whether {@link Reduction#cofactors} will be called
   */
  <T> Reduction<T> reduceOrdered(
      Polynomial<T> f, Polynomial<T> g, int degree, boolean extended, Steps<T> steps);

  /** As {@link #reduceOrdered}, for any f and g. */
  default <T> Reduction<T> reduce(
      Polynomial<T> f, Polynomial<T> g, int degree, boolean extended, Steps<T> steps) {
    if (f.degree() < g.degree()) {
      Reduction<T> swapped = reduce(g, f, degree, extended, steps);
      return new Reduction<>(
          swapped.divisor(),
          () -> {
            LaurentCofactors<T> cofactors = swapped.cofactors();
            return new LaurentCofactors<>(cofactors.b(), cofactors.a(), cofactors.shift());
          });
    }
    if (g.isZero()) {
      Polynomial<T> unit = f.isZero() ? g : Polynomial.one(f.field());
      return new Reduction<>(f, () -> new LaurentCofactors<>(unit, g, 0));
    }
    return reduceOrdered(f, g, degree, extended, steps);
  }

  /** The implementation of a method, if it is of this kind. */
  static Optional<RemainderMethod> named(Method method, Field<?> field) {
    return Optional.ofNullable(
        switch (method) {
          case EUCLID -> Elimination.EUCLID;
          case CS -> Elimination.CS;
          case SUBRESULTANT -> Triangulation.METHOD;
          case HALF_GCD -> new HalfGcd(field.recursionCutoff());
          case DUAL_PRS -> new DualPrs(Integer.MAX_VALUE);
          case DUAL_HALF_GCD -> new DualPrs(Math.min(16, field.recursionCutoff()));
          default -> null;
        });
  }
}
