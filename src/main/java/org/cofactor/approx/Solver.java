package org.cofactor.approx;

import java.util.Optional;
import org.cofactor.control.BadInputException;
import org.cofactor.field.FloatingField;
import org.cofactor.problem.Method;

/** A way to answer an approximate question at one precision. */
public interface Solver {
  /** Runs once. The run before, at a lower precision, may lend its fits as starts. */
  <T, W> Outcome solve(Problem problem, Precision<T, W> precision, Optional<Outcome> before);

  /**
   * Whether the fit is refined in the wide field, so that the working one may be short of the
   * tolerance.
   */
  boolean refines();

  /** Roughly the nanoseconds of a run in the given field. */
  double cost(Problem problem, FloatingField<?> field);

  /** Returns the solver for a method. */
  static Solver of(Method method) {
    return switch (method) {
      case AUTO -> new AutoSolver();
      case LATTICE -> new LatticeSolver();
      case SVD, STLN, QR_SCHUR, QR_HORNER -> new MatrixSolver(method);
      case MODULAR, HEURISTIC ->
          throw new BadInputException(
              method + " works only in exact fields, so it takes no tolerance or degree");
      default -> new RemainderSolver(method);
    };
  }
}
