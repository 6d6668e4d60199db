package org.cofactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.exact.FiniteFields;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.kernel.NttPrime;
import org.cofactor.multivariate.MultivariatePolynomial;
import org.cofactor.multivariate.Term;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Notation;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.MultivariateMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MultivariateTest {
  private static final MultivariateSolver SOLVER = Cofactor.multivariate(Options.DEFAULT);
  private static final List<String> NAMES = List.of("x", "y", "z", "w", "v");

  static Stream<Field<?>> fields() {
    return Stream.of(
        RationalField.INSTANCE,
        PrimeField.of(2),
        PrimeField.of(3),
        PrimeField.of(8_209),
        PrimeField.of((1L << 61) - 1),
        PrimeField.of(BigInteger.TWO.pow(89).subtract(BigInteger.ONE)),
        ExtensionField.of(Polynomial.of(1, 0, 1).to(PrimeField.of(7))));
  }

  private static MultivariatePolynomial<Rational> parse(String text) {
    return Parser.multivariate(text, NAMES);
  }

  /** A random polynomial in some variables after the first. */
  private static <T> MultivariatePolynomial<T> sample(
      Field<T> field, int used, int terms, int degree, Random random) {
    List<Term<T>> list =
        new ArrayList<>(List.of(new Term<>(field.one(), List.of(0, degree + 1, 0, 0, 0))));
    for (int i = 0; i < terms; i++) {
      T c =
          field instanceof RationalField
              ? field.from(Rational.of(Samples.integer(random, 70)))
              : FiniteFields.random(field, random);
      list.add(
          new Term<>(
              c,
              IntStream.range(0, 5)
                  .mapToObj(j -> j == 0 || j > used ? 0 : random.nextInt(degree + 1))
                  .toList()));
    }
    return MultivariatePolynomial.of(field, NAMES, list);
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void bothMethodsFindThePlantedGcd(Field<T> field) {
    Random random = new Random(1);
    MultivariatePolynomial<T> x = parse("x").map(field, field::from);
    MultivariatePolynomial<T> one = parse("1").map(field, field::from);
    for (int round = 0; round < 8; round++) {
      int used = 1 + round % 4;
      // In turn the gcd or a cofactor has the fewest terms; the gcd has a content and is not monic.
      int terms = round % 2 == 0 ? 2 : 9;
      MultivariatePolynomial<T> common =
          sample(field, used, terms, 2, random)
              .multiply(x)
              .add(sample(field, used, terms, 2, random))
              .multiply(sample(field, 1, 1, 1, random));
      MultivariatePolynomial<T> first =
          sample(field, used, 11 - terms, 2, random).multiply(x).add(one);
      MultivariatePolynomial<T> second = first.multiply(sample(field, used, 1, 1, random)).add(one);
      List<MultivariatePolynomial<T>> inputs =
          List.of(common.multiply(first), common.multiply(second));
      for (MultivariateMethod method :
          List.of(MultivariateMethod.DENSE, MultivariateMethod.SPARSE)) {
        MultivariateGcd<T> found =
            Cofactor.multivariate(method, Options.DEFAULT.withMonic(true)).gcd(inputs);
        assertThat(found.gcd())
            .isEqualTo(
                common.map(field, c -> field.divide(c, common.terms().get(0).coefficient())));
        assertThat(found.cofactors().stream().map(found.gcd()::multiply))
            .containsExactlyElementsOf(inputs);
        assertThat(found.method()).isEqualTo(method);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6x(y^2-3)(x+y), -10x^2(y^2-3)(x+1), 2x(y^2-3), dense",
    "(x+y+1)^9(x-y)^8, (x+y+1)^7(x-2y)^9, (x+y+1)^7, dense",
    "(x^9y^8+z^7w^9+v^9)(x+v^5), (x^9y^8+z^7w^9+v^9)(x-y^4z), x^9y^8+z^7w^9+v^9, sparse",
    "x^1000000y-1, x^2000000y^2-1, x^1000000y-1, auto",
    "(x^50000y+x-1)(x+y), (x^50000y+x-1)(x-y), x^50000y+x-1, sparse",
    "x/2+y/2, x^2-y^2, x+y, auto",
    "0, -2x*y+4y, 2x*y-4y, auto",
    "0, 0, 0, auto"
  })
  void autoChoosesAndKeepsTheNormalForm(String f, String g, String gcd, String method)
      throws Exception {
    MultivariateGcd<Rational> found = SOLVER.gcd(List.of(parse(f), parse(g)));
    assertThat(found.gcd()).isEqualTo(parse(gcd));
    assertThat(found.cofactors().stream().map(found.gcd()::multiply))
        .containsExactly(parse(f), parse(g));
    assertThat(found.method()).hasToString(method);
    assertThat(RoundTrip.of(found)).isEqualTo(found);
  }

  @Test
  void anUnluckyPrimeIsOutvoted() {
    for (int index = 0; index < 2; index++) {
      long prime = NttPrime.get(index).modulus().value();
      String common = "(x*y+2^70z)";
      assertThat(
              SOLVER
                  .gcd(List.of(parse(common + "(x+y)"), parse(common + "(x+y+" + prime + ")")))
                  .gcd())
          .isEqualTo(parse(common));
      assertThat(
              SOLVER
                  .gcd(List.of(parse("(" + prime + "x+y)(x+1)"), parse("(" + prime + "x+y)(x+2)")))
                  .gcd())
          .isEqualTo(parse(prime + "x+y"));
      assertThat(SOLVER.gcd(List.of(parse("(x+y)(x+1)"), parse("(x+y+" + prime + ")(x+2)"))).gcd())
          .isEqualTo(parse("1"));
    }
  }

  @Test
  void overANumberFieldInterpolationIsDense() {
    ExtensionField<Rational> field = ExtensionField.of(Polynomial.of(1, 0, -2));
    MultivariatePolynomial<Polynomial<Rational>> factor =
        parse("x").map(field, field::from).add(parse("y").map(field, c -> field.generator()));
    assertThat(
            SOLVER
                .gcd(List.of(parse("x^2-2y^2").map(field, field::from), factor.multiply(factor)))
                .gcd())
        .isEqualTo(factor);
  }

  @Test
  void squareFreePartsTakeRootsInSmallCharacteristic() {
    MultivariateSquareFree<Rational> whole = SOLVER.squareFree(parse("-12x^3y(2x+y)^2(y-z)^3"));
    assertThat(whole.constant()).isEqualTo(Rational.of(-12));
    assertThat(whole.factors())
        .isEqualTo(Map.of(1, parse("y"), 2, parse("2x+y"), 3, parse("x(y-z)")));
    PrimeField<Long> field = PrimeField.of(3);
    Function<String, MultivariatePolynomial<Long>> read =
        text -> parse(text).map(field, field::from);
    assertThat(SOLVER.squareFree(read.apply("(x^3+y)(x+z)^4(x*y+1)^9")).factors())
        .isEqualTo(Map.of(1, read.apply("x^3+y"), 4, read.apply("x+z"), 9, read.apply("x*y+1")));
  }

  @Test
  void theResultantSpecialisesToTheUnivariateOne() {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      List<String> pair =
          Stream.generate(
                  () ->
                      "(y^2+1)x^"
                          + (1 + random.nextInt(6))
                          + "+"
                          + random.nextInt(3)
                          + "y*x^"
                          + random.nextInt(2)
                          + "-"
                          + random.nextInt(9)
                          + "y^3")
              .limit(2)
              .toList();
      String eliminated =
          Format.of(Notation.TEXT)
              .polynomial(SOLVER.resultant(parse(pair.get(0)), parse(pair.get(1)), "x"));
      List<Polynomial<Rational>> at =
          pair.stream().map(text -> Cofactor.parse(text.replace("y", "(5)"))).toList();
      assertThat(Cofactor.parse(eliminated).evaluate(Rational.of(5)))
          .isEqualTo(Cofactor.exact(Options.DEFAULT).resultant(at.get(0), at.get(1)));
    }
  }

  @Test
  void lcmAndSimplifyFollowTheNormalForm() {
    assertThat(SOLVER.lcm(List.of(parse("-2x*y"), parse("3x(x+y)")))).isEqualTo(parse("6x*y(x+y)"));
    assertThat(SOLVER.simplify(parse("(x+y)/2"), parse("3x^2-3y^2")).cofactors())
        .containsExactly(parse("1/6"), parse("x-y"));
  }

  @ParameterizedTest
  @EnumSource(Notation.class)
  void whatIsPrintedReadsBack(Notation notation) {
    List<String> names = List.of("Kp", "alpha_1", "e", "x10");
    MultivariatePolynomial<Rational> p =
        Parser.multivariate("(2/3Kp*x10 - 4e + alpha_1^2 - 1)^3", names);
    assertThat(Parser.multivariate(Format.of(notation).polynomial(p), names)).isEqualTo(p);
  }
}
