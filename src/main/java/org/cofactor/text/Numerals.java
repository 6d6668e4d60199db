package org.cofactor.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.cofactor.field.Rational;
import org.cofactor.integer.Integers;
import org.jspecify.annotations.Nullable;

/**
 * Unsigned decimal numerals, read exactly and in any locale. Their limits are checked beforehand.
 */
final class Numerals {
  private Numerals() {}

  /** The end of the numeral that starts here; the start itself if there is none. */
  static int end(String text, int from, int to) {
    int at = digitsEnd(text, from, to);
    if (at < to && text.charAt(at) == '.') {
      int end = digitsEnd(text, at + 1, to);
      at = end == from + 1 ? from : end;
    }
    int marker = at > from ? Limits.exponentMarker(text, at) : 0;
    return marker > 0 && at + marker < to ? digitsEnd(text, at + marker, to) : at;
  }

  private static int digitsEnd(String text, int from, int to) {
    int at = from;
    while (at < to && Limits.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static Rational read(String text, int from, int to) {
    int point = digitsEnd(text, from, to);
    if (point == to) {
      return Rational.of(Integers.parse(text.substring(from, to)));
    }
    int fractionStart = text.charAt(point) == '.' ? point + 1 : point;
    int end = digitsEnd(text, fractionStart, to);
    int exponent = 0;
    if (end < to) {
      int digits = end + Limits.exponentMarker(text, end);
      exponent =
          Integer.parseInt(text, digits, to, 10)
              * ("-−".indexOf(text.charAt(digits - 1)) >= 0 ? -1 : 1);
    }
    BigInteger unscaled =
        Integers.parse(text.substring(from, point) + text.substring(fractionStart, end));
    return Rational.of(new BigDecimal(unscaled, end - fractionStart - exponent));
  }

  /** A numeral with an optional sign and nothing else, which most coefficients are. */
  static @Nullable Rational readPlain(Source cell) {
    boolean negative = cell.first() == '-';
    int from = cell.from() + (negative || cell.first() == '+' ? 1 : 0);
    if (from >= cell.to() || end(cell.text(), from, cell.to()) != cell.to()) {
      return null;
    }
    Rational value = read(cell.text(), from, cell.to());
    return negative ? value.negate() : value;
  }
}
