package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.function.BiFunction;

/**
 * How a real field's elements turn into integer multiples of a power of its radix, and back.
 *
 * @param <T> the type of the elements
 * @param bitsPerDigit log₂ of the radix
 * @param toInteger gives a/radix<sup>exponent</sup>, off by less than 2
 * @param fromInteger gives n·radix<sup>exponent</sup>, rounded to the field
 */
public record FixedPoint<T>(
    double bitsPerDigit,
    BiFunction<T, Integer, BigInteger> toInteger,
    BiFunction<BigInteger, Integer, T> fromInteger) {
  /** Returns a/2<sup>exponent</sup>, rounded down. */
  public static BigInteger doubleToInteger(double a, int exponent) {
    BinaryFloat exact = BinaryFloat.of(a);
    return exact.mantissa().shiftLeft(exact.exponent() - exponent);
  }
}
