package org.cofactor.kernel;

import java.util.Arrays;

/**
 * Polynomials modulo 2 as residues of the first transform prime. A residue holds one coefficient of
 * each of several pieces, far enough apart for their sums.
 *
 * @param count the number of pieces
 * @param width the bits of a residue that each takes; at most 48 in all
 * @param piece the distance between pieces; a multiple of 64 if there are several
 */
public record BitSlots(int count, int width, int piece) {
  /** Presents that many coefficients of each piece, the first piece starting at a power. */
  public Factor factor(long[][] polynomials, int start, int length) {
    return new Factor(polynomials.length) {
      @Override
      protected int length(int entry) {
        return Math.max(0, Math.min(length, 64 * polynomials[entry].length - start));
      }

      @Override
      protected void load(int entry, int from, int wanted, Modulus modulus, double[] row, int at) {
        for (int done = 0; done < wanted; done += 64) {
          int first = at + done;
          int end = at + Math.min(wanted, done + 64);
          Arrays.fill(row, first, end, 0);
          for (int slot = 0; slot < count; slot++) {
            double place = (double) (1L << (slot * width));
            long word = Bits.read(polynomials[entry], start + from + done + slot * piece);
            for (word &= -1L >>> (first - end); word != 0; word &= word - 1) {
              row[first + Long.numberOfTrailingZeros(word)] += place;
            }
          }
        }
      }
    };
  }

  /** The pieces' parities, end to end. */
  public long[] parities(double[] sums) {
    int wordsEach = Bits.wordsFor(piece);
    long[] words = new long[count * wordsEach];
    long prime = NttPrime.get(0).modulus().value();
    long ones = 0;
    for (int slot = 0; slot < count; slot++) {
      ones |= 1L << (slot * width);
    }
    // Each slot of a word gathers eight parities at a time.
    for (int i = 0; i < sums.length; i += 8) {
      long gathered = 0;
      for (int k = Math.min(sums.length, i + 8) - 1; k >= i; k--) {
        long sum = Residues.toLong(sums[k]);
        gathered = gathered << 1 | ((sum + ((sum >> 63) & prime)) & ones);
      }
      for (int slot = 0; slot < count; slot++) {
        words[slot * wordsEach + (i >> 6)] |= (gathered >>> (slot * width) & 0xff) << i;
      }
    }
    return words;
  }
}
