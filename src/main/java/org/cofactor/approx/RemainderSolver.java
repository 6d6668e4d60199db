package org.cofactor.approx;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofactor.control.BadInputException;
import org.cofactor.euclid.RemainderMethod;
import org.cofactor.euclid.Steps;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.proof.Metric;
import org.cofactor.work.Work;

/**
 * A remainder method in a floating field. One pass to the end shows where the sequence nearly
 * stopped; the method is then run to each such degree, and its candidate judged by exact distance.
 */
final class RemainderSolver implements Solver {
  /** Up to this degree every member of the sequence is judged. */
  private static final int HIGHEST_JUDGING_ALL = 24;

  private static final int MOST_CANDIDATES = 5;

  /** Above that degree, a candidate needs a cancellation of at least this many bits. */
  private static final double LEAST_CANCELLATION = 12;

  private final Method method;

  RemainderSolver(Method method) {
    this.method = method;
  }

  @Override
  public boolean refines() {
    return false;
  }

  @Override
  public double cost(Problem problem, FloatingField<?> field) {
    double n = problem.highestDegree();
    double operations =
        switch (method) {
          case HALF_GCD, DUAL_HALF_GCD -> n * Math.min(n, 300);
          case SUBRESULTANT -> n * n * n;
          default -> n * n;
        };
    return 2 * operations * Vectors.cost(field);
  }

  /** The power of two by which an input is scaled, only if its size is extreme. */
  static int exponent(Metric input) {
    double largest = Vectors.max(input.envelope());
    return Math.abs(largest) > 100 ? -(int) largest : 0;
  }

  static <T> Polynomial<T> rounded(Metric input, FloatingField<T> field) {
    int exponent = exponent(input);
    return input.input().map(field, c -> field.from(Frame.scalb(c, exponent)));
  }

  @Override
  public <T, W> Outcome solve(
      Problem problem, Precision<T, W> precision, Optional<Outcome> before) {
    MatrixSolver.requirePair(problem, method);
    FloatingField<T> field = precision.working();
    RemainderMethod remainders = RemainderMethod.named(method, field).orElseThrow();
    Polynomial<T> f = rounded(problem.metrics().get(0), field);
    Polynomial<T> g = rounded(problem.metrics().get(1), field);
    Outcome outcome = new Outcome(0.05);
    Judge<?, ?> judge = Judge.of(problem, precision);
    try {
      if (problem.tolerance().isEmpty()) {
        Polynomial<T> divisor =
            remainders.reduce(f, g, problem.wantedDegree(), false, new Steps<>(field)).divisor();
        if (divisor.degree() == problem.wantedDegree()) {
          judge.offer(divisor, outcome);
        } else {
          outcome.reject(divisor.degree(), 0);
        }
      } else {
        NavigableMap<Integer, Double> cancellations = new TreeMap<>();
        Polynomial<T> end =
            remainders.reduce(f, g, 0, false, recorder(field, cancellations)).divisor();
        cancellations.put(end.degree(), Double.NEGATIVE_INFINITY);
        cancellations.forEach(outcome::reject);
        for (int degree :
            candidates(cancellations.subMap(0, false, problem.lowestDegree(), true))) {
          Polynomial<T> divisor =
              degree == end.degree()
                  ? end
                  : Work.quietly(
                      () -> remainders.reduce(f, g, degree, false, new Steps<>(field)).divisor());
          if (judge.offer(divisor, outcome)) {
            break;
          }
        }
      }
    } catch (ArithmeticException | BadInputException breakdown) {
      outcome.reject(problem.lowestDegree(), Double.NaN);
    }
    outcome.offerTrivial(problem);
    return outcome;
  }

  private static <T> Steps<T> recorder(Field<T> field, Map<Integer, Double> cancellations) {
    return new Steps<>(field) {
      @Override
      protected void passed(int degree, double cancellation) {
        cancellations.putIfAbsent(degree, cancellation);
      }
    };
  }

  /** The degrees worth judging, highest first. */
  private static List<Integer> candidates(NavigableMap<Integer, Double> cancellations) {
    if (cancellations.size() <= HIGHEST_JUDGING_ALL) {
      return List.copyOf(cancellations.descendingKeySet());
    }
    // A leading term that vanished entirely may only mean a sparse input, so those count apart.
    Stream<Integer> vanished =
        cancellations.entrySet().stream()
            .filter(e -> e.getValue() == Double.NEGATIVE_INFINITY)
            .limit(MOST_CANDIDATES)
            .map(Map.Entry::getKey);
    Stream<Integer> deepest =
        cancellations.entrySet().stream()
            .filter(e -> Double.isFinite(e.getValue()) && e.getValue() < -LEAST_CANCELLATION)
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_CANDIDATES)
            .map(Map.Entry::getKey);
    return Stream.concat(vanished, deepest).sorted(Comparator.reverseOrder()).toList();
  }
}
