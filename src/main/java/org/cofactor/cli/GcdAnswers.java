package org.cofactor.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofactor.ApproximateExtendedGcd;
import org.cofactor.ApproximateGcd;
import org.cofactor.Cofactor;
import org.cofactor.ExactSolver;
import org.cofactor.ExtendedGcd;
import org.cofactor.Gcd;
import org.cofactor.LaurentBezout;
import org.cofactor.Simplified;
import org.cofactor.control.LimitException;
import org.cofactor.control.Listener;
import org.cofactor.field.Complex;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Method;

/** The commands whose answer is a gcd: {@code gcd}, {@code xgcd} and {@code simplify}. */
final class GcdAnswers {
  private static final int HIGHEST_DEGREE_LISTED = 100;
  private static final int LISTED_DIGITS = 10;

  private final Request request;
  private final Inputs inputs;
  private final Optional<Goal> goal;
  private final Answer answer;

  private GcdAnswers(Request request) {
    this.request = request;
    goal = request.goal();
    inputs = new Inputs(request);
    answer = inputs.newAnswer(goal.isPresent());
  }

  static Answer gcd(Request request) {
    GcdAnswers run = new GcdAnswers(request);
    Gcd<?> gcd =
        run.goal.isPresent()
            ? run.approximate(
                () -> run.inputs.approximateSolver().gcd(run.inputs.polynomials(), run.goal.get()))
            : run.exact(run.inputs.exactField(), ExactSolver::gcd);
    run.describe(gcd, true);
    run.describeEvidence(gcd);
    run.plot(
        "Roots",
        gcd,
        IntStream.rangeClosed(1, gcd.cofactors().size()).mapToObj(i -> "input " + i).toList(),
        "common");
    return run.answer;
  }

  static Answer xgcd(Request request) {
    GcdAnswers run = new GcdAnswers(request);
    if (run.goal.isEmpty()) {
      ExtendedGcd<?> result =
          run.exact(
              run.inputs.exactField(), (solver, pair) -> solver.xgcd(pair.get(0), pair.get(1)));
      run.describe(result, true);
      run.describeBezout(result.bezout(), result.laurent());
      return run.answer;
    }
    List<Polynomial<Complex<Rational>>> pair = run.inputs.polynomials();
    ApproximateExtendedGcd<?> result =
        run.approximate(
            () -> run.inputs.approximateSolver().xgcd(pair.get(0), pair.get(1), run.goal.get()));
    run.describe(result, true);
    run.describeBezout(result.bezout(), result.laurent());
    run.answer.field("residual", () -> run.answer.jsonPrinter().number(result.residual()));
    run.answer.remark(
        "relative residual of a*f + b*g - gcd",
        () -> run.answer.jsonPrinter().number(result.residual()));
    run.describeEvidence(result);
    return run.answer;
  }

  static Answer simplify(Request request) {
    GcdAnswers run = new GcdAnswers(request);
    List<Polynomial<Complex<Rational>>> pair = run.inputs.polynomials();
    Simplified<?> result =
        run.goal.isPresent()
            ? run.approximate(
                () ->
                    run.inputs
                        .approximateSolver()
                        .simplify(pair.get(0), pair.get(1), run.goal.get()))
            : run.exact(
                run.inputs.exactField(),
                (solver, given) -> solver.simplify(given.get(0), given.get(1)));
    run.describeFraction(result);
    run.describe(result.cancelled(), false);
    run.listCancelled(result.cancelled());
    run.describeEvidence(result.cancelled());
    run.plot("Poles and zeros", result.cancelled(), List.of("zeros", "poles"), "cancelled");
    return run.answer;
  }

  /** Times an approximate question. If a limit ends it, the best gcd so far goes with the error. */
  private <R> R approximate(Supplier<R> question) {
    try {
      return answer.timed(question);
    } catch (LimitException limit) {
      if (limit.partial().orElse(null) instanceof ApproximateGcd<?> best) {
        describe(best, true);
        describeFit(best);
        throw new CutShort(limit, answer);
      }
      throw limit;
    }
  }

  /** The conversion to the field is part of reading the input, and is not timed. */
  private <T, R> R exact(Field<T> field, BiFunction<ExactSolver, List<Polynomial<T>>, R> question) {
    List<Polynomial<T>> converted = inputs.over(field);
    ExactSolver solver = Cofactor.exact(request.options());
    return answer.timed(() -> question.apply(solver, converted));
  }

  private void describe(Gcd<?> gcd, boolean withCofactors) {
    answer.field("degree", gcd::degree);
    answer.polynomialField("gcd", gcd.gcd());
    answer.polynomialsField("cofactors", gcd.cofactors());
    answer.field("method", () -> gcd.method().toString());
    answer.assignment(withCofactors ? "gcd" : "cancelled", gcd.gcd());
    for (int i = 0; withCofactors && i < gcd.cofactors().size(); i++) {
      answer.assignment("cofactor " + (i + 1), gcd.cofactors().get(i));
    }
  }

  private void describeBezout(List<? extends Polynomial<?>> bezout, LaurentBezout<?> laurent) {
    answer.polynomialsField("bezout", bezout);
    answer.assignment("a", bezout.get(0));
    answer.assignment("b", bezout.get(1));
    if (request.options().method() == Method.DUAL_PRS
        || request.options().method() == Method.DUAL_HALF_GCD) {
      answer.field(
          "laurent",
          () ->
              Json.object(
                  "a",
                  answer.jsonPrinter().coefficients(laurent.a()),
                  "b",
                  answer.jsonPrinter().coefficients(laurent.b()),
                  "shift",
                  laurent.shift()));
      answer.remark(
          "Laurent a", () -> answer.jsonPrinter().polynomial(laurent.a(), laurent.shift()));
      answer.remark(
          "Laurent b", () -> answer.jsonPrinter().polynomial(laurent.b(), laurent.shift()));
    }
  }

  private void describeFraction(Simplified<?> result) {
    answer.polynomialsField("reduced", List.of(result.numerator(), result.denominator()));
    int dividedBy = inputs.hasInversePowers() ? result.denominator().degree() : 0;
    answer.assignment(
        "reduced",
        () -> answer.printer().fraction(result.numerator(), result.denominator(), dividedBy));
  }

  private void listCancelled(Gcd<?> cancelled) {
    if (cancelled.degree() > HIGHEST_DEGREE_LISTED || request.has(Option.MODULUS)) {
      return;
    }
    List<Root> roots =
        Cofactor.exact(request.options().withListener(Listener.NONE))
            .roots(cancelled.gcd(), LISTED_DIGITS);
    answer.field("cancelled", () -> RootAnswers.json(roots));
    for (Root root : roots) {
      answer.remark(
          "cancelled a pole and a zero at",
          () ->
              RootAnswers.DECIMALS.number(root.value())
                  + (root.multiplicity() > 1 ? ", " + root.multiplicity() + " times" : ""));
    }
  }

  private void describeEvidence(Gcd<?> gcd) {
    if (!(gcd instanceof ApproximateGcd<?> fit)) {
      if (gcd.degree() == 0 && inputs.isDecimal() && !request.has(Option.MODULUS)) {
        answer.warn(() -> Hint.suggest(inputs.polynomials()));
      }
      return;
    }
    describeFit(fit);
    if (!fit.isSettled() && request.options().profile().climbs()) {
      answer.setStatus(Answer.LIMIT);
      answer.warn(
          () ->
              Optional.of(
                  "cofactor: the answer is valid but not settled: the search reached its ceiling of precision or work, and a better divisor may exist"));
    }
    request
        .text(Option.SAVE)
        .ifPresent(file -> answer.afterwards(() -> CertificateFile.write(fit.certificate(), file)));
  }

  private void describeFit(ApproximateGcd<?> fit) {
    VerifyAnswers.describeDistances(answer, fit.goal().norm(), fit.distances());
    fit.degreeAtMost().ifPresent(bound -> VerifyAnswers.describeBound(answer, fit.degree(), bound));
    Optional<String> condition =
        fit.condition().map(value -> RootAnswers.DECIMALS.number(Rational.of(value)));
    answer.field("condition", () -> condition.orElse(null));
    answer.field("digits", fit::digits);
    answer.field("settled", fit::isSettled);
    condition.ifPresent(value -> answer.remark("condition", () -> value));
    answer.remark("precision", () -> fit.digits() == 0 ? "exact" : fit.digits() + " digits");
  }

  private void plot(String title, Gcd<?> gcd, List<String> names, String commonName) {
    request
        .text(Option.PLOT)
        .ifPresent(
            file ->
                answer.afterwards(
                    () -> {
                      ExactSolver solver = Cofactor.exact(request.options());
                      Map<String, List<Root>> series = new LinkedHashMap<>();
                      for (int i = 0; i < names.size(); i++) {
                        Polynomial<Complex<Rational>> input = inputs.polynomials().get(i);
                        series.put(
                            names.get(i),
                            input.isZero() ? List.of() : solver.roots(input, Plots.DIGITS));
                      }
                      series.put(
                          commonName,
                          gcd.degree() < 0 ? List.of() : solver.roots(gcd.gcd(), Plots.DIGITS));
                      Plots.roots(title, series, true, file);
                    }));
  }
}
