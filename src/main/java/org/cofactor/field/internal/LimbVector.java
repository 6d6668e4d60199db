package org.cofactor.field.internal;

import java.math.BigInteger;

/** Residues of a fixed width, end to end in one array. */
final class LimbVector extends FieldVector<BigInteger> {
  private static final long serialVersionUID = 1;

  final long[] values;
  private final LimbField owner;

  LimbVector(LimbField field, long[] values) {
    super(field);
    owner = field;
    this.values = values;
  }

  static long[] valuesOf(FieldVector<BigInteger> vector) {
    return ((LimbVector) vector).values;
  }

  @Override
  public int length() {
    return values.length / owner.size;
  }

  @Override
  public BigInteger get(int i) {
    return owner.limbs().get(values, i);
  }

  @Override
  public void set(int i, BigInteger value) {
    System.arraycopy(owner.limbs().of(owner.reduce(value)), 0, values, i * owner.size, owner.size);
  }

  @Override
  public boolean isZero(int i) {
    return owner.limbs().isZero(values, i);
  }

  @Override
  public void copy(int at, FieldVector<BigInteger> x, int from, int count) {
    System.arraycopy(valuesOf(x), from * owner.size, values, at * owner.size, count * owner.size);
  }

  private long[] multiplier(BigInteger c) {
    return owner.limbs().multiplier(owner.reduce(c));
  }

  @Override
  public void scale(BigInteger c, int from, int to) {
    owner.limbs().scale(values, multiplier(c), from, to);
  }

  @Override
  public void addMultiple(int at, BigInteger c, FieldVector<BigInteger> x, int from, int count) {
    owner
        .limbs()
        .addMultiple(
            values, at, c.equals(BigInteger.ONE) ? null : multiplier(c), valuesOf(x), from, count);
  }

  @Override
  public void addLinearMultiple(
      BigInteger c0, BigInteger c1, FieldVector<BigInteger> x, int from, int to) {
    owner
        .limbs()
        .addLinearMultiple(values, owner.reduce(c0), owner.reduce(c1), valuesOf(x), from, to);
  }

  @Override
  public FieldVector<BigInteger> reversed() {
    long[] reversed = new long[values.length];
    for (int i = 0; i < values.length; i += owner.size) {
      System.arraycopy(values, i, reversed, values.length - owner.size - i, owner.size);
    }
    return new LimbVector(owner, reversed);
  }
}
