package org.cofactor.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cofactor.control.LimitException;
import org.cofactor.exact.FiniteFields;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.sparse.Sparse;
import org.cofactor.sparse.TermList;
import org.jspecify.annotations.Nullable;

/**
 * Values in several variables. Each is sized when it is parsed, and all but single terms are
 * computed only after the whole expression has been found within the limits.
 */
final class SparseExpansion implements Algebra<SparseExpansion.Piece> {
  /** A number of more bits is not computed while parsing. */
  private static final double LARGEST_EAGER = 100_000;

  private final Names names;
  private final int variables;

  /** A value, with bounds on its size. */
  static final class Piece {
    private final int[] degrees;
    private double total;
    private double count = 1;

    /** About the bits that this adds, as a factor, to a coefficient. */
    private double growth;

    /** Set for a single term, whose exponents are the degrees. */
    private @Nullable Rational coefficient;

    private @Nullable List<Piece> summands;
    private @Nullable Supplier<Sparse<Rational>> recipe;
    private @Nullable Sparse<Rational> value;

    private Piece(int variables) {
      degrees = new int[variables];
    }

    Sparse<Rational> value() {
      if (value == null) {
        value =
            coefficient != null
                ? Sparse.monomial(RationalField.INSTANCE, coefficient, degrees)
                : summands != null ? sum(summands) : Objects.requireNonNull(recipe).get();
      }
      return value;
    }

    private Sparse<Rational> sum(List<Piece> all) {
      TermList<Rational> terms = new TermList<>(RationalField.INSTANCE, degrees.length);
      List<Sparse<Rational>> parts = new ArrayList<>();
      for (Piece summand : all) {
        if (summand.coefficient != null) {
          terms.add(summand.coefficient, summand.degrees);
        } else {
          parts.add(summand.value());
        }
      }
      parts.add(terms.build());
      return Sparse.sum(parts);
    }
  }

  SparseExpansion(Names names) {
    this.names = names;
    variables = names.list.size();
  }

  @Override
  public Piece number(Complex<Rational> value) {
    return term(RationalField.INSTANCE.from(value), new Piece(variables));
  }

  private static Piece term(Rational coefficient, Piece shape) {
    shape.coefficient = coefficient;
    shape.growth =
        coefficient.signum() == 0
            ? 0
            : coefficient.log2Abs() + 2 * Rational.of(coefficient.denominator()).log2Abs();
    return shape;
  }

  @Override
  public Piece variable(String name, Source source, int position) {
    Piece piece = new Piece(variables);
    piece.degrees[names.place(name)] = 1;
    piece.total = 1;
    return term(Rational.ONE, piece);
  }

  @Override
  public Piece plus(Piece a, Piece b, Supplier<String> where) {
    if (a.coefficient != null && b.coefficient != null && Arrays.equals(a.degrees, b.degrees)) {
      return term(a.coefficient.add(b.coefficient), a);
    }
    Piece sum = new Piece(variables);
    sum.summands = a.summands != null ? a.summands : new ArrayList<>(List.of(a));
    sum.summands.add(b);
    Arrays.setAll(sum.degrees, j -> Math.max(a.degrees[j], b.degrees[j]));
    sum.total = Math.max(a.total, b.total);
    sum.count = a.count + b.count;
    sum.growth =
        Math.max(a.growth, b.growth)
            + Math.log(sum.count / Math.max(a.count, b.count)) / Math.log(2);
    return sized(sum, where);
  }

  @Override
  public Piece negate(Piece a) {
    return product(List.of(term(Rational.of(-1), new Piece(variables)), a), () -> "");
  }

  @Override
  public Piece product(List<Piece> factors, Supplier<String> where) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Piece product = shape(factors, 1, where);
    if (product.growth < LARGEST_EAGER
        && factors.stream().allMatch(factor -> factor.coefficient != null)) {
      return term(
          factors.stream()
              .map(factor -> Objects.requireNonNull(factor.coefficient))
              .reduce(Rational.ONE, Rational::multiply),
          product);
    }
    product.recipe = () -> multiplyHalves(factors);
    return product;
  }

  private static Sparse<Rational> multiplyHalves(List<Piece> factors) {
    int middle = factors.size() / 2;
    return middle == 0
        ? factors.get(0).value()
        : multiplyHalves(factors.subList(0, middle))
            .multiply(multiplyHalves(factors.subList(middle, factors.size())));
  }

  @Override
  public Piece power(Piece base, long exponent, Supplier<String> where) {
    Piece power = shape(List.of(base), (double) exponent, where);
    if (base.coefficient != null && power.growth < LARGEST_EAGER) {
      return term(
          FiniteFields.power(
              RationalField.INSTANCE, base.coefficient, BigInteger.valueOf(exponent)),
          power);
    }
    power.recipe = () -> base.value().pow(exponent);
    return power;
  }

  private Piece shape(List<Piece> factors, double exponent, Supplier<String> where) {
    Piece shape = new Piece(variables);
    for (Piece factor : factors) {
      for (int j = 0; j < variables; j++) {
        Limits.requireDegree(shape.degrees[j] + exponent * factor.degrees[j], where);
        shape.degrees[j] += (int) (exponent * factor.degrees[j]);
      }
      shape.total += exponent * factor.total;
      shape.growth += exponent * factor.growth;
      shape.count *= choices(exponent, factor.count - 1);
    }
    return sized(shape, where);
  }

  /** The binomial coefficient of a + b over a, or infinity. */
  private static double choices(double a, double b) {
    double count = 1;
    for (int k = 1; k <= Math.min(a, b) && count < Double.POSITIVE_INFINITY; k++) {
      count *= (Math.max(a, b) + k) / k;
    }
    return count;
  }

  private Piece sized(Piece piece, Supplier<String> where) {
    if (piece.count > 1) {
      double box = 1;
      int used = 0;
      for (int degree : piece.degrees) {
        box *= degree + 1;
        used += degree > 0 ? 1 : 0;
      }
      piece.count = Math.min(piece.count, Math.min(box, choices(piece.total, used)));
      try {
        Sparse.requireSize(piece.count, variables);
      } catch (LimitException limit) {
        throw new LimitException(where.get() + limit.getMessage());
      }
    }
    Limits.requireSize(piece.growth * piece.count, where);
    Limits.requireDigits(piece.growth * Math.log10(2), Limits.DIGITS, where);
    return piece;
  }

  @Override
  public @Nullable Complex<Rational> constant(Piece a) {
    if (a.total > 0) {
      return null;
    }
    return Complex.of(
        a.coefficient != null ? a.coefficient : isStandIn(a) ? Rational.ONE : a.value().leading());
  }

  @Override
  public boolean isStandIn(Piece a) {
    return a.coefficient == null && a.growth >= LARGEST_EAGER;
  }

  @Override
  public @Nullable Piece reciprocal(Piece a) {
    return a.total == 0 && a.coefficient != null
        ? term(Rational.ONE.divide(a.coefficient), new Piece(variables))
        : null;
  }

  @Override
  public OptionalInt lonePower(Piece a) {
    return OptionalInt.empty();
  }
}
