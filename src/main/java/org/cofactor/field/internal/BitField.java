package org.cofactor.field.internal;

import java.io.ObjectStreamException;
import java.util.ArrayList;
import java.util.List;
import org.cofactor.kernel.BitSlots;
import org.cofactor.kernel.BitSteps;
import org.cofactor.kernel.Bits;
import org.cofactor.kernel.CombProduct;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.NttPrime;
import org.cofactor.work.Work;

/** The integers modulo 2, on packed bits. */
public final class BitField extends LongPrimeField {
  private static final long serialVersionUID = 1;

  /** Creates the field. */
  public BitField() {
    super(2);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return a & b & 1;
  }

  @Override
  public Long divide(Long a, Long b) {
    if (isZero(b)) {
      throw new ArithmeticException("division by zero");
    }
    return a & 1;
  }

  @Override
  public FieldVector<Long> vector(int length) {
    return new BitVector(this, length);
  }

  @Override
  public int recursionCutoff() {
    return 16_384;
  }

  /** Runs {@link BitSteps} on vectors of this field. */
  public BitSteps.End takeSteps(
      List<? extends FieldVector<?>> rows,
      int degreeA,
      int degreeB,
      boolean truncated,
      int budget) {
    long[][] words = new long[rows.size()][];
    for (int i = 0; i < words.length; i++) {
      words[i] = ((BitVector) rows.get(i)).words;
    }
    return new BitSteps(words, degreeA, degreeB, truncated).run(budget);
  }

  @Override
  public int shortestTransformed() {
    return 8_192;
  }

  @Override
  public List<FieldVector<Long>> multiplyShort(MatrixProduct<Long> product) {
    int first = product.from() >> 6;
    List<FieldVector<Long>> entries = new ArrayList<>();
    for (long[] words :
        CombProduct.multiply(
            BitVector.wordsOfAll(product.left()),
            BitVector.wordsOfAll(product.right()),
            product.inner(),
            first,
            Bits.wordsFor(product.to()))) {
      BitVector entry = new BitVector(this, product.to() - product.from());
      Bits.move(entry.words, 0, words, product.from() & 63, entry.length(), true);
      entries.add(entry);
    }
    return entries;
  }

  @Override
  public Factor factor(List<FieldVector<Long>> vectors) {
    return new BitSlots(1, 0, 0)
        .factor(BitVector.wordsOfAll(vectors), 0, FieldVector.longest(vectors));
  }

  /** The sums are below 2²⁷, so one prime gives them exactly. */
  @Override
  public List<FieldVector<Long>> multiply(Convolution plan, Factor left, Factor right) {
    double[][] sums = plan.multiply(NttPrime.get(0), left, right);
    return parities(sums, new BitSlots(1, 0, sums[0].length), sums[0].length);
  }

  /** Pieces of a long right factor share one transform, each in its own bits of the residues. */
  @Override
  public List<FieldVector<Long>> multiplyLong(MatrixProduct<Long> product) {
    int left = product.leftLength();
    int length = product.to() - product.from();
    int width = 64 - Long.numberOfLeadingZeros((long) product.inner() * left);
    int count = NttPrime.BITS / width;
    int piece = 64 * Bits.wordsFor((length + count - 1) / count);
    int read = left - 1 + piece;
    Convolution shared =
        new Convolution(
            product.rows(), product.inner(), product.columns(), left, read, left - 1, read);
    Convolution plain =
        new Convolution(
            product.rows(),
            product.inner(),
            product.columns(),
            left,
            product.rightLength(),
            product.from(),
            product.to());
    if (shared.cost()
        >= (product.whole() ? Math.min(plain.cost(), plain.cyclic(left).cost()) : plain.cost())) {
      return super.multiplyLong(product);
    }
    BitSlots slots = new BitSlots(count, width, piece);
    Factor right =
        slots.factor(BitVector.wordsOfAll(product.right()), product.from() - left + 1, read);
    return parities(
        shared.multiply(NttPrime.get(0), ReusedMatrix.factor(product.left(), this::factor), right),
        slots,
        length);
  }

  private List<FieldVector<Long>> parities(double[][] sums, BitSlots slots, int length) {
    BitVector[] entries = new BitVector[sums.length];
    Work.parallel(
        sums.length,
        i -> {
          entries[i] = new BitVector(this, length);
          Bits.move(entries[i].words, 0, slots.parities(sums[i]), 0, length, true);
        });
    return List.<FieldVector<Long>>of(entries);
  }

  private Object readResolve() throws ObjectStreamException {
    return new BitField();
  }
}
