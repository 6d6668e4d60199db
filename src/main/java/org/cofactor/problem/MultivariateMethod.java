package org.cofactor.problem;

import java.util.Locale;

/** A gcd method in several variables. Later releases may add methods. */
public enum MultivariateMethod {
  /** The best method for the question. */
  AUTO,
  /** Brown's evaluation and interpolation. */
  DENSE,
  /** Ben-Or and Tiwari's interpolation, over the rationals or a finite field. */
  SPARSE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
