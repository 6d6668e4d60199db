package org.cofactor.kernel;

/**
 * Whether {@link Math#fma} is an instruction here. Without one the JDK emulates it with BigDecimal,
 * a thousand times slower. No API tells, so this times it; results are the same either way.
 */
public final class Fma {
  static final boolean FAST = probe();

  private static final double SPLITTER = 0x1p27 + 1;
  private static final int CALLS = 16;
  private static final long EMULATED_NANOS_PER_CALL = 250;

  private Fma() {}

  /**
   * Returns a·b − product exactly, where product is a·b rounded, barring overflow and underflow.
   */
  public static double productError(double a, double b, double product) {
    return FAST ? Math.fma(a, b, -product) : splitProductError(a, b, product);
  }

  /** Returns a·b + c, where neither step rounds. */
  static double exact(double a, double b, double c) {
    return FAST ? Math.fma(a, b, c) : a * b + c;
  }

  /** Dekker's product of 26-bit halves. */
  static double splitProductError(double a, double b, double product) {
    double highA = a * SPLITTER - (a * SPLITTER - a);
    double highB = b * SPLITTER - (b * SPLITTER - b);
    double lowA = a - highA;
    double lowB = b - highB;
    return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
  }

  private static boolean probe() {
    double x = 0.1;
    for (int trial = 0; trial < 40; trial++) {
      long start = System.nanoTime();
      for (int i = 0; i < CALLS; i++) {
        x = Math.fma(x, 0.7, 1e-30);
      }
      if (System.nanoTime() - start < CALLS * EMULATED_NANOS_PER_CALL) {
        return x > 0;
      }
    }
    return false;
  }
}
