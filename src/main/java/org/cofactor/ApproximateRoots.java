package org.cofactor;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Root;
import org.cofactor.problem.Norm;

/** A nearby polynomial with multiple roots, as constant·∏(x − root)<sup>multiplicity</sup>. */
public sealed interface ApproximateRoots extends Serializable permits Answers.NearbyRoots {
  /** The leading coefficient. */
  Complex<Rational> constant();

  /** The distinct roots, by real part. */
  List<Root> roots();

  /** A proved bound on the product's distance from the input. */
  Rational distance();

  /** How the distance is measured. */
  Norm norm();

  /**
   * False if the search gave up on fewer roots for their cost. The answer is valid all the same.
   */
  default boolean isSettled() {
    return true;
  }

  /** The tolerance that was chosen, if the goal was to choose one. */
  default Optional<ToleranceChoice> choice() {
    return Optional.empty();
  }
}
