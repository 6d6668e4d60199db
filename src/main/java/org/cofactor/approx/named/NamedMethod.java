package org.cofactor.approx.named;

import java.util.List;
import java.util.Optional;
import org.cofactor.approx.fit.Breakdown;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.approx.search.DegreeGuide;
import org.cofactor.approx.search.Findings;
import org.cofactor.approx.search.Problem;
import org.cofactor.approx.search.Rejection;
import org.cofactor.approx.search.Run;
import org.cofactor.approx.search.Solver;
import org.cofactor.approx.starts.DenseSpectrum;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.control.BadInputException;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.WideDoubleField;
import org.cofactor.problem.Method;

/**
 * Runs a method that has one candidate for each degree. With a tolerance, the degrees that the
 * method singles out are judged first, and then all higher ones that the singular values leave
 * open.
 */
public final class NamedMethod implements Solver {
  private final Method method;

  /** Refuses a method that needs an exact field. */
  public NamedMethod(Method method) {

    if (method == Method.MODULAR || method == Method.HEURISTIC) {
      throw new BadInputException(
          method + " works only in exact fields, so it takes no tolerance or degree");
    }
    this.method = method;
  }

  @Override
  public <T> Run solve(
      Problem problem,
      Precision<T, ?> precision,
      List<Fit<?>> earlier,
      Budget budget,
      Findings findings) {
    if (method != Method.LATTICE && problem.metrics().size() != 2) {
      throw new BadInputException(
          method + " takes two nonzero inputs; for more, use auto or lattice");
    }
    int wanted = problem.wantedDegree() - problem.scaled().power();
    if (problem.tolerance().isPresent()
        || wanted > 0
        || problem.wantedDegree() > problem.commonPower()) {
      Candidates candidates =
          findings
              .during(
                  method.toString(),
                  () -> Breakdown.guarded(() -> candidates(problem, precision, budget, findings)))
              .orElse(degree -> Optional.of(new Rejection.LostToRounding()));
      if (problem.tolerance().isPresent()) {
        findHighest(problem, precision, candidates, budget, findings);
      } else {
        judge(problem, candidates, wanted, findings);
      }
    }
    return findings.finish(List.of());
  }

  private <T> Candidates candidates(
      Problem problem, Precision<T, ?> precision, Budget budget, Findings findings) {
    if (method == Method.LATTICE) {
      return new LatticeMethod<>(problem, precision, budget, findings);
    }
    DivisorJudge judge = new DivisorJudge(problem, precision, budget);
    return switch (method) {
      case SVD, STLN ->
          new SingularVectorMethod<>(method, problem, precision, budget, judge, findings);
      case QR_SCHUR, QR_HORNER ->
          new CompanionMethod<>(method, problem, precision.working(), judge, findings);
      default ->
          new RemainderSequence<>(method, problem, precision.working(), budget, judge, findings);
    };
  }

  private void findHighest(
      Problem problem,
      Precision<?, ?> precision,
      Candidates candidates,
      Budget budget,
      Findings findings) {
    for (int degree : candidates.likelyDegrees()) {
      if (degree > findings.reached() && degree <= problem.scaled().room()) {
        judge(problem, candidates, degree, findings);
      }
    }
    DegreeGuide<?> guide = candidates.guide().orElseGet(() -> guide(problem, precision));
    int ceiling = findings.during("singular values", () -> guide.ceiling(problem.logLimit()));
    boolean first = !findings.hasAnswer();
    for (int degree = problem.scaled().room(); degree > findings.reached(); degree--) {
      if (degree > ceiling) {
        findings.ruleOut(degree);
      } else if (!findings.isRejected(degree) && (first || budget.isBelow(1))) {
        judge(problem, candidates, degree, findings);
        first = false;
      } else if (!findings.isRejected(degree)) {
        findings.reject(degree, new Rejection.NotTried());
      }
    }
  }

  private void judge(Problem problem, Candidates candidates, int degree, Findings findings) {
    findings
        .during(
            method + " at degree " + (degree + problem.scaled().power()),
            () -> Breakdown.guarded(() -> candidates.judge(degree)))
        .orElse(Optional.of(new Rejection.LostToRounding()))
        .ifPresent(reason -> findings.reject(degree, reason));
  }

  /** In the working field where that is quick, and otherwise to the digits of a double. */
  private static DegreeGuide<?> guide(Problem problem, Precision<?, ?> precision) {
    ScaledInputs scaled = problem.scaled();
    Fitter<?> fitter = Fitter.of(scaled, precision, Budget.unlimited());
    if (scaled.room() > 0
        && new DenseSpectrum<>(scaled, fitter).cost((scaled.room() + 1) / 2)
            > Allowances.SECOND_OPINION) {
      RealField<?> real =
          scaled.fitsDoubleRange() ? DoubleField.INSTANCE : WideDoubleField.INSTANCE;
      FloatingField<?> field = problem.isReal() ? real : real.complex();
      fitter = Fitter.of(scaled, new Precision<>(field, precision.wide()), Budget.unlimited());
    }
    return new DegreeGuide<>(scaled, fitter, false);
  }
}
