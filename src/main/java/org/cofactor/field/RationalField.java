package org.cofactor.field;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.Fractions;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.field.internal.PlainProduct;

/** The rational numbers. */
@SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden may mark a member.
public enum RationalField implements NumericField<Rational> {
  /** The field. */
  INSTANCE;

  private static final int SHORTEST_INTEGER_PRODUCT = 3;

  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational one() {
    return Rational.ONE;
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return a.add(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return a.multiply(b);
  }

  // Clears the denominators and multiplies integers, so each result is reduced only once.
  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("exports")
  public List<FieldVector<Rational>> multiply(MatrixProduct<Rational> product) {
    if (Math.min(product.leftLength(), product.rightLength()) < SHORTEST_INTEGER_PRODUCT) {
      return PlainProduct.multiply(this, product);
    }
    List<Fractions> left = product.left().stream().map(Fractions::of).toList();
    List<Fractions> right = product.right().stream().map(Fractions::of).toList();
    List<FieldVector<Rational>> entries = new ArrayList<>();
    for (int row = 0; row < product.rows(); row++) {
      for (int column = 0; column < product.columns(); column++) {
        FieldVector<Rational> sum = vector(product.to() - product.from());
        for (int k = 0; k < product.inner(); k++) {
          Fractions a = left.get(row * product.inner() + k);
          Fractions b = right.get(k * product.columns() + column);
          FieldVector<Rational> term = a.multiply(b, product.from(), product.to()).toVector();
          for (int i = 0; i < term.length(); i++) {
            sum.set(i, sum.get(i).add(term.get(i)));
          }
        }
        entries.add(sum);
      }
    }
    return entries;
  }

  @Override
  public Rational divide(Rational a, Rational b) {
    return a.divide(b);
  }

  @Override
  public boolean isZero(Rational a) {
    return a.signum() == 0;
  }

  @Override
  public Rational from(Rational value) {
    return value;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public Rational conjugate(Rational a) {
    return a;
  }

  @Override
  public Complex<Rational> exact(Rational a) {
    return Complex.of(a);
  }

  @Override
  public String toString() {
    return "rational";
  }
}
