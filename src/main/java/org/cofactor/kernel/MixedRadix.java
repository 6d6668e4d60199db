package org.cofactor.kernel;

import java.util.List;

/**
 * Garner's form of the Chinese remainder theorem, on whole rows: x = d₀ + p₀·(d₁ + p₁·(d₂ + …)).
 * The digits are signed, so x is recovered whenever |x| is below 0.49 of the primes' product.
 */
public final class MixedRadix {
  private final List<NttPrime> primes;

  /** Row i holds −p₀⋯pⱼ₋₁/(p₀⋯pᵢ₋₁) mod pᵢ at j &lt; i, and 1/(p₀⋯pᵢ₋₁) at i. */
  private final double[][] weights;

  /** Prepares the conversion, at a cost quadratic in the number of primes. */
  public MixedRadix(List<NttPrime> primes) {
    this.primes = primes;
    weights = new double[primes.size()][];
    for (int i = 1; i < weights.length; i++) {
      Modulus modulus = primes.get(i).modulus();
      double[] row = new double[i + 1];
      double product = 1;
      for (int j = 0; j < i; j++) {
        row[j] = -product;
        product = modulus.multiply(product, modulus.reduce(primes.get(j).modulus().p()));
      }
      row[i] = 1;
      Rows.scale(row, modulus.invert(product), 0, i + 1, modulus.p(), modulus.inverse());
      weights[i] = row;
    }
  }

  /** The primes, lowest place first. */
  public List<NttPrime> primes() {
    return primes;
  }

  /** Turns rows of reduced residues, one for each prime, into rows of digits. */
  public void toDigits(double[][] rows) {
    for (int i = 1; i < rows.length; i++) {
      double p = primes.get(i).modulus().p();
      double inverse = primes.get(i).modulus().inverse();
      double[] row = rows[i];
      Rows.scale(row, weights[i][i], 0, row.length, p, inverse);
      for (int j = 0; j < i; j++) {
        Rows.addMultiple(row, weights[i][j], rows[j], 0, row.length, p, inverse);
      }
    }
  }
}
