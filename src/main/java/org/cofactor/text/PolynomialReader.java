package org.cofactor.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.poly.Polynomial;

/** Recognises the notation of an operand, takes off what surrounds it, and reads it exactly. */
public final class PolynomialReader {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?!\\p{L}\\s*=\\s*0$)[\\p{L}_][\\w ]{0,40}?(?:[(\\[]\\p{L}_?[)\\]])?\\s*:?=(?!=)\\s*+");
  private static final Pattern EQUATION = Pattern.compile("==?\\s*0$");
  private static final Pattern CALL =
      Pattern.compile(
          "(?:np\\.|numpy\\.|sympy\\.|sp\\.|control\\.|polynomial\\.)*(array|poly1d|Polynomial|Poly|tf)(?=\\()");
  private static final Pattern JULIA_TYPE =
      Pattern.compile("(?:Int|Float|ComplexF|BigInt|BigFloat|Rational)\\d*(?:\\{\\w+})?(?=\\[)");
  private static final Pattern DECIMAL = Pattern.compile("\\d[.,]\\d|\\.\\d|\\d[eE][-−]\\d");
  private static final Pattern DEFAULT_WINDOW =
      Pattern.compile(
          "(?:domain|window)=\\[\\s*-1\\.?,\\s*1\\.?]|dtype=.*|symbol=.*|domain='\\w+'|\\p{L}");
  private static final Polynomial<Complex<Rational>> ONE = Polynomial.one(ComplexField.EXACT);

  private final boolean ascending;
  private final boolean fractions;

  /**
   * Creates a reader.
   *
   * @param ascending whether a bare list starts with the constant term
   * @param fractions whether fractions and negative powers are allowed
   */
  public PolynomialReader(boolean ascending, boolean fractions) {
    this.ascending = ascending;
    this.fractions = fractions;
  }

  /** Reads an expression, a list or a table. */
  public Input read(String text) {
    Source source = checked(text);
    Input input = read(source, ascending);
    return new Input(
        input.numerator(),
        input.denominator(),
        input.variable(),
        DECIMAL.matcher(text).find(),
        input.inversePowers());
  }

  /** Reads a list whose numbers are already apart. */
  public Input read(List<String> coefficients) {
    if (coefficients.isEmpty()) {
      throw new BadInputException("the list is empty");
    }
    Limits.requireDegree(coefficients.size() - 1.0, () -> "");
    Limits.requireSize(
        coefficients.stream().mapToDouble(c -> Limits.measureNumbers(c, () -> "")).sum(), () -> "");
    List<Complex<Rational>> numbers = new ArrayList<>(coefficients.size());
    boolean decimal = false;
    for (String coefficient : coefficients) {
      try {
        numbers.add(Cells.number(Source.of(coefficient).strip()));
      } catch (BadInputException fault) {
        throw new BadInputException(
            "coefficient " + (numbers.size() + 1) + ", " + fault.getMessage());
      }
      decimal = decimal || coefficient.indexOf('.') >= 0 || coefficient.indexOf('e') >= 0;
    }
    return new Input(polynomial(numbers, ascending), ONE, Optional.empty(), decimal, false);
  }

  /** Reads one real number, such as the value of an option. */
  public static Rational readNumber(String text) {
    return RationalField.INSTANCE.from(Cells.number(checked(text)));
  }

  /** Reads one or more integers: decimal, hexadecimal or expressions. */
  public static List<BigInteger> readIntegers(String text) {
    Source source = checked(text);
    List<BigInteger> integers = new ArrayList<>();
    for (Source line :
        (source.first() == '[' && source.isEnclosed() ? source.inside() : source).lines()) {
      if (line.contains(',') && Pattern.compile("\\d,\\d{3}(?!\\d)").matcher(line.value()).find()) {
        throw line.fault(
            "a comma could mark thousands or separate numbers; remove it, or put a space after it");
      }
      for (Source field : line.strip().isEmpty() ? List.<Source>of() : line.split(',')) {
        for (Source cell : field.isEmpty() ? List.of(field) : Cells.split(field)) {
          Complex<Rational> value = new ExpressionParser(cell, true).parseNumber();
          if (value.imaginary().signum() != 0 || !value.real().isInteger()) {
            throw cell.fault(Source.quote(cell.value()) + " is not an integer");
          }
          integers.add(value.real().numerator());
        }
      }
    }
    return integers;
  }

  private static Source checked(String text) {
    Source source = Source.of(text).strip();
    if (source.isEmpty()) {
      throw new BadInputException("it is empty");
    }
    Limits.requireSize(Limits.measureNumbers(text, () -> ""), () -> "");
    return source;
  }

  private Input read(Source given, boolean lowestFirst) {
    Source source = unwrap(given);
    Matcher call = source.matcher(CALL);
    if (call.lookingAt() && source.part(call.end(), source.to()).isEnclosed()) {
      return readCall(call.group(1), source.part(call.end(), source.to()).inside());
    }
    if (isList(source)) {
      Source inside = source.inside();
      return list(
          Cells.bracketed(inside.first() == '[' && inside.isEnclosed() ? inside.inside() : inside),
          lowestFirst);
    }
    return Table.read(source, lowestFirst)
        .map(table -> list(table.numbers(), lowestFirst && !table.ordered()))
        .orElseGet(() -> expression(source));
  }

  /** Takes off "p(x) =", "= 0", a closing semicolon, dollar signs and Julia's element type. */
  private static Source unwrap(Source given) {
    Source source = given;
    while (source.first() == '$' && source.last() == '$' && source.to() - source.from() > 1) {
      source = source.inside();
    }
    for (Pattern prefix : List.of(ASSIGNMENT, JULIA_TYPE)) {
      Matcher matcher = source.matcher(prefix);
      if (matcher.lookingAt() && !source.value().startsWith("sep=")) {
        // In "x = 1" the name may as well be the variable of an equation.
        if (prefix == ASSIGNMENT
            && "xszt".indexOf(source.first()) >= 0
            && !Character.isLetterOrDigit(source.text().charAt(source.from() + 1))
            && !source.part(matcher.end(), source.to()).isEnclosed()
            && source.lines().size() == 1) {
          throw source.fault(
              "this could be an assignment or an equation; give only the polynomial");
        }
        source = source.part(matcher.end(), source.to()).strip();
      }
    }
    source =
        source.last() == ';' && source.split(';').size() == 2 && source.lines().size() == 1
            ? source.part(source.from(), source.to() - 1).strip()
            : source;
    Matcher equation =
        source.part(Math.max(source.from(), source.to() - 12), source.to()).matcher(EQUATION);
    return equation.find() ? source.part(source.from(), equation.start()).strip() : source;
  }

  private static boolean isList(Source source) {
    if (!source.isEnclosed()) {
      return false;
    }
    boolean separated = source.inside().split(',').size() > 1;
    return separated
        || (source.first() == '['
            && source.value().chars().noneMatch(c -> "xXszt".indexOf(c) >= 0));
  }

  /** NumPy's and Julia's Polynomial start with the constant term; poly1d, Poly and tf do not. */
  private Input readCall(String name, Source inside) {
    List<Source> arguments = inside.split(',');
    int expected = name.equals("tf") ? 2 : 1;
    for (Source extra : arguments.subList(Math.min(expected, arguments.size()), arguments.size())) {
      if (!extra.matcher(DEFAULT_WINDOW).matches()) {
        throw extra.fault(
            "the argument " + Source.quote(extra.value()) + " of " + name + " is not supported");
      }
    }
    if (arguments.get(0).matcher(CALL).lookingAt()
        && !arguments.get(0).value().matches("(?s)(?:\\w+\\.)*array\\(\\s*\\[.*")) {
      throw inside.fault("one call inside another is not supported");
    }
    if (!name.equals("tf")) {
      return read(arguments.get(0), name.equals("array") ? ascending : name.equals("Polynomial"));
    }
    if (!fractions || arguments.size() < 2) {
      throw inside.fault(
          fractions
              ? "tf needs a numerator and a denominator"
              : "a transfer function is not a polynomial; use simplify");
    }
    PolynomialReader parts = new PolynomialReader(false, false);
    return new Input(
        parts.read(arguments.get(0), false).numerator(),
        parts.read(arguments.get(1), false).numerator(),
        Optional.of("s"),
        false,
        false);
  }

  private Input expression(Source source) {
    ExpressionParser parser = new ExpressionParser(source, false);
    ExpressionParser.Value value = parser.parse();
    Terms above = value.numerator();
    Terms below = value.denominator() == null ? Terms.one() : value.denominator();
    int shift = Math.min(0, Math.min(above.lowest(), below.lowest()));
    if (!fractions && (shift < 0 || value.denominator() != null)) {
      throw source.fault(
          parser.firstDivision(), "this divides by the variable, so it is not a polynomial");
    }
    Limits.requireDegree((double) Math.max(above.highest(), below.highest()) - shift, () -> "");
    return new Input(
        above.toPolynomial(shift),
        below.toPolynomial(shift),
        parser.variable(),
        false,
        shift < 0 && Math.max(above.highest(), below.highest()) <= 0);
  }

  private static Input list(List<Complex<Rational>> numbers, boolean lowestFirst) {
    return new Input(polynomial(numbers, lowestFirst), ONE, Optional.empty(), false, false);
  }

  private static Polynomial<Complex<Rational>> polynomial(
      List<Complex<Rational>> numbers, boolean lowestFirst) {
    if (lowestFirst) {
      Collections.reverse(numbers);
    }
    return Polynomial.of(ComplexField.EXACT, numbers);
  }
}
