package org.cofactor.approx;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/** What one run at one precision found. */
public final class Outcome {
  /** Rejected distances agree if their logarithms are this close. */
  private final double leeway;

  private final NavigableMap<Integer, Double> rejected = new TreeMap<>();
  private final Map<Integer, Fit<?>> fits = new HashMap<>();
  private @Nullable Witness witness;
  private Supplier<OptionalDouble> logCondition = OptionalDouble::empty;
  private boolean conclusive;
  private boolean complete = true;

  Outcome(double leeway) {
    this.leeway = leeway;
  }

  /** The best answer that passed the exact check. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** Computes log₂ of the witness's condition number, unless that costs too much. */
  public OptionalDouble logCondition() {
    return logCondition.get();
  }

  /** Whether the gap to any other answer was so wide that more digits cannot matter. */
  public boolean isConclusive() {
    return conclusive;
  }

  /** Whether the run tried all that it meant to; if not, more digits will not help. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether both runs rejected the same degrees above this one's answer, at the same distances. */
  public boolean rejectsLike(Outcome other) {
    int degree = witness().map(Witness::degree).orElse(-1);
    if (degree != other.witness().map(Witness::degree).orElse(-1)) {
      return false;
    }
    return rejected.tailMap(degree, false).entrySet().stream()
        .allMatch(
            entry -> {
              Double before = other.rejected.get(entry.getKey());
              return before != null
                  && (before.equals(entry.getValue())
                      || Math.abs(before - entry.getValue()) <= leeway);
            });
  }

  /** Rounds and checks a fit, and keeps it as the answer if it meets the goal. */
  <T, W> boolean offer(Problem problem, Fitter<T, W> fitter, Fit<W> fit) {
    if (!(fit.logWorst() + fitter.frame.logUnit <= problem.logTolerance() + 1e-6)
        || fit.logTotal() == Double.POSITIVE_INFINITY) {
      return false;
    }
    Optional<Witness> checked =
        Rounding.witness(problem, fitter.frame, fit).filter(problem::accepts);
    if (checked.isPresent()) {
      witness = checked.get();
      logCondition = () -> Work.quietly(() -> Condition.log(fitter, fit));
    }
    return checked.isPresent();
  }

  /** Falls back on the common power of x. */
  void offerTrivial(Problem problem) {
    Witness trivial = problem.trivialWitness();
    if (problem.accepts(trivial) && (witness == null || witness.degree() < trivial.degree())) {
      witness = trivial;
      logCondition = () -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
    }
  }

  /** The highest degree rejected so far; 0 if none was. */
  int highestRejected() {
    return rejected.isEmpty() ? 0 : rejected.lastKey();
  }

  void reject(int degree, double logDistance) {
    rejected.put(degree, logDistance);
  }

  /** Keeps a fit, by its degree in the frame, as a start for later degrees and later runs. */
  void remember(Fit<?> fit) {
    fits.put(fit.degree(), fit);
  }

  Optional<Fit<?>> remembered(int degree) {
    return Optional.ofNullable(fits.get(degree));
  }

  void setConclusive(boolean conclusive) {
    this.conclusive = conclusive;
  }

  void markIncomplete() {
    complete = false;
  }
}
