package org.cofactor.kernel;

/**
 * A run of Euclid's steps with linear quotients, in place, with one inversion for all of them: an
 * inversion takes as long as a step on 300 coefficients.
 *
 * <p>With l the divisor's leading coefficient, a step forms l²·a − (c₁x + c₀)·b, which is l² times
 * the remainder. Those factors are followed, and divided out at the end.
 */
public final class LinearSteps {
  private final Modulus modulus;
  private final double[][] rows;
  private final double[] shifted;
  private final boolean truncated;
  private int degree;
  private int spent;

  /** What the older and the newer member of each pair are multiplied by. */
  private double olderScale = 1;

  private double newerScale = 1;

  /**
   * Takes the rows over.
   *
   * @param rows pairs of reduced rows, the older member first: two polynomials, then any columns of
   *     the matrix that leads to them. Each step swaps the members of each pair.
   * @param degree of the first polynomial
   * @param spent the degree of the matrix
   * @param truncated whether lower coefficients were cut off, so that those below the degree of the
   *     matrix are unknown
   */
  public LinearSteps(Modulus modulus, double[][] rows, int degree, int spent, boolean truncated) {
    this.modulus = modulus;
    this.rows = rows;
    this.degree = degree;
    this.spent = spent;
    this.truncated = truncated;
    shifted = new double[Math.max(degree, rows[rows.length - 1].length) + 1];
  }

  /**
   * Takes at most that many steps, and stops at a constant or where the degree drops by more than
   * 1.
   *
   * @return the leading coefficient of each step's divisor
   */
  public double[] run(int most) {
    double[] leads = new double[most];
    double[] squares = new double[most];
    int taken = 0;
    for (; taken < most && degree > 1 && rows[1][degree - 1] != 0; taken++) {
      leads[taken] = rows[1][degree - 1];
      squares[taken] = modulus.multiply(leads[taken], leads[taken]);
      step(leads[taken], squares[taken]);
    }
    double common = modulus.invert(modulus.multiply(olderScale, newerScale));
    double older = modulus.multiply(common, newerScale);
    double newer = modulus.multiply(common, olderScale);
    for (int i = 0; i < rows.length; i++) {
      int length = Math.min(rows[i].length, i < 2 ? degree + 1 : spent + 1);
      Rows.scale(rows[i], i % 2 == 0 ? older : newer, 0, length, modulus.p(), modulus.inverse());
    }
    double[] trueLeads = new double[taken];
    for (int i = taken - 1; i >= 0; i--) {
      trueLeads[i] = modulus.multiply(leads[i], older);
      double before = modulus.multiply(newer, squares[i]);
      newer = older;
      older = before;
    }
    return trueLeads;
  }

  private void step(double lead, double square) {
    double p = modulus.p();
    double inverse = modulus.inverse();
    double top = rows[0][degree];
    double high = modulus.multiply(top, -lead);
    double low =
        modulus.reduce(
            Residues.multiply(top, rows[1][degree - 2], p, inverse)
                - Residues.multiply(rows[0][degree - 1], lead, p, inverse));
    spent++;
    degree--;
    for (int i = 0; i < rows.length; i += 2) {
      int from = i == 0 && truncated ? Math.min(spent, degree) : 0;
      int to = i == 0 ? degree : spent + 1;
      double[] divisor = rows[i + 1];
      int first = Math.max(from, 1);
      System.arraycopy(divisor, first - 1, shifted, first, to - first);
      Rows.combine(square, rows[i], low, divisor, high, shifted, from, to, p, inverse);
      rows[i + 1] = rows[i];
      rows[i] = divisor;
    }
    double scale = modulus.multiply(square, olderScale);
    olderScale = newerScale;
    newerScale = scale;
  }
}
