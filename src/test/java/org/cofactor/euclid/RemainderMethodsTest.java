package org.cofactor.euclid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.Samples;
import org.cofactor.Traces;
import org.cofactor.exact.ExactGcd;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.work.Work;
import org.junit.jupiter.api.Test;

class RemainderMethodsTest {
  private static final Field<Rational> Q = RationalField.INSTANCE;

  @Property(seed = "1", tries = 250)
  void everyMethodEqualsModular(@ForAll long seed) {
    Random random = new Random(seed);
    for (Field<?> field :
        List.<Field<?>>of(
            Q, PrimeField.of(2), PrimeField.of(3), PrimeField.of(5), PrimeField.of(101))) {
      int degree = field.equals(Q) ? 5 : 25;
      Polynomial<Rational> common = Samples.awkward(random, degree);
      check(
          Samples.awkward(random, degree).multiply(common),
          Samples.awkward(random, degree).multiply(common),
          field,
          1 + random.nextInt(6));
    }
  }

  private static <T> void check(
      Polynomial<Rational> first, Polynomial<Rational> second, Field<T> field, int cutoff) {
    Polynomial<T> f = first.to(field);
    Polynomial<T> g = second.to(field);
    ExactGcd<T> modular = ExactGcd.of(List.of(f, g), Method.MODULAR, true);
    for (RemainderMethod method :
        List.of(
            Elimination.EUCLID,
            Triangulation.METHOD,
            new HalfGcd(cutoff),
            new DualPrs(Integer.MAX_VALUE),
            new DualPrs(cutoff))) {
      Reduction<T> end = method.reduce(f, g, 0, true, new Steps<>(field));
      assertThat(end.divisor().monic()).as("%s over %s", method, field).isEqualTo(modular.gcd());
      LaurentCofactors<T> laurent = end.cofactors();
      assertThat(laurent.a().multiply(f).add(laurent.b().multiply(g)))
          .as("%s", method)
          .isEqualTo(end.divisor().shift(laurent.shift()));
      List<Polynomial<T>> least =
          laurent.toPolynomials(modular.cofactors().get(0), modular.cofactors().get(1));
      assertThat(least.get(0).multiply(f).add(least.get(1).multiply(g)))
          .as("%s", method)
          .isEqualTo(end.divisor());
      assertThat(least.get(0).degree())
          .isLessThan(Math.max(1, modular.cofactors().get(1).degree()));
    }
  }

  @Test
  void dualPrsMeetsThePapersFalseCandidates() {
    Polynomial<Rational> f = Polynomial.of(1, 0, 0, 0, 0, 1);
    assertThat(candidate(f, Polynomial.of(1, 0, 0, 1))).isEqualTo(Polynomial.of(1, 0, -1));
    assertThat(candidate(f, Polynomial.of(1, 0, 0, -1))).isEqualTo(Polynomial.of(1, 0, 1));
  }

  private static Polynomial<Rational> candidate(Polynomial<Rational> f, Polynomial<Rational> g) {
    List<Combination<Rational>> inputs = Combination.inputs(f, g, false);
    return new DualPrs(Integer.MAX_VALUE)
        .candidate(inputs.get(0), inputs.get(1), 0, new Steps<>(Q))
        .value()
        .monic();
  }

  @Test
  void theDualMatrixIsTheProductOfSingleSteps() {
    Random random = new Random(1);
    Polynomial<Rational> f = Samples.dense(random, 20, 8);
    Polynomial<Rational> g = Samples.dense(random, 20, 8);
    List<String> trace = new ArrayList<>();
    Matrix2<Rational> matrix =
        Work.run(
            1,
            null,
            null,
            Traces.into(trace),
            () -> new DualHalfGcd<>(1, new Steps<>(Q)).matrix(f.toVector(), g.toVector(), 9));
    List<Combination<Rational>> pair = Combination.inputs(f, g, true);
    for (int i = 0; i < 9; i++) {
      pair = DualPrs.step(pair.get(0), pair.get(1), new Steps<>(Q));
    }
    for (int row = 0; row < 2; row++) {
      assertThat(matrix.get(row, 0)).isEqualTo(pair.get(row).over(9).s());
      assertThat(matrix.get(row, 1)).isEqualTo(pair.get(row).over(9).t());
    }
    assertThat(trace).filteredOn(line -> line.startsWith("dual half-GCD")).hasSize(8);
  }

  @Test
  void aCsStepIsARowOperationOnTheSylvesterMatrix() {
    Polynomial<Double> f = Polynomial.of(3.0, 1, -2, 5, 7, 1);
    Polynomial<Double> g = Polynomial.of(4.0, -1, 2);
    Elimination.Rotation<Double> rotation = Elimination.CS.choose(DoubleField.INSTANCE, 3.0, 4.0);
    assertThat(rotation).isEqualTo(new Elimination.Rotation<>(0.8, -0.6));
    List<Combination<Double>> inputs = Combination.inputs(f, g, false);
    Polynomial<Double> h = Elimination.CS.eliminate(inputs.get(0), inputs.get(1), rotation).value();
    List<List<Double>> transposed = Triangulation.of(f, g, 1).matrix();
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 7; column++) {
        double combined =
            0.8 * transposed.get(column).get(row) - 0.6 * transposed.get(column).get(row + 2);
        assertThat(h.coefficient(5 + row - column)).isCloseTo(combined, within(1e-14));
      }
    }
  }

  @Test
  void theTriangularFormIsTheMatrixTimesQ() {
    Polynomial<Rational> g = Polynomial.of(1, -2).multiply(Polynomial.of(2, 1, 3));
    Polynomial<Rational> multiple = g.multiply(Polynomial.of(3, 0, 1, -1));
    // The four cases of the paper's first section: the remainder is zero, divides g, does not, or
    // drops.
    Map<Polynomial<Rational>, Integer> ranks =
        Map.of(
            Polynomial.of(0),
            5,
            Polynomial.of(2, 1, 3),
            6,
            Polynomial.of(1, 1, 1),
            7,
            Polynomial.of(1, 5),
            7);
    ranks.forEach(
        (remainder, rank) ->
            assertTriangular(Triangulation.of(multiple.add(remainder), g, 2), rank));
    int[] paperRanks = {15, 14, 13, 12, 11, 10, 9, 8, 6};
    for (int j = 1; j <= 9; j++) {
      Triangulation<Rational> form = Triangulation.of(Samples.PAPER_F, Samples.PAPER_G, j);
      assertTriangular(form, paperRanks[j - 1]);
      assertThat(form.gcd().map(Polynomial::monic))
          .isEqualTo(j <= 7 ? Optional.of(Samples.PAPER_GCD) : Optional.empty());
    }
  }

  private static void assertTriangular(Triangulation<Rational> form, int rank) {
    List<List<Rational>> s = form.matrix();
    List<List<Rational>> q = form.transformation();
    List<List<Rational>> product = form.triangular();
    for (int row = 0; row < s.size(); row++) {
      for (int column = 0; column < q.size(); column++) {
        Rational sum = Rational.ZERO;
        for (int k = 0; k < q.size(); k++) {
          sum = sum.add(s.get(row).get(k).multiply(q.get(k).get(column)));
        }
        assertThat(product.get(row).get(column))
            .isEqualTo(sum)
            .isEqualTo(column > row ? Rational.ZERO : sum);
      }
    }
    assertThat(form.rank()).isEqualTo(rank);
  }

  /**
   * Long enough for transforms, kept spectra and runs in bulk, with some longer quotients between.
   */
  @Property(seed = "2", tries = 40)
  void theHalfGcdUndoesAnySequenceOfQuotients(@ForAll long seed) {
    Random random = new Random(seed);
    long[] primes = {
      67, 257, 998_244_353, 1_000_000_007, (1L << 49) - 81, (1L << 60) - 93, Long.MAX_VALUE - 24
    };
    Field<Long> field = PrimeField.of(primes[random.nextInt(primes.length)]);
    IntFunction<Polynomial<Long>> dense =
        degree ->
            Polynomial.of(field, random.longs(degree).boxed().toList())
                .add(Polynomial.monomial(field, 1L + random.nextInt(66), degree));
    Polynomial<Long> gcd = dense.apply(random.nextInt(3) * random.nextInt(600));
    Polynomial<Long> f = gcd;
    Polynomial<Long> g = Polynomial.zero(field);
    int rarity = 2 + random.nextInt(200);
    for (int length = gcd.degree() + 1 + random.nextInt(1_200); f.degree() < length; ) {
      Polynomial<Long> next =
          dense.apply(random.nextInt(rarity) == 0 ? 1 + random.nextInt(40) : 1).multiply(f).add(g);
      g = f;
      f = next;
    }
    HalfGcd method = new HalfGcd(1 + random.nextInt(130));
    assertThat(method.gcdAndCofactors(f, g))
        .containsExactly(gcd.monic(), f.quotient(gcd.monic()), g.quotient(gcd.monic()));
    List<List<Object>> heard = new ArrayList<>();
    Reduction<Long> end =
        method.reduce(
            f,
            g,
            0,
            true,
            new Steps<>(field) {
              @Override
              protected void divided(int dividendDegree, int divisorDegree, Long divisorLeading) {
                heard.add(List.of(dividendDegree, divisorDegree, divisorLeading));
              }
            });
    assertThat(end.cofactors().a().multiply(f).add(end.cofactors().b().multiply(g))).isEqualTo(gcd);
    List<List<Object>> divisions = new ArrayList<>();
    while (g.degree() > 0) {
      divisions.add(List.of(f.degree(), g.degree(), g.leading()));
      Polynomial<Long> remainder = f.divideAndRemainder(g).remainder();
      f = g;
      g = remainder;
    }
    assertThat(heard).isEqualTo(divisions);
  }
}
