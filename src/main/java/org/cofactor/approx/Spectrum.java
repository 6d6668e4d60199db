package org.cofactor.approx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Sylvester;
import org.cofactor.linalg.Vectors;
import org.cofactor.proof.DegreeBound;

/** The smallest singular values and vectors of the subresultant matrices, each computed once. */
final class Spectrum<T> {
  /**
   * One matrix under one scaling.
   *
   * @param logNeeded an estimate of log₂ of the least distance that could make it singular
   */
  record Probe<T>(Sylvester matrix, Qr<T> qr, Qr.Singular<T> smallest, double logNeeded) {
    /** Whether the singular value is clear of the field's rounding. */
    boolean isResolved() {
      return smallest.logValue() > 14 - Vectors.fieldOf(smallest.vector()).bits();
    }

    List<FieldVector<T>> cofactors() {
      return matrix.cofactors(smallest.vector());
    }
  }

  static final int SCALINGS = 2;

  private static final int MOST_KEPT_COLUMNS = 400;

  private final Frame frame;
  private final List<FieldVector<T>> inputs;
  private final Map<Integer, Probe<T>> probes = new HashMap<>();

  Spectrum(Frame frame, List<FieldVector<T>> inputs) {
    this.frame = frame;
    this.inputs = inputs;
  }

  /** Roughly the nanoseconds of factorising S<sub>degree</sub>. */
  static double cost(Frame frame, int degree, FloatingField<?> field) {
    return new Sylvester(frame.envelopes, degree).skyline().work() * Vectors.cost(field);
  }

  Probe<T> probe(int degree, int scaling) {
    Probe<T> probe = probes.get(degree * SCALINGS + scaling);
    if (probe == null) {
      probes.values().removeIf(old -> old.matrix.columns() > MOST_KEPT_COLUMNS);
      probe =
          probe(
              DegreeBound.scalings(frame.envelopes, frame.logWeights, degree).get(scaling).get(),
              1e-2);
      probes.put(degree * SCALINGS + scaling, probe);
    }
    return probe;
  }

  Probe<T> probe(Sylvester matrix, double accuracy) {
    Qr<T> qr = matrix.factorise(inputs);
    Qr.Singular<T> smallest = qr.smallestSingular(accuracy);
    return new Probe<>(
        matrix, qr, smallest, smallest.logValue() - DegreeBound.logReach(matrix, frame.logWeights));
  }

  /** Whether S<sub>degree</sub> seems too far from singular for the given distance. */
  boolean rulesOut(int degree, double logDistance) {
    if (degree > frame.room()) {
      return true;
    }
    Probe<T> probe = probe(degree, 0);
    return probe.isResolved() && probe.logNeeded() > logDistance + 0.5;
  }

  /** The highest degree that is not ruled out. */
  int highestPossible(double logDistance) {
    return highestPossible(0, frame.room(), logDistance, Double.POSITIVE_INFINITY);
  }

  /**
   * The highest degree in a range that is not ruled out. It gallops down from the top, where the
   * matrices are small; one that costs more than the allowance counts as not ruled out.
   */
  int highestPossible(int known, int ceiling, double logDistance, double nanosEach) {
    int low = known;
    int high = ceiling;
    for (int stride = 1; low < high; stride = Math.min(2 * stride, ceiling)) {
      int degree = Math.max(high + 1 - stride, (low + high + 1) / 2);
      if (cost(frame, degree, Vectors.fieldOf(inputs.get(0))) <= nanosEach
          && rulesOut(degree, logDistance)) {
        high = degree - 1;
      } else {
        low = degree;
      }
    }
    return low;
  }
}
