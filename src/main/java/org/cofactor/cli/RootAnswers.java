package org.cofactor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofactor.ApproximateRoots;
import org.cofactor.ApproximateSquareFree;
import org.cofactor.Cofactor;
import org.cofactor.SquareFree;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.problem.Tolerance;
import org.cofactor.text.Elements;
import org.cofactor.text.Notation;
import org.cofactor.text.Printer;
import org.jspecify.annotations.Nullable;

/** The commands about multiplicities: {@code squarefree} and {@code roots}. */
final class RootAnswers {
  static final Printer DECIMALS = new Printer(Notation.TEXT, "x", true);

  private static final int DEFAULT_DIGITS = 17;

  private RootAnswers() {}

  static Answer squareFree(Request request) {
    Optional<Tolerance> tolerance = request.goal().map(Tolerance.class::cast);
    Inputs inputs = new Inputs(request);
    Answer answer = inputs.newAnswer(tolerance.isPresent());
    SquareFree<?> result =
        answer.timed(
            () ->
                tolerance.isPresent()
                    ? inputs
                        .approximateSolver()
                        .squareFree(inputs.polynomials().get(0), tolerance.get())
                    : Cofactor.exact(request.options())
                        .squareFree(inputs.over(inputs.exactField()).get(0)));
    Complex<Rational> constant = Elements.exact(result.constant());
    answer.field(
        "factors",
        () ->
            result.factors().entrySet().stream()
                .map(
                    e ->
                        Json.object(
                            "factor",
                            answer.jsonPrinter().coefficients(e.getValue()),
                            "multiplicity",
                            e.getKey()))
                .toList());
    answer.field("constant", () -> answer.jsonPrinter().number(constant));
    answer.assignment("constant", () -> answer.printer().number(constant));
    result
        .factors()
        .forEach(
            (multiplicity, factor) -> answer.assignment("multiplicity " + multiplicity, factor));
    if (result instanceof ApproximateSquareFree<?> nearby) {
      VerifyAnswers.describeDistances(answer, nearby.norm(), List.of(nearby.distance()));
    }
    return answer;
  }

  static Answer roots(Request request) {
    Optional<Tolerance> tolerance = request.goal().map(Tolerance.class::cast);
    Inputs inputs = new Inputs(request);
    Answer answer = inputs.newAnswer(true);
    Polynomial<Complex<Rational>> f = inputs.polynomials().get(0);
    Optional<ApproximateRoots> fit =
        tolerance.map(given -> answer.timed(() -> inputs.approximateSolver().roots(f, given)));
    List<Root> roots =
        fit.map(ApproximateRoots::roots)
            .orElseGet(
                () ->
                    answer.timed(
                        () ->
                            Cofactor.exact(request.options())
                                .roots(f, request.integer(Option.DIGITS).orElse(DEFAULT_DIGITS))));
    answer.field("roots", () -> json(roots));
    if (answer.printer().notation() == Notation.TEXT) {
      List<List<String>> rows = new ArrayList<>(List.of(List.of("root", "multiplicity")));
      roots.forEach(
          root ->
              rows.add(
                  List.of(DECIMALS.number(root.value()), Integer.toString(root.multiplicity()))));
      answer.table(rows);
    } else {
      answer.assignment(
          "roots",
          () ->
              roots.stream()
                  .map(root -> answer.printer().number(root.value()))
                  .toList()
                  .toString());
      answer.assignment(
          "multiplicities", () -> roots.stream().map(Root::multiplicity).toList().toString());
    }
    fit.ifPresent(
        found -> {
          answer.field("constant", () -> DECIMALS.number(found.constant()));
          answer.assignment("constant", () -> answer.printer().number(found.constant()));
          VerifyAnswers.describeDistances(answer, found.norm(), List.of(found.distance()));
        });
    request
        .text(Option.PLOT)
        .ifPresent(
            file ->
                answer.afterwards(() -> Plots.roots("Roots", Map.of("roots", roots), false, file)));
    return answer;
  }

  static List<Map<String, @Nullable Object>> json(List<Root> roots) {
    return roots.stream()
        .map(
            root ->
                Json.object(
                    "root", DECIMALS.number(root.value()), "multiplicity", root.multiplicity()))
        .toList();
  }
}
