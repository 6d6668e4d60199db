package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Prints polynomials and fractions with whole coefficients as other programs lay them out. */
final class Layouts {
  private Layouts() {}

  /** A term with its sign, less its exponent. The coefficients start with the highest power. */
  private record Term(String text, String exponent) {}

  private static List<Term> terms(List<Integer> coefficients) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < coefficients.size(); i++) {
      int c = coefficients.get(i);
      int power = coefficients.size() - 1 - i;
      if (c != 0) {
        String sign = terms.isEmpty() ? (c < 0 ? "-" : "") : c < 0 ? " - " : " + ";
        String size = Math.abs(c) == 1 && power > 0 ? "" : Math.abs(c) + (power > 0 ? " " : "");
        terms.add(new Term(sign + size + (power > 0 ? "s" : ""), power > 1 ? "" + power : ""));
      }
    }
    return terms;
  }

  /** With carets or with raised exponents, wrapped before a sign at the given width. */
  static List<String> polynomial(List<Integer> coefficients, boolean raised, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder top = new StringBuilder();
    StringBuilder base = new StringBuilder();
    for (Term term : terms(coefficients)) {
      if (base.length() > width) {
        endBand(top, base, lines);
      }
      base.append(term.text);
      if (raised) {
        top.append(" ".repeat(base.length() - top.length())).append(term.exponent);
        base.append(" ".repeat(term.exponent.length()));
      } else if (!term.exponent.isEmpty()) {
        base.append('^').append(term.exponent);
      }
    }
    endBand(top, base, lines);
    return lines;
  }

  private static void endBand(StringBuilder top, StringBuilder base, List<String> lines) {
    if (!top.toString().isBlank()) {
      lines.add(top.toString());
    }
    lines.add(base.toString());
    top.setLength(0);
    base.setLength(0);
  }

  /** Centred on a bar, which has the label before it. */
  static List<String> stacked(List<String> above, List<String> below, String label) {
    int width = Math.max(3, Math.max(width(above), width(below)));
    List<String> lines = new ArrayList<>();
    above.forEach(
        line -> lines.add(" ".repeat(label.length() + (width - width(above)) / 2) + line));
    lines.add(label + "-".repeat(width));
    below.forEach(
        line -> lines.add(" ".repeat(label.length() + (width - width(below)) / 2) + line));
    return lines;
  }

  private static int width(List<String> lines) {
    return lines.stream().mapToInt(String::length).max().orElseThrow();
  }

  static String list(List<Integer> coefficients, String separator) {
    return coefficients.stream()
        .map(Object::toString)
        .collect(Collectors.joining(separator, "[", "]"));
  }

  static List<String> byPower(List<Integer> coefficients, boolean powerFirst, String quote) {
    List<String> lines = new ArrayList<>();
    BinaryOperator<String> row =
        (power, c) ->
            quote
                + (powerFirst ? power : c)
                + quote
                + ","
                + quote
                + (powerFirst ? c : power)
                + quote;
    lines.add(row.apply("power", "coefficient"));
    for (int i = 0; i < coefficients.size(); i++) {
      lines.add(row.apply("" + (coefficients.size() - 1 - i), "" + coefficients.get(i)));
    }
    return lines;
  }
}
