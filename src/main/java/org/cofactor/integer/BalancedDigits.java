package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Work;

/**
 * Integers as arrays of signed digits in doubles, lowest first and with no leading zero. This is
 * the form that the transforms take, so a chain of products needs no conversion.
 *
 * @param width a digit lies from −2<sup>width − 1</sup> to below 2<sup>width − 1</sup>; 35 to 48
 */
record BalancedDigits(int width) {
  static final double[] ZERO = {};

  /** The widest digits for which two primes recover a sum of two products of that many bits. */
  static BalancedDigits forBits(int bits) {
    int width = 48;
    while (WideConvolution.primesFor(Math.scalb(2.0 * (bits / width + 2), 2 * width - 2)) > 2) {
      width--;
    }
    return new BalancedDigits(width);
  }

  double[] from(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int count = Digits.count(value.bitLength(), width);
    double[] digits = new double[count + 1];
    long carry = 0;
    for (int i = 0; i <= count; i++) {
      long sum = carry + (i < count ? Digits.digit(bytes, i, count, width) : 0);
      carry = (sum + (1L << (width - 1))) >> width;
      digits[i] = (double) (sum - (carry << width));
    }
    return trim(digits);
  }

  BigInteger toBigInteger(double[] digits) {
    long[] unsigned = new long[digits.length];
    long carry = 0;
    for (int i = 0; i < digits.length; i++) {
      long sum = (long) digits[i] + carry;
      unsigned[i] = sum & ((1L << width) - 1);
      carry = sum >> width;
    }
    return Digits.join(unsigned, digits.length, width, carry);
  }

  static double[] trim(double[] digits) {
    int length = digits.length;
    while (length > 0 && digits[length - 1] == 0) {
      length--;
    }
    return length == digits.length ? digits : Arrays.copyOf(digits, length);
  }

  /**
   * Returns a 2×2 matrix times a matrix of two rows, with addends that are shifted by some digits.
   *
   * @param addends one for each entry of the product, or none
   */
  double[][] multiply(double[][] left, double[][] right, double[][] addends, int shift) {
    int leftLength = longest(left);
    int rightLength = longest(right);
    Convolution plan =
        new Convolution(
            2,
            2,
            right.length / 2,
            leftLength,
            rightLength,
            0,
            Math.max(1, leftLength + rightLength - 1));
    double[][][] sums = WideConvolution.multiply(plan, 2, Factor.of(left), Factor.of(right));
    double[][] product = new double[sums.length][];
    Work.parallelIf(
        plan.log() > 12,
        product.length,
        i ->
            product[i] =
                carry(sums[i][0], sums[i][1], addends.length == 0 ? ZERO : addends[i], shift));
    return product;
  }

  private static int longest(double[][] entries) {
    return Arrays.stream(entries).mapToInt(entry -> entry.length).max().orElse(0);
  }

  private double[] carry(double[] lows, double[] highs, double[] addend, int shift) {
    long prime = NttPrime.get(0).modulus().value();
    long mask = (1L << width) - 1;
    double[] digits =
        Arrays.copyOf(
            lows, Math.max(lows.length, addend.length == 0 ? 0 : shift + addend.length) + 3);
    for (int i = 0; i < addend.length; i++) {
      digits[shift + i] += addend[i];
    }
    long carry = 0;
    for (int i = 0; i < digits.length; i++) {
      long high = i < highs.length ? (long) highs[i] : 0;
      long low = high * prime;
      long sum = (low & mask) + (long) digits[i] + carry;
      long excess = (sum + (1L << (width - 1))) >> width;
      digits[i] = (double) (sum - (excess << width));
      carry = Digits.above(high, prime, width) + excess;
    }
    return trim(digits);
  }
}
