package org.cofactor.work;

import java.io.InvalidObjectException;
import java.util.function.Supplier;
import org.cofactor.control.CofactorException;

/** Makes a deserialised value again through its factory, so that it is checked like any other. */
public final class Restored {
  private Restored() {}

  /** For {@code readResolve}. A field that the stream left out shows as a null pointer. */
  public static Object by(Supplier<?> factory) throws InvalidObjectException {
    try {
      return factory.get();
    } catch (CofactorException
        | ArithmeticException
        | NullPointerException
        | ClassCastException
        | IndexOutOfBoundsException refusal) {
      InvalidObjectException invalid =
          new InvalidObjectException(String.valueOf(refusal.getMessage()));
      invalid.initCause(refusal);
      throw invalid;
    }
  }
}
