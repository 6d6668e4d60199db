package org.cofactor.field.internal;

import java.util.List;
import java.util.Objects;
import org.cofactor.kernel.Bits;

/** Residues modulo 2, 64 to a word. The bits past the length are zero. */
final class BitVector extends FieldVector<Long> {
  private static final long serialVersionUID = 1;

  final long[] words;
  private final int length;

  BitVector(BitField field, int length) {
    super(field);
    this.length = length;
    words = new long[Bits.wordsFor(length)];
  }

  static long[][] wordsOfAll(List<FieldVector<Long>> vectors) {
    long[][] all = new long[vectors.size()][];
    for (int i = 0; i < all.length; i++) {
      all[i] = ((BitVector) vectors.get(i)).words;
    }
    return all;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public Long get(int i) {
    return words[Objects.checkIndex(i, length) >> 6] >>> i & 1;
  }

  @Override
  public void set(int i, Long value) {
    words[Objects.checkIndex(i, length) >> 6] = (words[i >> 6] & ~(1L << i)) | (value & 1) << i;
  }

  @Override
  public boolean isZero(int i) {
    return (words[i >> 6] >>> i & 1) == 0;
  }

  @Override
  public int significantLength() {
    return Bits.degree(words, length - 1) + 1;
  }

  @Override
  public void copy(int at, FieldVector<Long> x, int from, int count) {
    long[] source = ((BitVector) x).words;
    Bits.move(words, at, source == words ? source.clone() : source, from, count, true);
  }

  @Override
  public void scale(Long c, int from, int to) {
    if ((c & 1) == 0) {
      Bits.move(words, from, new long[words.length + 1], from, to - from, true);
    }
  }

  @Override
  public void addMultiple(int at, Long c, FieldVector<Long> x, int from, int count) {
    if ((c & 1) == 1) {
      Bits.move(words, at, ((BitVector) x).words, from, count, false);
    }
  }

  @Override
  public FieldVector<Long> reversed() {
    BitVector reversed = new BitVector((BitField) field(), length);
    for (int i = 0; i < words.length; i++) {
      reversed.words[i] = Long.reverse(Bits.read(words, length - 64 * (i + 1)));
    }
    return reversed;
  }

  @Override
  public void multiplyEach(FieldVector<Long> x) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= ((BitVector) x).words[i];
    }
  }
}
