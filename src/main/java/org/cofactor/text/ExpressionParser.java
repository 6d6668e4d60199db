package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.text.Lexer.Kind;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/** Reads an expression as a fraction of sparse polynomials, by recursive descent. */
final class ExpressionParser {
  /** The denominator is null where it would be 1; it is never a monomial. */
  record Value(Terms numerator, @Nullable Terms denominator) {}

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
  private final Expansion expansion;
  private final boolean wrapped;
  private @Nullable String variable;
  private int depth;

  /** The innermost opening bracket; 0 outside all. */
  private char bracket;

  /** Where the first division by the variable is; −1 if there is none. */
  private int firstDivision = -1;

  private final Value whole;

  private ExpressionParser(Source source, Role role, boolean sketch) {
    this.source = source;
    this.role = role;
    lexer = new Lexer(source, role == Role.INTEGER);
    expansion = new Expansion(role == Role.OPTION ? Limits.OPTION_DIGITS : Limits.DIGITS, sketch);
    wrapped = !source.isOneLine();
    whole = sum();
    if (lexer.kind != Kind.END) {
      throw source.fault(lexer.start, Source.quote(lexer.spelling()) + " has no opening bracket");
    }
  }

  /** Sizes the whole expression before it computes any large part. */
  static ExpressionParser parse(Source source, Role role) {
    ExpressionParser sketch = new ExpressionParser(source, role, true);
    return sketch.expansion.isExact() ? sketch : new ExpressionParser(source, role, false);
  }

  /** Reads an expression that must be a number. */
  static Complex<Rational> parseNumber(Source source, Role role) {
    ExpressionParser parser = parse(source, role);
    if (parser.variable != null) {
      throw source.fault(Source.quote(source.value()) + " is not a number");
    }
    return parser.whole.numerator.constant();
  }

  Value value() {
    return whole;
  }

  Optional<String> variable() {
    return Optional.ofNullable(variable);
  }

  int firstDivision() {
    return Math.max(firstDivision, source.from());
  }

  private Supplier<String> here() {
    int position = lexer.start;
    return () -> source.where(position);
  }

  private Value sum() {
    Value sum = product();
    TermOrder order = wrapped ? new TermOrder(source) : null;
    if (order != null) {
      order.term(sum);
    }
    while (lexer.kind == Kind.PLUS || lexer.kind == Kind.MINUS) {
      Work.checkpoint();
      Supplier<String> where = here();
      int position = lexer.start;
      boolean startsCell = bracket != 0 && lexer.isAfterSpace() && !lexer.isBeforeSpace();
      if (order != null) {
        order.sign(lexer);
      }
      Value term = product();
      if (order != null) {
        order.term(term);
      }
      if (startsCell && (bracket == '[' || (isNumber(sum) && isNumber(term)))) {
        throw source.fault(position, LIST_OR_SUM);
      }
      if (Objects.equals(sum.denominator, term.denominator)) {
        sum = new Value(sum.numerator.plus(term.numerator, where), sum.denominator);
      } else {
        Terms left = times(sum.numerator, term.denominator, where);
        Terms right = times(term.numerator, sum.denominator, where);
        sum =
            new Value(
                left.plus(right, where),
                times(
                    sum.denominator == null ? Terms.one() : sum.denominator,
                    term.denominator,
                    where));
      }
    }
    if (order != null) {
      order.requireOneSum();
    }
    return sum;
  }

  private static boolean isNumber(Value value) {
    return value.denominator == null && value.numerator.isConstant();
  }

  private Terms times(Terms a, @Nullable Terms b, Supplier<String> where) {
    return b == null ? a : expansion.product(List.of(a, b), where);
  }

  private Value product() {
    Supplier<String> where = here();
    List<Terms> above = new ArrayList<>(2);
    List<Terms> below = new ArrayList<>(0);
    boolean afterDivisor = false;
    boolean allNumbers = true;
    for (Value factor = signed(); ; ) {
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
        return new Value(
            expansion.product(above, where),
            below.isEmpty() ? null : expansion.product(below, where));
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

  private Value reciprocal(Value value, int position) {
    if (value.numerator.isZero()) {
      throw source.fault(position, "division by zero");
    }
    firstDivision = firstDivision < 0 && !value.numerator.isConstant() ? position : firstDivision;
    if (value.numerator.isMonomial()) {
      return new Value(times(value.numerator.reciprocal(), value.denominator, here()), null);
    }
    return new Value(value.denominator == null ? Terms.one() : value.denominator, value.numerator);
  }

  private Value signed() {
    if (++depth > Limits.NESTING) {
      throw new LimitException(
          source.where(lexer.start) + "the nesting is deeper than the limit of " + Limits.NESTING);
    }
    boolean negative = false;
    for (; lexer.kind == Kind.PLUS || lexer.kind == Kind.MINUS; lexer.advance()) {
      negative ^= lexer.kind == Kind.MINUS;
    }
    Value value = power();
    depth--;
    return negative ? new Value(value.numerator.negate(), value.denominator) : value;
  }

  private Value power() {
    Value base = atom();
    int position = lexer.start;
    Supplier<String> where = here();
    Rational exponent = lexer.number;
    boolean huge = false;
    if (lexer.kind == Kind.SUPERSCRIPT) {
      lexer.advance();
    } else if (lexer.kind == Kind.POWER) {
      lexer.advance();
      Value given = signed();
      exponent = given.numerator.constant().real();
      huge = given.numerator.isStandIn();
      if (given.denominator != null
          || !given.numerator.isConstant()
          || given.numerator.constant().imaginary().signum() != 0
          || !exponent.isInteger()) {
        throw source.fault(position, "an exponent must be a whole number");
      }
    } else {
      return base;
    }
    if (huge || exponent.numerator().bitLength() > 40) {
      throw new LimitException(
          where.get()
              + "the exponent is far beyond the limit of "
              + Limits.DEGREE
              + " on the degree");
    }
    long size = exponent.numerator().abs().longValue();
    Value oriented = exponent.signum() < 0 ? reciprocal(base, position) : base;
    return new Value(
        expansion.power(oriented.numerator, size, where),
        oriented.denominator == null || size == 0
            ? null
            : expansion.power(oriented.denominator, size, where));
  }

  private Value atom() {
    int position = lexer.start;
    Terms terms;
    switch (lexer.kind) {
      case NUMBER -> terms = Terms.monomial(Complex.of(lexer.number), 0);
      case IMAGINARY -> terms = Terms.monomial(new Complex<>(Rational.ZERO, Rational.ONE), 0);
      case VARIABLE -> {
        if (variable != null && !variable.equals(lexer.name)) {
          throw source.fault(
              position,
              "a second variable, " + lexer.name + ", after " + variable + "; only one is allowed");
        }
        variable = lexer.name;
        terms = Terms.monomial(ComplexField.EXACT.one(), 1);
      }
      case OPEN -> {
        return bracketed();
      }
      case FRACTION -> {
        lexer.advance();
        Value top = bracketed();
        Value inverse = reciprocal(bracketed(), position);
        Terms below =
            top.denominator == null
                ? inverse.denominator
                : times(top.denominator, inverse.denominator, here());
        return new Value(times(top.numerator, inverse.numerator, here()), below);
      }
      case END -> throw source.fault(position, "the expression ends too soon");
      default ->
          throw source.fault(
              position,
              "a number or a variable is missing before " + Source.quote(lexer.spelling()));
    }
    lexer.advance();
    return new Value(terms, null);
  }

  private Value bracketed() {
    int position = lexer.start;
    if (lexer.kind != Kind.OPEN) {
      throw source.fault(position, "a bracket is missing");
    }
    String closing = String.valueOf(")]}".charAt("([{".indexOf(lexer.spelling())));
    char outer = bracket;
    bracket = lexer.spelling().charAt(0);
    lexer.advance();
    Value value = sum();
    bracket = outer;
    if (!lexer.spelling().equals(closing)) {
      throw source.fault(position, "this bracket is not closed");
    }
    lexer.advance();
    return value;
  }
}
