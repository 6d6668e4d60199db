package org.cofactor.approx.search;

import java.util.OptionalInt;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.approx.starts.DenseSpectrum;
import org.cofactor.approx.starts.LatticeSpectrum;
import org.cofactor.budget.Allowances;
import org.jspecify.annotations.Nullable;

/**
 * What the singular values say of each degree: from QR where that is cheap or the weights need it,
 * and otherwise from the lattice. These are estimates, which steer a search and prove nothing.
 *
 * @param <T> the type of the working field's elements
 */
public final class DegreeGuide<T> {
  /** A singular value this many bits below the one above marks a common divisor. */
  private static final double SHARP_DROP = 3;

  /** log₂ of the singular value that similar but unrelated inputs may have at the top degree. */
  private static final double UNRELATED = -3;

  /** A degree is ruled out if it seems to need this many bits more than is allowed. */
  private static final double MARGIN = 0.5;

  private final ScaledInputs scaled;
  private final Fitter<T> fitter;
  private final DenseSpectrum<T> dense;
  private final boolean latticeLeads;
  private final double denseAllowance;
  private @Nullable LatticeSpectrum<T> lattice;

  /** Chooses by cost, unless only the lattice is to be used. */
  public DegreeGuide(ScaledInputs scaled, Fitter<T> fitter, boolean latticeOnly) {
    this.scaled = scaled;
    this.fitter = fitter;
    dense = new DenseSpectrum<>(scaled, fitter);
    // Long mantissas are only used where they are needed, and then QR is needed too.
    boolean level = fitter.isLevel() && fitter.field().bits() < 64;
    denseAllowance = latticeOnly ? 0 : level ? Allowances.SECOND_OPINION : Allowances.FACTORISATION;
    latticeLeads =
        latticeOnly
            || (scaled.room() > 0
                && dense.cost((scaled.room() + 1) / 2)
                    > (level ? Allowances.NEGLIGIBLE : denseAllowance));
  }

  /** The dense probes. */
  public DenseSpectrum<T> dense() {
    return dense;
  }

  /** The lattice, started on first use. */
  public LatticeSpectrum<T> lattice() {
    if (lattice == null) {
      lattice = new LatticeSpectrum<>(scaled, fitter);
    }
    return lattice;
  }

  NoiseProfile noise() {
    return new NoiseProfile(this, scaled, fitter.isLevel());
  }

  boolean latticeLeads() {
    return latticeLeads;
  }

  boolean affordsDense(int degree) {
    return !latticeLeads || dense.cost(degree) <= denseAllowance;
  }

  /** log₂ of the least distance that a degree seems to need; −∞ if rounding hides it. */
  public double logNeeded(int degree) {
    if (degree > scaled.room()) {
      return Double.POSITIVE_INFINITY;
    }
    return Breakdown.guarded(
            () ->
                affordsDense(degree)
                    ? dense.probe(degree, 0).logNeeded()
                    : noise().logNeeded(degree))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** log₂ of about the distance that a degree needs, where {@link #logNeeded} is cautious. */
  double logLikely(int degree) {
    return latticeLeads
        ? Math.max(logNeeded(degree), lattice().logTypical(degree) - 2)
        : logNeeded(degree);
  }

  /** Whether rounding hides the singular value. */
  public boolean isHidden(int degree) {
    return logNeeded(degree) == Double.NEGATIVE_INFINITY;
  }

  /**
   * Whether the lattice's value is neither tiny nor far below the next, so that its start is poor.
   */
  boolean isNoisy(int degree) {
    return logValue(degree) > -0.4 * fitter.field().bits() && drop(degree) < 2 * SHARP_DROP;
  }

  /** Whether a degree, and so every higher one, seems out of reach of a distance for each input. */
  public boolean rulesOut(int degree, double logDistance) {
    return degree > scaled.room() || logNeeded(degree) > logDistance + MARGIN;
  }

  /** The highest degree that is not ruled out. */
  public int ceiling(double logDistance) {
    int low = 0;
    if (latticeLeads) {
      low = scaled.room();
      while (low > 0 && lattice().logNeeded(low) > logDistance + MARGIN) {
        low--;
      }
      if (rulesOut(low + 1, logDistance)) {
        return low;
      }
    }
    // It gallops down from the top, where the matrices are small.
    int high = scaled.room();
    for (int stride = 1; low < high; stride = Math.min(2 * stride, scaled.room())) {
      int degree = Math.max(high + 1 - stride, (low + high + 1) / 2);
      if (rulesOut(degree, logDistance)) {
        high = degree - 1;
      } else {
        low = degree;
      }
    }
    return low;
  }

  /** Whether the singular value is far below that of the degree above. */
  public boolean dropsSharplyAt(int degree) {
    return drop(degree) > SHARP_DROP;
  }

  /**
   * The most bits by which the values fall between two degrees that noise alone keeps from zero.
   */
  private double levelFall(int from, int to) {
    return latticeLeads
        ? 0.5 + 1.5 * (noise().logShortfall(to) - noise().logShortfall(from))
        : SHARP_DROP;
  }

  double drop(int degree) {
    double above = degree < scaled.room() ? logValue(degree + 1) : UNRELATED;
    return above - logValue(degree);
  }

  private double logValue(int degree) {
    double log =
        latticeLeads
            ? lattice().logValue(degree)
            : Breakdown.guarded(() -> dense.probe(degree, 0).logValue())
                .orElse(Double.NEGATIVE_INFINITY);
    return Math.max(log, DenseSpectrum.RESOLVED_BITS - 4.0 - fitter.field().bits());
  }

  /**
   * The degree in a range with the sharpest drop, if that is sharp and the values then stay level.
   */
  OptionalInt knee(int lowest, int highest) {
    OptionalInt knee = OptionalInt.empty();
    double sharpest = SHARP_DROP;
    for (int degree = highest; degree >= lowest; degree--) {
      if (drop(degree) > sharpest
          && logValue(degree) - logValue(lowest) < levelFall(degree, lowest)) {
        sharpest = drop(degree);
        knee = OptionalInt.of(degree);
      }
    }
    return knee;
  }
}
