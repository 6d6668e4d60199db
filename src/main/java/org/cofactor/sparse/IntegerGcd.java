package org.cofactor.sparse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.Fractions;
import org.cofactor.field.internal.SmallPrimeField;
import org.cofactor.integer.Integers;
import org.cofactor.kernel.NttPrime;
import org.cofactor.problem.MultivariateMethod;
import org.cofactor.work.Work;

/**
 * The gcd over the integers, from proved gcds modulo primes that keep both leading terms. The true
 * gcd's image divides each of those, so a common divisor with their leading monomial is the gcd.
 * The lifted factors multiply to the inputs modulo all the primes, and so exactly, once the primes'
 * product exceeds what the sizes allow the difference to be.
 */
final class IntegerGcd {
  private IntegerGcd() {}

  /** The positive number that leaves coprime integer coefficients, for a nonzero polynomial. */
  static Rational content(Sparse<Rational> p) {
    Fractions fractions = Fractions.of(p.coefficients);
    BigInteger content = BigInteger.ZERO;
    for (int i = 0; i < p.size() && !content.equals(BigInteger.ONE); i++) {
      content = Integers.gcd(content, fractions.numerators()[i]);
    }
    return Rational.of(content, fractions.denominator());
  }

  /** Of two nonzero polynomials. The gcd has coprime integer coefficients, the first positive. */
  static Factored<Rational> of(Sparse<Rational> f, Sparse<Rational> g, MultivariateMethod method) {
    List<Rational> contents = List.of(content(f), content(g));
    Factored<Rational> found =
        ofPrimitive(
            List.of(
                f.scale(Rational.ONE.divide(contents.get(0))),
                g.scale(Rational.ONE.divide(contents.get(1)))),
            method);
    return new Factored<>(
        found.gcd(),
        found.cofactors().get(0).scale(contents.get(0)),
        found.cofactors().get(1).scale(contents.get(1)),
        found.method());
  }

  private static Factored<Rational> ofPrimitive(
      List<Sparse<Rational>> inputs, MultivariateMethod method) {
    BigInteger leading =
        Integers.gcd(inputs.get(0).leading().numerator(), inputs.get(1).leading().numerator());
    int[] bits = inputs.stream().mapToInt(IntegerGcd::bits).toArray();
    List<Sparse<Rational>> lifts = new ArrayList<>();
    BigInteger modulus = BigInteger.ONE;
    for (int index = 0; ; index++) {
      PrimeField<Long> field = new SmallPrimeField(NttPrime.get(index));
      if (inputs.stream().anyMatch(p -> field.isZero(field.from(p.leading())))) {
        continue;
      }
      List<Sparse<Long>> images = new ArrayList<>(Collections.nCopies(2, null));
      Work.parallelIf(
          inputs.get(0).size() > 1_000,
          2,
          i -> images.set(i, inputs.get(i).map(field, field::from)));
      Factored<Long> image = SparseGcd.inField(images.get(0), images.get(1), method);
      if (image.gcd().isConstant()) {
        return new Factored<>(inputs.get(0).constant(Rational.ONE), inputs, image.method());
      }
      int order =
          lifts.isEmpty()
              ? -1
              : Arrays.compare(image.gcd().exponents(0), lifts.get(0).exponents(0));
      if (order > 0) {
        continue;
      }
      if (order < 0) {
        lifts = new ArrayList<>(Collections.nCopies(3, inputs.get(0).constant(Rational.ZERO)));
        modulus = BigInteger.ONE;
      }
      for (int part = 0; part < 3; part++) {
        Sparse<Long> residues =
            part == 0 ? image.gcd().scale(field.reduce(leading)) : image.cofactors().get(part - 1);
        lifts.set(part, extended(lifts.get(part), modulus, residues, field));
      }
      modulus = modulus.multiply(field.modulus());
      Optional<Factored<Rational>> proved = proved(lifts, leading, bits, modulus, image.method());
      if (proved.isPresent()) {
        return proved.get();
      }
    }
  }

  /** One step of Garner's algorithm, with residues of least size. */
  private static Sparse<Rational> extended(
      Sparse<Rational> lift, BigInteger modulus, Sparse<Long> residues, PrimeField<Long> field) {
    long prime = field.modulus().longValue();
    Sparse<Long> digits =
        lift.isZero() ? residues : residues.add(lift.map(field, field::from).negate());
    Sparse<Rational> step =
        digits
            .scale(field.divide(1L, field.reduce(modulus)))
            .map(
                RationalField.INSTANCE,
                digit -> Rational.of(digit > prime / 2 ? digit - prime : digit))
            .scale(Rational.of(modulus));
    return lift.isZero() ? step : lift.add(step);
  }

  /**
   * The first lift is a multiple of the gcd, and the others are the cofactors times its leading
   * coefficient.
   */
  private static Optional<Factored<Rational>> proved(
      List<Sparse<Rational>> lifts,
      BigInteger leading,
      int[] inputBits,
      BigInteger modulus,
      MultivariateMethod method) {
    if (!lifts.get(0).leading().numerator().equals(leading)
        || Math.max(inputBits[0], inputBits[1]) + 2 > modulus.bitLength()) {
      return Optional.empty();
    }
    Sparse<Rational> gcd = lifts.get(0).scale(Rational.ONE.divide(content(lifts.get(0))));
    List<Sparse<Rational>> cofactors = new ArrayList<>();
    for (Sparse<Rational> lift : lifts.subList(1, 3)) {
      BigInteger divisor = gcd.leading().numerator();
      FieldVector<Rational> quotients = RationalField.INSTANCE.vector(lift.size());
      for (int i = 0; i < lift.size(); i++) {
        BigInteger[] division =
            Integers.divideAndRemainder(lift.coefficient(i).numerator(), divisor);
        if (division[1].signum() != 0) {
          return Optional.empty();
        }
        quotients.set(i, Rational.of(division[0]));
      }
      Sparse<Rational> cofactor = lift.withCoefficients(quotients);
      int terms = 32 - Integer.numberOfLeadingZeros(Math.min(gcd.size(), cofactor.size()));
      if (bits(gcd) + bits(cofactor) + terms + 2 > modulus.bitLength()) {
        return Optional.empty();
      }
      cofactors.add(cofactor);
    }
    return Optional.of(new Factored<>(gcd, cofactors, method));
  }

  /** No coefficient exceeds 2 to this power in size. */
  private static int bits(Sparse<Rational> p) {
    int bits = 0;
    for (int i = 0; i < p.size(); i++) {
      bits = Math.max(bits, p.coefficient(i).numerator().bitLength());
    }
    return bits;
  }
}
