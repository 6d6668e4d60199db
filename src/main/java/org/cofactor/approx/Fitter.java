package org.cofactor.approx;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.approx.Linearisation.Free;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.linalg.Vectors;
import org.cofactor.proof.Envelope;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Least-squares fits of a divisor and its cofactors. Steps are solved in the working field, but the
 * fit and its residuals are in the wide one, so a fit gains digits beyond the working precision.
 */
final class Fitter<T, W> {
  private static final int MOST_STEPS = 60;
  private static final int MOST_MATRIX_FREE_STEPS = 12;
  private static final int MOST_HALVINGS = 8;

  /** A step that gains fewer bits than this ends a refinement. */
  private static final double LEAST_GAIN = 1e-5;

  final Frame frame;
  final FloatingField<T> working;
  final FloatingField<W> wide;

  private final List<FieldVector<W>> inputs;
  private final List<FieldVector<W>> wideWeights = new ArrayList<>();
  private final List<FieldVector<T>> weights = new ArrayList<>();

  /** A factorisation that takes more multiplications gives way to conjugate gradients. */
  private final double mostDenseWork;

  private @Nullable MatrixFreeSteps<T> matrixFree;

  Fitter(Frame frame, Precision<T, W> precision, double mostDenseWork) {
    this(
        frame, precision, mostDenseWork, frame.inputs(precision.wide()), new double[frame.count()]);
  }

  private Fitter(
      Frame frame,
      Precision<T, W> precision,
      double mostDenseWork,
      List<FieldVector<W>> inputs,
      double[] logEmphases) {
    this.frame = frame;
    this.mostDenseWork = mostDenseWork;
    this.inputs = inputs;
    working = precision.working();
    wide = precision.wide();
    for (int i = 0; i < frame.count(); i++) {
      double[] logs = frame.logWeights[i];
      wideWeights.add(wide.vector(logs.length));
      weights.add(working.vector(logs.length));
      for (int k = 0; k < logs.length; k++) {
        boolean repeated = k > 0 && logs[k] == logs[k - 1];
        wideWeights
            .get(i)
            .set(
                k,
                repeated
                    ? wideWeights.get(i).get(k - 1)
                    : Vectors.powerOfTwo(wide, logs[k] + logEmphases[i]));
        weights
            .get(i)
            .set(
                k,
                repeated
                    ? weights.get(i).get(k - 1)
                    : Vectors.powerOfTwo(working, logs[k] + logEmphases[i]));
      }
    }
  }

  /** A fitter that counts each input's distance 2 to the given power times. */
  Fitter<T, W> emphasising(double[] logEmphases) {
    return new Fitter<>(frame, new Precision<>(working, wide), mostDenseWork, inputs, logEmphases);
  }

  /** The inputs in the working field. */
  List<FieldVector<T>> workingInputs() {
    return narrow(inputs, 0);
  }

  /** log₂ of the distance below which the wide field sees only its own rounding. */
  double logFloor() {
    return 6.0 - wide.bits();
  }

  Fit<W> measure(List<FieldVector<W>> factors) {
    int longest = inputs.stream().mapToInt(FieldVector::length).max().orElseThrow();
    List<FieldVector<W>> products =
        wide.multiply(
            new MatrixProduct<>(
                factors.subList(0, 1), factors.subList(1, factors.size()), 1, 0, longest));
    List<FieldVector<W>> residuals = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      FieldVector<W> residual = inputs.get(i).slice(0, inputs.get(i).length());
      residual.addMultiple(0, wide.negate(wide.one()), products.get(i), 0, residual.length());
      residual.multiplyEach(wideWeights.get(i));
      residuals.add(residual);
    }
    return new Fit<>(
        factors, residuals, residuals.stream().map(residual -> Vectors.logNorm(residual)).toList());
  }

  /** Takes over a fit from another precision. */
  Fit<W> adopt(Fit<?> fit) {
    return measure(fit.factors().stream().map(factor -> Vectors.convert(factor, wide, 0)).toList());
  }

  /** A start: the divisor as it is, with cofactors good to the working precision. */
  Fit<W> fromDivisor(FieldVector<?> divisor) {
    return step(withoutCofactors(divisor), Free.COFACTORS);
  }

  private Fit<W> withoutCofactors(FieldVector<?> divisor) {
    matrixFree = null;
    List<FieldVector<W>> factors = new ArrayList<>(List.of(levelled(List.of(divisor)).get(0)));
    inputs.forEach(input -> factors.add(wide.vector(input.length() - divisor.length() + 1)));
    return measure(factors);
  }

  /** A start: the cofactors as they are, with the divisor that suits them best. */
  Fit<W> fromCofactors(List<? extends FieldVector<?>> cofactors) {
    matrixFree = null;
    List<FieldVector<W>> factors = new ArrayList<>(levelled(cofactors));
    factors.add(0, wide.vector(inputs.get(0).length() - cofactors.get(0).length() + 1));
    return step(measure(factors), Free.DIVISOR);
  }

  private List<FieldVector<W>> levelled(List<? extends FieldVector<?>> vectors) {
    double largest = vectors.stream().mapToDouble(Vectors::logNorm).max().orElseThrow();
    if (!Double.isFinite(largest)) {
      throw new ArithmeticException("a start overflowed or vanished");
    }
    return vectors.stream().map(vector -> Vectors.convert(vector, wide, -(int) largest)).toList();
  }

  /** The divisor as it is, with cofactors refined to the wide precision. */
  Fit<W> withBestCofactors(FieldVector<?> divisor) {
    Fit<W> fit = withoutCofactors(divisor);
    Linearisation<T> system = linearise(fit, Free.COFACTORS);
    while (fit.logTotal() > logFloor()) {
      Fit<W> next = move(fit, change(system, fit), 0);
      if (!(next.logTotal() < fit.logTotal() - 1)) {
        return next.logTotal() < fit.logTotal() ? next : fit;
      }
      fit = next;
    }
    return fit;
  }

  private Fit<W> step(Fit<W> fit, Free free) {
    return move(fit, change(linearise(fit, free), fit), 0);
  }

  /**
   * Damped Gauss–Newton. A step that does not gain is shortened, and the longer block of factors is
   * solved for afresh, which follows the curved valleys of this problem.
   *
   * @param logGoal gives up when the pace shows that this distance is out of reach
   */
  Fit<W> refine(Fit<W> start, double logGoal) {
    Fit<W> fit = start;
    Linearisation<T> jacobian = null;
    for (int steps = 0;
        steps < (matrixFree == null ? MOST_STEPS : MOST_MATRIX_FREE_STEPS)
            && fit.logTotal() > logFloor(); ) {
      Work.progress("refine", fit.logTotal() / logFloor());
      boolean fresh = jacobian == null;
      if (jacobian == null) {
        jacobian = linearise(fit, Free.ALL);
        steps++;
      }
      List<FieldVector<W>> change = change(jacobian, fit);
      boolean small = isSmall(change, fit);
      Fit<W> next = move(fit, change, 0);
      double gain = fit.logTotal() - next.logTotal();
      if (gain < 1 && !(small && gain > -LEAST_GAIN)) {
        if (!fresh) {
          jacobian = null;
          continue;
        }
        next = damped(fit, change, next);
        gain = fit.logTotal() - next.logTotal();
      }
      fit = gain > 0 ? next : fit;
      if (!(gain > LEAST_GAIN)
          || (steps >= (matrixFree == null ? 4 : 2)
              && gain * MOST_STEPS < fit.logTotal() - logGoal)) {
        break;
      }
      // After a small step the Jacobian is still good, and each further step is cheap.
      jacobian = small ? jacobian : null;
      steps += !fresh && gain < 1 ? 1 : 0;
    }
    return fit;
  }

  private Fit<W> damped(Fit<W> fit, List<FieldVector<W>> change, Fit<W> full) {
    int cofactorLength =
        fit.factors().stream().mapToInt(FieldVector::length).sum() - fit.divisor().length();
    Free longer = cofactorLength >= fit.divisor().length() ? Free.COFACTORS : Free.DIVISOR;
    Fit<W> best = full;
    for (int halvings = 0; halvings <= (matrixFree == null ? MOST_HALVINGS : 2); halvings++) {
      Fit<W> moved = halvings == 0 ? full : move(fit, change, 2 * halvings - 1);
      Fit<W> projected = Double.isFinite(moved.logTotal()) ? step(moved, longer) : moved;
      best = projected.logTotal() < best.logTotal() ? projected : best;
      if (best.logTotal() < fit.logTotal() + LEAST_GAIN / 10) {
        break;
      }
    }
    return best;
  }

  /** Whether no coefficient changes by more than half the working digits of its neighbourhood. */
  private boolean isSmall(List<FieldVector<W>> change, Fit<W> fit) {
    for (int factor = 0; factor < change.size(); factor++) {
      double[] envelope = Envelope.of(Vectors.logs(fit.factors().get(factor)));
      for (int k = 0; k < envelope.length; k++) {
        if (!(wide.log2Abs(change.get(factor).get(k)) <= envelope[k] - 0.35 * working.bits())) {
          return false;
        }
      }
    }
    return true;
  }

  private List<FieldVector<W>> change(Linearisation<T> system, Fit<W> fit) {
    int exponent = Double.isFinite(fit.logTotal()) ? (int) fit.logTotal() : 0;
    return system.solve(narrow(fit.residuals(), -exponent)).stream()
        .map(x -> Vectors.convert(x, wide, exponent))
        .toList();
  }

  private Fit<W> move(Fit<W> fit, List<FieldVector<W>> change, int halvings) {
    List<FieldVector<W>> factors = new ArrayList<>();
    for (FieldVector<W> factor : fit.factors()) {
      FieldVector<W> moved = factor.slice(0, factor.length());
      moved.addMultiple(
          0, wide.scalb(wide.one(), -halvings), change.get(factors.size()), 0, moved.length());
      factors.add(moved);
    }
    return measure(factors);
  }

  private List<FieldVector<T>> narrow(List<FieldVector<W>> vectors, int exponent) {
    return vectors.stream().map(vector -> Vectors.convert(vector, working, exponent)).toList();
  }

  private Linearisation<T> linearise(Fit<W> fit, Free free) {
    DenseJacobian.Layout layout = layout(fit, free);
    if (layout.work() <= mostDenseWork) {
      return dense(fit, layout);
    }
    if (matrixFree == null) {
      matrixFree = new MatrixFreeSteps<>(weights);
    }
    return matrixFree.linearise(narrow(fit.factors(), 0), free);
  }

  DenseJacobian<T> dense(Fit<W> fit, DenseJacobian.Layout layout) {
    return new DenseJacobian<>(layout, narrow(fit.factors(), 0), weights);
  }

  /** Holds still the coefficient of the divisor that weighs most in the first product. */
  DenseJacobian.Layout layout(Fit<W> fit, Free free) {
    double[] divisor = Vectors.logs(fit.divisor());
    int middle = fit.factors().get(1).length() / 2;
    int held = 0;
    for (int k = 0; k < divisor.length; k++) {
      held =
          divisor[k] + frame.logWeights[0][k + middle] / 2
                  > divisor[held] + frame.logWeights[0][held + middle] / 2
              ? k
              : held;
    }
    return DenseJacobian.Layout.of(
        fit.factors().stream().mapToInt(FieldVector::length).toArray(), free, held);
  }
}
