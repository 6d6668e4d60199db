package org.cofactor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.cofactor.control.CofactorException;
import org.cofactor.control.Listener;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.work.Work;

/** Runs every method that applies to a pair, at several precisions. */
final class Comparison {
  private static final List<String> PROFILES = List.of("double", "quad", "digits-100");
  private static final Duration LONGEST_RUN = Duration.ofSeconds(10);

  private final Options options;
  private final List<Polynomial<Complex<Rational>>> inputs;
  private final List<Trial> rows = new ArrayList<>();

  private Comparison(Polynomial<?> f, Polynomial<?> g, Options options) {
    this.options = options.withListener(Listener.NONE).withTimeout(LONGEST_RUN);
    inputs = List.of(f.toComplexRational(), g.toComplexRational());
  }

  /** The exact methods, then the floating ones told the degree of the exact gcd. */
  static List<Trial> of(Polynomial<?> f, Polynomial<?> g, Options options) {
    Comparison comparison = new Comparison(f, g, options);
    return options.call(
        () -> {
          comparison.runExact();
          comparison.runFloating(Degree.of(Math.max(0, comparison.rows.get(0).degree())));
          return List.copyOf(comparison.rows);
        });
  }

  /** The floating methods on one goal. Each run has ten seconds. */
  static List<Trial> of(Polynomial<?> f, Polynomial<?> g, Goal goal, Options options) {
    Comparison comparison = new Comparison(f, g, options);
    return options.call(
        () -> {
          comparison.runFloating(goal);
          return List.copyOf(comparison.rows);
        });
  }

  private void runExact() {
    boolean real = inputs.stream().allMatch(Polynomial::isReal);
    for (Method method :
        List.of(
            Method.MODULAR,
            Method.HEURISTIC,
            Method.EUCLID,
            Method.SUBRESULTANT,
            Method.HALF_GCD,
            Method.DUAL_PRS,
            Method.DUAL_HALF_GCD)) {
      if (method == Method.HEURISTIC && !real) {
        continue;
      }
      ExactSolver solver = Cofactor.exact(options.withMethod(method));
      run(
          method,
          "exact",
          () ->
              real
                  ? solver.gcd(inputs.stream().map(p -> p.toRational()).toList())
                  : solver.gcd(inputs));
    }
  }

  private void runFloating(Goal goal) {
    for (Method method : EnumSet.complementOf(EnumSet.of(Method.MODULAR, Method.HEURISTIC))) {
      for (String profile : method == Method.AUTO ? List.of("adaptive") : PROFILES) {
        Options chosen = options.withMethod(method).withProfile(Profile.named(profile));
        ApproximateSolver<?> solver =
            inputs.stream().allMatch(Polynomial::isReal)
                ? Cofactor.approximate(chosen)
                : Cofactor.approximateComplex(chosen);
        run(method, profile, () -> solver.gcd(inputs, goal));
      }
    }
  }

  private void run(Method method, String profile, Supplier<Gcd<?>> computation) {
    Work.progress("compare", rows.size() / 40.0);
    long start = System.nanoTime();
    try {
      Gcd<?> answer = computation.get();
      if (System.nanoTime() - start < 2e8) {
        start = System.nanoTime();
        answer = computation.get();
      }
      Rational distance =
          answer instanceof ApproximateGcd<?> approximate
              ? Collections.max(approximate.distances())
              : Rational.ZERO;
      rows.add(
          new Answers.Tried(
              method, profile, answer.degree(), distance, (System.nanoTime() - start) / 1e9, null));
    } catch (CofactorException refusal) {
      rows.add(
          new Answers.Tried(
              method,
              profile,
              -1,
              Rational.ZERO,
              (System.nanoTime() - start) / 1e9,
              String.valueOf(refusal.getMessage())));
    }
  }
}
