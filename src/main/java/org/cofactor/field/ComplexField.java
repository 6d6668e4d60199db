package org.cofactor.field;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.field.internal.PlainProduct;
import org.jspecify.annotations.Nullable;

/**
 * Complex numbers over a real field: {@link #EXACT}, or {@link RealField#complex()}.
 *
 * @param <R> the type of the real and imaginary parts
 */
@SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden may mark a member.
public sealed class ComplexField<R> implements NumericField<Complex<R>>
    permits FloatingComplexField {
  /** The Gaussian rationals. */
  public static final ComplexField<Rational> EXACT = new ComplexField<>(RationalField.INSTANCE);

  private static final long serialVersionUID = 1;
  private static final int SHORTEST_SPLIT_PRODUCT = 8;

  private final NumericField<R> parts;

  ComplexField(NumericField<R> parts) {
    this.parts = parts;
  }

  @Override
  public Complex<R> zero() {
    return real(parts.zero());
  }

  @Override
  public Complex<R> one() {
    return real(parts.one());
  }

  @Override
  public Complex<R> add(Complex<R> a, Complex<R> b) {
    return new Complex<>(parts.add(a.real(), b.real()), parts.add(a.imaginary(), b.imaginary()));
  }

  @Override
  public Complex<R> negate(Complex<R> a) {
    return new Complex<>(parts.negate(a.real()), parts.negate(a.imaginary()));
  }

  @Override
  public Complex<R> multiply(Complex<R> a, Complex<R> b) {
    R real = parts.multiply(a.real(), b.real());
    if (parts.isZero(a.imaginary()) && parts.isZero(b.imaginary())) {
      return real(real);
    }
    return new Complex<>(
        parts.subtract(real, parts.multiply(a.imaginary(), b.imaginary())),
        parts.add(
            parts.multiply(a.real(), b.imaginary()), parts.multiply(a.imaginary(), b.real())));
  }

  // Splits into real products, so that complex polynomials inherit the real field's fast one.
  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public List<FieldVector<Complex<R>>> multiply(MatrixProduct<Complex<R>> product) {
    if (Math.min(product.leftLength(), product.rightLength()) < SHORTEST_SPLIT_PRODUCT) {
      return PlainProduct.multiply(this, product);
    }
    return join(parts.multiply(overParts(product)));
  }

  /** (A + iB)(C + iD) is the block product [A −B; B A]·[C; D]. */
  MatrixProduct<R> overParts(MatrixProduct<Complex<R>> product) {
    int inner = product.inner();
    List<FieldVector<R>> upper = new ArrayList<>();
    List<FieldVector<R>> lower = new ArrayList<>();
    for (int at = 0; at < product.left().size(); at += inner) {
      List<FieldVector<R>> row = stack(product.left().subList(at, at + inner));
      upper.addAll(row.subList(0, inner));
      row.subList(inner, 2 * inner).forEach(part -> upper.add(part.map(parts, parts::negate)));
      lower.addAll(row.subList(inner, 2 * inner));
      lower.addAll(row.subList(0, inner));
    }
    upper.addAll(lower);
    return new MatrixProduct<>(
        upper, stack(product.right()), 2 * inner, product.from(), product.to());
  }

  /** All real parts, then all imaginary ones. */
  List<FieldVector<R>> stack(List<FieldVector<Complex<R>>> vectors) {
    List<FieldVector<R>> stacked = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      for (FieldVector<Complex<R>> vector : vectors) {
        stacked.add(part(vector, half == 0));
      }
    }
    return stacked;
  }

  List<FieldVector<Complex<R>>> join(List<FieldVector<R>> halves) {
    int entries = halves.size() / 2;
    List<FieldVector<Complex<R>>> joined = new ArrayList<>();
    for (int entry = 0; entry < entries; entry++) {
      joined.add(fromParts(halves.get(entry), halves.get(entries + entry)));
    }
    return joined;
  }

  /** The real or the imaginary parts, which the caller must not change. */
  FieldVector<R> part(FieldVector<Complex<R>> vector, boolean real) {
    FieldVector<R> part = vector.map(parts, real ? Complex::real : Complex::imaginary);
    return part.slice(0, part.significantLength());
  }

  /** Takes the two vectors over. */
  FieldVector<Complex<R>> fromParts(FieldVector<R> reals, FieldVector<R> imaginaries) {
    FieldVector<Complex<R>> vector = vector(reals.length());
    for (int i = 0; i < vector.length(); i++) {
      vector.set(i, new Complex<>(reals.get(i), imaginaries.get(i)));
    }
    return vector;
  }

  @Override
  public Complex<R> divide(Complex<R> a, Complex<R> b) {
    if (parts.isZero(b.imaginary())) {
      return new Complex<>(parts.divide(a.real(), b.real()), parts.divide(a.imaginary(), b.real()));
    }
    return divide(multiply(a, conjugate(b)), real(squaredModulus(b)));
  }

  @Override
  public boolean isZero(Complex<R> a) {
    return parts.isZero(a.real()) && parts.isZero(a.imaginary());
  }

  @Override
  public Complex<R> from(Rational value) {
    return real(parts.from(value));
  }

  @Override
  public Complex<R> from(Complex<Rational> value) {
    return new Complex<>(parts.from(value.real()), parts.from(value.imaginary()));
  }

  @Override
  public boolean isExact() {
    return parts.isExact();
  }

  @Override
  public boolean isReal() {
    return false;
  }

  @Override
  public Complex<R> conjugate(Complex<R> a) {
    return new Complex<>(a.real(), parts.negate(a.imaginary()));
  }

  @Override
  public Complex<Rational> exact(Complex<R> a) {
    return new Complex<>(parts.exact(a.real()).real(), parts.exact(a.imaginary()).real());
  }

  /** Returns |a|². */
  R squaredModulus(Complex<R> a) {
    return parts.add(
        parts.multiply(a.real(), a.real()), parts.multiply(a.imaginary(), a.imaginary()));
  }

  Complex<R> real(R value) {
    return new Complex<>(value, parts.zero());
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public final boolean equals(@Nullable Object other) {
    return other instanceof ComplexField<?> field && parts.equals(field.parts);
  }

  @Override
  public final int hashCode() {
    return ~parts.hashCode();
  }

  @Override
  public String toString() {
    return "complex " + parts;
  }
}
