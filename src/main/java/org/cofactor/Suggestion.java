package org.cofactor;

import java.io.Serializable;
import org.cofactor.field.Rational;

/**
 * A degree that stands out at a glance, with a tolerance to try. It is advice, and proves nothing.
 */
public sealed interface Suggestion extends Serializable permits Answers.Advice {
  /** The degree. */
  int degree();

  /** A tolerance inside the jump after that degree. */
  Rational tolerance();
}
