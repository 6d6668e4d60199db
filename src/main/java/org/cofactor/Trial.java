package org.cofactor;

import java.io.Serializable;
import java.util.Optional;
import org.cofactor.field.Rational;
import org.cofactor.problem.Method;

/** One method at one precision, as {@link Cofactor#compare} reports it. */
public sealed interface Trial extends Serializable permits Answers.Tried {
  /** The method. */
  Method method();

  /** The name of the profile. */
  String profile();

  /** The degree reached; −1 after a failure. */
  int degree();

  /** The greater of the two distances; 0 for an exact answer or after a failure. */
  Rational distance();

  /** The time of a second run, where the first was quick. */
  double seconds();

  /** Why there is no answer, if there is none. */
  Optional<String> failure();
}
