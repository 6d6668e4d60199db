package org.cofactor.approx;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Sylvester;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.work.Work;

/**
 * The named methods on dense matrices. Their candidates are judged from the highest degree down.
 */
final class MatrixSolver implements Solver {
  private static final double MOST_NANOS = 1e11;
  private static final int MOST_REJECTED = 40;

  private final Method method;

  MatrixSolver(Method method) {
    this.method = method;
  }

  static void requirePair(Problem problem, Method method) {
    if (problem.metrics().size() != 2) {
      throw new BadInputException(
          method + " takes two nonzero inputs; for more, use auto or lattice");
    }
  }

  @Override
  public boolean refines() {
    return false;
  }

  @Override
  public double cost(Problem problem, FloatingField<?> field) {
    return 25 * Math.pow(problem.highestDegree(), 3) * Vectors.cost(field);
  }

  @Override
  public <T, W> Outcome solve(
      Problem problem, Precision<T, W> precision, Optional<Outcome> before) {
    requirePair(problem, method);
    FloatingField<T> field = precision.working();
    if (cost(problem, field) > MOST_NANOS) {
      int highest = (int) (problem.highestDegree() * Math.cbrt(MOST_NANOS / cost(problem, field)));
      throw new LimitException(
          method
              + " is cubic, and is limited to degree "
              + highest
              + " at "
              + field.digits()
              + " digits; use lattice or auto");
    }
    Outcome outcome = new Outcome(0.05);
    boolean scalesX = method == Method.SVD || method == Method.STLN;
    Frame frame =
        new Frame(
            problem.metrics(),
            problem.goal(),
            scalesX ? Frame.Scaling.POWER_OF_TWO : Frame.Scaling.NONE);
    try {
      judgeAll(
          problem,
          new Fitter<>(frame, precision, Double.POSITIVE_INFINITY),
          Judge.of(problem, precision),
          outcome);
    } catch (ArithmeticException breakdown) {
      outcome.reject(problem.lowestDegree(), Double.NaN);
    }
    outcome.offerTrivial(problem);
    return outcome;
  }

  private <T, W> void judgeAll(
      Problem problem, Fitter<T, W> fitter, Judge<?, ?> judge, Outcome outcome) {
    Frame frame = fitter.frame;
    List<FieldVector<T>> inputs = fitter.workingInputs();
    Spectrum<T> spectrum = new Spectrum<>(frame, inputs);
    int highest = problem.wantedDegree() - frame.power;
    int lowest = Math.max(1, highest);
    if (problem.tolerance().isPresent()) {
      highest = spectrum.highestPossible(problem.logTolerance() - frame.logUnit);
      lowest = Math.max(1, highest - MOST_REJECTED);
    }
    IntFunction<FieldVector<?>> candidates = candidates(fitter, inputs, spectrum);
    BinaryField unbounded = new BinaryField(fitter.wide.bits());
    FloatingField<?> outside = problem.isReal() ? unbounded : unbounded.complex();
    for (int degree = highest; degree >= lowest; degree--) {
      if (judge.offer(
          Polynomial.of(frame.leave(candidates.apply(degree), outside, 0)).shift(frame.power),
          outcome)) {
        return;
      }
    }
  }

  private <T, W> IntFunction<FieldVector<?>> candidates(
      Fitter<T, W> fitter, List<FieldVector<T>> inputs, Spectrum<T> spectrum) {
    if (method == Method.QR_SCHUR || method == Method.QR_HORNER) {
      CompanionQr<T> qr =
          new CompanionQr<>(
              Polynomial.of(inputs.get(0)),
              Polynomial.of(inputs.get(1)),
              method == Method.QR_HORNER);
      return qr::candidate;
    }
    return degree -> {
      Spectrum.Probe<T> probe = spectrum.probe(new Sylvester(fitter.frame.envelopes, degree), 1e-9);
      Work.trace(
          () ->
              "the smallest singular value of S_"
                  + degree
                  + ", with x scaled by "
                  + fitter.frame.radius
                  + ", is "
                  + Magnitude.show(probe.smallest().logValue()));
      List<FieldVector<T>> cofactors =
          method == Method.SVD
              ? probe.cofactors()
              : new Stln<>(fitter.frame, inputs).cofactors(probe.cofactors());
      return fitter.fromCofactors(cofactors).divisor();
    };
  }
}
