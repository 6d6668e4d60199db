package org.cofactor.integer;

import java.math.BigInteger;
import org.cofactor.work.Work;

/**
 * The subquadratic gcd of integers: shortening a pair by r bits takes only its leading 2r bits.
 *
 * @param recursionBits the length up to which Lehmer's algorithm finds a matrix
 * @param plainBits the length up to which Lehmer's algorithm finishes a gcd that needs no matrix
 */
record IntegerHalfGcd(int recursionBits, int plainBits) {
  static final IntegerHalfGcd TUNED = new IntegerHalfGcd(16_000, 60_000);

  private static final int GUARD_BITS = 32;

  BigInteger gcd(BigInteger a, BigInteger b) {
    Pair pair = new Pair(a, b, false);
    finish(pair);
    return pair.a;
  }

  /** Reduces the pair to its gcd and zero. */
  void finish(Pair pair) {
    if (pair.isTracked()) {
      reduce(pair, 0);
      return;
    }
    double bits = pair.a.bitLength();
    while (pair.b.bitLength() > plainBits) {
      Work.progress("half-gcd", 1 - pair.a.bitLength() / bits);
      // A third at a time: the matrix of a larger step costs more than it saves.
      reduce(pair, Math.min(pair.b.bitLength() - 1, pair.a.bitLength() / 3 * 2));
    }
    Lehmer.reduce(pair, 0);
  }

  /** Takes steps until b has at most the given number of bits. */
  private void reduce(Pair pair, int targetBits) {
    while (pair.b.bitLength() > targetBits) {
      int bits = pair.a.bitLength();
      int excess = bits - targetBits;
      long before = (long) bits + pair.b.bitLength();
      if (bits <= recursionBits || excess <= 4 * GUARD_BITS) {
        Lehmer.reduce(pair, targetBits);
      } else if (bits - pair.b.bitLength() > excess / 2 - GUARD_BITS) {
        pair.divide();
      } else if (targetBits > excess + 4 * GUARD_BITS) {
        reduceByLeadingBits(pair, targetBits - excess - GUARD_BITS, targetBits);
      } else {
        reduceByLeadingBits(pair, Math.max(0, targetBits - GUARD_BITS), bits - excess / 2);
      }
      if (pair.b.bitLength() > targetBits
          && (long) pair.a.bitLength() + pair.b.bitLength() >= before) {
        pair.divide();
      }
    }
  }

  private void reduceByLeadingBits(Pair pair, int dropped, int targetBits) {
    Work.checkpoint();
    Pair top = new Pair(pair.a.shiftRight(dropped), pair.b.shiftRight(dropped), true);
    BigInteger[] lows = {
      pair.a.subtract(top.a.shiftLeft(dropped)), pair.b.subtract(top.b.shiftLeft(dropped))
    };
    reduce(top, targetBits - dropped);
    BigInteger[] moved = Pair.multiply(top.matrix, lows);
    pair.replace(
        top.a.shiftLeft(dropped).add(moved[0]), top.b.shiftLeft(dropped).add(moved[1]), top.matrix);
  }
}
