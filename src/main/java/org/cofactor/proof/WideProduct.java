package org.cofactor.proof;

/** A product of factors from 2⁻⁴⁰⁰ to 2⁴⁰⁰, with an exponent of its own. */
final class WideProduct {
  private double mantissa = 1;
  private long exponent;

  void times(double factor) {
    mantissa *= factor;
    if (mantissa > 0x1p500 || mantissa < 0x1p-500) {
      int shift = Math.getExponent(mantissa);
      mantissa = Math.scalb(mantissa, -shift);
      exponent += shift;
    }
  }

  double log() {
    return (double) exponent + Math.log(mantissa) / Math.log(2);
  }
}
