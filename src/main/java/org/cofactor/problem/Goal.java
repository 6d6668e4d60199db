package org.cofactor.problem;

import java.io.Serializable;

/**
 * What an approximate question asks for: the highest degree that fits, or a given degree. Later
 * releases may add goals.
 */
public sealed interface Goal extends Serializable permits Tolerance, Degree {
  /** How distances are measured. */
  Norm norm();
}
