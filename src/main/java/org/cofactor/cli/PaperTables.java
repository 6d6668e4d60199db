package org.cofactor.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.Subresultant;
import org.cofactor.control.LimitException;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Sylvester;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Envelope;
import org.cofactor.text.Json;
import org.cofactor.text.PolynomialReader;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/** The command {@code papers}: the published experiments, run again beside their figures. */
final class PaperTables {
  private static final List<Method> METHODS =
      List.of(Method.EUCLID, Method.CS, Method.QR_SCHUR, Method.QR_HORNER);
  private static final double[][] PUBLISHED_ERRORS = {
    {9.3e-14, 3.1e-14, 1.6e-11, 2.7e-12},
    {1.7e-11, 6.4e-12, 6.8e-8, 2.5e-10},
    {4.6e-9, 1.0e-9, 1.3e-8, 8.1e-9}
  };
  private static final double[] PUBLISHED_STLN = {
    1, 3.999978, 1.499947, -7.500006, -0.937463, 6.375001, -3.250011, 0.499999
  };
  private static final int PAIRS = 100;

  private final Answer answer;
  private final Options inDouble;
  private final List<Map<String, @Nullable Object>> tables = new ArrayList<>();

  private PaperTables(Request request) {
    answer = new Answer(request);
    inDouble = request.options().withProfile(Profile.named("double"));
  }

  static Answer answer(Request request) {
    PaperTables papers = new PaperTables(request);
    papers.examples();
    papers.higherDegrees();
    papers.subresultants();
    papers.answer.field("tables", () -> papers.tables);
    return papers.answer;
  }

  private void add(String title, List<List<String>> rows) {
    if (!tables.isEmpty()) {
      answer.line(() -> "");
    }
    tables.add(Json.object("title", title, "rows", rows));
    answer.line(() -> title);
    answer.table(rows);
  }

  private static Polynomial<Double> withRoots(double... roots) {
    return Arrays.stream(roots)
        .mapToObj(root -> Polynomial.of(1.0, -root))
        .reduce(Polynomial.of(1.0), Polynomial::multiply);
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }

  /** The 2-norm error of a method in double, told the degree. */
  private double error(Method method, Polynomial<?> f, Polynomial<?> g, Polynomial<Double> gcd) {
    try {
      Polynomial<Rational> found =
          answer.timed(
              () ->
                  Cofactor.approximate(inDouble.withMethod(method))
                      .gcd(List.of(f, g), Degree.of(gcd.degree()))
                      .gcd());
      return Math.sqrt(
          Arrays.stream(found.subtract(gcd.toRational()).toDoubleArray()).map(c -> c * c).sum());
    } catch (LimitException noDivisor) {
      Work.checkpoint();
      return Double.POSITIVE_INFINITY;
    }
  }

  private void examples() {
    double two = Math.sqrt(2);
    double three = Math.sqrt(3);
    double five = Math.sqrt(5);
    List<List<Polynomial<Double>>> examples =
        List.of(
            List.of(
                withRoots(4.1, 3, two, two, -1, -two, -5, -5),
                withRoots(3, three, 1, -1, -three, -8),
                withRoots(3, -1)),
            List.of(
                withRoots(4, five, three, two, -0.5, -1).pow(2),
                withRoots(6.51, 6.51, 5, 5, 4, -0.5, -0.5, -0.9, -1, -1),
                withRoots(4, -0.5, -0.5, -1, -1)),
            List.of(
                withRoots(11, 8, 6, 1, -2, -3).pow(2),
                withRoots(15, 15, 8, 6, -5, -5, -11, -11),
                withRoots(8, 6)));
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("examples", "euclid", "cs", "qr-schur", "qr-horner")));
    for (int i = 0; i < examples.size(); i++) {
      List<Polynomial<Double>> example = examples.get(i);
      List<String> row = new ArrayList<>(List.of((i + 1) + " and " + (i + 4)));
      for (int k = 0; k < METHODS.size(); k++) {
        row.add(
            brief(error(METHODS.get(k), example.get(0), example.get(1), example.get(2)))
                + " ("
                + brief(PUBLISHED_ERRORS[i][k])
                + ")");
      }
      rows.add(row);
    }
    add("Zitko and Kuratko: 2-norm error in double (published)", rows);
  }

  private void higherDegrees() {
    Random random = new Random(1);
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("degree", "median euclid", "median cs", "cs ahead")));
    for (int degree : new int[] {10, 20, 30, 40}) {
      Supplier<Polynomial<Double>> factor =
          () -> Polynomial.of(random.doubles(degree / 2 + 1, -1, 1).toArray());
      double[][] errors = new double[2][PAIRS];
      for (int i = 0; i < PAIRS; i++) {
        Polynomial<Double> gcd = factor.get().monic();
        Polynomial<Double> f = gcd.multiply(factor.get());
        Polynomial<Double> g = gcd.multiply(factor.get());
        errors[0][i] = error(Method.EUCLID, f, g, gcd);
        errors[1][i] = error(Method.CS, f, g, gcd);
      }
      long ahead = IntStream.range(0, PAIRS).filter(i -> errors[1][i] < errors[0][i]).count();
      Arrays.stream(errors).forEach(Arrays::sort);
      rows.add(
          List.of(
              Integer.toString(degree),
              brief(errors[0][PAIRS / 2]),
              brief(errors[1][PAIRS / 2]),
              ahead + " of " + PAIRS));
    }
    add("Is cs ahead at higher degree? Random pairs with half the degree in common", rows);
  }

  private void subresultants() {
    Function<String, Polynomial<Rational>> read =
        text -> new PolynomialReader(false, false).read(text).numerator().toRational();
    Polynomial<Rational> f = read.apply("(x-1.2)^4 (x+2)^5 (x-0.5)^4");
    Polynomial<Rational> g = read.apply("(x-1.4)^2 (x+2)^3 (x-0.5)^4");
    List<FieldVector<Double>> rounded =
        Stream.of(f, g).map(p -> p.to(DoubleField.INSTANCE).toVector()).toList();
    double[][] envelopes = {Envelope.of(f.toComplexRational()), Envelope.of(g.toComplexRational())};
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("j", "columns", "rank", "by Theorem 1", "sigma_min in double")));
    for (int j = 1; j <= g.degree(); j++) {
      Subresultant<Rational> form = Cofactor.exact(inDouble).subresultant(f, g, j);
      double sigma =
          Math.pow(
              2, new Sylvester(envelopes, j).factorise(rounded).smallestSingular(1e-9).logValue());
      rows.add(
          List.of(
              Integer.toString(j),
              Integer.toString(form.columns()),
              Integer.toString(form.rank()),
              Integer.toString(j <= 7 ? 16 - j : 24 - 2 * j),
              brief(sigma) + (j == 7 ? " (7.2e-14)" : "")));
    }
    add("Zitko and Elias: the subresultant matrices of their example (published)", rows);
    stln(f, g);
  }

  private void stln(Polynomial<Rational> f, Polynomial<Rational> g) {
    Random random = new Random(1);
    List<Polynomial<Double>> noisy =
        Stream.of(f, g)
            .map(
                p ->
                    Polynomial.of(
                        Arrays.stream(p.toDoubleArray())
                            .map(c -> c * (1 + 1e-6 * (2 * random.nextDouble() - 1)))
                            .toArray()))
            .toList();
    double[] exact = Cofactor.gcd(f, g).gcd().toDoubleArray();
    double[] found =
        Cofactor.approximate(inDouble.withMethod(Method.STLN))
            .gcd(noisy, Degree.of(7))
            .gcd()
            .toDoubleArray();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("power", "exact", "stln", "published")));
    for (int i = 0; i < exact.length; i++) {
      rows.add(
          Stream.concat(
                  Stream.of(Integer.toString(7 - i)),
                  Stream.of(exact[i], found[i], PUBLISHED_STLN[i])
                      .map(c -> String.format(Locale.ROOT, "%9.6f", c)))
              .toList());
    }
    add("Zitko and Elias: STLN with relative noise 1e-6 (another draw than theirs)", rows);
  }
}
