package org.cofactor.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.poly.ExtensionField;
import org.cofactor.sparse.Shapes;
import org.cofactor.sparse.Sparse;
import org.cofactor.text.Faults;
import org.cofactor.text.SparseReader;

/** A request's polynomials in several variables, or with an extension's generator among them. */
final class SparseInputs {
  /** Without the generator. */
  final List<String> variables;

  private final Request request;
  private final Optional<String> generator;
  private final List<SparseReader.Fraction> read = new ArrayList<>();

  SparseInputs(Request request) {
    this.request = request;
    generator =
        request
            .text(Option.EXTENSION)
            .map(
                text ->
                    Faults.labelled(
                        request.name(Option.EXTENSION), () -> SparseReader.generatorOf(text)));
    List<Operand> operands = request.operands();
    List<String> labels =
        IntStream.range(0, operands.size())
            .mapToObj(i -> Inputs.label(operands.get(i), "input " + (i + 1)))
            .toList();
    List<String> names = new ArrayList<>(request.variables());
    if (generator.isPresent()
        && names.contains(generator.get())
        && names.indexOf(generator.get()) < names.size() - 1) {
      throw new BadInputException(
          "the generator "
              + generator.get()
              + " must be the last of "
              + request.name(Option.VARIABLES));
    }
    generator.ifPresent(names::remove);
    if (!request.has(Option.VARIABLES)) {
      List<String> texts =
          IntStream.range(0, operands.size())
              .mapToObj(i -> Faults.labelled(labels.get(i), () -> text(request, operands.get(i))))
              .toList();
      names.addAll(
          request.bounded(
              () ->
                  SparseReader.variablesOf(
                      texts, labels, generator, request.name(Option.VARIABLES))));
    }
    variables =
        names.isEmpty()
            ? List.of(generator.equals(Optional.of("x")) ? "t" : "x")
            : List.copyOf(names);
    SparseReader reader =
        new SparseReader(
            Stream.concat(variables.stream(), generator.stream()).toList(),
            generator.isPresent(),
            request.has(Option.ASCENDING));
    for (Operand operand : operands) {
      read.add(
          Faults.labelled(
              labels.get(read.size()), () -> request.bounded(() -> read(reader, operand))));
    }
    if (!request.has(Option.VARIABLES)) {
      requireSharedVariables(labels);
    }
  }

  /** Whether operands that failed as polynomials in one variable look like some in several. */
  static boolean areSuggested(Request request) {
    try {
      return request.bounded(
          () ->
              SparseReader.suggestSeveral(
                  request.operands().stream().map(operand -> text(request, operand)).toList()));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  private static String text(Request request, Operand operand) {
    return operand instanceof Operand.Text given ? request.textOf(given) : "";
  }

  private SparseReader.Fraction read(SparseReader reader, Operand operand) {
    if (operand instanceof Operand.Terms terms) {
      if (!request.has(Option.VARIABLES)) {
        throw new BadInputException("a list of terms needs variables");
      }
      return reader.terms(terms.take());
    }
    return operand instanceof Operand.Numbers list
        ? reader.list(list.numbers())
        : reader.read(text(request, operand), request.command().takesFractions());
  }

  /** Two inputs in different letters are usually a slip. */
  private void requireSharedVariables(List<String> labels) {
    List<List<String>> used =
        read.stream()
            .map(
                input ->
                    IntStream.range(0, variables.size())
                        .filter(
                            j -> input.numerator().degree(j) + input.denominator().degree(j) > 0)
                        .mapToObj(variables::get)
                        .toList())
            .toList();
    for (int i = used.size() - 1; i >= 0; i--) {
      int own = i;
      List<String> others =
          IntStream.range(0, used.size())
              .filter(k -> k != own)
              .mapToObj(used::get)
              .flatMap(List::stream)
              .distinct()
              .toList();
      if (!used.get(i).isEmpty()
          && !others.isEmpty()
          && Collections.disjoint(used.get(i), others)) {
        throw new BadInputException(
            labels.get(i)
                + " is in "
                + String.join(", ", used.get(i))
                + ", but "
                + (i == 1 && used.size() == 2 ? "an earlier one is" : "the others are")
                + " in "
                + String.join(", ", others)
                + "; if that is meant, list the variables with "
                + request.name(Option.VARIABLES));
      }
    }
  }

  /** The extension of a field that was asked for, if one was. */
  <T> Optional<ExtensionField<T>> extension(Field<T> base) {
    return generator.map(
        name ->
            Faults.labelled(
                request.name(Option.EXTENSION),
                () -> {
                  Sparse<Rational> modulus =
                      request
                          .bounded(
                              () ->
                                  new SparseReader(
                                          List.of(name), false, request.has(Option.ASCENDING))
                                      .read(request.text(Option.EXTENSION).orElseThrow(), false))
                          .numerator();
                  return ExtensionField.of(Shapes.dense(modulus.map(base, base::from)), name);
                }));
  }

  /** The operands in their field; for a fraction, its numerator and denominator. */
  <C> List<Sparse<C>> polynomials(Function<Sparse<Rational>, Sparse<C>> conversion) {
    List<Sparse<C>> above =
        read.stream().map(input -> conversion.apply(input.numerator())).toList();
    List<Sparse<C>> below =
        read.stream().map(input -> conversion.apply(input.denominator())).toList();
    if (below.stream().anyMatch(Sparse::isZero)) {
      throw new BadInputException("an input divides by zero");
    }
    if (request.command().takesFractions()) {
      return read.size() == 1
          ? List.of(above.get(0), below.get(0))
          : List.of(above.get(0).multiply(below.get(1)), above.get(1).multiply(below.get(0)));
    }
    Field<C> field = above.get(0).field();
    return IntStream.range(0, read.size())
        .mapToObj(i -> above.get(i).scale(field.divide(field.one(), below.get(i).leading())))
        .toList();
  }
}
