package org.cofactor.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * Noisy input of large degree: the {@link Lattice} finds the degree and a start, which is refined.
 */
final class LatticeSolver implements Solver {
  private static final int MOST_DOUBTFUL_TRIED = 3;

  /** A singular value this many bits below the one before marks a common divisor. */
  private static final double SHARP_DROP = 3;

  @Override
  public boolean refines() {
    return true;
  }

  @Override
  public double cost(Problem problem, FloatingField<?> field) {
    return 20.0 * problem.highestDegree() * problem.highestDegree() * Vectors.cost(field);
  }

  @Override
  public <T, W> Outcome solve(
      Problem problem, Precision<T, W> precision, Optional<Outcome> before) {
    Outcome outcome = new Outcome(0.5);
    search(problem, precision, outcome);
    outcome.offerTrivial(problem);
    return outcome;
  }

  static <T, W> void search(Problem problem, Precision<T, W> precision, Outcome outcome) {
    Fitter<T, W> fitter =
        new Fitter<>(problem.frame(), precision, 5e6 + 6_000.0 * problem.highestDegree());
    try {
      Run<T, W> run = new Run<>(problem, fitter, outcome);
      int wanted = problem.wantedDegree() - fitter.frame.power;
      outcome.setConclusive(
          problem.tolerance().isPresent()
              ? run.findHighest()
              : wanted > 0 && run.fitDegree(wanted));
    } catch (ArithmeticException breakdown) {
      outcome.reject(problem.lowestDegree(), Double.NaN);
    }
  }

  private static final class Run<T, W> {
    private final Problem problem;
    private final Fitter<T, W> fitter;
    private final Frame frame;
    private final Outcome outcome;
    private final FloatingField<T> field;

    /** The first input, and a combination of the others, each of length 1. */
    private final List<FieldVector<T>> pair = new ArrayList<>();

    private final double[] logSizes = new double[2];
    private final boolean swapped;
    private final Lattice<T> lattice;
    private final int top;
    private final double logLimit;
    private final double logRounding;

    /** log₂ of the most that a distance of 1 can move a member of the pair, in the 2-norm. */
    private double logSensitivity = Double.NEGATIVE_INFINITY;

    Run(Problem problem, Fitter<T, W> fitter, Outcome outcome) {
      this.problem = problem;
      this.fitter = fitter;
      this.outcome = outcome;
      frame = fitter.frame;
      field = fitter.working;
      List<FieldVector<T>> inputs = fitter.workingInputs();
      FieldVector<T> others =
          field.vector(inputs.stream().skip(1).mapToInt(FieldVector::length).max().orElseThrow());
      for (int i = 0; i < inputs.size(); i++) {
        double lightest = Arrays.stream(frame.logWeights[i]).min().orElseThrow();
        logSensitivity = Math.max(logSensitivity, -lightest - Vectors.logNorm(inputs.get(i)));
        if (i > 0) {
          others.addMultiple(
              0, field.fromDouble(1 / Math.sqrt(i)), inputs.get(i), 0, inputs.get(i).length());
        }
      }
      pair.addAll(List.of(inputs.get(0), others));
      Arrays.setAll(logSizes, i -> Vectors.normalise(pair.get(i)));
      swapped = others.length() > inputs.get(0).length();
      lattice = new Lattice<>(pair.get(swapped ? 1 : 0), pair.get(swapped ? 0 : 1));
      top = Math.min(pair.get(0).length(), pair.get(1).length()) - 1;
      logLimit = problem.logTolerance() - frame.logUnit;
      logRounding = 12.0 - field.bits();
    }

    /**
     * Goes down to the degree asked for; returns whether the singular values drop sharply there.
     */
    boolean fitDegree(int wanted) {
      double previous = 0;
      for (int degree = top; degree > wanted; degree--) {
        previous = lattice.logSmallest();
        advance(degree);
      }
      double smallest = lattice.logSmallest();
      return attempt(wanted, smallest)
          && smallest < previous - SHARP_DROP
          && previous > logRounding;
    }

    /** Goes down to the first degree that fits; returns whether none above it came close. */
    boolean findHighest() {
      // Noise moves a product by about its own size, and at worst by the root of the length more.
      double typical = Math.max(logLimit + logSensitivity + 1, logRounding);
      double worst = typical + Math.log(pair.get(0).length() + pair.get(1).length()) / Math.log(4);
      double previous = 0;
      int doubtful = 0;
      for (int degree = top; degree > 0; degree--) {
        double smallest = lattice.logSmallest();
        boolean sharp = !(smallest > previous - SHARP_DROP) && !(smallest > worst);
        if (degree <= frame.room() && (sharp || smallest < typical)) {
          if ((sharp || doubtful < MOST_DOUBTFUL_TRIED) && attempt(degree, smallest)) {
            return doubtful == 0;
          }
          doubtful += smallest >= typical ? 0 : 1;
          outcome.reject(degree + frame.power, smallest > logRounding ? smallest : Double.NaN);
          // Past a singular step the recursion holds only rounding errors.
          if (!(smallest > logRounding)) {
            break;
          }
        }
        previous = smallest;
        if (degree > 1) {
          advance(degree);
        }
      }
      return doubtful == 0;
    }

    private void advance(int degree) {
      Work.progress("lattice", 1 - (double) degree / top);
      lattice.advance();
    }

    private boolean attempt(int degree, double logSmallest) {
      Work.trace(
          () ->
              "lattice: the smallest singular value at degree "
                  + (degree + frame.power)
                  + " is "
                  + Magnitude.show(logSmallest));
      Optional<Fit<W>> fit =
          Breakdown.guarded(
              () -> Balance.within(fitter, fitter.refine(start(degree), logLimit + 1), logLimit));
      fit.ifPresent(outcome::remember);
      return fit.isPresent() && outcome.offer(problem, fitter, fit.get());
    }

    /** From a·f + b·g ≈ 0 the cofactors are −b and a. */
    private Fit<W> start(int degree) {
      List<FieldVector<T>> multipliers = lattice.nullVector();
      List<FieldVector<T>> cofactors =
          new ArrayList<>(
              List.of(multipliers.get(swapped ? 0 : 1), multipliers.get(swapped ? 1 : 0)));
      for (int i = 0; i < 2; i++) {
        T size = Vectors.powerOfTwo(field, logSizes[i]);
        cofactors.get(i).scale(i == 0 ? field.negate(size) : size, 0, cofactors.get(i).length());
      }
      if (frame.count() == 2) {
        return fitter.fromCofactors(cofactors);
      }
      // The second belongs to the combination, so the first input alone gives the divisor.
      cofactors.remove(1);
      for (int i = 1; i < frame.count(); i++) {
        cofactors.add(field.vector(frame.envelopes[i].length - degree));
      }
      return fitter.fromDivisor(fitter.fromCofactors(cofactors).divisor());
    }
  }
}
