package org.cofactor.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofactor.Cofactor;
import org.cofactor.ExtendedIntegerGcd;
import org.cofactor.IntegerGcd;
import org.cofactor.IntegerSolver;
import org.cofactor.control.BadInputException;
import org.cofactor.integer.Integers;
import org.cofactor.problem.IntegerMethod;
import org.cofactor.text.Faults;
import org.cofactor.text.Json;
import org.cofactor.text.PolynomialReader;

/** The command {@code igcd}. */
final class IntegerAnswers {
  private IntegerAnswers() {}

  static Answer gcd(Request request) {
    boolean factor = request.has(Option.FACTOR);
    IntegerMethod method =
        request.choice(
            Option.METHOD,
            IntegerMethod.values(),
            factor ? IntegerMethod.CHRESTENSON : IntegerMethod.AUTO);
    List<BigInteger> inputs = read(request);
    if (factor && (method != IntegerMethod.CHRESTENSON || inputs.size() != 2)) {
      throw new BadInputException(
          request.name(Option.FACTOR) + " needs two integers and the method chrestenson");
    }
    IntegerSolver solver = Cofactor.integers(method, request.options());
    Answer answer = new Answer(request);
    IntegerGcd result =
        answer.timed(() -> request.has(Option.EXTENDED) ? solver.xgcd(inputs) : solver.gcd(inputs));
    answer.field("gcd", () -> Integers.toString(result.gcd()));
    answer.field("method", result.method()::toString);
    answer.assignment("gcd", () -> Integers.toString(result.gcd()));
    if (result instanceof ExtendedIntegerGcd extended) {
      answer.field("bezout", () -> extended.bezout().stream().map(Integers::toString).toList());
      answer.assignment(
          "bezout", () -> extended.bezout().stream().map(Integers::toString).toList().toString());
    }
    if (factor) {
      Map<BigInteger, Integer> primes = result.factors().orElseThrow();
      BigInteger smaller = inputs.get(0).abs().min(inputs.get(1).abs());
      answer.field(
          "factors",
          () ->
              primes.entrySet().stream()
                  .map(e -> Json.object("prime", e.getKey().toString(), "exponent", e.getValue()))
                  .toList());
      answer.assignment(
          smaller.toString(),
          () ->
              primes.isEmpty()
                  ? smaller.toString()
                  : primes.entrySet().stream()
                      .map(e -> e.getKey() + (e.getValue() > 1 ? "^" + e.getValue() : ""))
                      .collect(Collectors.joining(" * ")));
    }
    return answer;
  }

  private static List<BigInteger> read(Request request) {
    List<BigInteger> integers = new ArrayList<>();
    for (int i = 0; i < request.operands().size(); i++) {
      Operand operand = request.operands().get(i);
      integers.addAll(
          Faults.labelled(
              Inputs.label(operand, "input " + (i + 1)),
              () ->
                  request.bounded(
                      () ->
                          PolynomialReader.readIntegers(
                              operand instanceof Operand.Numbers list
                                  ? String.join("\n", list.numbers())
                                  : request.textOf((Operand.Text) operand)))));
    }
    return integers;
  }
}
