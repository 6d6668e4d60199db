package org.cofactor.kernel;

import java.io.Serializable;

/**
 * Scalar arithmetic modulo a number below 2⁴⁹. Results are reduced in the sense of {@link Rows}.
 *
 * @param p the modulus
 * @param inverse 1/p, rounded
 */
public record Modulus(double p, double inverse) implements Serializable {
  /** Returns the arithmetic modulo p. */
  public static Modulus of(long p) {
    return new Modulus((double) p, 1.0 / (double) p);
  }

  /** The modulus. */
  public long value() {
    return (long) p;
  }

  /** Reduces a value of at most 2⁵². */
  public double reduce(double a) {
    return Residues.reduce(a, p, inverse);
  }

  /** Reduces any long. */
  public double reduceLong(long a) {
    return reduce((double) (a % value()));
  }

  /** The residue from 0 to p − 1 of a reduced value. */
  public long canonical(double reduced) {
    long residue = (long) reduced;
    return residue + ((residue >> 63) & value());
  }

  /** Returns a·b for values of at most p. */
  public double multiply(double a, double b) {
    return reduce(Residues.multiply(a, b, p, inverse));
  }

  /** Returns a power of a reduced value. */
  public double pow(double base, long exponent) {
    double result = 1;
    double square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  /**
   * Returns 1/a for a reduced value. Euclid's algorithm with the nearest quotient takes a third
   * fewer steps, and all its products are below 2⁵³.
   *
   * @throws ArithmeticException if there is no inverse
   */
  public double invert(double a) {
    double r0 = p;
    double r1 = a;
    double t0 = 0;
    double t1 = 1;
    while (Math.abs(r1) > 1) {
      double q = Math.rint(r0 / r1);
      double r = r0 - q * r1;
      double t = t0 - q * t1;
      r0 = r1;
      r1 = r;
      t0 = t1;
      t1 = t;
    }
    if (r1 == 0) {
      throw new ArithmeticException("division by zero");
    }
    return reduce(r1 * t1);
  }
}
