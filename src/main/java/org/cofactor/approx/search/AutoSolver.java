package org.cofactor.approx.search;

import java.util.List;
import java.util.Optional;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.budget.Budget;

/** The default method: a {@link ToleranceSearch} or a {@link DegreeSearch}, by the goal. */
public final class AutoSolver implements Solver {
  @Override
  public <T> Run solve(
      Problem problem,
      Precision<T, ?> precision,
      List<Fit<?>> earlier,
      Budget budget,
      Findings findings) {
    ScaledInputs scaled = problem.scaled();
    FitsByDegree<T> fits = new FitsByDegree<>(scaled, Fitter.of(scaled, precision, budget));
    for (Fit<?> fit : earlier) {
      findings.during(
          "refitting with more digits",
          () ->
              fits.enter(
                  "the fit at the lower precision",
                  () -> Optional.of(fits.fitter.adopt(fit)),
                  problem.logLimit() + 2));
    }
    int kept;
    if (problem.tolerance().isPresent()) {
      new ToleranceSearch(problem, fits, findings).run();
      moveRootsToZero(problem, precision, budget, findings);
      kept = findings.reached();
    } else {
      new DegreeSearch(problem, fits, findings).run();
      kept = problem.wantedDegree() - scaled.power();
    }
    return findings.finish(
        fits.all().stream()
            .filter(fit -> fit.degree() >= Math.max(1, kept) && fit.degree() <= kept + 2)
            .toList());
  }

  /**
   * In the scaled norm an input's roots at zero stay there. Once its other roots are all common, a
   * higher degree needs more roots at zero in every input, which changes the scaling.
   */
  private void moveRootsToZero(
      Problem problem, Precision<?, ?> precision, Budget budget, Findings findings) {
    ScaledInputs scaled = problem.scaled();
    while (findings.reached() >= scaled.room()
        && findings.reached() + scaled.power() < problem.lowestDegree()) {
      Problem higher = problem.withDegree(findings.reached() + scaled.power() + 1);
      Findings own = new Findings(higher, precision.working().digits(), answer -> {});
      if (solve(higher, precision, List.of(), budget, own)
          .answer()
          .filter(answer -> findings.offer(answer.witness()))
          .isEmpty()) {
        return;
      }
    }
  }
}
