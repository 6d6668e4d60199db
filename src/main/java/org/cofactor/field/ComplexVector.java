package org.cofactor.field;

import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.SplitStorage;

/** Complex numbers as two real vectors, so that they inherit the real field's storage and speed. */
class ComplexVector<R> extends FieldVector<Complex<R>> implements SplitStorage {
  private static final long serialVersionUID = 1;

  final FieldVector<R> reals;
  final FieldVector<R> imaginaries;

  ComplexVector(Field<Complex<R>> field, FieldVector<R> reals, FieldVector<R> imaginaries) {
    super(field);
    this.reals = reals;
    this.imaginaries = imaginaries;
  }

  static <R> ComplexVector<R> of(FieldVector<Complex<R>> vector) {
    return (ComplexVector<R>) vector;
  }

  @Override
  public final FieldVector<R> reals() {
    return reals;
  }

  @Override
  public final FieldVector<R> imaginaries() {
    return imaginaries;
  }

  @Override
  public final int length() {
    return reals.length();
  }

  @Override
  public final Complex<R> get(int i) {
    return new Complex<>(reals.get(i), imaginaries.get(i));
  }

  @Override
  public final void set(int i, Complex<R> value) {
    reals.set(i, value.real());
    imaginaries.set(i, value.imaginary());
  }

  @Override
  public final boolean isZero(int i) {
    return reals.isZero(i) && imaginaries.isZero(i);
  }

  @Override
  public final void copy(int at, FieldVector<Complex<R>> x, int from, int count) {
    reals.copy(at, of(x).reals, from, count);
    imaginaries.copy(at, of(x).imaginaries, from, count);
  }

  @Override
  public final void scale(Complex<R> c, int from, int to) {
    if (reals.field().isZero(c.imaginary())) {
      reals.scale(c.real(), from, to);
      imaginaries.scale(c.real(), from, to);
    } else {
      super.scale(c, from, to);
    }
  }

  @Override
  public void addMultiple(int at, Complex<R> c, FieldVector<Complex<R>> x, int from, int count) {
    Field<R> parts = reals.field();
    reals.addMultiple(at, c.real(), of(x).reals, from, count);
    imaginaries.addMultiple(at, c.real(), of(x).imaginaries, from, count);
    if (!parts.isZero(c.imaginary())) {
      reals.addMultiple(at, parts.negate(c.imaginary()), of(x).imaginaries, from, count);
      imaginaries.addMultiple(at, c.imaginary(), of(x).reals, from, count);
    }
  }

  @Override
  public final Complex<R> dot(int at, FieldVector<Complex<R>> x, int from, int count) {
    return sumOfProducts(at, of(x), from, count, false);
  }

  @Override
  public final Complex<R> inner(int at, FieldVector<Complex<R>> x, int from, int count) {
    return sumOfProducts(at, of(x), from, count, true);
  }

  Complex<R> sumOfProducts(int at, ComplexVector<R> x, int from, int count, boolean conjugated) {
    Field<R> parts = reals.field();
    R both = imaginaries.dot(at, x.imaginaries, from, count);
    R own = imaginaries.dot(at, x.reals, from, count);
    return new Complex<>(
        parts.add(reals.dot(at, x.reals, from, count), conjugated ? both : parts.negate(both)),
        parts.add(reals.dot(at, x.imaginaries, from, count), conjugated ? parts.negate(own) : own));
  }
}
