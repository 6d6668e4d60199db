package org.cofactor.approx.named;

import java.util.List;
import java.util.Optional;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.approx.search.Findings;
import org.cofactor.approx.search.Problem;
import org.cofactor.approx.search.Rejection;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Costs;
import org.cofactor.control.LimitException;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/** {@code qr-schur} and {@code qr-horner}: each row of a {@link CompanionQr} is a candidate. */
final class CompanionMethod<T> implements Candidates {
  private final ScaledInputs units;
  private final CompanionQr<T> qr;
  private final DivisorJudge judge;
  private final Findings findings;

  CompanionMethod(
      Method method,
      Problem problem,
      FloatingField<T> field,
      DivisorJudge judge,
      Findings findings) {
    requireAffordable(method, problem, field);
    this.judge = judge;
    this.findings = findings;
    units = new ScaledInputs(problem.metrics(), problem.goal(), ScaledInputs.Scaling.NONE);
    List<FieldVector<T>> inputs = units.inputs(field);
    qr =
        new CompanionQr<>(
            Polynomial.of(inputs.get(0)), Polynomial.of(inputs.get(1)), method == Method.QR_HORNER);
    for (int degree = 0; degree < units.longest() - 1; degree++) {
      findings.pivot(degree + 1, qr.logPivot(degree));
    }
  }

  /** Refuses input that is too long for a cubic method. */
  static void requireAffordable(Method method, Problem problem, FloatingField<?> field) {
    double excess = Costs.run(method, field, problem.highestDegree()) / Allowances.CUBIC_METHOD;
    if (excess > 1) {
      throw new LimitException(
          method
              + " is cubic, and is limited to degree "
              + (int) (problem.highestDegree() / Math.cbrt(excess))
              + " at "
              + field.digits()
              + " digits; use lattice or auto");
    }
  }

  @Override
  public Optional<Rejection> judge(int degree) {
    return judge.offer(units, qr.candidate(degree), findings);
  }
}
