package org.cofactor.control;

/** The question is malformed or has no answer. The message says what is wrong, and where. */
public final class BadInputException extends CofactorException {
  private static final long serialVersionUID = 1;

  /** Creates the refusal with its one-line message. */
  public BadInputException(String message) {
    super(message);
  }
}
