package org.cofactor.text;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.sparse.Shapes;
import org.cofactor.sparse.Sparse;
import org.cofactor.sparse.TermList;

/** Reads polynomials and fractions with rational coefficients, in a given list of variables. */
public final class SparseReader {
  private static final Pattern BRACED_INDEX =
      Pattern.compile("(?<=\\p{L})(?:_\\{(\\w++)}|([₀-₉]++))");

  private final Names names;

  /** The number of variables that are not an extension's generator, which is last. */
  private final int free;

  private final boolean ascending;

  /**
   * An operand as it was read.
   *
   * @param numerator the polynomial, or the numerator of a fraction
   * @param denominator 1 for a polynomial
   */
  public record Fraction(Sparse<Rational> numerator, Sparse<Rational> denominator) {
    static Fraction of(Sparse<Rational> p) {
      return new Fraction(p, p.constant(Rational.ONE));
    }
  }

  /**
   * Creates a reader. With one variable besides any generator, it also reads lists and tables.
   *
   * @param extended whether the last variable is a generator, and so may be in a denominator
   */
  public SparseReader(List<String> variables, boolean extended, boolean ascending) {
    names = new Names(variables);
    free = variables.size() - (extended ? 1 : 0);
    this.ascending = ascending;
  }

  /** Takes off what surrounds the value, as far as that can be told. */
  private static Source body(String text) {
    Source source = Source.of(text);
    PolynomialReader.checked(text);
    source =
        source.containsAny(PolynomialReader.SURROUNDING_MARKS) ? new Paste(source).body : source;
    source = source.strip().isOneLine() ? source.strip() : Display.flatten(source);
    return !source.containsAny("{₀₁₂₃₄₅₆₇₈₉")
        ? source
        : Rewrite.replacing(
            source,
            BRACED_INDEX,
            index ->
                "_"
                    + Normalizer.normalize(
                        index.group(index.group(1) == null ? 2 : 1), Normalizer.Form.NFKC));
  }

  /** Whether a text is an expression with words, and no list, table or call. */
  private static boolean hasWords(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    long bare = lines.stream().filter(line -> LineKinds.isNumeric(Source.of(line).strip())).count();
    if (text.chars().noneMatch(Character::isLetter)
        || text.strip().startsWith("0x")
        || (lines.size() > 1 && 2 * bare > lines.size() && !text.contains("  "))) {
      return false;
    }
    try {
      Source body = body(text);
      return !body.containsAny(",;\"")
          && Calls.of(body, 0) == null
          && !(body.first() == '[' && body.isEnclosed());
    } catch (BadInputException otherLayout) {
      return false;
    }
  }

  /** Whether texts that are no polynomials in one variable could be some in several. */
  public static boolean suggestSeveral(List<String> texts) {
    List<Source> bodies =
        texts.stream().filter(SparseReader::hasWords).map(SparseReader::body).toList();
    return new NameFinder(bodies, Collections.nCopies(bodies.size(), ""), "").suggestsSeveral();
  }

  /**
   * The variables of some texts, in alphabetical order, without a generator.
   *
   * @param labels what each text is called in a refusal
   * @param option what the list of variables is called there
   */
  public static List<String> variablesOf(
      List<String> texts, List<String> labels, Optional<String> generator, String option) {
    List<Source> bodies =
        texts.stream().map(text -> hasWords(text) ? body(text) : Source.of("")).toList();
    return new NameFinder(bodies, labels, option).names(generator);
  }

  /** The one name in the polynomial of an extension; "a" for a list. */
  public static String generatorOf(String text) {
    List<String> words =
        !hasWords(text)
            ? List.of("a")
            : Pattern.compile("(?<![\\\\\\p{L}])\\p{L}[\\p{L}\\d_]*+")
                .matcher(body(text).value())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    if (words.size() != 1) {
      throw new BadInputException("give a polynomial in one variable, such as a^2-2");
    }
    return words.get(0);
  }

  /** Reads an expression, or a list or table where that has a meaning. */
  public Fraction read(String text, boolean fractions) {
    Source whole = Source.of(text).strip();
    if (free == 1
        && free < names.list.size()
        && whole.first() == '['
        && whole.isEnclosed()
        && whole.contains(',')) {
      return list(whole.inside().split(',').stream().map(Source::value).toList());
    }
    if (hasWords(text) || (free > 1 && text.chars().anyMatch(Character::isLetter))) {
      return expression(body(text), fractions);
    }
    return fromOneVariable(new PolynomialReader(ascending, fractions).read(text));
  }

  private Fraction fromOneVariable(Input input) {
    if (input.variable().filter(name -> !name.equals(names.list.get(0))).isPresent()) {
      throw new BadInputException(
          "it is in " + input.variable().orElseThrow() + ", not in " + names.list.get(0));
    }
    if (free > 1 && input.numerator().degree() > 0) {
      throw new BadInputException(
          "a list of coefficients does not say which variable it is in; write an expression");
    }
    int[] order = IntStream.range(0, names.list.size()).map(j -> j == 0 ? 0 : -1).toArray();
    return new Fraction(
        Shapes.sparse(input.numerator().toRational()).rearranged(order),
        Shapes.sparse(input.denominator().toRational()).rearranged(order));
  }

  /** Reads a list of coefficients, which may hold the generator. */
  public Fraction list(List<String> cells) {
    if (free != 1 || free == names.list.size() || cells.isEmpty()) {
      return fromOneVariable(new PolynomialReader(ascending, false).read(cells));
    }
    Limits.requireDegree(cells.size() - 1.0, () -> "");
    TermList<Rational> terms = new TermList<>(RationalField.INSTANCE, 2);
    SparseReader constants = new SparseReader(names.list.subList(1, 2), false, false);
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      Sparse<Rational> c =
          Faults.labelled(
              "coefficient " + (i + 1),
              () -> constants.expression(PolynomialReader.checked(cell), false).numerator);
      for (int k = 0; k < c.size(); k++) {
        terms.add(
            c.coefficient(k), new int[] {ascending ? i : cells.size() - 1 - i, c.exponents(k)[0]});
      }
    }
    return Fraction.of(terms.build());
  }

  /** Reads JSON's list of terms, each a coefficient and a list of powers. */
  public Fraction terms(List<?> listed) {
    TermList<Rational> terms = new TermList<>(RationalField.INSTANCE, names.list.size());
    int[] powers = new int[names.list.size()];
    double bits = 0;
    for (int i = 0; i < listed.size(); i++) {
      try {
        if (!(listed.get(i) instanceof List<?> term)
            || term.size() != 2
            || !(term.get(1) instanceof List<?> given)
            || given.size() != powers.length) {
          throw new BadInputException(
              "it must be a coefficient and a list of " + powers.length + " powers");
        }
        for (int j = 0; j < powers.length; j++) {
          String power = Json.scalar(given.get(j));
          if (!Numerals.isInteger(power, 0, power.length()) || power.startsWith("-")) {
            throw new BadInputException("a power must be a whole number of at least 0");
          }
          Limits.requireDegree(
              power.length() > 9 ? Double.parseDouble(power) : Integer.parseInt(power), () -> "");
          powers[j] = Integer.parseInt(power);
        }
        String text = Json.scalar(term.get(0));
        Rational c =
            Numerals.isInteger(text, 0, text.length())
                ? Numerals.integer(text, 0, text.length(), i).real()
                : PolynomialReader.readNumber(text);
        bits += c.numerator().bitLength() + c.denominator().bitLength();
        Limits.requireSize(bits, () -> "");
        terms.add(c, powers);
      } catch (BadInputException fault) {
        throw new BadInputException("term " + (i + 1) + ": " + fault.getMessage());
      }
    }
    return Fraction.of(terms.build());
  }

  private Fraction expression(Source source, boolean fractions) {
    if (source.first() == '[' && source.isEnclosed()) {
      throw source.fault(
          "a list of coefficients does not say which variable it is in; write an expression");
    }
    ExpressionParser<SparseExpansion.Piece> parser =
        new ExpressionParser<>(
            source,
            new Lexer(source, false, names),
            fractions ? ExpressionParser.Role.FRACTION : ExpressionParser.Role.POLYNOMIAL,
            new SparseExpansion(names));
    SparseExpansion.Piece divisor = parser.value().denominator();
    if (divisor == null) {
      return Fraction.of(parser.value().numerator().value());
    }
    Sparse<Rational> below = divisor.value();
    if (below.isZero()) {
      throw source.fault(parser.firstDivision(), "division by zero");
    }
    if (!fractions && IntStream.range(0, free).anyMatch(j -> below.degree(j) > 0)) {
      throw source.fault(
          parser.firstDivision(),
          "this divides by a variable, so it is not a polynomial; simplify takes fractions");
    }
    Sparse<Rational> above = parser.value().numerator().value();
    return below.isConstant()
        ? Fraction.of(above.scale(Rational.ONE.divide(below.leading())))
        : new Fraction(above, below);
  }
}
