package org.cofactor.approx.fit;

import java.util.List;
import java.util.function.Supplier;
import org.cofactor.field.internal.FieldVector;

/**
 * Solves the linear least-squares problems of a fit. Residuals are weighted, one for each input; a
 * change has a vector for each factor.
 */
interface Stepper<T> {
  /** Prepares to solve for one block. It depends only on the factors of the other. */
  Projection<T> projection(List<FieldVector<T>> factors, Block solved);

  /** The products of the divisor with each cofactor, as accurately as this stepper needs them. */
  List<FieldVector<T>> products(List<FieldVector<T>> factors);

  /** The problem in one block. */
  interface Projection<T> {
    /** The change of that block that best cancels the residuals. */
    List<FieldVector<T>> solve(List<FieldVector<T>> residuals);

    /** The problem in both blocks, at factors that may differ in the solved one. */
    Linearisation<T> linearise(List<FieldVector<T>> factors);
  }

  /** The Gauss–Newton problem, in which only the block that is not solved for is damped. */
  interface Linearisation<T> {
    /**
     * The best change under Marquardt's damping.
     *
     * @param logDamping log₂ of the penalty on a coefficient's change, over its column's length
     */
    Step<T> step(List<FieldVector<T>> residuals, double logDamping);
  }

  /**
   * A change of the factors.
   *
   * @param logLeft log₂ of the residuals' length after it, were the products linear
   * @param left computes those residuals
   */
  record Step<T>(
      List<FieldVector<T>> change, double logLeft, Supplier<List<FieldVector<T>>> left) {}
}
