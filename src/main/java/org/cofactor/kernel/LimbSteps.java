package org.cofactor.kernel;

import java.math.BigInteger;
import java.util.Arrays;

/** {@link LinearSteps} on {@link Limbs}, where an inversion costs as much as ten steps. */
public final class LimbSteps {
  private LimbSteps() {}

  /** Returns the leading coefficient of each step's divisor. Scales are held times R. */
  public static long[] run(
      Limbs limbs, long[][] rows, int startDegree, int startSpent, boolean truncated, int most) {
    int size = limbs.size();
    long[][] leads = new long[most][];
    long[][] factors = new long[most][];
    long[] olderScale = limbs.multiplier(BigInteger.ONE);
    long[] newerScale = olderScale;
    int degree = startDegree;
    int spent = startSpent;
    int taken = 0;
    for (; taken < most && degree > 1 && !limbs.isZero(rows[1], degree - 1); taken++) {
      long[] lead = Arrays.copyOfRange(rows[1], (degree - 1) * size, degree * size);
      long[] negated = limbs.negated(lead, 0);
      long[] square = limbs.times(lead, lead, 0);
      long[] high = limbs.times(negated, rows[0], degree);
      long[] low = limbs.times(negated, rows[0], degree - 1);
      limbs.addMultiple(
          low,
          0,
          Arrays.copyOfRange(rows[0], degree * size, (degree + 1) * size),
          rows[1],
          degree - 2,
          1);
      spent++;
      degree--;
      for (int i = 0; i < rows.length; i += 2) {
        long[] divisor = rows[i + 1];
        limbs.combine(
            square,
            rows[i],
            low,
            high,
            divisor,
            i == 0 && truncated ? Math.min(spent, degree) : 0,
            i == 0 ? degree : spent + 1);
        rows[i + 1] = rows[i];
        rows[i] = divisor;
      }
      leads[taken] = lead;
      factors[taken] = square;
      long[] scale = limbs.times(square, olderScale, 0);
      olderScale = newerScale;
      newerScale = scale;
    }
    long[] common = limbs.inverted(limbs.times(olderScale, newerScale, 0));
    long[] older = limbs.times(common, newerScale, 0);
    long[] newer = limbs.times(common, olderScale, 0);
    for (int i = 0; i < rows.length; i++) {
      int end = Math.min(rows[i].length / size, i < 2 ? degree + 1 : spent + 1);
      limbs.scale(
          rows[i],
          i % 2 == 0 ? older : newer,
          i < 2 && truncated ? Math.max(0, Math.min(end, spent) - 1) : 0,
          end);
    }
    long[] trueLeads = new long[taken * size];
    for (int i = taken - 1; i >= 0; i--) {
      System.arraycopy(limbs.times(older, leads[i], 0), 0, trueLeads, i * size, size);
      long[] before = limbs.times(newer, factors[i], 0);
      newer = older;
      older = before;
    }
    return trueLeads;
  }
}
