package org.cofactor.field.internal;

import java.math.BigInteger;
import org.cofactor.integer.Integers;

/** The integers modulo a composite number, which serve as a field until an inverse fails. */
public final class ResidueRing extends BigPrimeField {
  private static final long serialVersionUID = 1;

  /** Says that an element has no inverse. */
  public static final class ZeroDivisor extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A divisor of the modulus, other than 1 and itself. */
    public final BigInteger factor;

    private ZeroDivisor(BigInteger factor) {
      super(null, null, false, false);
      this.factor = factor;
    }
  }

  /** Creates the ring. */
  public ResidueRing(BigInteger modulus) {
    super(modulus);
  }

  @Override
  public BigInteger divide(BigInteger a, BigInteger b) {
    try {
      return super.divide(a, b);
    } catch (ArithmeticException noInverse) {
      throw isZero(b) ? noInverse : new ZeroDivisor(Integers.gcd(b, modulus()));
    }
  }
}
