package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.text.Lexer.Kind;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/** Reads an expression as a fraction of sparse polynomials, by recursive descent. */
final class ExpressionParser<V> {
  /** The denominator is null where it would be 1; it has no {@link Algebra#reciprocal}. */
  record Value<V>(V numerator, @Nullable V denominator) {}

  /** What the expression is to be, which decides what is ambiguous and how large it may grow. */
  enum Role {
    POLYNOMIAL,
    FRACTION,
    INTEGER,
    OPTION
  }

  private static final String LIST_OR_SUM =
      "these brackets could hold a list or a sum; give a list alone, as [1 -3], or in tf(…, …) or conv(…, …), and write a sum as (1 - 3)";

  private final Source source;
  private final Role role;
  private final Lexer lexer;
  private final Algebra<V> algebra;
  private final boolean wrapped;

  private int depth;

  /** The innermost opening bracket; 0 outside all. */
  private char bracket;

  /** Where the first division by the variable is; −1 if there is none. */
  private int firstDivision = -1;

  private final Value<V> whole;

  ExpressionParser(Source source, Lexer lexer, Role role, Algebra<V> algebra) {
    this.source = source;
    this.lexer = lexer;
    this.role = role;
    this.algebra = algebra;
    wrapped = !source.isOneLine();
    try {
      whole = sum();
    } catch (StackOverflowError overflow) {
      throw new LimitException(
          source.where(lexer.start) + "the nesting is beyond the limit of this thread's stack");
    }
    if (lexer.kind != Kind.END) {
      throw source.fault(lexer.start, Source.quote(lexer.spelling()) + " has no opening bracket");
    }
  }

  /** An expression in at most one variable. */
  record Univariate(Value<Terms> value, Optional<String> variable, int firstDivision) {}

  /** Sizes the whole expression before it computes any large part. */
  static Univariate parse(Source source, Role role) {
    for (boolean sketch = true; ; sketch = false) {
      Expansion expansion =
          new Expansion(role == Role.OPTION ? Limits.OPTION_DIGITS : Limits.DIGITS, sketch);
      ExpressionParser<Terms> parser =
          new ExpressionParser<>(
              source, new Lexer(source, role == Role.INTEGER, null), role, expansion);
      if (expansion.isExact()) {
        return new Univariate(parser.whole, expansion.variable(), parser.firstDivision());
      }
    }
  }

  /** Reads an expression that must be a number. */
  static Complex<Rational> parseNumber(Source source, Role role) {
    Univariate parsed = parse(source, role);
    if (parsed.variable.isPresent()) {
      throw source.fault(Source.quote(source.value()) + " is not a number");
    }
    return parsed.value.numerator.constant();
  }

  Value<V> value() {
    return whole;
  }

  int firstDivision() {
    return Math.max(firstDivision, source.from());
  }

  private Supplier<String> here() {
    int position = lexer.start;
    return () -> source.where(position);
  }

  private Value<V> sum() {
    Value<V> sum = product();
    TermOrder order = wrapped ? new TermOrder(source) : null;
    if (order != null) {
      report(sum, order);
    }
    while (lexer.kind == Kind.PLUS || lexer.kind == Kind.MINUS) {
      Work.checkpoint();
      Supplier<String> where = here();
      int position = lexer.start;
      boolean startsCell = bracket != 0 && lexer.isAfterSpace() && !lexer.isBeforeSpace();
      if (order != null) {
        order.sign(lexer);
      }
      Value<V> term = product();
      if (order != null) {
        report(term, order);
      }
      if (startsCell && (bracket == '[' || (isNumber(sum) && isNumber(term)))) {
        throw source.fault(position, LIST_OR_SUM);
      }
      sum = plus(sum, term, where);
    }
    if (order != null) {
      order.requireOneSum();
    }
    return sum;
  }

  /** Kept out of the recursive methods, whose frames must fit the stack at the deepest nesting. */
  private Value<V> plus(Value<V> sum, Value<V> term, Supplier<String> where) {
    if (Objects.equals(sum.denominator, term.denominator)) {
      return new Value<>(algebra.plus(sum.numerator, term.numerator, where), sum.denominator);
    } else {
      V left = times(sum.numerator, term.denominator, where);
      V right = times(term.numerator, sum.denominator, where);
      return new Value<>(
          algebra.plus(left, right, where),
          times(sum.denominator == null ? one() : sum.denominator, term.denominator, where));
    }
  }

  private void report(Value<V> term, TermOrder order) {
    if (!isZero(term.numerator)) {
      order.term(
          term.denominator == null ? algebra.lonePower(term.numerator) : OptionalInt.empty());
    }
  }

  private boolean isZero(V value) {
    return ComplexField.EXACT.zero().equals(algebra.constant(value));
  }

  private V one() {
    return algebra.number(ComplexField.EXACT.one());
  }

  private boolean isNumber(Value<V> value) {
    return value.denominator == null && algebra.constant(value.numerator) != null;
  }

  private V times(V a, @Nullable V b, Supplier<String> where) {
    return b == null ? a : algebra.product(List.of(a, b), where);
  }

  private Value<V> product() {
    Supplier<String> where = here();
    List<V> above = new ArrayList<>(2);
    List<V> below = new ArrayList<>(0);
    boolean afterDivisor = false;
    boolean allNumbers = true;
    for (Value<V> factor = signed(); ; ) {
      allNumbers &= isNumber(factor);
      above.add(factor.numerator);
      if (factor.denominator != null) {
        below.add(factor.denominator);
      }
      Kind operator = lexer.kind;
      int position = lexer.start;
      if (operator == Kind.TIMES || operator == Kind.DIVIDE) {
        boolean atBreak = wrapped && lexer.startsLine();
        lexer.advance();
        if (operator == Kind.DIVIDE && wrapped && (atBreak || lexer.startsLine())) {
          requireBrackets(position);
        }
        factor = operator == Kind.TIMES ? signed() : reciprocal(signed(), position);
        afterDivisor = operator == Kind.DIVIDE;
      } else if (operator == Kind.NUMBER
          || operator == Kind.VARIABLE
          || operator == Kind.IMAGINARY
          || operator == Kind.OPEN
          || operator == Kind.FRACTION) {
        requireFactor(afterDivisor, allNumbers);
        afterDivisor = false;
        factor = power();
      } else {
        return new Value<>(
            algebra.product(above, where), below.isEmpty() ? null : algebra.product(below, where));
      }
    }
  }

  /** A slash between two lines may be meant to divide the whole of them. */
  private void requireBrackets(int slash) {
    if (source.part(source.from(), slash).strip().last() != ')' || lexer.kind != Kind.OPEN) {
      throw source.fault(slash, "at a line break, a slash needs brackets around both its sides");
    }
  }

  /** Refuses a token that has no operator before it, unless it can only be a factor. */
  private void requireFactor(boolean afterDivisor, boolean afterNumbers) {
    String fault = null;
    if (wrapped && lexer.startsLine()) {
      fault =
          "no operator joins this line to the one above; give one polynomial for each operand, and break a long one at a + or a -";
    } else if (lexer.kind == Kind.NUMBER) {
      fault =
          bracket == '['
              ? LIST_OR_SUM
              : "an operator is missing before " + Source.quote(lexer.spelling());
    } else if (lexer.isAfterGap()) {
      fault =
          "after this gap could come a factor, a label or a second polynomial; write * for a product";
    } else if (afterDivisor && !(afterNumbers && isCoefficientsFactor())) {
      fault = "this factor could be above or below the line; put the whole denominator in brackets";
    }
    if (fault != null) {
      throw source.fault(lexer.start, fault);
    }
  }

  /** 3/4 x is a term. Where a fraction may be meant, 1/2s and 1/2(s+1) may be that. */
  private boolean isCoefficientsFactor() {
    return role != Role.FRACTION
        || lexer.kind == Kind.IMAGINARY
        || (lexer.kind == Kind.VARIABLE && (lexer.isAfterSpace() || bracket != 0));
  }

  private Value<V> reciprocal(Value<V> value, int position) {
    if (isZero(value.numerator)) {
      throw source.fault(position, "division by zero");
    }
    firstDivision =
        firstDivision < 0 && algebra.constant(value.numerator) == null ? position : firstDivision;
    V inverse = algebra.reciprocal(value.numerator);
    if (inverse != null) {
      return new Value<>(times(inverse, value.denominator, here()), null);
    }
    return new Value<>(value.denominator == null ? one() : value.denominator, value.numerator);
  }

  private Value<V> signed() {
    if (++depth > Limits.NESTING) {
      throw new LimitException(
          source.where(lexer.start) + "the nesting is deeper than the limit of " + Limits.NESTING);
    }
    boolean negative = false;
    for (; lexer.kind == Kind.PLUS || lexer.kind == Kind.MINUS; lexer.advance()) {
      negative ^= lexer.kind == Kind.MINUS;
    }
    Value<V> value = power();
    depth--;
    return negative ? new Value<>(algebra.negate(value.numerator), value.denominator) : value;
  }

  private Value<V> power() {
    Value<V> base = atom();
    return lexer.kind == Kind.SUPERSCRIPT || lexer.kind == Kind.POWER ? raised(base) : base;
  }

  private Value<V> raised(Value<V> base) {
    int position = lexer.start;
    Supplier<String> where = here();
    Rational exponent = lexer.number;
    boolean huge = false;
    if (lexer.kind == Kind.SUPERSCRIPT) {
      lexer.advance();
    } else {
      lexer.advance();
      Value<V> given = signed();
      Complex<Rational> number = algebra.constant(given.numerator);
      huge = algebra.isStandIn(given.numerator);
      if (given.denominator != null
          || number == null
          || number.imaginary().signum() != 0
          || !number.real().isInteger()) {
        throw source.fault(position, "an exponent must be a whole number");
      }
      exponent = number.real();
    }
    if (huge || exponent.numerator().bitLength() > 40) {
      throw new LimitException(
          where.get()
              + "the exponent is far beyond the limit of "
              + Limits.DEGREE
              + " on the degree");
    }
    long size = exponent.numerator().abs().longValue();
    Value<V> oriented = exponent.signum() < 0 ? reciprocal(base, position) : base;
    return new Value<>(
        algebra.power(oriented.numerator, size, where),
        oriented.denominator == null || size == 0
            ? null
            : algebra.power(oriented.denominator, size, where));
  }

  private Value<V> atom() {
    return lexer.kind == Kind.OPEN ? bracketed() : unbracketed();
  }

  private Value<V> unbracketed() {
    int position = lexer.start;
    V terms;
    switch (lexer.kind) {
      case NUMBER -> terms = algebra.number(Complex.of(lexer.number));
      case IMAGINARY -> terms = algebra.number(new Complex<>(Rational.ZERO, Rational.ONE));
      case VARIABLE -> terms = algebra.variable(lexer.name, source, position);

      case FRACTION -> {
        lexer.advance();
        Value<V> top = bracketed();
        Value<V> inverse = reciprocal(bracketed(), position);
        V below =
            top.denominator == null
                ? inverse.denominator
                : times(top.denominator, inverse.denominator, here());
        return new Value<>(times(top.numerator, inverse.numerator, here()), below);
      }
      case END -> throw source.fault(position, "the expression ends too soon");
      default ->
          throw source.fault(
              position,
              "a number or a variable is missing before " + Source.quote(lexer.spelling()));
    }
    lexer.advance();
    return new Value<>(terms, null);
  }

  private Value<V> bracketed() {
    int position = lexer.start;
    if (lexer.kind != Kind.OPEN) {
      throw source.fault(position, "a bracket is missing");
    }
    String closing = String.valueOf(")]}".charAt("([{".indexOf(lexer.spelling())));
    char outer = bracket;
    bracket = lexer.spelling().charAt(0);
    lexer.advance();
    Value<V> value = sum();
    bracket = outer;
    if (!lexer.spelling().equals(closing)) {
      throw source.fault(position, "this bracket is not closed");
    }
    lexer.advance();
    return value;
  }
}
