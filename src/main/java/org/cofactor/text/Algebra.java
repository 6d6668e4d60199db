package org.cofactor.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link ExpressionParser} builds its values in. An operation may reuse its operands.
 *
 * @param <V> the type of the values
 */
interface Algebra<V> {
  V number(Complex<Rational> value);

  /** Refuses, at that place, a name that cannot be used. */
  V variable(String name, Source source, int position);

  V plus(V a, V b, Supplier<String> where);

  V negate(V a);

  V product(List<V> factors, Supplier<String> where);

  V power(V base, long exponent, Supplier<String> where);

  /** Null unless the value is a number. */
  @Nullable Complex<Rational> constant(V a);

  /**
   * Whether the value was too large to compute yet, so that {@link #constant} is not its true one.
   */
  boolean isStandIn(V a);

  /** Of a nonzero value; null if it must stay a denominator. */
  @Nullable V reciprocal(V a);

  /** The power, if the value is one term in one variable. */
  OptionalInt lonePower(V a);
}
