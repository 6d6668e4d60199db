package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/** Splits a run of numbers that only spaces separate. */
final class Cells {
  private static final Pattern NUMPY_IMAGINARY =
      Pattern.compile("[+-][\\d.]+(?:[eE][+-]?\\d+)? *j");

  private Cells() {}

  /**
   * Follows MATLAB: "1 -2" is two numbers, and "1 - 2" is one. NumPy pads inside a complex number,
   * as in "1. +2.j", and is recognised by doing so throughout.
   */
  static List<Source> split(Source run) {
    List<Source> cells = new ArrayList<>();
    String text = run.text();
    int start = run.from();
    int depth = 0;
    for (int i = run.from(); i < run.to(); i++) {
      depth += Source.depthChange(text.charAt(i));
      if (depth <= 0 && i > start && Source.isSpace(text.charAt(i))) {
        int next = run.part(i, run.to()).strip().from();
        boolean operatorBefore = "+-−–*/^×·".indexOf(text.charAt(i - 1)) >= 0;
        boolean operatorAfter =
            "*/^×·".indexOf(text.charAt(next)) >= 0
                || ("+-−–".indexOf(text.charAt(next)) >= 0
                    && next + 1 < run.to()
                    && Source.isSpace(text.charAt(next + 1)));
        if (!operatorBefore && !operatorAfter) {
          cells.add(run.part(start, i));
          start = next;
        }
        i = next - 1;
      }
    }
    cells.add(run.part(start, run.to()));
    return run.last() == 'j' ? joinPadded(cells) : cells;
  }

  private static List<Source> joinPadded(List<Source> cells) {
    List<Source> joined = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Source cell = cells.get(i);
      if (cell.last() != 'j') {
        if (i + 1 == cells.size()
            || !cell.contains('.')
            || !cells.get(i + 1).matcher(NUMPY_IMAGINARY).matches()) {
          return cells;
        }
        cell = cell.part(cell.from(), cells.get(++i).to());
      }
      joined.add(cell);
    }
    return joined;
  }

  /** A number, or an expression without a variable. */
  static Complex<Rational> number(Source cell) {
    Rational plain = Numerals.readPlain(cell);
    if (plain != null) {
      return Complex.of(plain);
    }
    if (cell.isEmpty()) {
      throw cell.fault("a coefficient is missing; write 0 for a zero");
    }
    if (cell.value().equals("...") || cell.value().equals("…") || cell.value().equals("⋮")) {
      throw cell.fault("the list was shortened when it was printed; print all of it");
    }
    boolean quoted =
        cell.to() - cell.from() > 2
            && (cell.first() == '"' || cell.first() == '\'')
            && cell.last() == cell.first();
    return new ExpressionParser(quoted ? cell.inside() : cell, false).parseNumber();
  }

  /** The numbers between the brackets of a list: one row or one column. */
  static List<Complex<Rational>> bracketed(Source inside) {
    if (inside.isEmpty()) {
      throw inside.fault("the list is empty");
    }
    List<Source> rows = withoutTrailer(inside.split(';'));
    List<Complex<Rational>> numbers = new ArrayList<>();
    for (Source row : rows) {
      List<Source> fields = withoutTrailer(row.split(','));
      for (Source field : fields) {
        // Between commas, Mathematica's "2 I" is one number.
        boolean whole = field.isEmpty() || (fields.size() > 1 && field.last() == 'I');
        List<Source> cells = whole ? List.of(field) : split(field);
        Limits.requireDegree(numbers.size() + cells.size() - 1.0, () -> "");
        cells.forEach(cell -> numbers.add(number(cell)));
      }
    }
    if (rows.size() > 1 && numbers.size() > rows.size()) {
      throw inside.fault(
          "this is a matrix, or has decimal commas; give one row or one column, with decimal points");
    }
    return numbers;
  }

  private static List<Source> withoutTrailer(List<Source> parts) {
    return parts.size() > 1 && parts.get(parts.size() - 1).isEmpty()
        ? parts.subList(0, parts.size() - 1)
        : parts;
  }
}
