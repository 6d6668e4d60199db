package org.cofactor.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out products and powers, each after its size has been estimated and found within the
 * limits. A sketch computes no large value, and carries the estimate on in its place, so that an
 * expression is refused before any of the work.
 */
final class Expansion implements Algebra<Terms> {
  /** Values of this many bits take about a millisecond. */
  private static final double LARGEST_IN_SKETCH = 100_000;

  private final int mostDigits;
  private final boolean sketch;
  private int standIns;
  private @Nullable String variable;

  /** Each coefficient may have the given number of digits. */
  Expansion(int mostDigits, boolean sketch) {
    this.mostDigits = mostDigits;
    this.sketch = sketch;
  }

  /** Whether every value so far is the true one. */
  boolean isExact() {
    return standIns == 0;
  }

  Optional<String> variable() {
    return Optional.ofNullable(variable);
  }

  @Override
  public Terms number(Complex<Rational> value) {
    return Terms.monomial(value, 0);
  }

  @Override
  public Terms variable(String name, Source source, int position) {
    if (variable != null && !variable.equals(name)) {
      throw source.fault(
          position, "a second variable, " + name + ", after " + variable + "; only one is allowed");
    }
    variable = name;
    return Terms.monomial(ComplexField.EXACT.one(), 1);
  }

  @Override
  public Terms plus(Terms a, Terms b, Supplier<String> where) {
    return a.plus(b, where);
  }

  @Override
  public Terms negate(Terms a) {
    return a.negate();
  }

  @Override
  public @Nullable Complex<Rational> constant(Terms a) {
    return a.isConstant() ? a.constant() : null;
  }

  @Override
  public boolean isStandIn(Terms a) {
    return a.isStandIn();
  }

  @Override
  public @Nullable Terms reciprocal(Terms a) {
    return a.isMonomial() ? a.reciprocal() : null;
  }

  @Override
  public OptionalInt lonePower(Terms a) {
    return a.isMonomial() ? OptionalInt.of(a.highest()) : OptionalInt.empty();
  }

  @Override
  public Terms product(List<Terms> factors, Supplier<String> where) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Terms standIn = size(factors, 1, where);
    return standIn != null ? standIn : multiplyHalves(factors);
  }

  private static Terms multiplyHalves(List<Terms> factors) {
    int middle = factors.size() / 2;
    return middle == 0
        ? factors.get(0)
        : multiplyHalves(factors.subList(0, middle))
            .times(multiplyHalves(factors.subList(middle, factors.size())));
  }

  @Override
  public Terms power(Terms base, long exponent, Supplier<String> where) {
    if (base.isPowerOfVariable()) {
      Limits.requireDegree(Math.abs((double) base.lowest() * (double) exponent), where);
      return Terms.monomial(ComplexField.EXACT.one(), (int) (base.lowest() * exponent));
    }
    Terms standIn = exponent == 0 ? null : size(List.of(base), (double) exponent, where);
    if (standIn != null) {
      return standIn;
    }
    Terms result = Terms.one();
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.times(result);
      result = (exponent & bit) == 0 ? result : result.times(base);
    }
    return result;
  }

  /** Checks a product of powers against the limits. Returns null if it is to be computed. */
  private @Nullable Terms size(List<Terms> factors, double exponent, Supplier<String> where) {
    double highest = 0;
    double lowest = 0;
    double growth = 0;
    double count = 1;
    boolean estimated = false;
    for (Terms factor : factors) {
      highest += exponent * factor.highest();
      lowest += exponent * factor.lowest();
      growth += exponent * factor.growth();
      count *= factor.count() == 2 ? exponent + 1 : Math.pow(factor.count(), exponent);
      estimated |= factor.isStandIn();
    }
    count = Math.min(count, highest - lowest + 1);
    Limits.requireDegree(Math.max(highest, -lowest), where);
    Limits.requireSize(growth * count, where);
    Limits.requireDigits(growth * Math.log10(2), mostDigits, where);
    return sketch
            && count > 0
            && (estimated || ((exponent > 1 || count > 1) && growth * count > LARGEST_IN_SKETCH))
        ? Terms.standIn((int) lowest, (int) highest, growth, count, ++standIns)
        : null;
  }
}
