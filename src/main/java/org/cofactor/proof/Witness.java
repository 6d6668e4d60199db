package org.cofactor.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** A divisor and cofactors with their proved distances. Only the exact check can make one. */
public final class Witness {
  private final Polynomial<Complex<Rational>> divisor;
  private final List<Polynomial<Complex<Rational>>> cofactors;
  private final List<Distance> distances;

  private Witness(
      Polynomial<Complex<Rational>> divisor,
      List<Polynomial<Complex<Rational>>> cofactors,
      List<Distance> distances) {
    this.divisor = divisor;
    this.cofactors = List.copyOf(cofactors);
    this.distances = List.copyOf(distances);
  }

  /** Multiplies out exactly and measures; nothing if a product is zero or a distance infinite. */
  public static Optional<Witness> check(
      List<Metric> metrics,
      Polynomial<Complex<Rational>> divisor,
      List<Polynomial<Complex<Rational>>> cofactors) {
    if (divisor.isZero() || cofactors.stream().anyMatch(Polynomial::isZero)) {
      return Optional.empty();
    }
    List<Optional<Distance>> distances =
        new ArrayList<>(Collections.nCopies(metrics.size(), Optional.empty()));
    Work.parallelIf(
        metrics.get(0).input().degree() > 200,
        metrics.size(),
        i -> distances.set(i, metrics.get(i).distance(divisor, cofactors.get(i))));
    return distances.contains(Optional.<Distance>empty())
        ? Optional.empty()
        : Optional.of(
            new Witness(
                divisor, cofactors, distances.stream().map(Optional::orElseThrow).toList()));
  }

  /** The common divisor. */
  public Polynomial<Complex<Rational>> divisor() {
    return divisor;
  }

  /** One cofactor for each input. */
  public List<Polynomial<Complex<Rational>>> cofactors() {
    return cofactors;
  }

  /** One distance for each input. */
  public List<Distance> distances() {
    return distances;
  }

  /** The divisor's degree. */
  public int degree() {
    return divisor.degree();
  }

  /** Whether every input is proved to be within the tolerance. */
  public boolean isWithin(Rational tolerance) {
    return distances.stream().allMatch(distance -> distance.isWithin(tolerance));
  }

  /** An estimate of log₂ of the root of the summed squared distances. */
  public double logTotal() {
    return Vectors.logNorm(distances.stream().mapToDouble(Distance::log).toArray());
  }
}
