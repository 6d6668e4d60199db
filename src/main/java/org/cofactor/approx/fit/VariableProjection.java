package org.cofactor.approx.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cofactor.approx.fit.Stepper.Linearisation;
import org.cofactor.approx.fit.Stepper.Projection;
import org.cofactor.approx.fit.Stepper.Step;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * Golub and Pereyra's variable projection ("The differentiation of pseudo-inverses and nonlinear
 * least squares problems whose variables separate", 1973): one block of factors takes a damped
 * step, and the other is solved for afresh, which follows the curved valleys of this problem. The
 * damping is proportional to the residual, as Fan and Yuan proposed (2005), so it fades where a fit
 * is near.
 *
 * <p>Steps are solved in the field T and the fit is held in W. Where W is wider, each step gains
 * nearly the bits of T.
 */
final class VariableProjection<T, W> {
  private static final int MOST_STEPS = 60;

  /** Steps on a kept Jacobian that mend a step's second-order error. */
  private static final int MOST_CORRECTIONS = 2;

  /** A step that promises fewer bits than this has nothing left to gain. */
  private static final double CONVERGED = 2e-6;

  /** After a step that changes no more than these bits of the products, the Jacobian is kept. */
  private static final double SMALL_STEP = -14;

  /** A goal is out of reach if this many steps at the present pace would not get there. */
  private static final int PATIENCE = 25;

  private final Stepper<T> stepper;
  private final WeightedInputs<T> data;
  private final Function<List<FieldVector<W>>, Fit<W>> measure;

  VariableProjection(
      Stepper<T> stepper, WeightedInputs<T> data, Function<List<FieldVector<W>>, Fit<W>> measure) {
    this.stepper = stepper;
    this.data = data;
    this.measure = measure;
  }

  /** Solves for one block once. */
  Fit<W> project(Fit<W> fit, Block solved) {
    return project(fit, projection(fit, solved));
  }

  private Fit<W> project(Fit<W> fit, Projection<T> projection) {
    return move(fit, projection.solve(residuals(fit)));
  }

  /** Solves for one block again and again, to all the digits of W. */
  Fit<W> projectFully(Fit<W> start, Block solved) {
    Projection<T> projection = projection(start, solved);
    Fit<W> fit = project(start, projection);
    for (double gain = Double.POSITIVE_INFINITY; gain > 1 && !fit.isAtFloor(); ) {
      Fit<W> next = project(fit, projection);
      gain = fit.logTotal() - next.logTotal();
      fit = gain > 0 ? next : fit;
    }
    return fit;
  }

  /**
   * Descends to a local minimum.
   *
   * @param logGoal gives up when the pace shows that this distance is out of reach
   * @param leastGain ends when steps gain fewer bits than this
   */
  Fit<W> descend(Fit<W> start, Block solved, double logGoal, double leastGain) {
    Fit<W> fit = start;
    Projection<T> projection = projection(fit, solved);
    Linearisation<T> jacobian = null;
    Caution caution = new Caution();
    double logDamping = 0;
    double pace = Double.NaN;
    boolean kept = false;
    for (int steps = 0; steps < MOST_STEPS && !fit.isAtFloor(); ) {
      Work.progress("fit", (double) steps / MOST_STEPS);
      if (jacobian == null) {
        jacobian = projection.linearise(narrow(fit.factors()));
      }
      // A kept Jacobian keeps its factorisation too.
      logDamping = kept ? logDamping : caution.logDamping(fit);
      Step<T> step = jacobian.step(residuals(fit), logDamping);
      double promised = fit.logTotal() - exponent(fit) - step.logLeft();
      if (promised < CONVERGED && caution.isLow()) {
        return fit.asConverged();
      }
      boolean small = isSmall(step.change(), fit);
      Trial<T, W> trial = trial(move(fit, step.change()), solved);
      if (!small) {
        trial = mended(trial, fit.logTotal() - 0.9 * promised, jacobian, logDamping, solved);
      }
      double gain = fit.logTotal() - trial.fit.logTotal();
      steps += kept && gain > 1 ? 0 : 1;
      if (!(gain > 0)) {
        if (promised < leastGain && !kept) {
          break;
        }
        if (kept) {
          jacobian = null;
        } else {
          caution.refuse();
        }
        kept = false;
        continue;
      }
      fit = trial.fit;
      projection = trial.projection;
      caution.accept(gain, promised);
      pace = Double.isNaN(pace) ? gain : (pace + gain) / 2;
      kept = small && (gain > 1 || !kept);
      jacobian = kept ? jacobian : null;
      if (!kept
          && (Math.max(gain, pace / 4) < leastGain
              || (steps >= 4 && pace * PATIENCE < fit.logTotal() - logGoal))) {
        break;
      }
    }
    return fit.isAtFloor() ? fit.asConverged() : fit;
  }

  /** Where a step leads, with the projection there, which the next step uses too. */
  private record Trial<T, W>(Fit<W> fit, Projection<T> projection) {}

  private Trial<T, W> trial(Fit<W> fit, Block solved) {
    return new Trial<>(fit, projection(fit, solved));
  }

  /** While a step falls short of its promise, solves for the block afresh, and then corrects it. */
  private Trial<T, W> mended(
      Trial<T, W> start,
      double logPromised,
      Linearisation<T> jacobian,
      double logDamping,
      Block solved) {
    Trial<T, W> trial = start;
    for (int i = 0;
        i <= MOST_CORRECTIONS
            && Double.isFinite(trial.fit.logTotal())
            && trial.fit.logTotal() > logPromised;
        i++) {
      Fit<W> fit = trial.fit;
      Trial<T, W> next =
          i == 0
              ? new Trial<>(project(fit, trial.projection), trial.projection)
              : trial(move(fit, jacobian.step(residuals(fit), logDamping).change()), solved);
      if (!(next.fit.logTotal() < fit.logTotal())) {
        break;
      }
      trial = next;
    }
    return trial;
  }

  private boolean isSmall(List<FieldVector<T>> change, Fit<W> fit) {
    List<FieldVector<?>> ofDivisor = new ArrayList<>(fit.factors());
    ofDivisor.set(0, change.get(0));
    List<FieldVector<?>> ofCofactors = new ArrayList<>(change);
    ofCofactors.set(0, fit.divisor());
    return Math.max(data.logSize(ofDivisor), data.logSize(ofCofactors)) + exponent(fit)
        < fit.logSize() + SMALL_STEP;
  }

  private Projection<T> projection(Fit<W> fit, Block solved) {
    return stepper.projection(narrow(fit.factors()), solved);
  }

  private List<FieldVector<T>> narrow(List<FieldVector<W>> vectors) {
    return Vectors.convertAll(vectors, data.field, 0);
  }

  /** Residuals and changes are held over this power of two, to stay in the range of T. */
  private static int exponent(Fit<?> fit) {
    double log = fit.logTotal();
    return Double.isFinite(log) && Math.abs(log) > 100 ? (int) log : 0;
  }

  private List<FieldVector<T>> residuals(Fit<W> fit) {
    return Vectors.convertAll(fit.residuals(), data.field, -exponent(fit));
  }

  private Fit<W> move(Fit<W> fit, List<FieldVector<T>> change) {
    FloatingField<W> field = Vectors.fieldOf(fit.divisor());
    List<FieldVector<W>> factors = Vectors.copies(fit.factors());
    Vectors.addMultiple(factors, field.one(), Vectors.convertAll(change, field, exponent(fit)));
    return measure.apply(factors);
  }
}
