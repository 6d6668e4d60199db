package org.cofactor.approx.fit;

/** With one block of factors held still, the products are linear in the other. */
enum Block {
  DIVISOR,
  COFACTORS;

  /** Factor 0 is the divisor. */
  boolean includes(int factor) {
    return (this == DIVISOR) == (factor == 0);
  }

  Block other() {
    return this == DIVISOR ? COFACTORS : DIVISOR;
  }
}
