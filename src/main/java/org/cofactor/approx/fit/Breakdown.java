package org.cofactor.approx.fit;

import java.util.Optional;
import java.util.function.Supplier;
import org.cofactor.control.BadInputException;

/**
 * A floating computation may overflow or divide by zero. That ends the attempt, not the question.
 */
public final class Breakdown {
  private Breakdown() {}

  /** Returns nothing after a division by zero, or a value that has no exact form. */
  public static <R> Optional<R> guarded(Supplier<R> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (ArithmeticException | BadInputException breakdown) {
      return Optional.empty();
    }
  }
}
