package org.cofactor.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.cofactor.control.LimitException;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Work;

/**
 * Exact products of polynomials with big-integer coefficients, and of matrices of them. Each
 * coefficient is cut into digits and given a slot wide enough for a product (Kronecker's
 * substitution); the digits are convolved modulo two primes.
 */
public final class IntegerConvolution {
  private static final int WIDEST_DIGIT = 47;
  private static final long MOST_DIGITS = 1 << 28;

  private final int width;
  private final int slot;

  private IntegerConvolution(int leftBits, int rightBits, long terms) {
    int bits = WIDEST_DIGIT;
    while (WideConvolution.primesFor(
            Math.scalb(
                (double) terms * Digits.count(Math.min(leftBits, rightBits), bits), 2 * bits))
        > 2) {
      bits--;
    }
    width = bits;
    slot = Digits.count(leftBits, width) + Digits.count(rightBits, width) - 1;
  }

  /** Returns all coefficients of a·b; none if either is empty. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    int length = a.length == 0 || b.length == 0 ? 0 : a.length + b.length - 1;
    return multiply(a, b, 0, length);
  }

  /** Returns the coefficients [from, to) of a·b. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int from, int to) {
    boolean ordered = a.length <= b.length;
    return multiply(
        new BigInteger[][] {ordered ? a : b}, new BigInteger[][] {ordered ? b : a}, 1, from, to)[0];
  }

  /** Returns the coefficients [from, to) of each entry. Matrices are given row by row. */
  public static BigInteger[][] multiply(
      BigInteger[][] left, BigInteger[][] right, int inner, int from, int to) {
    Shape a = Shape.of(left);
    Shape b = Shape.of(right);
    int rows = left.length / inner;
    int columns = right.length / inner;
    // Rough nanoseconds. Both count the slots that zeros and short coefficients would waste.
    double plain = (a.nonzero * b.nonzero * 40 + a.words * b.words * 1.2) / inner;
    double transforms = left.length + right.length + rows * columns;
    double slotWords = (a.bits + b.bits) / 64.0 + 1;
    double fast = transforms * (2_000 + 30 * slotWords * (a.length + b.length - 1));
    if (plain <= fast) {
      return schoolbook(left, right, inner, from, to);
    }
    IntegerConvolution packing =
        new IntegerConvolution(a.bits, b.bits, (long) inner * Math.min(a.length, b.length));
    if ((long) packing.slot * Math.max(to, a.length + b.length) > MOST_DIGITS) {
      throw new LimitException("a product would have more than 10^10 bits");
    }
    double[][] leftDigits = packing.pack(left, a);
    double[][] rightDigits = packing.pack(right, b);
    Convolution plan =
        new Convolution(
            rows,
            inner,
            columns,
            leftDigits[0].length,
            rightDigits[0].length,
            from * packing.slot,
            to * packing.slot);
    double[][][] digits =
        WideConvolution.multiply(plan, 2, Factor.of(leftDigits), Factor.of(rightDigits));
    BigInteger[][] product = new BigInteger[digits.length][];
    Work.parallelIf(plan.isLarge(), digits.length, i -> product[i] = packing.unpack(digits[i]));
    return product;
  }

  private record Shape(int length, int bits, double nonzero, double words) {
    static Shape of(BigInteger[][] matrix) {
      int length = 0;
      int bits = 0;
      double nonzero = 0;
      double words = 0;
      for (BigInteger[] entry : matrix) {
        length = Math.max(length, entry.length);
        for (BigInteger c : entry) {
          bits = Math.max(bits, c.bitLength());
          nonzero += Math.abs(c.signum());
          words += c.bitLength() / 64.0;
        }
      }
      return new Shape(length, bits, nonzero, words);
    }
  }

  private static BigInteger[][] schoolbook(
      BigInteger[][] left, BigInteger[][] right, int inner, int from, int to) {
    int columns = right.length / inner;
    BigInteger[][] product = new BigInteger[left.length / inner * columns][];
    for (int entry = 0; entry < product.length; entry++) {
      product[entry] = new BigInteger[to - from];
      Arrays.fill(product[entry], BigInteger.ZERO);
      for (int k = 0; k < inner; k++) {
        accumulate(
            product[entry],
            from,
            left[entry / columns * inner + k],
            right[k * columns + entry % columns]);
      }
    }
    return product;
  }

  private static void accumulate(BigInteger[] sum, int from, BigInteger[] a, BigInteger[] b) {
    int[] powers = new int[b.length];
    int nonzero = 0;
    for (int j = 0; j < b.length; j++) {
      powers[nonzero] = j;
      nonzero += Math.abs(b[j].signum());
    }
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < nonzero && a[i].signum() != 0; j++) {
        int at = i + powers[j] - from;
        if (at >= 0 && at < sum.length) {
          sum[at] =
              sum[at].add(
                  a.length + b.length == 2
                      ? a[i].multiply(b[0])
                      : Integers.multiply(a[i], b[powers[j]]));
        }
      }
    }
  }

  private double[][] pack(BigInteger[][] matrix, Shape shape) {
    double[][] packed = new double[matrix.length][];
    int length = (shape.length - 1) * slot + Digits.count(shape.bits, width);
    Work.parallelIf(
        length > 8_000,
        matrix.length,
        entry -> {
          double[] digits = new double[length];
          for (int power = 0; power < matrix[entry].length; power++) {
            BigInteger c = matrix[entry][power];
            byte[] bytes = c.toByteArray();
            int count = Digits.count(c.bitLength(), width);
            for (int i = 0; i < count; i++) {
              digits[power * slot + i] = (double) Digits.digit(bytes, i, count, width);
            }
          }
          packed[entry] = digits;
        });
    return packed;
  }

  /** Each convolved digit is below 2⁹⁷ and the width is above 34, so a carry fits a long. */
  private BigInteger[] unpack(double[][] mixedRadix) {
    long prime = NttPrime.get(0).modulus().value();
    double[] lows = mixedRadix[0];
    double[] highs = mixedRadix[1];
    BigInteger[] coefficients = new BigInteger[lows.length / slot];
    long[] digits = new long[slot];
    long mask = (1L << width) - 1;
    for (int power = 0; power < coefficients.length; power++) {
      long carry = 0;
      for (int i = 0; i < slot; i++) {
        long high = (long) highs[power * slot + i];
        long low = high * prime;
        long sum = (low & mask) + (long) lows[power * slot + i] + carry;
        digits[i] = sum & mask;
        carry = Digits.above(high, prime, width) + (sum >> width);
      }
      coefficients[power] = Digits.join(digits, slot, width, carry);
    }
    return coefficients;
  }
}
