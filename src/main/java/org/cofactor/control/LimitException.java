package org.cofactor.control;

/**
 * The computation reached a limit of size, time or precision, or its thread was interrupted. After
 * an interruption the thread's flag stays set.
 */
public final class LimitException extends CofactorException {
  private static final long serialVersionUID = 1;

  /** Creates the refusal with its one-line message, which names the limit. */
  public LimitException(String message) {
    super(message);
  }
}
