package org.cofactor.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cofactor.control.LimitException;
import org.cofactor.euclid.HalfGcd;
import org.cofactor.euclid.LaurentCofactors;
import org.cofactor.euclid.Reduction;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** The resultant R over Z, and integer polynomials with A·v + B·w = R, from modular images. */
final class ModularBezout {
  /** Hadamard's bound on the whole answer; beyond it the answer may not fit in memory. */
  private static final long MOST_BITS = 1L << 35;

  private ModularBezout() {}

  /** The resultant of any two polynomials. Hadamard's bound says how many primes prove it. */
  static BigInteger resultant(IntegerPolynomial f, IntegerPolynomial g) {
    Images images = new Images(1);
    int needed = Images.primesFor(f.resultantBits(g) + 2);
    for (int tried = 0; images.count() < needed; ) {
      Work.progress("resultant", (double) images.count() / needed);
      int end = tried + Math.min(needed - images.count(), 16 + needed / 16);
      collect(
          f,
          g,
          tried,
          end,
          images,
          prime ->
              Optional.of(
                  Polynomial.monomial(
                          Images.field(prime),
                          ResultantSteps.resultant(f.image(prime), g.image(prime)),
                          0)
                      .toVector()));
      tried = end;
    }
    return images.lift()[0];
  }

  /**
   * Returns a and b of least degree with a·v + b·w = 1, times the given factors, for coprime v and
   * w of positive degree. The identity holds modulo every prime used, so it holds over Z once their
   * product exceeds the coefficients on both sides.
   */
  static List<Polynomial<Rational>> solve(
      IntegerPolynomial v, IntegerPolynomial w, Rational factorA, Rational factorB) {
    int m = v.degree();
    int n = w.degree();
    int enough = Images.primesFor(v.resultantBits(w) + Math.max(v.bits, w.bits) + 64);
    Images images = new Images(m + n + 1);
    for (int tried = 0; ; ) {
      Work.progress("bezout", (double) images.count() / enough);
      if (images.bits() * images.length() > MOST_BITS) {
        throw new LimitException("the Bézout cofactors would have more than 2^35 bits");
      }
      // The bound is close for random input; structured input stops well before it.
      // At a low degree a lift costs more than its images, and is tried less often.
      int stride = 2 + (m + n < 64 ? 4 * images.count() : images.count() / 2);
      int end = tried + Math.max(1, Math.min(enough - images.count(), stride));
      collect(v, w, tried, end, images, prime -> image(v.image(prime), w.image(prime)));
      tried = end;
      Optional<IntegerPolynomial> lifted = images.liftIfStable();
      if (lifted.isPresent()
          && Math.max(lifted.get().productBits(v, 0), lifted.get().productBits(w, 0)) + 1
              < images.bits()) {
        BigInteger[] all = lifted.get().terms;
        Rational resultant = Rational.of(all[m + n]);
        return List.of(
            new IntegerPolynomial(Arrays.copyOfRange(all, 0, n)).times(factorA.divide(resultant)),
            new IntegerPolynomial(Arrays.copyOfRange(all, n, m + n))
                .times(factorB.divide(resultant)));
      }
    }
  }

  /** A, B and R in one vector; nothing where the prime divides R. */
  private static Optional<FieldVector<Long>> image(Polynomial<Long> v, Polynomial<Long> w) {
    Field<Long> field = v.field();
    ResultantSteps<Long> steps = new ResultantSteps<>(field);
    Reduction<Long> end = new HalfGcd(field.recursionCutoff()).reduce(v, w, 0, true, steps);
    Long resultant = steps.finish(v, w, end.divisor());
    if (field.isZero(resultant)) {
      return Optional.empty();
    }
    LaurentCofactors<Long> row =
        end.cofactors().scale(field.divide(resultant, end.divisor().leading()));
    FieldVector<Long> all = row.a().toVector().slice(0, v.degree() + w.degree() + 1);
    all.copy(w.degree(), row.b().toVector(), 0, row.b().degree() + 1);
    all.set(v.degree() + w.degree(), resultant);
    return Optional.of(all);
  }

  private static void collect(
      IntegerPolynomial f,
      IntegerPolynomial g,
      int from,
      int to,
      Images images,
      IntFunction<Optional<FieldVector<Long>>> image) {
    f.prepare(from, to);
    g.prepare(from, to);
    List<Optional<FieldVector<Long>>> results =
        Images.forPrimes(
            from,
            to,
            (long) f.terms.length * g.terms.length + 1_000,
            prime ->
                f.keepsDegree(prime) && g.keepsDegree(prime)
                    ? image.apply(prime)
                    : Optional.empty());
    for (int prime = from; prime < to; prime++) {
      if (results.get(prime - from).isPresent()) {
        images.add(prime, results.get(prime - from).get());
      }
    }
  }
}
