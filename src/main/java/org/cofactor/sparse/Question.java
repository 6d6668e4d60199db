package org.cofactor.sparse;

import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;

/**
 * What both interpolations start from. Images of the gcd G in the main variable are monic, so they
 * are scaled by a multiple of its leading coefficient, and fit G times a factor free of that
 * variable.
 *
 * @param scale the gcd of the inputs' leading coefficients in the main variable
 * @param limits for each variable, a bound on the degree of that product
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changed.
record Question<T>(Sparse<T> f, Sparse<T> g, Sparse<T> scale, int main, int[] limits) {
  Field<T> field() {
    return f.field();
  }

  List<Sparse<T>> operands() {
    return List.of(f, g, scale);
  }

  /** From the operands' images: the scaled gcd, and each input over the monic one. */
  List<Polynomial<T>> solve(List<FieldVector<T>> images) {
    Polynomial<T> a = Polynomial.of(images.get(0));
    Polynomial<T> b = Polynomial.of(images.get(1));
    Unlucky.unless(a.degree() == f.degree(main) || b.degree() == g.degree(main));
    List<Polynomial<T>> split = Points.split(a, b);
    Unlucky.unless(split.get(0).degree() == limits[main]);
    return List.of(split.get(0).scale(images.get(2).get(0)), split.get(1), split.get(2));
  }
}
