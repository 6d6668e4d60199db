package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.Complex;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Notation;
import org.cofactor.poly.Polynomial;
import org.cofactor.sparse.Shapes;
import org.cofactor.sparse.Sparse;

/**
 * Prints polynomials in several variables, or over an extension, whose generator is then one more.
 *
 * @param numbers the notation, and how numbers are printed
 * @param variables the names, without a generator's
 */
public record SparsePrinter(Printer numbers, List<String> variables) {
  /** The names, and then any generators. */
  public List<String> namesOver(Field<?> field) {
    List<String> names = new ArrayList<>(variables);
    for (Field<?> level = field;
        level instanceof ExtensionField<?> extension;
        level = extension.modulus().field()) {
      names.add(extension.name());
    }
    return names;
  }

  @SuppressWarnings("unchecked") // The elements of an extension are polynomials over its base.
  private static <T> Sparse<?> flat(Sparse<?> p) {
    return p.field() instanceof ExtensionField<?> extension
        ? flat(Shapes.flat((ExtensionField<T>) extension, (Sparse<Polynomial<T>>) p))
        : p;
  }

  /** For JSON: each term as its coefficient and its powers. */
  public List<List<Object>> terms(Sparse<?> given) {
    Sparse<?> p = flat(given);
    Printer plain = new Printer(Notation.TEXT, "x", numbers.decimals());
    return IntStream.range(0, p.size())
        .mapToObj(
            i -> List.<Object>of(plain.number(Elements.exact(p.coefficient(i))), p.exponents(i)))
        .toList();
  }

  /** An expression with every product written out, so that any names can be read back. */
  public String polynomial(Sparse<?> given) {
    List<String> names = namesOver(given.field()).stream().map(this::name).toList();
    Sparse<?> p = flat(given);
    boolean latex = numbers.notation() == Notation.LATEX;
    StringBuilder text = new StringBuilder(p.isZero() ? "0" : "");
    for (int i = 0; i < p.size(); i++) {
      Complex<Rational> c = Elements.exact(p.coefficient(i));
      boolean real = c.imaginary().signum() == 0;
      boolean negative = real && c.real().signum() < 0;
      List<String> factors =
          new ArrayList<>(
              List.of(real ? numbers.number(c.real().abs()) : "(" + numbers.shortNumber(c) + ")"));
      int[] powers = p.exponents(i);
      for (int j = 0; j < powers.length; j++) {
        if (powers[j] > 0) {
          factors.add(
              names.get(j)
                  + (powers[j] == 1
                      ? ""
                      : latex
                          ? "^{" + powers[j] + "}"
                          : (numbers.notation() == Notation.PYTHON ? "**" : "^") + powers[j]));
        }
      }
      text.append(i == 0 ? (negative ? "-" : "") : negative ? " - " : " + ");
      text.append(
          String.join(
              latex ? " " : "*",
              factors.size() > 1 && factors.get(0).equals("1")
                  ? factors.subList(1, factors.size())
                  : factors));
    }
    return text.toString();
  }

  private String name(String name) {
    if (numbers.notation() != Notation.LATEX) {
      return name;
    }
    String[] parts = name.split("_", 2);
    return (NameFinder.GREEK.contains(parts[0]) ? "\\" : "")
        + parts[0]
        + (parts.length > 1 ? "_{" + parts[1] + "}" : "");
  }

  /** A fraction. */
  public String fraction(Sparse<?> numerator, Sparse<?> denominator) {
    return numbers.notation() == Notation.LATEX
        ? "\\frac{" + polynomial(numerator) + "}{" + polynomial(denominator) + "}"
        : "(" + polynomial(numerator) + ")/(" + polynomial(denominator) + ")";
  }
}
