package org.cofactor.proof;

import java.util.stream.IntStream;

/**
 * Proves, inside one disc, that no polynomial within the tolerance of an input has a root in a
 * smaller disc. The far estimates are bounded once for the whole window, by log|1 + w| ≥ Re w −
 * |w|².
 */
public final class Window {
  /** An estimate is far beyond this many radii, where the second-order terms are negligible. */
  private static final double FAR = 64;

  /** Covers the rounding of a distance. */
  private static final double SHRINK = 1 - 0x1p-49;

  private final Clearance input;
  private final double centreX;
  private final double centreY;
  private final int[] near;

  /** log₂ of ∏|z − zⱼ| over the far estimates: its value at the centre, less the second order. */
  private final double logFar;

  /** The gradient of that logarithm at the centre. */
  private final double slopeX;

  private final double slopeY;

  /** Σ|wⱼ|/|z − zⱼ| over the far estimates. */
  private final double farPull;

  /** The centre is within {@link Clearance#LARGEST}. */
  public Window(Clearance input, double x, double y, double radius) {
    this.input = input;
    centreX = x;
    centreY = y;
    WideProduct squares = new WideProduct();
    double nearest = Math.pow(Math.max(FAR * radius, Clearance.LEAST_GAP), 2);
    IntStream.Builder kept = IntStream.builder();
    double pull = 0;
    double across = 0;
    double up = 0;
    double curvature = 0;
    for (int j = 0; j < input.count(); j++) {
      double dx = x - input.x(j);
      double dy = y - input.y(j);
      double square = dx * dx + dy * dy;
      if (square > nearest) {
        double inverse = 1 / square;
        squares.times(square);
        across += dx * inverse;
        up += dy * inverse;
        curvature += inverse;
        pull += input.weights[j] * Math.sqrt(inverse);
      } else {
        kept.add(j);
      }
    }
    near = kept.build().toArray();
    logFar = squares.log() / 2 - curvature * radius * radius / Math.log(2);
    slopeX = across / Math.log(2);
    slopeY = up / Math.log(2);
    farPull = pull * FAR / (FAR - 2);
  }

  /** The number of estimates that each test goes through. */
  public int nearCount() {
    return near.length;
  }

  /** Whether no point of both this closed disc and the window can be such a root. */
  public boolean isClear(double x, double y, double radius) {
    WideProduct product = new WideProduct();
    double pull = farPull;
    for (int j : near) {
      double dx = x - input.x(j);
      double dy = y - input.y(j);
      double gap = Math.sqrt(dx * dx + dy * dy) * SHRINK - radius;
      if (!(gap > Clearance.LEAST_GAP)) {
        return false;
      }
      product.times(gap);
      pull += input.weights[j] / gap;
    }
    double rest = 1 - 0x1p-20 - pull;
    double tilt =
        slopeX * (x - centreX)
            + slopeY * (y - centreY)
            - Math.sqrt(slopeX * slopeX + slopeY * slopeY) * radius;
    return rest > 0x1p-10
        && input.logScale + logFar + tilt + product.log() + Math.log(rest) / Math.log(2)
            > input.reach.logUpTo(Math.sqrt(x * x + y * y) + radius + Clearance.LEAST_GAP);
  }
}
