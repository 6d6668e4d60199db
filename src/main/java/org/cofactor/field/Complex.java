package org.cofactor.field;

import java.io.Serializable;

/**
 * A complex number. Its arithmetic is in {@link ComplexField}.
 *
 * @param <R> the type of the parts
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex<R>(R real, R imaginary) implements Serializable {
  /** Returns a rational number as a complex one. */
  public static Complex<Rational> of(Rational real) {
    return new Complex<>(real, Rational.ZERO);
  }

  @Override
  public String toString() {
    String second = imaginary.toString();
    return real + (second.startsWith("-") ? "" : "+") + second + "i";
  }
}
