package org.cofactor;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.cofactor.problem.IntegerMethod;

/** A gcd of integers. */
public sealed interface IntegerGcd extends Serializable
    permits ExtendedIntegerGcd, Answers.Divisor {
  /** The gcd, which is not negative. */
  BigInteger gcd();

  /** The method that ran. */
  IntegerMethod method();

  /**
   * The primes of the smaller of two inputs, with their exponents, which only {@link
   * IntegerMethod#CHRESTENSON} finds.
   */
  default Optional<Map<BigInteger, Integer>> factors() {
    return Optional.empty();
  }
}
