package org.cofactor.field.internal;

import java.math.BigInteger;
import org.cofactor.field.PrimeField;

/** What the fields of word-size primes share: all scalar arithmetic but products and quotients. */
public abstract sealed class LongPrimeField extends PrimeField<Long>
    implements TransformedField<Long> permits BitField, SmallPrimeField, WordPrimeField {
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
}
