package org.cofactor.problem;

import java.util.Locale;

/**
 * How the distance of an input f from a nearby polynomial f − δ is measured. Later releases may add
 * norms.
 */
public enum Norm {
  /** The root mean square of |δᵢ|/sᵢ, where s is the Newton envelope of f. */
  SCALED,
  /** ‖δ‖₂/‖f‖₂. */
  RELATIVE,
  /** ‖δ‖₂. */
  ABSOLUTE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
