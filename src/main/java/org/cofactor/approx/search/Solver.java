package org.cofactor.approx.search;

import java.util.List;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Precision;
import org.cofactor.budget.Budget;

/** A way to answer an approximate question at one precision. */
public interface Solver {
  /**
   * Runs once.
   *
   * @param earlier the fits of the run before, which may serve as starts
   * @param findings empty; it hears of each answer as it is found
   */
  <T> Run solve(
      Problem problem,
      Precision<T, ?> precision,
      List<Fit<?>> earlier,
      Budget budget,
      Findings findings);
}
