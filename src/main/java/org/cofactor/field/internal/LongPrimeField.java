package org.cofactor.field.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.PrimeField;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;

/**
 * What the two fields of word-size primes share: all scalar arithmetic but products and quotients.
 */
public abstract sealed class LongPrimeField extends PrimeField<Long>
    permits SmallPrimeField, WordPrimeField {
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
    long sum = canonical(a) - prime + canonical(b);
    return sum < 0 ? sum + prime : sum;
  }

  @Override
  public final Long negate(Long a) {
    long residue = canonical(a);
    return residue == 0 ? 0 : prime - residue;
  }

  @Override
  public final boolean isZero(Long a) {
    return canonical(a) == 0;
  }

  @Override
  public final Long reduce(BigInteger value) {
    return canonical(value.bitLength() < 64 ? value.longValue() : value.mod(modulus()).longValue());
  }

  final long canonical(long value) {
    return value >= 0 && value < prime ? value : Math.floorMod(value, prime);
  }

  /** The length below which the schoolbook product is faster. */
  abstract int shortestTransformed();

  /** Presents vectors of this field to the transforms. */
  abstract Factor factor(List<FieldVector<Long>> vectors);

  /** Carries a plan out, and returns the entries row by row. */
  abstract List<FieldVector<Long>> multiply(Convolution plan, Factor left, Factor right);

  @Override
  public final List<FieldVector<Long>> multiply(MatrixProduct<Long> product) {
    int leftLength = product.leftLength();
    int rightLength = product.rightLength();
    if (Math.min(leftLength, rightLength) < shortestTransformed()) {
      return PlainProduct.multiply(this, product);
    }
    if (product.rows() == 1 && product.columns() == 1 && leftLength > rightLength) {
      // Only the right factor is cut into blocks.
      return multiply(
          new MatrixProduct<>(
              product.right(), product.left(), product.inner(), product.from(), product.to()));
    }
    Convolution plan =
        new Convolution(
            product.rows(),
            product.inner(),
            product.columns(),
            leftLength,
            rightLength,
            product.from(),
            product.to());
    Factor left = ReusedMatrix.factor(product.left(), this::factor);
    if (product.whole()) {
      Convolution cyclic = plan.cyclic(leftLength);
      if (cyclic.cost() < plan.cost()) {
        return multiply(cyclic, left, factor(fold(product.right(), 1 << cyclic.log())));
      }
    }
    return multiply(plan, left, ReusedMatrix.factor(product.right(), this::factor));
  }

  /** The polynomials modulo xⁿ − 1. */
  private static List<FieldVector<Long>> fold(List<FieldVector<Long>> polynomials, int n) {
    List<FieldVector<Long>> folded = new ArrayList<>();
    for (FieldVector<Long> polynomial : polynomials) {
      FieldVector<Long> sum = polynomial.slice(0, n);
      for (int from = n; from < polynomial.length(); from += n) {
        sum.addMultiple(0, 1L, polynomial, from, Math.min(n, polynomial.length() - from));
      }
      folded.add(sum);
    }
    return folded;
  }
}
