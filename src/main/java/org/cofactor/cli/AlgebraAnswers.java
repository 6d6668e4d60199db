package org.cofactor.cli;

import java.util.List;
import java.util.function.Function;
import org.cofactor.Cofactor;
import org.cofactor.Subresultant;
import org.cofactor.field.Complex;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.text.Elements;

/** The commands that are only exact: {@code lcm}, {@code resultant} and {@code subresultant}. */
final class AlgebraAnswers {
  private AlgebraAnswers() {}

  static Answer lcm(Request request) {
    Inputs inputs = new Inputs(request);
    Answer answer = inputs.newAnswer(false);
    Polynomial<?> lcm =
        answer.timed(() -> Cofactor.exact(request.options()).lcm(inputs.over(inputs.exactField())));
    answer.polynomialField("lcm", lcm);
    answer.field("method", () -> request.options().method().toString());
    answer.assignment("lcm", lcm);
    return answer;
  }

  static Answer resultant(Request request) {
    Inputs inputs = new Inputs(request);
    return resultant(request, inputs, inputs.exactField());
  }

  private static <T> Answer resultant(Request request, Inputs inputs, Field<T> field) {
    Answer answer = inputs.newAnswer(false);
    List<Polynomial<T>> pair = inputs.over(field);
    Complex<Rational> value =
        Elements.exact(
            answer.timed(
                () -> Cofactor.exact(request.options()).resultant(pair.get(0), pair.get(1))));
    answer.field("resultant", () -> answer.jsonPrinter().number(value));
    answer.field(
        "method",
        () -> (field instanceof PrimeField ? Method.HALF_GCD : Method.MODULAR).toString());
    answer.assignment("resultant", () -> answer.printer().shortNumber(value));
    return answer;
  }

  static Answer subresultant(Request request) {
    request.required(Option.INDEX);
    Inputs inputs = new Inputs(request);
    int index = request.integer(Option.INDEX).orElseThrow();
    boolean floating =
        (request.has(Option.PROFILE) || request.has(Option.DIGITS))
            && request.options().profile().arithmetic() != Profile.Arithmetic.EXACT;
    Answer answer = inputs.newAnswer(floating);
    List<Polynomial<Complex<Rational>>> pair = inputs.polynomials();
    Subresultant<?> result =
        floating
            ? answer.timed(
                () -> inputs.approximateSolver().subresultant(pair.get(0), pair.get(1), index))
            : exactSubresultant(request, answer, inputs.over(inputs.exactField()), index);
    describe(answer, result, index, floating);
    return answer;
  }

  private static <T> Subresultant<T> exactSubresultant(
      Request request, Answer answer, List<Polynomial<T>> pair, int index) {
    return answer.timed(
        () -> Cofactor.exact(request.options()).subresultant(pair.get(0), pair.get(1), index));
  }

  private static <T> void describe(
      Answer answer, Subresultant<T> result, int index, boolean floating) {
    Function<List<List<T>>, List<List<String>>> words =
        matrix ->
            matrix.stream()
                .map(
                    row ->
                        row.stream()
                            .map(entry -> answer.jsonPrinter().number(Elements.exact(entry)))
                            .toList())
                .toList();
    List<List<String>> matrix = words.apply(result.matrix());
    List<List<String>> triangular = words.apply(result.triangular());
    answer.field("rank", result::rank);
    answer.field("columns", result::columns);
    answer.field("matrix", () -> matrix);
    answer.field("transformation", () -> words.apply(result.transformation()));
    answer.field("triangular", () -> triangular);
    answer.field("method", Method.SUBRESULTANT::toString);
    answer.line(() -> "S_" + index + ":");
    answer.table(matrix);
    answer.line(() -> "triangular form:");
    answer.table(triangular);
    answer.remark(
        floating ? "numerical rank" : "rank",
        () ->
            result.rank()
                + " of "
                + result.columns()
                + " columns"
                + (result.gcd().isEmpty() ? ", so the gcd's degree is below " + index : ""));
    result
        .gcd()
        .ifPresent(
            gcd -> {
              answer.polynomialField("gcd", gcd);
              answer.assignment("gcd", gcd);
            });
  }
}
