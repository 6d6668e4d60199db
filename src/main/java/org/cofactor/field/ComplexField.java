package org.cofactor.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    // (A + iB)(C + iD) is the block product [A −B; B A]·[C; D].
    int inner = product.inner();
    List<FieldVector<R>> upper = new ArrayList<>();
    List<FieldVector<R>> lower = new ArrayList<>();
    for (int at = 0; at < product.left().size(); at += inner) {
      List<FieldVector<Complex<R>>> row = product.left().subList(at, at + inner);
      List<FieldVector<R>> reals = split(row, Complex::real);
      upper.addAll(reals);
      upper.addAll(split(row, z -> parts.negate(z.imaginary())));
      lower.addAll(split(row, Complex::imaginary));
      lower.addAll(reals);
    }
    upper.addAll(lower);
    List<FieldVector<R>> right = split(product.right(), Complex::real);
    right.addAll(split(product.right(), Complex::imaginary));
    List<FieldVector<R>> halves =
        parts.multiply(new MatrixProduct<>(upper, right, 2 * inner, product.from(), product.to()));
    int entries = halves.size() / 2;
    List<FieldVector<Complex<R>>> joined = new ArrayList<>();
    for (int entry = 0; entry < entries; entry++) {
      FieldVector<Complex<R>> vector = vector(product.to() - product.from());
      for (int i = 0; i < vector.length(); i++) {
        vector.set(i, new Complex<>(halves.get(entry).get(i), halves.get(entries + entry).get(i)));
      }
      joined.add(vector);
    }
    return joined;
  }

  private List<FieldVector<R>> split(
      List<FieldVector<Complex<R>>> vectors, Function<Complex<R>, R> part) {
    List<FieldVector<R>> result = new ArrayList<>();
    for (FieldVector<Complex<R>> vector : vectors) {
      FieldVector<R> mapped = vector.map(parts, part);
      result.add(mapped.slice(0, mapped.significantLength()));
    }
    return result;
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
