package org.cofactor.linalg;

import java.util.List;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/**
 * Makes {@link MosaicInverse}s for one set of inputs. A long matrix is eliminated by doubling, and
 * again step by step if that inverse fails a check. Inputs with a deep stop band fail it every
 * time, so a failure is remembered.
 */
public final class MosaicInverter {
  /** log₂ of the share of a right side that an inverse found by doubling may leave unsolved. */
  private static final double LARGEST_RESIDUAL = -1;

  /** Doubling has failed twice on matrices with at least this many blocks. */
  private int failingBlocks = Integer.MAX_VALUE;

  private boolean failedBefore;

  /**
   * Inverts a semidefinite matrix after raising its diagonal by 2<sup>exponent</sup> of itself, or
   * by as much more as rounding requires. The columns are changed to match.
   */
  public <T> MosaicInverse<T> invert(
      List<List<FieldVector<T>>> firstColumns, int exponent, Budget budget) {
    FloatingField<T> field = Vectors.fieldOf(firstColumns.get(0).get(0));
    int blocks = firstColumns.size();
    int order = firstColumns.get(0).stream().mapToInt(FieldVector::length).sum();
    double doubling = Costs.schurByDoubling(field, blocks, order);
    double stepping = Costs.schurStepByStep(field, blocks, order);
    boolean canStep = stepping < Allowances.STEP_BY_STEP;
    boolean doubles = doubling < stepping && !(canStep && blocks >= failingBlocks);
    budget.spend(doubles ? doubling : stepping);
    raiseDiagonal(firstColumns, exponent);
    for (int shift = exponent; ; ) {
      try {
        MosaicInverse<T> inverse =
            new MosaicInverse<>(firstColumns, doubles ? Transfer.DIRECT_STEPS : 0);
        if (doubles && !(inverse.logResidual(firstColumns) < LARGEST_RESIDUAL)) {
          throw new ArithmeticException("the inverse was lost to rounding");
        }
        return inverse;
      } catch (ArithmeticException failure) {
        if (doubles && canStep) {
          Work.trace(() -> "doubling fails on a Toeplitz inverse; it is found step by step");
          failingBlocks = failedBefore ? blocks : failingBlocks;
          failedBefore = true;
          budget.spend(stepping);
          doubles = false;
        } else if (shift > -8) {
          throw failure;
        } else {
          shift += 6;
          raiseDiagonal(firstColumns, shift);
        }
      }
    }
  }

  private static <T> void raiseDiagonal(List<List<FieldVector<T>>> firstColumns, int exponent) {
    for (int b = 0; b < firstColumns.size(); b++) {
      FieldVector<T> own = firstColumns.get(b).get(b);
      FloatingField<T> field = Vectors.fieldOf(own);
      own.set(0, field.add(own.get(0), field.scalb(own.get(0), exponent)));
    }
  }
}
