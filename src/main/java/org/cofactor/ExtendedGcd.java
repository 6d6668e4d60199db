package org.cofactor;

import java.util.List;
import java.util.Map;
import org.cofactor.exact.ExactGcd;
import org.cofactor.poly.Polynomial;

/**
 * An exact gcd of f and g, with a and b such that a·f + b·g = gcd.
 *
 * @param <T> the type of the coefficients
 */
public final class ExtendedGcd<T> extends Gcd<T> {
  private static final long serialVersionUID = 1;

  private final List<Polynomial<T>> bezout;
  private final LaurentBezout<T> laurent;

  ExtendedGcd(ExactGcd.Extended<T> result) {
    super(result.plain().gcd(), result.plain().cofactors(), result.plain().method());
    bezout = List.copyOf(result.bezout());
    laurent =
        new Answers.Laurent<>(result.laurent().a(), result.laurent().b(), result.laurent().shift());
  }

  /** The a and b of least degree. */
  public List<Polynomial<T>> bezout() {
    return bezout;
  }

  /** The method's own a and b, which for the dual methods have negative powers. */
  public LaurentBezout<T> laurent() {
    return laurent;
  }

  @Override
  Map<String, Object> parts() {
    Map<String, Object> parts = super.parts();
    parts.put("bezout", bezout);
    return parts;
  }
}
