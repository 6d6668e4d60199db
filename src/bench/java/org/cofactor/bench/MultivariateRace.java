package org.cofactor.bench;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.multivariate.MultivariatePolynomial;
import org.cofactor.multivariate.Term;

/** The gcd over Z in several variables, beside FLINT and Rings. Rings' answer has no cofactors. */
public final class MultivariateRace {
  private MultivariateRace() {}

  /** Prints the table. */
  public static void main(String[] args) throws IOException {
    Workloads.row("factors", "Cofactor", "one thread", "FLINT", "Rings", "ratio to FLINT");
    for (int[] shape : new int[][] {{2, 100}, {4, 12}}) {
      race(
          "dense, " + shape[0] + " variables, degree " + shape[1],
          shape[0],
          random -> allPowers(shape[0], shape[1]));
    }
    for (int[] shape : new int[][] {{5, 300}, {10, 100}, {20, 40}}) {
      race(
          "sparse, " + shape[0] + " variables, " + shape[1] + " terms",
          shape[0],
          random ->
              Stream.generate(() -> random.ints(shape[0], 0, 21).boxed().toList())
                  .limit(shape[1])
                  .toList());
    }
  }

  private static List<List<Integer>> allPowers(int variables, int degree) {
    if (variables == 0) {
      return List.of(List.of());
    }
    return IntStream.rangeClosed(0, degree)
        .boxed()
        .flatMap(
            first ->
                allPowers(variables - 1, degree - first).stream()
                    .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()))
        .toList();
  }

  private static void race(String name, int count, Function<Random, List<List<Integer>>> support)
      throws IOException {
    Random random = new Random(count);
    List<String> variables = IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).toList();
    Supplier<MultivariatePolynomial<Rational>> factor =
        () ->
            MultivariatePolynomial.of(
                RationalField.INSTANCE,
                variables,
                support.apply(random).stream()
                    .map(powers -> new Term<>(Rational.of(random.nextInt() >> 15), powers))
                    .toList());
    MultivariatePolynomial<Rational> common = factor.get();
    List<MultivariatePolynomial<Rational>> pair =
        Stream.generate(factor).limit(2).map(common::multiply).toList();
    int terms = Cofactor.multivariate(Options.DEFAULT).gcd(pair).gcd().terms().size();
    double ours = Workloads.best(3, () -> Cofactor.multivariate(Options.DEFAULT).gcd(pair));
    double single =
        Workloads.best(1, () -> Cofactor.multivariate(Options.DEFAULT.withThreads(1)).gcd(pair));
    StringBuilder request = new StringBuilder("several " + count);
    for (MultivariatePolynomial<Rational> p : pair) {
      request.append('\n').append(p.terms().size());
      p.terms()
          .forEach(
              term ->
                  request
                      .append(' ')
                      .append(term.coefficient())
                      .append(' ')
                      .append(
                          term.powers().stream()
                              .map(Object::toString)
                              .collect(Collectors.joining(" "))));
    }
    double flint =
        Collections.min(Peers.times(Peers.LIBRARIES, request.toString(), terms).values());
    var converted =
        pair.stream()
            .map(
                p ->
                    cc.redberry.rings.poly.multivar.MultivariatePolynomial.create(
                        count,
                        Rings.Z,
                        MonomialOrder.GREVLEX,
                        p.terms().stream()
                            .map(
                                term ->
                                    new Monomial<>(
                                        term.powers().stream().mapToInt(power -> power).toArray(),
                                        Rings.Z.valueOf(
                                            term.coefficient().numerator().longValueExact())))
                            .toList()))
            .toList();
    double rings =
        Workloads.best(3, () -> MultivariateGCD.PolynomialGCD(converted.get(0), converted.get(1)));
    Workloads.row(
        name,
        Workloads.time(ours),
        Workloads.time(single),
        Workloads.time(flint),
        Workloads.time(rings),
        Peers.ratio(ours, flint));
  }
}
