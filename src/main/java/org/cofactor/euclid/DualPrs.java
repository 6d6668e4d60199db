package org.cofactor.euclid;

import java.util.List;
import java.util.function.IntPredicate;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Sanuki's double-side remainder sequence: f′ = f − γ·x^(m−n)·g and g′ = (g − w·f)/x, with γ =
 * lc(f)/lc(g) and w = g(0)/f(0).
 *
 * <p>A step on unequal degrees can bring in a false factor, so the end of a sequence is only a
 * multiple of the gcd. Where that candidate c does not divide an input h, the sequence starts again
 * on (c, h mod c).
 *
 * @param cutoff runs of at least this many regular steps go to {@link DualHalfGcd}
 */
public record DualPrs(int cutoff) implements RemainderMethod {
  @Override
  public <T> Reduction<T> reduceOrdered(
      Polynomial<T> f, Polynomial<T> g, int degree, boolean extended, Steps<T> steps) {
    int power = Math.min(f.valuation(), g.valuation());
    List<Combination<T>> inputs = Combination.inputs(f.shift(-power), g.shift(-power), extended);
    int target = Math.max(0, degree - power);
    Combination<T> candidate = candidate(inputs.get(0), inputs.get(1), target, steps);
    for (int i = 0; i < 2 && candidate.degree() > target; ) {
      Combination<T> input = inputs.get(i);
      Combination<T> rest =
          input.remainder(steps.divide(input.value(), candidate.value(), 0), candidate);
      if (rest.value().isZero()) {
        i++;
      } else {
        String shown = steps.isTracing() ? steps.show(candidate.value()) : "";
        Work.trace(
            () ->
                "the candidate "
                    + shown
                    + " does not divide an input: start again on it and the remainder");
        candidate = candidate(candidate, rest, target, steps);
        i = 0;
      }
    }
    return candidate.withValue(candidate.value().shift(power)).toReduction();
  }

  /** The end of one sequence: a multiple of the gcd, for a pair that x does not divide. */
  <T> Combination<T> candidate(
      Combination<T> first, Combination<T> second, int target, Steps<T> steps) {
    Combination<T> f = first;
    Combination<T> g = second;
    while (true) {
      f = f.lower(f.value().valuation());
      g = g.lower(g.value().valuation());
      if (f.degree() < g.degree()) {
        Combination<T> higher = g;
        g = f;
        f = higher;
      }
      if (g.value().isZero() || g.degree() == 0 || f.degree() <= target) {
        return g.value().isZero() || (f.degree() == target && g.degree() < target && g.degree() > 0)
            ? f
            : g;
      }
      Work.progress(
          "dual-prs", 1 - (double) f.degree() / Math.max(first.degree(), second.degree()));
      List<Combination<T>> next =
          f.degree() == g.degree() && f.degree() - target > cutoff
              ? new DualHalfGcd<>(cutoff, steps)
                  .advance(f, g, Math.min(f.degree() - target - 1, f.degree() / 2 + 1))
              : List.of(f, g);
      f = next.get(0);
      g = next.get(1);
      if (f.degree() >= g.degree() && g.degree() > 0 && f.value().valuation() == 0) {
        next = step(f, g, steps);
        f = next.get(0);
        g = next.get(1);
      }
    }
  }

  /** One step, for deg f ≥ deg g and f(0) ≠ 0. It is one-sided where the matrix is singular. */
  static <T> List<Combination<T>> step(Combination<T> f, Combination<T> g, Steps<T> steps) {
    Field<T> field = f.value().field();
    int m = f.degree();
    T gamma = field.divide(f.value().leading(), g.value().leading());
    T w = field.divide(g.value().coefficient(0), f.value().coefficient(0));
    Combination<T> upper = f.addMultiple(field.negate(gamma), m - g.degree(), g);
    upper = upper.withValue(withoutNoise(upper.value().slice(0, m), f.value(), 0, steps));
    if (m == g.degree() && DualHalfGcd.isSingular(field, gamma, w, m, steps)) {
      Combination<T> rest = upper.withValue(upper.value().shift(-1).shift(1));
      Work.trace(
          () ->
              "γ·w = 1, so one side only: γ = "
                  + steps.show(gamma)
                  + ", f′ = "
                  + steps.show(rest.value()));
      return List.of(g, rest);
    }
    Combination<T> lower = g.addMultiple(field.negate(w), 0, f).lower(1);
    List<Combination<T>> next =
        List.of(upper, lower.withValue(withoutNoise(lower.value(), g.value(), 1, steps)));
    Work.trace(
        () ->
            "γ = "
                + steps.show(gamma)
                + ", w = "
                + steps.show(w)
                + ": f′ = "
                + steps.show(next.get(0).value())
                + ", g′ = "
                + steps.show(next.get(1).value()));
    return next;
  }

  /** Zeroes the end coefficients that are only what rounding left of the minuend's. */
  private static <T> Polynomial<T> withoutNoise(
      Polynomial<T> difference, Polynomial<T> minuend, int shift, Steps<T> steps) {
    if (!steps.isFloating()) {
      return difference;
    }
    IntPredicate noise =
        i -> steps.vanishes(difference.coefficient(i), steps.headSize(minuend, i + shift + 1));
    int to = difference.degree() + 1;
    while (to > 0 && noise.test(to - 1)) {
      to--;
    }
    int from = 0;
    while (from < to && noise.test(from)) {
      from++;
    }
    return difference.slice(from, to).shift(from);
  }
}
