package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.List;
import org.cofactor.field.FieldVector;
import org.cofactor.field.MatrixProduct;
import org.cofactor.field.PrimeField;

/** The field of a prime of any size. */
public final class BigPrimeField extends PrimeField<BigInteger> {
  private static final long serialVersionUID = 1;

  /** Creates the field. */
  public BigPrimeField(BigInteger prime) {
    super(prime);
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return sum.compareTo(modulus()) < 0 ? sum : sum.subtract(modulus());
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return isZero(a) ? a : modulus().subtract(a);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return reduce(a.multiply(b));
  }

  @Override
  public List<FieldVector<BigInteger>> multiply(MatrixProduct<BigInteger> product) {
    return IntegerProduct.multiply(this, product, c -> c, c -> c, this::reduce);
  }

  @Override
  public BigInteger divide(BigInteger a, BigInteger b) {
    return multiply(a, b.modInverse(modulus()));
  }

  @Override
  public boolean isZero(BigInteger a) {
    return a.signum() == 0;
  }

  @Override
  public BigInteger reduce(BigInteger value) {
    return value.mod(modulus());
  }

  @Override
  public FieldVector<BigInteger> vector(int length) {
    return new BoxedVector<>(this, length) {
      @Override
      public void set(int i, BigInteger value) {
        super.set(i, value.signum() >= 0 && value.compareTo(modulus()) < 0 ? value : reduce(value));
      }
    };
  }

  @Override
  public int recursionCutoff() {
    return 8;
  }
}
