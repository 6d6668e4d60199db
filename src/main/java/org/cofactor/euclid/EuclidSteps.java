package org.cofactor.euclid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.field.internal.BitField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.SteppingField;
import org.cofactor.kernel.BitSteps;
import org.cofactor.poly.Polynomial;

/**
 * Euclid's steps in place on the leading coefficients of a pair: the base case of the half-GCD.
 * After quotients of total degree t, only the indices from t up are right, unless nothing was cut
 * off below.
 */
final class EuclidSteps<T> {
  private static final int FEWEST_IN_BULK = 4;

  private final Field<T> field;
  private final Steps<T> steps;
  private final int offset;
  private final boolean tracked;

  /** The two polynomials, then the matrix's two columns. In each pair the older member is first. */
  private final List<FieldVector<T>> rows = new ArrayList<>(6);

  private int degreeA;
  private int degreeB;
  private int spent;
  private int spentBefore;

  /**
   * Takes the vectors over.
   *
   * @param offset the true power of index 0
   */
  EuclidSteps(
      FieldVector<T> a, FieldVector<T> b, int offset, int budget, boolean tracked, Steps<T> steps) {
    field = a.field();
    this.steps = steps;
    this.offset = offset;
    this.tracked = tracked;
    degreeA = a.length() - 1;
    degreeB = b.significantLength() - 1;
    rows.add(a);
    rows.add(b);
    for (int i = 0; tracked && i < 4; i++) {
      FieldVector<T> entry = field.vector(budget + 1);
      entry.set(0, i % 3 == 0 ? field.one() : field.zero());
      rows.add(entry);
    }
  }

  /** Takes each step that keeps the total degree of the quotients within the budget. */
  void run(int budget) {
    if (field instanceof BitField bits && !steps.isTracing()) {
      // Modulo 2 every leading coefficient is 1 and −1 = 1, so the steps have nothing to report.
      BitSteps.End end = bits.takeSteps(rows, degreeA, degreeB, offset != 0, budget);
      degreeA = end.degreeA();
      degreeB = end.degreeB();
      spentBefore = end.spentBefore();
      spent = end.spent();
      return;
    }
    while (degreeB >= 0 && spent + degreeA - degreeB <= budget) {
      if (!runInBulk(budget - spent)) {
        step();
      }
    }
  }

  /** Lets the field take a run of steps with linear quotients, and returns whether it took any. */
  private boolean runInBulk(int most) {
    if (degreeA - degreeB != 1
        || Math.min(most, degreeB) < FEWEST_IN_BULK
        || !(field instanceof SteppingField<T> bulk)) {
      return false;
    }
    FieldVector<T> leads = bulk.takeLinearSteps(rows, degreeA, spent, offset != 0, most);
    int taken = leads.length();
    if (taken == 0) {
      return false;
    }
    for (int i = 0; i < taken; i++) {
      steps.divided(degreeA - i + offset, degreeB - i + offset, leads.get(i));
    }
    if (taken % 2 == 1) {
      swap();
    }
    spent += taken;
    spentBefore = spent - 1;
    degreeA -= taken;
    findDegree(0);
    return true;
  }

  private void step() {
    int drop = degreeA - degreeB;
    FieldVector<T> a = rows.get(0);
    FieldVector<T> b = rows.get(1);
    double size = steps.size(a, degreeB - 1, degreeB + 2);
    steps.divided(degreeA + offset, degreeB + offset, b.get(degreeB));
    if (steps.isTracing()) {
      traceDivision(a, b, drop);
    }
    T factor = field.negate(field.divide(field.one(), b.get(degreeB)));
    spentBefore = spent;
    spent += drop;
    if (drop == 1 && degreeB > 0) {
      T high = field.multiply(a.get(degreeA), factor);
      T low =
          field.multiply(
              field.add(a.get(degreeB), field.multiply(high, b.get(degreeB - 1))), factor);
      a.addLinearMultiple(low, high, b, Math.min(lowestKnown(), degreeB), degreeB);
      for (int i = 2; i < rows.size(); i += 2) {
        rows.get(i).addLinearMultiple(low, high, rows.get(i + 1), 0, spent + 1);
      }
    } else {
      divideTermByTerm(drop, factor);
    }
    swap();
    degreeA = degreeB;
    findDegree(size);
  }

  private void traceDivision(FieldVector<T> a, FieldVector<T> b, int drop) {
    Polynomial<T> quotient =
        Polynomial.of(a.slice(degreeB - drop, degreeA + 1))
            .quotient(Polynomial.of(b.slice(degreeB - drop, degreeB + 1)));
    steps.traceDivision(degreeA + offset, degreeB + offset, quotient);
  }

  private int lowestKnown() {
    return offset == 0 ? 0 : spent;
  }

  /** Finds the degree of the new remainder, which was left from terms of the given size. */
  private void findDegree(double size) {
    int degree = steps.settle(rows.get(1), degreeA - 1, lowestKnown(), size, degreeA + offset);
    degreeB = degree < lowestKnown() ? -1 : degree;
  }

  private void swap() {
    for (int i = 0; i < rows.size(); i += 2) {
      Collections.swap(rows, i, i + 1);
    }
  }

  private void divideTermByTerm(int drop, T factor) {
    FieldVector<T> a = rows.get(0);
    for (int power = drop; power >= 0; power--) {
      if (!a.isZero(degreeB + power)) {
        T c = field.multiply(a.get(degreeB + power), factor);
        a.addMultiple(power, c, rows.get(1), 0, degreeB);
        for (int i = 2; i < rows.size(); i += 2) {
          rows.get(i).addMultiple(power, c, rows.get(i + 1), 0, spentBefore + 1);
        }
      }
    }
  }

  /** The product of the steps taken. */
  Matrix2<T> matrix() {
    if (!tracked) {
      throw new IllegalStateException("the matrix was not kept");
    }
    return new Matrix2<>(
        List.of(
            rows.get(2).slice(0, spentBefore + 1),
            rows.get(4).slice(0, spentBefore + 1),
            rows.get(3).slice(0, spent + 1),
            rows.get(5).slice(0, spent + 1)));
  }

  /** Member 0 or 1 of the pair reached, where nothing was cut off. */
  Polynomial<T> member(int i) {
    return Polynomial.of(rows.get(i).slice(0, (i == 0 ? degreeA : degreeB) + 1));
  }
}
