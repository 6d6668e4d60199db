package org.cofactor.integer;

import java.math.BigInteger;
import java.util.List;
import org.cofactor.control.LimitException;
import org.cofactor.work.Work;

/** The integer methods that follow a remainder sequence, and so have an extended form. */
public enum RemainderGcd {
  /** One long division a step. */
  EUCLID {
    @Override
    void finish(Pair pair) {
      double bits = pair.a.bitLength();
      while (pair.b.signum() != 0) {
        Work.progress("euclid", 1 - pair.a.bitLength() / bits);
        BigInteger[] division = pair.a.divideAndRemainder(pair.b);
        Work.trace(() -> pair.a + " = " + pair.b + " * " + division[0] + " + " + division[1]);
        pair.advance(division[0], division[1]);
      }
    }
  },
  /** Euclid's steps with each remainder found as a residue sum. */
  BABYLONIAN {
    @Override
    void finish(Pair pair) {
      if (pair.b.signum() != 0 && pair.a.bitLength() > MOST_BABYLONIAN_BITS) {
        throw new LimitException(
            "babylonian is cubic, and is limited to "
                + MOST_BABYLONIAN_BITS
                + " bits; use lehmer or auto");
      }
      ResidueTable table = new ResidueTable(pair.a);
      while (pair.b.signum() != 0) {
        Work.checkpoint();
        BigInteger[] division =
            pair.isTracked()
                ? ResidueSums.divide(pair.a, pair.b, true)
                : new BigInteger[] {BigInteger.ZERO, ResidueSums.remainder(pair.a, pair.b)};
        table.bits(pair.a);
        table.residues(pair.b, pair.a);
        table.sum(pair.a, pair.b, division[1]);
        pair.advance(division[0], division[1]);
      }
    }
  },
  /** Quotients from the leading words. */
  LEHMER {
    @Override
    void finish(Pair pair) {
      Lehmer.reduce(pair, 0);
    }
  },
  /** The recursion, down to a few words. */
  HALF_GCD {
    @Override
    void finish(Pair pair) {
      new IntegerHalfGcd(IntegerHalfGcd.TUNED.leafDigits(), 100).finish(pair);
    }
  },
  /** The fastest for each size. */
  AUTO {
    @Override
    void finish(Pair pair) {
      IntegerHalfGcd.TUNED.finish(pair);
    }

    @Override
    public BigInteger gcd(BigInteger a, BigInteger b) {
      return Integers.gcd(a, b);
    }
  };

  private static final int MOST_BABYLONIAN_BITS = 8_192;

  abstract void finish(Pair pair);

  /** Returns the gcd of integers of any sign. */
  public BigInteger gcd(BigInteger a, BigInteger b) {
    Pair pair = new Pair(a, b, false);
    finish(pair);
    return pair.a;
  }

  /** Returns the gcd, s and t with s·a + t·b = gcd. */
  public List<BigInteger> extended(BigInteger a, BigInteger b) {
    Pair pair = new Pair(a, b, true);
    finish(pair);
    return List.of(pair.a, pair.matrix[0], pair.matrix[1]);
  }

  /** Whether {@link #AUTO} reaches the half-GCD on these. */
  public static boolean recurses(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) > IntegerHalfGcd.TUNED.plainBits();
  }
}
