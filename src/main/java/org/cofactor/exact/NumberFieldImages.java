package org.cofactor.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.Fractions;
import org.cofactor.field.internal.SmallPrimeField;
import org.cofactor.integer.DigitPlanes;
import org.cofactor.kernel.NttPrime;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Polynomial;

/**
 * A question about two polynomials over Q(a), answered modulo one prime. Where the modulus has all
 * its roots there, each root gives a question in the prime field, which is several times quicker
 * than one in the quotient ring.
 */
final class NumberFieldImages {
  /** Up to this degree the modulus splits at one prime in 24 or more, and only those are used. */
  private static final int ALWAYS_SPLIT = 4;

  /** The monic gcd, and then two more polynomials, over any field. */
  interface Question {
    <U> List<Polynomial<U>> answer(Polynomial<U> f, Polynomial<U> g);
  }

  /**
   * What a prime gives.
   *
   * @param degree of the gcd, or of the factor
   * @param isFactor whether the prime revealed a factor of the modulus instead
   * @param values the factor; or for each power of the generator, the answer's three parts
   */
  record Image(int degree, boolean isFactor, FieldVector<Long> values) {}

  private static final class Revealed extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Polynomial<Long> factor;

    Revealed(Polynomial<Long> factor) {
      super(null, null, false, false);
      this.factor = factor;
    }
  }

  private final Polynomial<Rational> modulus;
  private final List<Fractions> inputs = new ArrayList<>();
  private final List<DigitPlanes> digits = new ArrayList<>();
  private final Question question;
  private final int longest;

  NumberFieldImages(
      Polynomial<Rational> modulus,
      List<Polynomial<Polynomial<Rational>>> pair,
      Question question) {
    this.modulus = modulus;
    this.question = question;
    longest = Math.max(pair.get(0).degree(), pair.get(1).degree()) + 1;
    for (Polynomial<Polynomial<Rational>> p : pair) {
      int length = p.degree() + 1;
      FieldVector<Rational> planes = RationalField.INSTANCE.vector(modulus.degree() * length);
      for (int i = 0; i < length; i++) {
        Polynomial<Rational> c = p.coefficient(i);
        for (int k = 0; k <= c.degree(); k++) {
          planes.set(k * length + i, c.coefficient(k));
        }
      }
      inputs.add(Fractions.of(planes));
      digits.add(new DigitPlanes(inputs.get(inputs.size() - 1).numerators()));
    }
  }

  /**
   * Where each part of an answer with a gcd of that degree starts in a plane, and where they end.
   */
  int[] starts(int degree) {
    return new int[] {0, degree + 1, longest + 1, 2 * longest + 1 - degree};
  }

  /** Empty at a prime that does not suit. */
  Optional<Image> at(int prime) {
    SmallPrimeField field = Images.field(prime);
    if (modulus.coefficients().stream().anyMatch(c -> field.reduce(c.denominator()) == 0)
        || inputs.stream().anyMatch(input -> field.reduce(input.denominator()) == 0)) {
      return Optional.empty();
    }
    Polynomial<Long> image = modulus.to(field);
    List<Long> roots = image.degree() <= ALWAYS_SPLIT ? Splitting.allRoots(image) : List.of();
    if (roots.isEmpty() && image.degree() <= ALWAYS_SPLIT) {
      return Optional.empty();
    }
    List<List<FieldVector<Long>>> pair = List.of(planes(0, prime), planes(1, prime));
    try {
      return roots.isEmpty() ? inRing(image, pair) : atRoots(image, roots, pair);
    } catch (Revealed revealed) {
      return Optional.of(new Image(revealed.factor.degree(), true, revealed.factor.toVector()));
    }
  }

  private List<FieldVector<Long>> planes(int input, int prime) {
    SmallPrimeField field = Images.field(prime);
    FieldVector<Long> all =
        field.wrap(digits.get(input).reduce(NttPrime.range(prime, prime + 1))[0]);
    all.scale(field.divide(1L, field.reduce(inputs.get(input).denominator())), 0, all.length());
    int length = all.length() / modulus.degree();
    return IntStream.range(0, modulus.degree())
        .mapToObj(k -> all.slice(k * length, (k + 1) * length))
        .toList();
  }

  private Optional<Image> inRing(Polynomial<Long> image, List<List<FieldVector<Long>>> pair) {
    ExtensionField<Long> ring = ExtensionField.of(image).onFactor(Revealed::new);
    List<Polynomial<Polynomial<Long>>> operands = new ArrayList<>();
    for (List<FieldVector<Long>> planes : pair) {
      FieldVector<Polynomial<Long>> terms = ring.vector(planes.get(0).length());
      for (int i = 0; i < terms.length(); i++) {
        int power = i;
        terms.set(
            i,
            Polynomial.ofAscending(
                image.field(), planes.stream().map(plane -> plane.get(power)).toList()));
      }
      if (terms.isZero(terms.length() - 1)) {
        return Optional.empty();
      }
      // Both leading coefficients must be units.
      ring.divide(ring.one(), terms.get(terms.length() - 1));
      operands.add(Polynomial.of(terms));
    }
    List<Polynomial<Polynomial<Long>>> answer = question.answer(operands.get(0), operands.get(1));
    int[] starts = starts(answer.get(0).degree());
    FieldVector<Long> values = image.field().vector(image.degree() * starts[3]);
    for (int part = 0; part < 3; part++) {
      for (int i = 0; i <= answer.get(part).degree(); i++) {
        Polynomial<Long> c = answer.get(part).coefficient(i);
        for (int k = 0; k <= c.degree(); k++) {
          values.set(k * starts[3] + starts[part] + i, c.coefficient(k));
        }
      }
    }
    return Optional.of(new Image(answer.get(0).degree(), false, values));
  }

  private Optional<Image> atRoots(
      Polynomial<Long> image, List<Long> roots, List<List<FieldVector<Long>>> pair) {
    Field<Long> field = image.field();
    List<List<Polynomial<Long>>> operands =
        roots.stream()
            .map(root -> pair.stream().map(planes -> evaluate(planes, root)).toList())
            .toList();
    for (int input = 0; input < 2; input++) {
      int which = input;
      if (agreed(field, roots, operands.stream().map(each -> each.get(which)).toList()) + 1
          < pair.get(input).get(0).length()) {
        return Optional.empty();
      }
    }
    List<List<Polynomial<Long>>> answers =
        operands.stream().map(each -> question.answer(each.get(0), each.get(1))).toList();
    int degree = agreed(field, roots, answers.stream().map(answer -> answer.get(0)).toList());
    int[] starts = starts(degree);
    FieldVector<Long> values = field.vector(image.degree() * starts[3]);
    for (int r = 0; r < roots.size(); r++) {
      Polynomial<Long> basis = image.quotient(Polynomial.fromRoots(field, List.of(roots.get(r))));
      basis = basis.scale(field.divide(1L, basis.evaluate(roots.get(r))));
      FieldVector<Long> all = field.vector(starts[3]);
      for (int part = 0; part < 3; part++) {
        FieldVector<Long> terms = answers.get(r).get(part).toVector();
        all.copy(starts[part], terms, 0, terms.length());
      }
      for (int k = 0; k < image.degree(); k++) {
        values.addMultiple(k * starts[3], basis.coefficient(k), all, 0, starts[3]);
      }
    }
    return Optional.of(new Image(degree, false, values));
  }

  private static Polynomial<Long> evaluate(List<FieldVector<Long>> planes, Long root) {
    Field<Long> field = planes.get(0).field();
    FieldVector<Long> sum = field.vector(planes.get(0).length());
    Long power = 1L;
    for (FieldVector<Long> plane : planes) {
      sum.addMultiple(0, power, plane, 0, sum.length());
      power = field.multiply(power, root);
    }
    return Polynomial.of(sum);
  }

  /** The degree that all roots give. If they differ, those with the highest make a factor. */
  private static int agreed(Field<Long> field, List<Long> roots, List<Polynomial<Long>> results) {
    int degree = results.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    List<Long> highest =
        IntStream.range(0, roots.size())
            .filter(r -> results.get(r).degree() == degree)
            .mapToObj(roots::get)
            .toList();
    if (highest.size() < roots.size()) {
      throw new Revealed(Polynomial.fromRoots(field, highest));
    }
    return degree;
  }
}
