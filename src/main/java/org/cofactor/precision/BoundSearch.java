package org.cofactor.precision;

import java.util.Optional;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.field.Rational;
import org.cofactor.proof.BoundEvidence;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Separation;
import org.cofactor.proof.Weighting;
import org.cofactor.roots.SeparationSearch;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Proves as low a bound on the degree as it can: by counting roots, and by singular values, plain
 * or weighted.
 */
public final class BoundSearch {
  /**
   * A proved bound.
   *
   * @param degreeAtMost no polynomials within the tolerance have a common divisor of higher degree
   * @param evidence what it rests on, unless plain singular values or the inputs' degrees suffice
   */
  public record Bound(int degreeAtMost, @Nullable BoundEvidence evidence) {}

  /** Above this, not even the smallest subresultant matrix could be weighted in time. */
  private static final int HIGHEST_WEIGHTED = 300;

  private BoundSearch() {}

  /**
   * Searches down to a degree that is known to be reached.
   *
   * @param allowance for the plain singular values
   * @param thorough whether to count the roots of long input too
   */
  public static Bound of(Problem problem, int reached, double allowance, boolean thorough) {
    if (reached >= problem.lowestDegree() || problem.isPlainlyMaximal(reached)) {
      return new Bound(Math.min(reached, problem.lowestDegree()), null);
    }
    Rational tolerance = problem.tolerance().orElseThrow();
    int counted = problem.lowestDegree();
    Separation separation = null;
    SeparationSearch search = new SeparationSearch(problem.metrics(), tolerance);
    if (search.cost() <= Allowances.rootsForProof(problem.highestDegree(), thorough)) {
      SeparationSearch.Found found =
          search.run(reached, new Budget(Allowances.enclosing(problem.highestDegree(), thorough)));
      Work.trace(() -> "counting roots bounds the degree by " + found.degreeAtMost());
      separation = found.degreeAtMost() < counted ? found.evidence() : null;
      counted = found.degreeAtMost();
    }
    // The plain singular values seldom prove more than the count, and cost as much as the search.
    boolean counts = separation != null && problem.highestDegree() <= HIGHEST_WEIGHTED;
    int bound =
        new DegreeBound(problem.metrics())
            .atMost(reached, counted, tolerance, counts ? allowance / 4 : allowance);
    Budget budget = new Budget(Allowances.weighting(problem.highestDegree(), thorough));
    for (int degree = reached + 1;
        degree <= bound && problem.highestDegree() <= HIGHEST_WEIGHTED;
        degree++) {
      Optional<Weighting> weighting = WeightingSearch.exclude(problem, degree, budget);
      if (weighting.isPresent()) {
        return new Bound(degree - 1, weighting.get());
      }
    }
    return new Bound(bound, bound == counted ? separation : null);
  }
}
