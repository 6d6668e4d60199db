package org.cofactor.problem;

import java.util.Objects;

/**
 * Asks for the degree that stands out: the one after which the best distance jumps far more than
 * noise explains. The answer is that of a {@link Tolerance} inside the jump, or the exact one if no
 * degree stands out.
 *
 * @param norm how distances are measured
 */
public record AutoTolerance(Norm norm) implements Goal {
  /** The goal in the scaled norm. */
  public static final AutoTolerance SCALED = new AutoTolerance(Norm.SCALED);

  /** Refuses a null norm. */
  public AutoTolerance {
    Objects.requireNonNull(norm, "norm");
  }
}
