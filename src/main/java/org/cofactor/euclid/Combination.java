package org.cofactor.euclid;

import java.util.List;
import org.cofactor.poly.Division;
import org.cofactor.poly.Polynomial;

/**
 * A member of a remainder sequence, with the multipliers that make it from the inputs: value = (s·f
 * + t·g)/x<sup>shift</sup>. Where the multipliers are not wanted they are zero, and cost nothing.
 */
record Combination<T>(Polynomial<T> value, Polynomial<T> s, Polynomial<T> t, int shift) {
  static <T> List<Combination<T>> inputs(Polynomial<T> f, Polynomial<T> g, boolean extended) {
    Polynomial<T> zero = Polynomial.zero(f.field());
    Polynomial<T> unit = extended ? Polynomial.one(f.field()) : zero;
    return List.of(new Combination<>(f, unit, zero, 0), new Combination<>(g, zero, unit, 0));
  }

  int degree() {
    return value.degree();
  }

  Combination<T> withValue(Polynomial<T> other) {
    return new Combination<>(other, s, t, shift);
  }

  Combination<T> scale(T c) {
    return new Combination<>(value.scale(c), s.scale(c), t.scale(c), shift);
  }

  /** Returns this + c·x<sup>power</sup>·other. */
  Combination<T> addMultiple(T c, int power, Combination<T> other) {
    int common = Math.max(shift, other.shift);
    Combination<T> own = over(common);
    int moved = power + common - other.shift;
    return new Combination<>(
        value.addMultiple(c, power, other.value),
        other.s.isZero() ? own.s : own.s.addMultiple(c, moved, other.s),
        other.t.isZero() ? own.t : own.t.addMultiple(c, moved, other.t),
        common);
  }

  /** Returns the remainder of the given division of this by another. */
  Combination<T> remainder(Division<T> division, Combination<T> divisor) {
    int common = Math.max(shift, divisor.shift);
    Polynomial<T> q = division.quotient().shift(common - divisor.shift);
    Combination<T> own = over(common);
    return new Combination<>(
        division.remainder(),
        own.s.subtract(q.multiply(divisor.s)),
        own.t.subtract(q.multiply(divisor.t)),
        common);
  }

  /** Divides by a power of x, dropping the terms below it. */
  Combination<T> lower(int power) {
    return new Combination<>(value.shift(-power), s, t, shift + power);
  }

  /** The same, with its multipliers over a higher power of x. */
  Combination<T> over(int higherShift) {
    return higherShift == shift
        ? this
        : new Combination<>(
            value, s.shift(higherShift - shift), t.shift(higherShift - shift), higherShift);
  }

  Reduction<T> toReduction() {
    return new Reduction<>(value, () -> new LaurentCofactors<>(s, t, shift));
  }
}
