package org.cofactor.integer;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Two integers a ≥ b ≥ 0 on their way to a gcd. Every change is unimodular, so the gcd is right
 * even if a quotient was not Euclid's.
 */
final class Pair {
  private static final BigInteger[] IDENTITY = {ONE, ZERO, ZERO, ONE};

  BigInteger a;
  BigInteger b;

  /** The matrix, row by row, that takes the first pair to this one; empty if it is not wanted. */
  BigInteger[] matrix;

  /** Takes integers of any sign and order. */
  Pair(BigInteger a, BigInteger b, boolean tracked) {
    this.a = a;
    this.b = b;
    matrix = tracked ? IDENTITY.clone() : new BigInteger[0];
    normalise();
  }

  boolean isTracked() {
    return matrix.length > 0;
  }

  /** One step of Euclid's algorithm. */
  void divide() {
    BigInteger[] division = Integers.divideAndRemainder(a, b);
    advance(division[0], division[1]);
  }

  /** One step of Euclid's algorithm whose quotient and remainder are known. */
  void advance(BigInteger quotient, BigInteger remainder) {
    a = b;
    b = remainder;
    if (isTracked()) {
      matrix =
          new BigInteger[] {
            matrix[2],
            matrix[3],
            matrix[0].subtract(Integers.multiply(quotient, matrix[2])),
            matrix[1].subtract(Integers.multiply(quotient, matrix[3]))
          };
    }
  }

  /** Records that the given matrix led to the given values. */
  void replace(BigInteger first, BigInteger second, BigInteger[] steps) {
    a = first;
    b = second;
    if (isTracked()) {
      matrix = Arrays.equals(matrix, IDENTITY) ? steps.clone() : multiply(steps, matrix);
    }
    normalise();
  }

  private static BigInteger[] multiply(BigInteger[] left, BigInteger[] right) {
    BigInteger[] product = new BigInteger[4];
    Arrays.setAll(
        product,
        i ->
            Integers.multiply(left[i & 2], right[i & 1])
                .add(Integers.multiply(left[(i & 2) + 1], right[(i & 1) + 2])));
    return product;
  }

  private void normalise() {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = (i < 2 ? a : b).signum() < 0 ? matrix[i].negate() : matrix[i];
    }
    a = a.abs();
    b = b.abs();
    if (a.compareTo(b) < 0) {
      BigInteger larger = b;
      b = a;
      a = larger;
      matrix = isTracked() ? new BigInteger[] {matrix[2], matrix[3], matrix[0], matrix[1]} : matrix;
    }
  }
}
