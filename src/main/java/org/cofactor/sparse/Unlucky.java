package org.cofactor.sparse;

/** Says that random choices led nowhere, so that others should be tried. */
final class Unlucky extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unlucky() {
    super(null, null, false, false);
  }

  static void unless(boolean lucky) {
    if (!lucky) {
      throw new Unlucky();
    }
  }
}
