package org.cofactor.poly;

import java.util.Locale;

/** The languages that results are printed in. Each can be read back. */
public enum Notation {
  /** {@code x^2 - 3x + 2}. */
  TEXT,
  /** {@code x**2 - 3*x + 2}. */
  PYTHON,
  /** {@code [1 -3 2]}. */
  MATLAB,
  /** <code>x^{2} - 3x + 2</code>. */
  LATEX;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
