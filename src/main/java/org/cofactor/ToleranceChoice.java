package org.cofactor;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;
import org.cofactor.field.Rational;

/**
 * What was chosen for an {@link org.cofactor.problem.AutoTolerance}, and how clear the case was.
 */
public sealed interface ToleranceChoice extends Serializable permits Answers.Choice {
  /** A tolerance that gives this answer; 0 if no degree stood out, and the answer is exact. */
  Rational tolerance();

  /**
   * About how many times farther the next degree lies. Empty if that is unbounded: the answer is
   * exact, or no higher degree is possible.
   */
  Optional<BigDecimal> gap();
}
