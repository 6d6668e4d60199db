package org.cofactor.problem;

import java.io.Serializable;

/**
 * What an approximate question asks for: the highest degree that fits, a given degree, or the one
 * that stands out. Later releases may add goals.
 */
public sealed interface Goal extends Serializable permits Tolerance, Degree, AutoTolerance {
  /** How distances are measured. */
  Norm norm();
}
