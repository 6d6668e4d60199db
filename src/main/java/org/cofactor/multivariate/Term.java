package org.cofactor.multivariate;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * A coefficient times a power of each variable.
 *
 * @param <T> the type of the coefficient
 * @param coefficient the coefficient
 * @param powers one for each variable of the polynomial, in its order
 */
public record Term<T>(T coefficient, List<Integer> powers) implements Serializable {
  /** Copies the list. */
  public Term {
    Objects.requireNonNull(coefficient, "coefficient");
    powers = List.copyOf(powers);
  }
}
