package org.cofactor;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.multivariate.MultivariatePolynomial;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Polynomial;
import org.cofactor.sparse.Shapes;
import org.cofactor.text.Encodings;
import org.cofactor.text.Hexadecimal;
import org.cofactor.text.Input;
import org.cofactor.text.PolynomialReader;
import org.cofactor.text.SparseReader;
import org.cofactor.text.Timing;

/**
 * Reads every notation, display and table that the command line reads, exactly. What could be read
 * in two ways is refused with a {@link BadInputException} that gives the place and the cause.
 */
public enum Parser {
  /** A bare list starts with the highest degree. */
  DESCENDING,
  /** A bare list starts with the constant term. */
  ASCENDING;

  /** The text of a file, in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a mark. */
  public static String decode(byte[] file) {
    return Encodings.decode(file);
  }

  /** One or more integers: decimal, hexadecimal or expressions. */
  public static List<BigInteger> integers(String text) {
    return List.copyOf(PolynomialReader.readIntegers(text));
  }

  /**
   * A polynomial modulo 2 from a number such as {@code 0x11b}, whose bit k is the coefficient of
   * xᵏ.
   */
  public static Polynomial<Long> hexadecimal(String text) {
    return Hexadecimal.read(text)
        .orElseThrow(() -> new BadInputException("0x and hexadecimal digits are needed"));
  }

  /**
   * Polynomials in the variables that they have between them, in alphabetical order. Where a word
   * could be read in two ways, they are refused.
   */
  public static List<MultivariatePolynomial<Rational>> multivariate(List<String> texts) {
    List<String> labels =
        IntStream.rangeClosed(1, texts.size()).mapToObj(i -> "input " + i).toList();
    List<String> found =
        SparseReader.variablesOf(texts, labels, Optional.empty(), "multivariate(text, variables)");
    return texts.stream()
        .map(text -> multivariate(text, found.isEmpty() ? List.of("x") : found))
        .toList();
  }

  /** A polynomial in one or more listed variables. */
  public static MultivariatePolynomial<Rational> multivariate(String text, List<String> variables) {
    if (variables.isEmpty()) {
      throw new BadInputException("no variable is listed");
    }
    return MultivariatePolynomial.of(
        variables, new SparseReader(variables, false, false).read(text, false).numerator());
  }

  /**
   * A polynomial over an extension of the rationals or of a prime field, from text in its variable
   * and the generator.
   */
  public static <T> Polynomial<Polynomial<T>> over(
      ExtensionField<T> field, String text, String variable) {
    SparseReader.Fraction read =
        new SparseReader(List.of(variable, field.name()), true, false).read(text, false);
    Field<T> base = field.modulus().field();
    Polynomial<T> divisor = Shapes.over(field, read.denominator().map(base, base::from)).leading();
    if (divisor.isZero()) {
      throw new BadInputException("division by zero");
    }
    return Shapes.dense(Shapes.over(field, read.numerator().map(base, base::from)))
        .scale(field.divide(field.one(), divisor));
  }

  /** A real polynomial. */
  public Polynomial<Rational> polynomial(String text) {
    return complexPolynomial(text).toRational();
  }

  /** A real or complex polynomial. */
  public Polynomial<Complex<Rational>> complexPolynomial(String text) {
    return read(text, false).numerator();
  }

  /** A fraction, or a transfer function as a program prints or constructs it. */
  public RationalFunction fraction(String text) {
    Input input = read(text, true);
    return new Answers.Quotient(
        input.numerator(),
        input.denominator(),
        input.variable().orElse(null),
        Timing.plane(input.timing(), input.variable()).orElse(null),
        input.timing().flatMap(Timing::sampleTime).orElse(null));
  }

  private Input read(String text, boolean fractions) {
    if (text.isBlank()) {
      throw new BadInputException("the text of the polynomial is empty");
    }
    return new PolynomialReader(this == ASCENDING, fractions).read(text);
  }
}
