package org.cofactor;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;

/**
 * A polynomial as constant·∏factor<sup>multiplicity</sup>.
 *
 * @param <T> the type of the coefficients
 * @param constant what is left over
 * @param factors one for each multiplicity that occurs, by rising multiplicity: primitive for an
 *     exact question on integers, and otherwise monic
 * @param distance a proved bound on the product's distance from the input; 0 for an exact question
 */
public record SquareFree<T>(T constant, Map<Integer, Polynomial<T>> factors, Rational distance)
    implements Serializable {
  /** Copies the factors in order. */
  public SquareFree {
    factors = Collections.unmodifiableMap(new TreeMap<>(factors));
  }
}
