package org.cofactor.proof;

import java.math.BigInteger;
import java.util.Arrays;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.Fractions;
import org.cofactor.integer.IntegerConvolution;
import org.cofactor.integer.Integers;
import org.cofactor.poly.Polynomial;

/** The exact difference f − u·v, as Gaussian integers over one denominator. */
final class Residual {
  private final BigInteger[] reals;
  private final BigInteger[] imaginaries;
  private final BigInteger denominator;

  Residual(
      Polynomial<Complex<Rational>> f,
      Polynomial<Complex<Rational>> u,
      Polynomial<Complex<Rational>> v) {
    int length = Math.max(f.degree(), u.isZero() || v.isZero() ? 0 : u.degree() + v.degree()) + 1;
    Parts whole = new Parts(f);
    Parts a = new Parts(u);
    Parts b = new Parts(v);
    BigInteger below = Integers.multiply(a.denominator, b.denominator);
    BigInteger shared = Integers.gcd(whole.denominator, below);
    BigInteger forInput = Integers.divide(below, shared);
    BigInteger forProduct = Integers.divide(whole.denominator, shared);
    denominator = Integers.multiply(whole.denominator, forInput);
    reals = new BigInteger[length];
    imaginaries = new BigInteger[length];
    Arrays.fill(reals, BigInteger.ZERO);
    Arrays.fill(imaginaries, BigInteger.ZERO);
    add(reals, forInput, whole.reals);
    add(reals, forProduct.negate(), IntegerConvolution.multiply(a.reals, b.reals));
    add(reals, forProduct, IntegerConvolution.multiply(a.imaginaries, b.imaginaries));
    add(imaginaries, forInput, whole.imaginaries);
    add(imaginaries, forProduct.negate(), IntegerConvolution.multiply(a.reals, b.imaginaries));
    add(imaginaries, forProduct.negate(), IntegerConvolution.multiply(a.imaginaries, b.reals));
  }

  /** The imaginary parts are empty if all are zero. */
  private static final class Parts {
    final BigInteger[] reals;
    final BigInteger[] imaginaries;
    final BigInteger denominator;

    Parts(Polynomial<Complex<Rational>> p) {
      int length = p.degree() + 1;
      Fractions fractions = Fractions.ofParts(p.toVector());
      BigInteger[] all = fractions.numerators();
      reals = Arrays.copyOf(all, length);
      imaginaries = Arrays.copyOfRange(all, length, p.isReal() ? length : all.length);
      denominator = fractions.denominator();
    }
  }

  private static void add(BigInteger[] sum, BigInteger factor, BigInteger[] terms) {
    for (int i = 0; i < terms.length; i++) {
      sum[i] = sum[i].add(Integers.multiply(factor, terms[i]));
    }
  }

  int length() {
    return reals.length;
  }

  Complex<Rational> get(int power) {
    return new Complex<>(
        Rational.of(reals[power], denominator), Rational.of(imaginaries[power], denominator));
  }

  double[] logs() {
    double below = Rational.of(denominator).log2Abs();
    double[] logs = new double[length()];
    Arrays.setAll(
        logs,
        i ->
            Envelope.log2Abs(new Complex<>(Rational.of(reals[i]), Rational.of(imaginaries[i])))
                - below);
    return logs;
  }

  /** The largest logarithm that {@link #logs} passes through, which sets its rounding error. */
  double logRange() {
    return denominator.bitLength();
  }

  Rational squaredNorm() {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < length(); i++) {
      sum =
          sum.add(Integers.multiply(reals[i], reals[i]))
              .add(Integers.multiply(imaginaries[i], imaginaries[i]));
    }
    return Rational.of(sum, Integers.multiply(denominator, denominator));
  }
}
