package org.cofactor.kernel;

import java.util.Arrays;

/** Divides polynomials, on the unit circle, by a power of their joint modulus there. */
public final class SpectralFlattening {
  private SpectralFlattening() {}

  /**
   * Replaces each vᵢ = aᵢ + i·bᵢ by vᵢ/√Σ|vₖ|², or by vᵢ/Σ|vₖ|², cut to its old length.
   *
   * @param reals the real parts aᵢ
   * @param imaginaries the imaginary parts bᵢ; none if all are zero
   * @param overshoot whether to divide by the square
   */
  public static void apply(double[][] reals, double[][] imaginaries, boolean overshoot) {
    // Four points for each coefficient resolve the narrow valleys.
    Fft fft = new Fft(4 * Arrays.stream(reals).mapToInt(a -> a.length).max().orElseThrow());
    double[][] a = Arrays.stream(reals).map(fft::spectrum).toArray(double[][]::new);
    double[][] b = Arrays.stream(imaginaries).map(fft::spectrum).toArray(double[][]::new);
    if (b.length == 0) {
      divide(a, overshoot);
    } else {
      // a + i·b is v at the transform's points, and a − i·b is the conjugate of v at their
      // conjugates.
      for (int k = 0; k < a.length; k++) {
        toBothHalves(a[k], b[k]);
      }
      divide(a, overshoot);
      divide(b, overshoot);
      for (int k = 0; k < a.length; k++) {
        toParts(a[k], b[k]);
        imaginaries[k] = fft.restore(b[k], 0, imaginaries[k].length);
      }
    }
    Arrays.setAll(reals, k -> fft.restore(a[k], 0, reals[k].length));
  }

  private static void divide(double[][] spectra, boolean overshoot) {
    for (int i = 0; i < spectra[0].length; i += 2) {
      double square = Double.MIN_NORMAL;
      for (double[] z : spectra) {
        square += z[i] * z[i] + z[i + 1] * z[i + 1];
      }
      double factor = 1 / (overshoot ? square : Math.sqrt(square));
      for (double[] z : spectra) {
        z[i] *= factor;
        z[i + 1] *= factor;
      }
    }
  }

  private static void toBothHalves(double[] a, double[] b) {
    for (int i = 0; i < a.length; i += 2) {
      double re = b[i];
      double im = b[i + 1];
      b[i] = a[i] + im;
      b[i + 1] = a[i + 1] - re;
      a[i] -= im;
      a[i + 1] += re;
    }
  }

  private static void toParts(double[] plus, double[] minus) {
    for (int i = 0; i < plus.length; i += 2) {
      double re = (plus[i + 1] - minus[i + 1]) / 2;
      double im = (minus[i] - plus[i]) / 2;
      plus[i] = (plus[i] + minus[i]) / 2;
      plus[i + 1] = (plus[i + 1] + minus[i + 1]) / 2;
      minus[i] = re;
      minus[i + 1] = im;
    }
  }
}
