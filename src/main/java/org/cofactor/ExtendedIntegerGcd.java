package org.cofactor;

import java.math.BigInteger;
import java.util.List;

/** A gcd of integers with its Bézout multipliers. */
public sealed interface ExtendedIntegerGcd extends IntegerGcd permits Answers.Multipliers {
  /** One multiplier for each input, with which they sum to the gcd. */
  List<BigInteger> bezout();
}
