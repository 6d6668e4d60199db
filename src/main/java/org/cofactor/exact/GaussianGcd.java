package org.cofactor.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.euclid.Steps;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.Fractions;
import org.cofactor.kernel.NttPrime;
import org.cofactor.poly.Division;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * The gcd over the Gaussian rationals. Each prime of the sequence has two square roots of −1, and
 * the images under both give the real and imaginary parts. Exact division proves the result.
 */
final class GaussianGcd {
  private GaussianGcd() {}

  /** Returns the monic gcd of two nonzero polynomials, and each divided by it. */
  static List<Polynomial<Complex<Rational>>> of(
      Polynomial<Complex<Rational>> f, Polynomial<Complex<Rational>> g) {
    IntegerPolynomial a = parts(f);
    IntegerPolynomial b = parts(g);
    Images images = new Images(Integer.MAX_VALUE);
    for (int prime = 0, nextLift = 1; ; prime++) {
      Work.checkpoint();
      if (prime == 0 || Integer.bitCount(prime) == 1) {
        a.prepare(prime, Math.max(1, 2 * prime));
        b.prepare(prime, Math.max(1, 2 * prime));
      }
      Optional<FieldVector<Long>> image = image(a, b, prime);
      if (image.isEmpty() || image.get().length() > images.length()) {
        continue;
      }
      images = image.get().length() < images.length() ? new Images(image.get().length()) : images;
      images.add(prime, image.get());
      if (images.length() == 2) {
        return List.of(Polynomial.one(f.field()), f, g);
      }
      if (prime + 1 >= nextLift) {
        nextLift = prime + 2 + prime / 4;
        Optional<Polynomial<Complex<Rational>>> gcd =
            images.liftIfStable().map(GaussianGcd::monicFromParts);
        List<Division<Complex<Rational>>> divisions =
            gcd.stream()
                .flatMap(u -> Stream.of(f.divideAndRemainder(u), g.divideAndRemainder(u)))
                .toList();
        if (gcd.isPresent() && divisions.stream().allMatch(d -> d.remainder().isZero())) {
          return List.of(gcd.get(), divisions.get(0).quotient(), divisions.get(1).quotient());
        }
      }
    }
  }

  /** The real parts, then the imaginary parts, of an integral multiple. */
  private static IntegerPolynomial parts(Polynomial<Complex<Rational>> p) {
    return new IntegerPolynomial(Fractions.ofParts(p.toVector()).numerators());
  }

  private static Polynomial<Complex<Rational>> monicFromParts(IntegerPolynomial parts) {
    int length = parts.terms.length / 2;
    FieldVector<Complex<Rational>> terms = ComplexField.EXACT.vector(length);
    for (int i = 0; i < length; i++) {
      terms.set(
          i, new Complex<>(Rational.of(parts.terms[i]), Rational.of(parts.terms[length + i])));
    }
    return Polynomial.of(terms).monic();
  }

  /** The parts of lc(f) times the monic gcd, which is integral; nothing at an unsuitable prime. */
  private static Optional<FieldVector<Long>> image(
      IntegerPolynomial a, IntegerPolynomial b, int prime) {
    Field<Long> field = Images.field(prime);
    Long unit = NttPrime.get(prime).modulus().canonical(NttPrime.get(prime).rootOfUnity(2));
    List<Polynomial<Long>> gcds = new ArrayList<>();
    for (Long root : List.of(unit, field.negate(unit))) {
      Polynomial<Long> f = embed(a, prime, root);
      Polynomial<Long> g = embed(b, prime, root);
      if (2 * f.degree() + 2 < a.terms.length || 2 * g.degree() + 2 < b.terms.length) {
        return Optional.empty();
      }
      gcds.add(
          new HalfGcd(field.recursionCutoff())
              .reduce(f, g, 0, false, new Steps<>(field))
              .divisor()
              .monic()
              .scale(f.leading()));
    }
    int length = gcds.get(0).degree() + 1;
    if (gcds.get(1).degree() + 1 != length) {
      return Optional.empty();
    }
    Long half = field.divide(1L, 2L);
    Polynomial<Long> real = gcds.get(0).add(gcds.get(1)).scale(half);
    Polynomial<Long> imaginary = gcds.get(0).subtract(gcds.get(1)).scale(field.divide(half, unit));
    return Optional.of(real.add(imaginary.shift(length)).toVector().slice(0, 2 * length));
  }

  private static Polynomial<Long> embed(IntegerPolynomial parts, int prime, Long root) {
    int length = parts.terms.length / 2;
    Polynomial<Long> image = parts.image(prime);
    return image.slice(0, length).addMultiple(root, 0, image.shift(-length));
  }
}
