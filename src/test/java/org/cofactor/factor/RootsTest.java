package org.cofactor.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cofactor.ApproximateSolver;
import org.cofactor.ApproximateSquareFree;
import org.cofactor.Cofactor;
import org.cofactor.ExactSolver;
import org.cofactor.Options;
import org.cofactor.Samples;
import org.cofactor.SquareFree;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.problem.Tolerance;
import org.junit.jupiter.api.Test;

class RootsTest {
  private static final ExactSolver EXACT = Cofactor.exact(Options.DEFAULT);
  private static final ApproximateSolver<Rational> APPROXIMATE =
      Cofactor.approximate(Options.DEFAULT);

  private static Root root(String value, int multiplicity) {
    return new Root(Cofactor.parseComplex(value).coefficient(0), multiplicity);
  }

  @Test
  void closeRootsAreToldApart() {
    assertThat(
            EXACT.roots(
                Cofactor.parse("x^2 (x - 1)(x - 1 - 1e-40)((x - 3)^2 + 1e-60)(x^2 + 4)^3"), 17))
        .containsExactly(
            root("-2i", 3),
            root("0", 2),
            root("2i", 3),
            root("1", 1),
            root("1 + 1e-40", 1),
            root("3 - 1e-30i", 1),
            root("3 + 1e-30i", 1));
  }

  @Test
  void rootsHaveTheDigitsAskedFor() {
    Complex<Rational> root = EXACT.roots(Cofactor.parse("x^2 - 2"), 200).get(1).value();
    assertThat(root.real().pow(2).subtract(Rational.of(2)).abs())
        .isLessThan(Samples.decimal("3e-199"));
    assertThat(root.imaginary()).isEqualTo(Rational.ZERO);
  }

  @Test
  void wilkinsonsRootsAreExact() {
    Polynomial<Rational> f =
        IntStream.rangeClosed(1, 30)
            .mapToObj(k -> Polynomial.of(1, -k))
            .reduce(Polynomial::multiply)
            .orElseThrow();
    assertThat(EXACT.roots(f, 17))
        .isEqualTo(
            IntStream.rangeClosed(1, 30).mapToObj(k -> root(Integer.toString(k), 1)).toList());
  }

  @Test
  void highMultiplicitiesComeBackFromDoubles() {
    Polynomial<Double> rounded =
        Cofactor.parse("(x-10/11)^20 (x-20/11)^15 (x-30/11)^10 (x-40/11)^5")
            .to(DoubleField.INSTANCE);
    List<Root> roots = APPROXIMATE.roots(rounded, Tolerance.scaled(1e-15)).roots();
    assertThat(roots).extracting(Root::multiplicity).containsExactly(20, 15, 10, 5);
    for (int k = 0; k < 4; k++) {
      assertThat(roots.get(k).value().real().doubleValue())
          .isCloseTo(10.0 * (k + 1) / 11, within(1e-12));
      assertThat(roots.get(k).value().imaginary()).isEqualTo(Rational.ZERO);
    }
  }

  @Test
  void theApproximateFactorsAreTheWitness() {
    Polynomial<Rational> f =
        Samples.noisy(
            new Random(1), Cofactor.parse("5x^2 (x^2 + x + 3)^3 (x - 2)^3 (x + 0.7)"), 1e-9);
    ApproximateSquareFree<Rational> parts = APPROXIMATE.squareFree(f, Tolerance.relative(1e-8));
    Polynomial<Rational> product =
        parts.factors().entrySet().stream()
            .map(e -> e.getValue().pow(e.getKey()))
            .reduce(Polynomial.of(parts.constant()), Polynomial::multiply);
    assertThat(parts.factors()).containsOnlyKeys(1, 2, 3);
    assertThat(Samples.error(product, f))
        .isLessThanOrEqualTo(parts.distance().doubleValue())
        .isLessThan(1e-8);
  }

  @Test
  void simpleRootsStaySimple() {
    assertThat(
            APPROXIMATE
                .roots(Cofactor.parse("(x - 1)(x - 1.01)(x^2 - 3)"), Tolerance.scaled(1e-30))
                .roots())
        .extracting(Root::multiplicity)
        .containsExactly(1, 1, 1, 1);
  }

  @Test
  void exactPartsArePrimitive() {
    SquareFree<Rational> parts = EXACT.squareFree(Cofactor.parse("-6 (2x - 1)^2 (x + 3)"));
    assertThat(parts.constant()).isEqualTo(Rational.of(-6));
    assertThat(parts.factors()).isEqualTo(Map.of(1, Polynomial.of(1, 3), 2, Polynomial.of(2, -1)));
    assertThat(
            EXACT.lcm(
                List.of(
                    Cofactor.parse("4x^2 - 4"), Cofactor.parse("-6x - 6"), Cofactor.parse("x"))))
        .isEqualTo(Cofactor.parse("12x^3 - 12x"));
  }
}
