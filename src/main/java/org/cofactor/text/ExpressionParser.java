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
import org.jspecify.annotations.Nullable;

/** Reads an expression as a fraction of sparse polynomials, by recursive descent. */
final class ExpressionParser {
  /** The denominator is null where it would be 1; it is never a monomial. */
  record Value(Terms numerator, @Nullable Terms denominator) {}

  private final Source source;
  private final Lexer lexer;
  private @Nullable String variable;
  private int depth;

  /** Where the first division by the variable is; −1 if there is none. */
  private int firstDivision = -1;

  ExpressionParser(Source source, boolean hexadecimal) {
    this.source = source;
    lexer = new Lexer(source, hexadecimal);
  }

  Value parse() {
    Value value = sum();
    if (lexer.kind != Kind.END) {
      throw source.fault(lexer.start, Source.quote(lexer.spelling()) + " has no opening bracket");
    }
    return value;
  }

  /** Reads an expression that must be a number. */
  Complex<Rational> parseNumber() {
    Value value = parse();
    if (variable != null) {
      throw source.fault(Source.quote(source.value()) + " is not a number");
    }
    return value.numerator.constant();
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
    while (lexer.kind == Kind.PLUS || lexer.kind == Kind.MINUS) {
      Supplier<String> where = here();
      Value term = product();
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
    return sum;
  }

  private static Terms times(Terms a, @Nullable Terms b, Supplier<String> where) {
    return b == null ? a : Terms.product(List.of(a, b), where);
  }

  private Value product() {
    Supplier<String> where = here();
    List<Terms> above = new ArrayList<>(2);
    List<Terms> below = new ArrayList<>(0);
    boolean afterDivisor = false;
    for (Value factor = signed(); ; ) {
      above.add(factor.numerator);
      if (factor.denominator != null) {
        below.add(factor.denominator);
      }
      Kind operator = lexer.kind;
      int position = lexer.start;
      if (operator == Kind.TIMES || operator == Kind.DIVIDE) {
        lexer.advance();
        factor = operator == Kind.TIMES ? signed() : reciprocal(signed(), position);
        afterDivisor =
            operator == Kind.DIVIDE
                && (factor.denominator != null || !factor.numerator.isConstant());
      } else if (operator == Kind.NUMBER) {
        throw source.fault(
            position, "an operator is missing before " + Source.quote(lexer.spelling()));
      } else if (operator == Kind.VARIABLE
          || operator == Kind.IMAGINARY
          || operator == Kind.OPEN
          || operator == Kind.FRACTION) {
        if (afterDivisor) {
          throw source.fault(
              position,
              "this factor could be above or below the line; put the whole denominator in brackets");
        }
        factor = power();
      } else {
        return new Value(
            Terms.product(above, where), below.isEmpty() ? null : Terms.product(below, where));
      }
    }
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
    if (lexer.kind == Kind.SUPERSCRIPT) {
      lexer.advance();
    } else if (lexer.kind == Kind.POWER) {
      lexer.advance();
      Value given = signed();
      exponent = given.numerator.constant().real();
      if (given.denominator != null
          || !given.numerator.isConstant()
          || given.numerator.constant().imaginary().signum() != 0
          || !exponent.isInteger()) {
        throw source.fault(position, "an exponent must be a whole number");
      }
    } else {
      return base;
    }
    if (exponent.numerator().bitLength() > 40) {
      throw new LimitException(
          where.get()
              + "the exponent is far beyond the limit of "
              + Limits.DEGREE
              + " on the degree");
    }
    long size = exponent.numerator().abs().longValue();
    Value oriented = exponent.signum() < 0 ? reciprocal(base, position) : base;
    return new Value(
        oriented.numerator.pow(size, where),
        oriented.denominator == null || size == 0 ? null : oriented.denominator.pow(size, where));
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
    lexer.advance();
    Value value = sum();
    if (!lexer.spelling().equals(closing)) {
      throw source.fault(position, "this bracket is not closed");
    }
    lexer.advance();
    return value;
  }
}
