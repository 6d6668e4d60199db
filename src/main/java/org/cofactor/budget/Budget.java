package org.cofactor.budget;

/**
 * An allowance of work, in estimated nanoseconds, and what has been spent of it. It only says
 * whether to go on: it is asked between attempts, and never before the first.
 */
public final class Budget {
  private final double allowed;
  private double spent;

  /** Takes one of the {@link Allowances}. */
  public Budget(double allowed) {
    this.allowed = allowed;
  }

  /** For work that is not optional. */
  public static Budget unlimited() {
    return new Budget(Double.POSITIVE_INFINITY);
  }

  /** Records work, by its estimate in {@link Costs}. */
  public void spend(double nanos) {
    spent += nanos;
  }

  /** The work recorded so far. */
  public double spent() {
    return spent;
  }

  /** Whether less than the given share of the allowance has been spent. */
  public boolean isBelow(double share) {
    return spent < share * allowed;
  }

  /** Whether this much more work fits in the given share of the allowance. */
  public boolean affords(double nanos, double share) {
    return spent + nanos <= share * allowed;
  }
}
