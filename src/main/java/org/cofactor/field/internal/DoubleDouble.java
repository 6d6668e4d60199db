package org.cofactor.field.internal;

import java.io.Serializable;
import java.math.MathContext;
import org.cofactor.kernel.Fma;

/**
 * The unevaluated sum of two doubles. With u = 2⁻⁵³, the relative errors are at most 3u² for a sum,
 * 7u² for a product, 15u² for a quotient and 4u² for a root, barring underflow.
 *
 * @param high the sum, rounded
 * @param low the rest
 */
public record DoubleDouble(double high, double low) implements Serializable {
  /** The sum of two doubles, the first not smaller than the second. */
  static DoubleDouble ordered(double larger, double smaller) {
    double sum = larger + smaller;
    return new DoubleDouble(sum, smaller - (sum - larger));
  }

  private static double sumError(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  static DoubleDouble sum(double highA, double lowA, double highB, double lowB) {
    double highs = highA + highB;
    double lows = lowA + lowB;
    double carry = sumError(highA, highB, highs) + lows;
    double first = highs + carry;
    return ordered(first, (carry - (first - highs)) + sumError(lowA, lowB, lows));
  }

  static DoubleDouble product(double highA, double lowA, double highB, double lowB) {
    double highs = highA * highB;
    return ordered(highs, Fma.productError(highA, highB, highs) + (highA * lowB + lowA * highB));
  }

  @Override
  public String toString() {
    return Double.isFinite(high)
        ? DoubleDoubleField.INSTANCE
            .toRational(this)
            .toBigDecimal(MathContext.DECIMAL128)
            .toString()
        : Double.toString(high);
  }
}
