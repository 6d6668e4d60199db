package org.cofactor.problem;

import java.util.Locale;

/**
 * A polynomial gcd method. A named one never hands over to another, and is not polished. Later
 * releases may add methods.
 */
public enum Method {
  /** The best method for the question. */
  AUTO,
  /** Euclid's algorithm. Any field. */
  EUCLID,
  /** Triangulation of the Sylvester subresultant matrix (Zítko and Eliaš). Any field. */
  SUBRESULTANT,
  /** Moenck's half-GCD. Any field. */
  HALF_GCD,
  /** Sanuki's double-side remainder sequence. Any field. */
  DUAL_PRS,
  /** Sanuki's half-GCD on both ends. Any field. */
  DUAL_HALF_GCD,
  /**
   * Images modulo primes, lifted and proved. Real or complex rationals; a prime field is its own
   * image.
   */
  MODULAR,
  /** The gcd of the values at a large power of two (Char, Geddes and Gonnet), proved. Rationals. */
  HEURISTIC,
  /** The c-s transformation (Zítko and Kuřátko). Floating fields. */
  CS,
  /** QR of the Schur complement of the Sylvester matrix. Floating fields. */
  QR_SCHUR,
  /** QR of g at the companion matrix of f. Floating fields. */
  QR_HORNER,
  /** The smallest singular vector of a subresultant matrix. Floating fields. */
  SVD,
  /** Structured total least norm. Floating fields. */
  STLN,
  /** A two-channel lattice recursion, for noisy input of large degree. Floating fields. */
  LATTICE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
