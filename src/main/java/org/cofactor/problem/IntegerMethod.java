package org.cofactor.problem;

import java.util.Locale;

/** An integer gcd method. Later releases may add methods. */
public enum IntegerMethod {
  /** The fastest for the size. */
  AUTO,
  /** Euclid's algorithm by long division. */
  EUCLID,
  /** Euclid's algorithm by residue sums (Amer and Al Khalidi). Cubic. */
  BABYLONIAN,
  /** Residues modulo each prime, in parallel. Exponential; also factorises the smaller number. */
  CHRESTENSON,
  /** Residues modulo the product so far times each prime. Exponential. */
  CHRESTENSON_IMPROVED,
  /** Lehmer's algorithm on words. Quadratic. */
  LEHMER,
  /** The half-GCD on fast products. Subquadratic. */
  HALF_GCD;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
