package org.cofactor.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.work.Work;

/**
 * The modular gcd and Bézout cofactors over Q(a), with rational reconstruction (van Hoeij and
 * Monagan, "A modular GCD algorithm over number fields presented with multiple extensions", 2002).
 * Where Euclid's algorithm succeeds modulo a prime, its gcd has at least the true degree. So a lift
 * whose products with the cofactors are exactly the inputs is the gcd.
 *
 * @param <T> the type of the coefficients, which stand for polynomials in a
 */
final class NumberFieldDomain<T> extends ExactDomain<T> {
  private static final NumberFieldImages.Question GCD =
      new NumberFieldImages.Question() {
        @Override
        public <U> List<Polynomial<U>> answer(Polynomial<U> f, Polynomial<U> g) {
          return new ExactDomain<>(f.field()).split(f, g, Method.HALF_GCD, false);
        }
      };

  private static final NumberFieldImages.Question BEZOUT =
      new NumberFieldImages.Question() {
        @Override
        public <U> List<Polynomial<U>> answer(Polynomial<U> f, Polynomial<U> g) {
          ExactGcd.Extended<U> found = ExactGcd.extended(f, g, Method.HALF_GCD, true);
          return List.of(found.plain().gcd(), found.bezout().get(0), found.bezout().get(1));
        }
      };

  private static final int SHORTEST_INTERPOLATED = 4;

  private final ExtensionField<Rational> extension;
  private final Function<T, Polynomial<Rational>> enter;
  private final Function<Polynomial<Rational>, T> leave;

  private NumberFieldDomain(
      Field<T> field,
      ExtensionField<Rational> extension,
      Function<T, Polynomial<Rational>> enter,
      Function<Polynomial<Rational>, T> leave) {
    super(field);
    this.extension = extension;
    this.enter = enter;
    this.leave = leave;
  }

  static NumberFieldDomain<Polynomial<Rational>> over(ExtensionField<Rational> field) {
    // With a repeated factor, the modulus would have distinct roots at no prime.
    Polynomial<Rational> repeated =
        ExactGcd.of(List.of(field.modulus(), field.modulus().derivative()), Method.AUTO, true)
            .gcd();
    if (repeated.degree() > 0) {
      throw field.reducible(repeated);
    }
    return new NumberFieldDomain<>(field, field, c -> c, c -> c);
  }

  static NumberFieldDomain<Complex<Rational>> gaussian() {
    return new NumberFieldDomain<>(
        ComplexField.EXACT,
        ExtensionField.of(Polynomial.of(1, 0, 1), "i"),
        z -> Polynomial.of(z.imaginary(), z.real()),
        c -> new Complex<>(c.coefficient(0), c.coefficient(1)));
  }

  @Override
  Method choose(List<Polynomial<T>> inputs) {
    return Method.MODULAR;
  }

  @Override
  boolean offers(Method method) {
    return method == Method.MODULAR;
  }

  @Override
  List<Polynomial<T>> split(Polynomial<T> f, Polynomial<T> g, Method method, boolean integral) {
    return lift(
        f,
        g,
        GCD,
        answer ->
            answer.get(0).multiply(answer.get(1)).equals(f)
                && answer.get(0).multiply(answer.get(2)).equals(g));
  }

  @Override
  List<Polynomial<T>> solveUnit(Polynomial<T> v, Polynomial<T> w) {
    return lift(
            v,
            w,
            BEZOUT,
            answer ->
                answer
                    .get(1)
                    .multiply(v)
                    .add(answer.get(2).multiply(w))
                    .equals(Polynomial.one(field)))
        .subList(1, 3);
  }

  /** The remainders of all but the shortest inputs would swell. */
  @Override
  public T resultant(Polynomial<T> f, Polynomial<T> g) {
    if (Math.min(f.degree(), g.degree()) < SHORTEST_INTERPOLATED) {
      return super.resultant(f, g);
    }
    return leave.apply(
        extension.reduce(
            BivariateResultant.of(
                f.coefficients().stream().map(enter).toList(),
                g.coefficients().stream().map(enter).toList())));
  }

  private List<Polynomial<T>> lift(
      Polynomial<T> f,
      Polynomial<T> g,
      NumberFieldImages.Question question,
      Predicate<List<Polynomial<T>>> isRight) {
    NumberFieldImages source =
        new NumberFieldImages(
            extension.modulus(),
            List.of(f.map(extension, enter), g.map(extension, enter)),
            question);
    Map<Integer, Images> factors = new HashMap<>();
    NavigableMap<Integer, Images> answers = new TreeMap<>();
    long work = 2_000 + 50L * extension.modulus().degree() * Math.min(f.degree(), g.degree());
    for (int tried = 0, lifted = 0; ; ) {
      int end = Images.nextRound(tried, work);
      List<Optional<NumberFieldImages.Image>> found =
          Images.forPrimes(tried, end, work, prime -> Work.quietly(() -> source.at(prime)));
      for (Optional<NumberFieldImages.Image> image : found) {
        if (image.isPresent()) {
          FieldVector<Long> values = image.get().values();
          Images alike =
              (image.get().isFactor() ? factors : answers)
                  .computeIfAbsent(image.get().degree(), degree -> new Images(values.length()));
          alike.add(tried, values);
          if (image.get().isFactor()) {
            refuseFactor(alike);
          }
        }
        tried++;
      }
      Map.Entry<Integer, Images> lowest = answers.firstEntry();
      if (lowest != null && lowest.getKey() == 0 && question.equals(GCD)) {
        return List.of(Polynomial.one(field), f, g);
      }
      if (lowest != null && lowest.getValue().count() != lifted) {
        lifted = lowest.getValue().count();
        Optional<List<Polynomial<T>>> answer =
            lowest
                .getValue()
                .liftFractions()
                .map(values -> parts(values, source.starts(lowest.getKey())))
                .filter(isRight);
        if (answer.isPresent()) {
          return answer.get();
        }
      }
    }
  }

  /** A factor at one prime is chance; the same one at each is a factor over the rationals. */
  private void refuseFactor(Images images) {
    Optional<Polynomial<Rational>> factor =
        images
            .liftFractions()
            .map(values -> Polynomial.ofAscending(RationalField.INSTANCE, Arrays.asList(values)))
            .filter(p -> extension.modulus().divideAndRemainder(p).remainder().isZero());
    if (factor.isPresent()) {
      throw extension.reducible(factor.get());
    }
  }

  private List<Polynomial<T>> parts(Rational[] values, int[] starts) {
    List<Polynomial<T>> parts = new ArrayList<>();
    FieldVector<Rational> element = RationalField.INSTANCE.vector(extension.modulus().degree());
    for (int part = 0; part < 3; part++) {
      FieldVector<T> terms = field.vector(starts[part + 1] - starts[part]);
      for (int i = 0; i < terms.length(); i++) {
        for (int k = 0; k < element.length(); k++) {
          element.set(k, values[k * starts[3] + starts[part] + i]);
        }
        terms.set(i, leave.apply(Polynomial.of(element)));
      }
      parts.add(Polynomial.of(terms));
    }
    return parts;
  }
}
