package org.cofactor.approx.named;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.Field;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Zítko and Kuřátko's QR methods. The Schur complement of the Sylvester matrix equals J·g(C)·J,
 * with C the companion matrix of f and J the reversal; the last nonzero row of its R is the gcd.
 */
final class CompanionQr<T> {
  private final FloatingField<T> field;
  private final int m;
  private final Qr<T> qr;

  /** The candidate where the whole matrix vanishes. */
  private final FieldVector<T> whole;

  CompanionQr(Polynomial<T> first, Polynomial<T> second, boolean horner) {
    Polynomial<T> f = (first.degree() >= second.degree() ? first : second).monic();
    Polynomial<T> g = first.degree() >= second.degree() ? second : first;
    field = (FloatingField<T>) f.field();
    m = f.degree();
    whole = f.toVector();
    List<FieldVector<T>> rows = horner ? byHorner(f, g) : bySchur(f, g);
    Qr<T> matrix = new Qr<>(field, Skyline.full(m, m));
    for (int row = 0; row < m; row++) {
      for (int column = 0; column < m; column++) {
        matrix.put(row, column, rows.get(row).get(column));
      }
    }
    qr = matrix.factorise();
  }

  /** The rows of S₂₂ − S₂₁·(S₁₁⁻¹·S₁₂), for monic f. */
  static <T> List<FieldVector<T>> bySchur(Polynomial<T> f, Polynomial<T> g) {
    Field<T> field = f.field();
    int m = f.degree();
    int n = g.degree();
    FieldVector<T> a = f.toVector().reversed();
    FieldVector<T> b = g.toVector().reversed();
    List<FieldVector<T>> solved = new ArrayList<>(Collections.nCopies(n, a));
    for (int i = n - 1; i >= 0; i--) {
      solved.set(i, reduced(field, a.slice(-i, m + n - i), i + 1, solved));
    }
    return IntStream.range(0, m)
        .mapToObj(i -> reduced(field, b.slice(-i, m + n - i), 0, solved))
        .toList();
  }

  /** A row's right block, less its left block from the given column on times the solved rows. */
  private static <T> FieldVector<T> reduced(
      Field<T> field, FieldVector<T> row, int from, List<FieldVector<T>> solved) {
    Work.checkpoint();
    FieldVector<T> right = row.slice(solved.size(), row.length());
    for (int k = from; k < solved.size(); k++) {
      right.addMultiple(0, field.negate(row.get(k)), solved.get(k), 0, right.length());
    }
    return right;
  }

  /** The rows of J·g(C)·J by Horner's scheme, H ← H·C + b·I, for monic f. */
  static <T> List<FieldVector<T>> byHorner(Polynomial<T> f, Polynomial<T> g) {
    Field<T> field = f.field();
    int m = f.degree();
    FieldVector<T> a = f.toVector();
    List<FieldVector<T>> rows = new ArrayList<>();
    for (int i = m - 1; i >= 0; i--) {
      Work.checkpoint();
      FieldVector<T> row = field.vector(m);
      for (T b : g.coefficients()) {
        T last = row.get(m - 1);
        row = row.slice(-1, m - 1);
        row.addMultiple(0, field.negate(last), a, 0, m);
        row.set(i, field.add(row.get(i), b));
      }
      rows.add(row.reversed());
    }
    return rows;
  }

  /** log₂ of the entry of R that leads the candidate of a degree below that of f. */
  double logPivot(int degree) {
    return degree == m ? 0 : field.log2Abs(qr.r(m - 1 - degree, m - 1 - degree));
  }

  /** The row of R that ends in a polynomial of the given degree, indexed by the power. */
  FieldVector<T> candidate(int degree) {
    FieldVector<T> divisor = field.vector(degree + 1);
    if (degree == m) {
      return whole;
    }
    for (int power = 0; power <= degree; power++) {
      divisor.set(power, qr.r(m - 1 - degree, m - 1 - power));
    }
    Work.trace(() -> "row " + (m - degree) + " of R: " + Polynomial.of(divisor));
    return divisor;
  }
}
