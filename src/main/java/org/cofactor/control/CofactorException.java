package org.cofactor.control;

/**
 * A refusal whose message is one line, fit to show to a user. The wording may change, and later
 * releases may add subclasses.
 */
public abstract sealed class CofactorException extends RuntimeException
    permits BadInputException, LimitException {
  private static final long serialVersionUID = 1;

  CofactorException(String message) {
    super(message);
  }
}
