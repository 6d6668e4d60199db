package org.cofactor.euclid;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Euclid's algorithm as Zítko and Kuřátko write it: h ← c·h + s·xᵏ·g, one leading term at a time.
 */
public enum Elimination implements RemainderMethod {
  /** (c, s) = (1, −a₀/b₀). */
  EUCLID {
    @Override
    <T> Rotation<T> choose(Field<T> field, T a, T b) {
      return new Rotation<>(field.one(), field.negate(field.divide(a, b)));
    }
  },
  /** (c, s) = (b₀, −a₀)/√(|a₀|² + |b₀|²), which needs a floating field. */
  CS {
    @Override
    <T> Rotation<T> choose(Field<T> any, T a, T b) {
      FloatingField<T> field = (FloatingField<T>) any;
      int exponent = (int) Math.max(field.log2Abs(a), field.log2Abs(b));
      T x = field.scalb(a, -exponent);
      T y = field.scalb(b, -exponent);
      T length =
          field.sqrt(
              field.add(
                  field.multiply(x, field.conjugate(x)), field.multiply(y, field.conjugate(y))));
      return new Rotation<>(field.divide(y, length), field.negate(field.divide(x, length)));
    }
  };

  record Rotation<T>(T c, T s) {}

  /** The pair with c·a + s·b = 0. */
  abstract <T> Rotation<T> choose(Field<T> field, T a, T b);

  @Override
  public <T> Reduction<T> reduceOrdered(
      Polynomial<T> f, Polynomial<T> g, int degree, boolean extended, Steps<T> steps) {
    List<Combination<T>> inputs = Combination.inputs(f, g, extended);
    Combination<T> a = inputs.get(0);
    Combination<T> b = inputs.get(1);
    while (b.degree() > degree) {
      Work.progress(name().toLowerCase(Locale.ROOT), 1 - (double) b.degree() / g.degree());
      Combination<T> rest = divide(a, b, steps);
      if (rest.value().isZero()) {
        break;
      }
      a = b;
      b = rest;
    }
    return b.toReduction();
  }

  private <T> Combination<T> divide(Combination<T> a, Combination<T> b, Steps<T> steps) {
    Work.trace(
        () ->
            "divide "
                + steps.show(a.value())
                + " by "
                + steps.show(b.value())
                + spreads(a.value(), b.value(), steps));
    steps.divided(a.degree(), b.degree(), b.value().leading());
    Combination<T> h = a;
    double size = Double.NEGATIVE_INFINITY;
    while (h.degree() >= b.degree()) {
      Work.checkpoint();
      Rotation<T> rotation = choose(h.value().field(), h.value().leading(), b.value().leading());
      int power = h.degree() - b.degree();
      size = Math.max(size, steps.headSize(h.value(), b.degree())) + steps.size(rotation.c());
      h = eliminate(h, b, rotation);
      if (steps.isTracing()) {
        String shown = steps.show(h.value());
        Work.trace(
            () ->
                "  c = "
                    + steps.show(rotation.c())
                    + ", s = "
                    + steps.show(rotation.s())
                    + ", k = "
                    + power
                    + ": h = "
                    + shown);
      }
    }
    FieldVector<T> rest = h.value().toVector().slice(0, b.degree());
    steps.settle(rest, b.degree() - 1, 0, size, b.degree());
    return h.withValue(Polynomial.of(rest));
  }

  /** One step. The leading term is dropped, since rounding need not make it zero. */
  <T> Combination<T> eliminate(Combination<T> h, Combination<T> g, Rotation<T> rotation) {
    Combination<T> sum =
        (this == EUCLID ? h : h.scale(rotation.c()))
            .addMultiple(rotation.s(), h.degree() - g.degree(), g);
    return sum.withValue(sum.value().slice(0, h.degree()));
  }

  private static <T> String spreads(Polynomial<T> f, Polynomial<T> g, Steps<T> steps) {
    return f.field() instanceof FloatingField<T> field
        ? ", diff = (" + steps.show(spread(field, f)) + ", " + steps.show(spread(field, g)) + ")"
        : "";
  }

  /** The paper's diff: the largest modulus of a coefficient less the smallest. */
  public static <T> T spread(FloatingField<T> field, Polynomial<T> p) {
    List<T> sizes = p.coefficients().stream().map(field::abs).toList();
    return field.subtract(
        Collections.max(sizes, field::compare), Collections.min(sizes, field::compare));
  }
}
