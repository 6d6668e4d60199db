package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/**
 * The cells of a table, where a comma may mark decimals or thousands. The other cells decide which;
 * where they do not, the table is refused.
 */
final class LocalNumbers {
  private static final String SIGN = "[+\\-−–]?";
  private static final String EXPONENT = "(?:[eE][+\\-−]?\\d++)?";
  private static final String REAL = "(?:\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT + "(?://?\\d++)?";
  private static final String IMAGINARY = "(?:" + REAL + ")? ?\\*? ?(?:im|[ijI])";
  private static final String COMPLEX = SIGN + "(?:" + REAL + "\\s*[+\\-−]\\s*)?" + IMAGINARY;

  /** No other expression: a date, or an accountant's (1.5), would be misread as one. */
  private static final Pattern STANDARD =
      Pattern.compile(
          SIGN + " ?" + REAL + "|" + COMPLEX + "|\\(" + COMPLEX + "\\)|" + SIGN + "\\d++\\^\\d++");

  private static final Pattern DECIMAL_COMMA =
      Pattern.compile(
          SIGN + "(?:\\d*+|[1-9]\\d{0,2}(?:[. \u00a0\u202f]\\d{3})++),\\d++" + EXPONENT);
  private static final Pattern THOUSANDS_COMMA =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?");
  private static final Pattern THOUSANDS_POINT =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}(?:\\.\\d{3})++");

  private LocalNumbers() {}

  static List<Complex<Rational>> read(List<Source> given) {
    List<Source> cells = given.stream().map(LocalNumbers::unquote).toList();
    Source comma = null;
    boolean commaIsDecimal = false;
    boolean pointIsDecimal = false;
    for (Source cell : cells) {
      boolean hasComma = cell.contains(',');
      comma = comma == null && hasComma ? cell : comma;
      commaIsDecimal |= hasComma && !cell.matcher(THOUSANDS_COMMA).matches();
      pointIsDecimal =
          pointIsDecimal
              || (cell.contains('.')
                  && !cell.matcher(THOUSANDS_POINT).matches()
                  && !cell.matcher(DECIMAL_COMMA).matches());
    }
    if (comma != null && commaIsDecimal == pointIsDecimal) {
      throw comma.fault(
          commaIsDecimal
              ? "commas and points are mixed, as in "
                  + Source.quote(comma.value())
                  + "; use decimal points, and one kind of separator"
              : "the comma in "
                  + Source.quote(comma.value())
                  + " could mark decimals or thousands; use a decimal point, or no comma");
    }
    List<Complex<Rational>> numbers = new ArrayList<>(cells.size());
    for (Source cell : cells) {
      numbers.add(
          comma != null && (cell.contains(',') || (commaIsDecimal && cell.contains('.')))
              ? local(cell, commaIsDecimal)
              : standard(cell));
    }
    return numbers;
  }

  static Source unquote(Source cell) {
    return cell.to() - cell.from() >= 2 && cell.first() == '"' && cell.last() == '"'
        ? cell.inside()
        : cell;
  }

  private static Complex<Rational> local(Source cell, boolean commaIsDecimal) {
    if (commaIsDecimal && !cell.matcher(DECIMAL_COMMA).matches()) {
      throw cell.fault(
          Source.quote(cell.value()) + " is not a number with a decimal comma, as the others are");
    }
    String plain =
        commaIsDecimal
            ? cell.value().replaceAll("[. \u00a0\u202f]", "").replace(',', '.')
            : cell.value().replace(",", "");
    return Cells.number(Source.of(plain));
  }

  private static Complex<Rational> standard(Source cell) {
    Rational plain = Numerals.readPlain(cell);
    if (plain == null
        && !cell.isEmpty()
        && !cell.value().equals("...")
        && !cell.matcher(STANDARD).matches()) {
      throw cell.fault(Source.quote(cell.value()) + " is not a number");
    }
    return plain == null ? Cells.number(cell) : Complex.of(plain);
  }
}
