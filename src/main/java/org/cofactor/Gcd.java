package org.cofactor;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.work.Restored;
import org.jspecify.annotations.Nullable;

/**
 * A common divisor with its cofactors.
 *
 * @param <T> the type of the coefficients
 */
public sealed class Gcd<T> implements Serializable permits ExtendedGcd, ApproximateGcd {
  private static final long serialVersionUID = 1;

  private final Polynomial<T> gcd;
  private final List<Polynomial<T>> cofactors;
  private final Method method;

  Gcd(Polynomial<T> gcd, List<Polynomial<T>> cofactors, Method method) {
    this.gcd = gcd;
    this.cofactors = List.copyOf(cofactors);
    this.method = method;
  }

  /**
   * The divisor. If the question is exact and its coefficients are {@code Rational} integers, it
   * keeps the common content and has a positive leading coefficient, unless {@link
   * Options#withMonic} is set. Otherwise it is monic.
   */
  public final Polynomial<T> gcd() {
    return gcd;
  }

  /** The divisor's degree; −1 if all inputs are zero. */
  public final int degree() {
    return gcd.degree();
  }

  /**
   * For each input, the polynomial that the divisor is multiplied by to give it, or in an
   * approximate answer to come near it.
   */
  public final List<Polynomial<T>> cofactors() {
    return cofactors;
  }

  /**
   * The method that ran. An approximate answer of {@link Method#AUTO}, which combines several, says
   * that.
   */
  public final Method method() {
    return method;
  }

  /** What this answer is compared and printed by. */
  Map<String, Object> parts() {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("gcd", gcd);
    parts.put("cofactors", cofactors);
    parts.put("method", method);
    return parts;
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public final boolean equals(@Nullable Object other) {
    return other instanceof Gcd<?> that && parts().equals(that.parts());
  }

  @Override
  public final int hashCode() {
    return parts().hashCode();
  }

  @Override
  public final String toString() {
    return parts().toString();
  }

  private Object readResolve() throws ObjectStreamException {
    return Restored.by(
        () -> new Gcd<>(Objects.requireNonNull(gcd), cofactors, Objects.requireNonNull(method)));
  }
}
