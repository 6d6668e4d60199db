package org.cofactor.field.internal;

import java.math.BigInteger;
import org.cofactor.field.MatrixProduct;
import org.cofactor.field.PrimeField;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.WideConvolution;

/**
 * What the two fields of word-size primes share: all scalar arithmetic but products and quotients.
 */
abstract class LongPrimeField extends PrimeField<Long> {
  private static final long serialVersionUID = 1;

  final long prime;

  LongPrimeField(long prime) {
    super(BigInteger.valueOf(prime));
    this.prime = prime;
  }

  @Override
  public final Long zero() {
    return 0L;
  }

  @Override
  public final Long one() {
    return 1L;
  }

  @Override
  public final Long add(Long a, Long b) {
    long sum = a - prime + b;
    return sum < 0 ? sum + prime : sum;
  }

  @Override
  public final Long negate(Long a) {
    return a == 0 ? 0 : prime - a;
  }

  @Override
  public final boolean isZero(Long a) {
    return a == 0;
  }

  @Override
  public final Long reduce(BigInteger value) {
    return canonical(value.bitLength() < 64 ? value.longValue() : value.mod(modulus()).longValue());
  }

  final long canonical(long value) {
    return value >= 0 && value < prime ? value : Math.floorMod(value, prime);
  }

  /** The same product with the shorter factor on the left, where the order is free. */
  static <T> MatrixProduct<T> shorterFirst(MatrixProduct<T> product) {
    boolean swap =
        product.rows() == 1
            && product.columns() == 1
            && product.leftLength() > product.rightLength();
    return swap
        ? new MatrixProduct<>(
            product.right(), product.left(), product.inner(), product.from(), product.to())
        : product;
  }

  static Convolution plan(MatrixProduct<?> product) {
    return new Convolution(
        product.rows(),
        product.inner(),
        product.columns(),
        product.leftLength(),
        product.rightLength(),
        product.from(),
        product.to());
  }

  /** The number of transform primes that recover the product of centred residues. */
  final int primesFor(Convolution plan) {
    double largest = prime / 2.0 + 1;
    return WideConvolution.primesFor(largest * largest * (double) plan.terms());
  }
}
