package org.cofactor.field;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.ObjectStreamException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.cofactor.control.BadInputException;
import org.cofactor.field.internal.BlockProduct;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.FixedPoint;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.work.Restored;
import org.jspecify.annotations.Nullable;

/** Decimal numbers, rounded half to even to a fixed number of digits. */
@SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden may mark a member.
public final class BigDecimalField implements RealField<BigDecimal> {
  private static final long serialVersionUID = 1;
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final MathContext context;

  private BigDecimalField(int digits) {
    context = new MathContext(digits, RoundingMode.HALF_EVEN);
  }

  /** Returns the field with that many significant digits. */
  public static BigDecimalField of(int digits) {
    if (digits < 1) {
      throw new BadInputException("a precision needs at least 1 digit, not " + digits);
    }
    return new BigDecimalField(digits);
  }

  @Override
  public BigDecimal zero() {
    return BigDecimal.ZERO;
  }

  @Override
  public BigDecimal one() {
    return BigDecimal.ONE;
  }

  @Override
  public BigDecimal add(BigDecimal a, BigDecimal b) {
    return a.add(b, context);
  }

  @Override
  public BigDecimal negate(BigDecimal a) {
    return a.negate();
  }

  @Override
  public BigDecimal multiply(BigDecimal a, BigDecimal b) {
    // A zero's scale would otherwise grow with each product until it overflows.
    return isZero(a) || isZero(b) ? BigDecimal.ZERO : a.multiply(b, context);
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public List<FieldVector<BigDecimal>> multiply(MatrixProduct<BigDecimal> product) {
    FixedPoint<BigDecimal> decimal =
        new FixedPoint<>(
            BITS_PER_DIGIT,
            (a, exponent) -> a.scaleByPowerOfTen(-exponent).toBigInteger(),
            (n, exponent) -> n.signum() == 0 ? zero() : new BigDecimal(n, -exponent, context));
    return BlockProduct.multiply(this, decimal, product, 2);
  }

  @Override
  public BigDecimal divide(BigDecimal a, BigDecimal b) {
    return a.divide(b, context);
  }

  @Override
  public boolean isZero(BigDecimal a) {
    return a.signum() == 0;
  }

  @Override
  public BigDecimal from(Rational value) {
    return value.toBigDecimal(context);
  }

  /**
   * @hidden
   */
  @Override
  public int recursionCutoff() {
    return 8;
  }

  @Override
  public int bits() {
    return (int) ((digits() - 1) * BITS_PER_DIGIT) + 2;
  }

  @Override
  public int digits() {
    return context.getPrecision();
  }

  @Override
  public double toDouble(BigDecimal a) {
    return a.doubleValue();
  }

  @Override
  public Rational toRational(BigDecimal a) {
    return Rational.of(a);
  }

  @Override
  public BigDecimal sqrt(BigDecimal a) {
    if (isZero(a)) {
      return zero();
    }
    // The library's first guess is a double, so it gets a value near 1.
    int half = (a.precision() - a.scale()) / 2;
    return BigDecimalMath.sqrt(a.scaleByPowerOfTen(-2 * half), context).scaleByPowerOfTen(half);
  }

  @Override
  public int compare(BigDecimal a, BigDecimal b) {
    return a.compareTo(b);
  }

  @Override
  public BigDecimal scalb(BigDecimal a, int exponent) {
    BigDecimal power = TWO.pow(Math.abs(exponent));
    return exponent >= 0 ? multiply(a, power) : divide(a, power);
  }

  @Override
  public double log2Abs(BigDecimal a) {
    return Rational.of(a.unscaledValue()).log2Abs() - a.scale() * BITS_PER_DIGIT;
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof BigDecimalField field && digits() == field.digits();
  }

  @Override
  public int hashCode() {
    return digits();
  }

  @Override
  public String toString() {
    return "BigDecimal, " + digits() + " digits";
  }

  private Object readResolve() throws ObjectStreamException {
    return Restored.by(() -> of(digits()));
  }
}
