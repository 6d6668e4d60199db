package org.cofactor.text;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Set;
import org.cofactor.field.Rational;
import org.jspecify.annotations.Nullable;

/** Splits an expression into tokens, giving every notation's spelling of a symbol one kind. */
final class Lexer {
  enum Kind {
    NUMBER,
    IMAGINARY,
    VARIABLE,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    SUPERSCRIPT,
    OPEN,
    CLOSE,
    FRACTION,
    END
  }

  private static final int NARROWEST_GAP = 4;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Set<String> IMAGINARY_UNITS = Set.of("i", "j", "I", "im", "ⅈ");
  private static final Set<String> GREEK =
      Set.of("alpha", "beta", "lambda", "mu", "omega", "tau", "theta", "zeta");
  private static final Set<String> LATEX_LAYOUT =
      Set.of(
          "displaystyle",
          "left",
          "right",
          "quad",
          "mathrm",
          "big",
          "Big",
          "bigl",
          "bigr",
          ",",
          ";",
          "!",
          " ",
          ":");

  private final Source source;
  private final String text;
  private final boolean hexadecimal;
  private final @Nullable Names names;
  private int at;

  /** Where the spaces before the token start. */
  private int gapStart;

  Kind kind = Kind.END;
  int start;
  Rational number = Rational.ZERO;
  String name = "";

  /** With names, every word is read as those, and none as the imaginary unit. */
  Lexer(Source source, boolean hexadecimal, @Nullable Names names) {
    this.names = names;
    this.source = source;
    this.hexadecimal = hexadecimal;
    text = source.text();
    at = source.from();
    advance();
  }

  /** The current token as written. */
  String spelling() {
    return text.substring(start, at);
  }

  boolean isAfterSpace() {
    return start > source.from() && Source.isSpace(text.charAt(start - 1));
  }

  boolean isBeforeSpace() {
    return Source.isSpace(peek(0));
  }

  private Source gap() {
    return source.part(gapStart, /* end= */ start);
  }

  boolean startsLine() {
    return !gap().isOneLine();
  }

  /** Whether the token is set so far apart that it may belong to another column. */
  boolean isAfterGap() {
    Source gap = gap();
    return gap.contains('\t') || (gap.length() >= NARROWEST_GAP && gap.strip().isEmpty());
  }

  void advance() {
    gapStart = at;
    Kind next = null;
    while (next == null) {
      while (at < source.to() && Source.isSpace(text.charAt(at))) {
        at++;
      }
      start = at;
      next = at >= source.to() ? Kind.END : scan(text.charAt(at));
    }
    kind = next;
  }

  private char peek(int ahead) {
    return at + ahead < source.to() ? text.charAt(at + ahead) : 0;
  }

  /** Returns null for what only affects the layout. */
  private @Nullable Kind scan(char c) {
    if (Limits.isDigit(c) || (c == '.' && Limits.isDigit(peek(1)))) {
      return scanNumber();
    }
    if (c == '⁻' || SUPERSCRIPTS.indexOf(c) >= 0) {
      return scanSuperscript();
    }
    if (Character.isLetter(c)) {
      return scanWord();
    }
    if (c == '\\') {
      return scanCommand();
    }
    // Scilab and Maxima write %s, %z and %i.
    if (c == '%' && "szi".indexOf(peek(1)) >= 0 && !Character.isLetter(peek(2))) {
      start = ++at;
      return scanWord();
    }
    if (isBar(c)) {
      throw source.fault(
          at,
          "this line of dashes has no numerator above it and denominator below it; keep the line breaks and spaces of the display, or write (a)/(b)");
    }
    boolean doubled = (c == '*' || c == '/') && peek(1) == c;
    boolean dotted = c == '.' && "*/^".indexOf(peek(1)) >= 0;
    at += doubled ? 2 : 1;
    return switch (c) {
      case '+' -> Kind.PLUS;
      case '-', '−', '–' -> Kind.MINUS;
      case '*' -> doubled ? Kind.POWER : Kind.TIMES;
      case '·', '×', '⋅', '∗' -> Kind.TIMES;
      case '/', '÷' -> Kind.DIVIDE;
      case '^' -> Kind.POWER;
      case '(', '[', '{' -> Kind.OPEN;
      case ')', ']', '}' -> Kind.CLOSE;
      default -> {
        if (dotted) {
          yield null;
        }
        throw source.fault(
            start,
            c == ','
                ? "a comma inside an expression; write decimals with a point"
                : "unexpected " + Source.quote(spelling()));
      }
    };
  }

  /** Two dashes are signs only before a term, as in "x--1". */
  private boolean isBar(char c) {
    return c == '─'
        || (c == '-' && peek(1) == c && (peek(2) == c || peek(2) == 0 || Source.isSpace(peek(2))));
  }

  static boolean isName(String word) {
    return word.length() == 1 || GREEK.contains(word) || IMAGINARY_UNITS.contains(word);
  }

  private Kind scanNumber() {
    if (names != null
        && peek(0) == '0'
        && (peek(1) | 0x20) == 'x'
        && Character.digit(peek(2), 16) >= 0) {
      throw source.fault(
          start, "a hexadecimal number must be a whole operand, modulo 2 and in one variable");
    }
    if (hexadecimal && peek(0) == '0' && (peek(1) | 0x20) == 'x') {
      at += 2;
      while (peek(0) < 128 && Character.digit(peek(0), 16) >= 0) {
        at++;
      }
      if (at == start + 2) {
        throw source.fault(start, "0x needs hexadecimal digits");
      }
      String digits = text.substring(start + 2, at);
      number =
          Rational.of(
              new BigInteger(
                  1, HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits)));
      return Kind.NUMBER;
    }
    at = Numerals.end(text, at, source.to());
    if (names != null) {
      names.requireNoExponentMark(source.part(start, at));
    }
    number = Numerals.read(text, start, at);
    return Kind.NUMBER;
  }

  private Kind scanSuperscript() {
    int sign = peek(0) == '⁻' ? -1 : 1;
    at += sign < 0 ? 1 : 0;
    long value = 0;
    int first = at;
    for (; SUPERSCRIPTS.indexOf(peek(0)) >= 0; at++) {
      value = Math.min(Integer.MAX_VALUE, value * 10 + SUPERSCRIPTS.indexOf(peek(0)));
    }
    if (at == first) {
      throw source.fault(start, "a superscript minus needs digits");
    }
    number = Rational.of(sign * value);
    return Kind.SUPERSCRIPT;
  }

  private Kind scanWord() {
    if (names != null) {
      name = names.first(source, at);
      at += name.length();
      return Kind.VARIABLE;
    }
    while (Character.isLetter(peek(0))) {
      at++;
    }
    name = spelling();
    // In "2ix" the unit and the variable have run together.
    if (name.length() == 2
        && !IMAGINARY_UNITS.contains(name)
        && !name.equals("pi")
        && !name.equals("mu")
        && (name.contains("i") || name.contains("j"))) {
      name = name.substring(0, 1);
      at--;
    }
    if (IMAGINARY_UNITS.contains(name)) {
      return Kind.IMAGINARY;
    }
    if ((name.length() == 1 && !name.equals("π")) || GREEK.contains(name)) {
      return Kind.VARIABLE;
    }
    throw source.fault(
        start,
        Source.quote(name)
            + (peek(0) == '(' || peek(0) == '['
                ? " is a function; only polynomials can be read"
                : " is not a rational number or a variable of one letter"));
  }

  private @Nullable Kind scanCommand() {
    int first = ++at;
    while (Character.isLetter(peek(0))) {
      at++;
    }
    at = Math.min(source.to(), Math.max(at, first + 1));
    name = text.substring(first, at);
    if (LATEX_LAYOUT.contains(name)) {
      return null;
    }
    return switch (name) {
      case "cdot", "times" -> Kind.TIMES;
      case "frac", "dfrac", "tfrac" -> Kind.FRACTION;
      default -> {
        if (names != null && !name.isEmpty() && Character.isLetter(name.charAt(0))) {
          at = first;
          yield scanWord();
        }
        if (GREEK.contains(name)) {
          yield Kind.VARIABLE;
        }
        throw source.fault(start, "unknown LaTeX command " + Source.quote(spelling()));
      }
    };
  }
}
