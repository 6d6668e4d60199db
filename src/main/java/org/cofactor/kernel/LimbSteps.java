package org.cofactor.kernel;

import java.math.BigInteger;

/**
 * {@link LinearSteps} on {@link LimbPlanes}. One set of rows holds a polynomial, and below it the
 * two entries of its row of the matrix, interleaved and running downwards, so that a step is one
 * pass.
 */
public final class LimbSteps {
  private final Limbs limbs;
  private final long[][] rows;
  private final LimbPlanes planes;
  private final boolean truncated;

  /** Where the polynomials start. */
  private final int base;

  private double[][] older;
  private double[][] newer;
  private double[][] spare;
  private final double[][] shifted;
  private int degree;
  private int spent;

  /**
   * Takes the arguments of {@link LinearSteps}, but leaves the members of each pair in their
   * arrays.
   */
  public LimbSteps(Limbs limbs, long[][] rows, int degree, int spent, boolean truncated) {
    this.limbs = limbs;
    this.rows = rows;
    this.degree = degree;
    this.spent = spent;
    this.truncated = truncated;
    base = rows.length > 2 ? 2 * rows[2].length / limbs.size() : 0;
    planes = new LimbPlanes(limbs, base + degree + 1);
    older = planes.rows();
    newer = planes.rows();
    spare = planes.rows();
    shifted = planes.rows();
    for (int row = 0; row < rows.length; row++) {
      for (int i = first(row); i < end(row); i++) {
        planes.put(rows[row], i, row % 2 == 0 ? older : newer, place(row, i));
      }
    }
  }

  private int first(int row) {
    return row < 2 && truncated ? Math.max(0, Math.min(degree, spent) - 1) : 0;
  }

  private int end(int row) {
    return Math.min(rows[row].length / limbs.size(), row < 2 ? degree + 1 - row : spent + 1);
  }

  private int place(int row, int power) {
    return row < 2 ? base + power : base - 2 * power - row / 2;
  }

  private long[] coefficient(double[][] member, int power) {
    long[] value = new long[limbs.size()];
    planes.take(member, base + power, value, 0);
    return value;
  }

  /** Returns the leading coefficient of each step's divisor. */
  public long[] run(int most) {
    long[][] leads = new long[most][];
    long[][] squares = new long[most][];
    // Scales are held times R, and start from what taking a value out of the rows divides by.
    long[] olderScale =
        limbs.of(BigInteger.ONE.shiftLeft(Limbs.BITS * (limbs.size() - 1)).mod(limbs.modulus));
    long[] newerScale = olderScale;
    int taken = 0;
    for (; taken < most && degree > 1; taken++) {
      leads[taken] = coefficient(newer, degree - 1);
      if (limbs.isZero(leads[taken], 0)) {
        break;
      }
      squares[taken] = limbs.times(leads[taken], leads[taken], 0);
      step(leads[taken], squares[taken]);
      long[] scale = limbs.times(squares[taken], olderScale, 0);
      olderScale = newerScale;
      newerScale = scale;
    }
    long[] common = limbs.inverted(limbs.times(olderScale, newerScale, 0));
    long[] forOlder = limbs.times(common, newerScale, 0);
    long[] forNewer = limbs.times(common, olderScale, 0);
    writeBack(older, forOlder, 0, taken % 2);
    writeBack(newer, forNewer, 1, 1 - taken % 2);
    long[] trueLeads = new long[taken * limbs.size()];
    for (int i = taken - 1; i >= 0; i--) {
      System.arraycopy(
          limbs.times(forOlder, leads[i], 0), 0, trueLeads, i * limbs.size(), limbs.size());
      long[] before = limbs.times(forNewer, squares[i], 0);
      forNewer = forOlder;
      forOlder = before;
    }
    return trueLeads;
  }

  private void step(long[] lead, long[] square) {
    long[] negated = limbs.negated(lead, 0);
    long[] top = coefficient(older, degree);
    long[] low = limbs.times(negated, coefficient(older, degree - 1), 0);
    limbs.addMultiple(low, 0, top, coefficient(newer, degree - 2), 0, 1);
    planes.setMultiplier(0, square);
    planes.setMultiplier(1, low);
    planes.setMultiplier(2, limbs.times(negated, top, 0));
    spent++;
    degree--;
    int from = lowestPlace();
    for (int k = 0; k < planes.digits; k++) {
      System.arraycopy(newer[k], base, shifted[k], base + 1, degree);
      if (base > 0) {
        System.arraycopy(newer[k], from + 2, shifted[k], from, base - from - 2);
      }
    }
    planes.combine(older, newer, shifted, spare, from, base + degree);
    double[][] dividend = older;
    older = newer;
    newer = spare;
    spare = dividend;
  }

  private int lowestPlace() {
    return Math.max(0, base - 2 * spent - 2);
  }

  private void writeBack(double[][] member, long[] multiplier, int role, int target) {
    long[] zero = new long[limbs.size()];
    planes.setMultiplier(0, multiplier);
    planes.setMultiplier(1, zero);
    planes.setMultiplier(2, zero);
    planes.combine(member, member, member, spare, lowestPlace(), base + degree + 1);
    for (int row = role; row < rows.length; row += 2) {
      for (int i = first(row); i < end(row); i++) {
        planes.take(spare, place(row, i), rows[row - role + target], i);
      }
    }
  }
}
