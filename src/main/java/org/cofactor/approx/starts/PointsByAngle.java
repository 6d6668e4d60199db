package org.cofactor.approx.starts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;

/** Points in the order of their angles, so that the nearest to another is found among a few. */
final class PointsByAngle<C> {
  private static final double ANGLE_ERROR = 1e-12;

  private final List<Point<C>> points;
  private final int[] order;
  private final double[] angles;

  PointsByAngle(List<Point<C>> points) {
    this.points = points;
    double[] unsorted = points.stream().mapToDouble(PointsByAngle::angle).toArray();
    order =
        IntStream.range(0, unsorted.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> unsorted[i]))
            .mapToInt(i -> i)
            .toArray();
    angles = IntStream.of(order).mapToDouble(i -> unsorted[i]).toArray();
  }

  private static <C> double angle(Point<C> point) {
    if (!point.field().isFinite(point.value())) {
      return 0;
    }
    Complex<Rational> value = point.field().exact(point.value());
    double angle = Math.atan2(value.imaginary().doubleValue(), value.real().doubleValue());
    return point.inverted() ? -angle : angle;
  }

  /**
   * The index of the nearest allowed one; −1 if there is none. A gap is at least |value|·sin(angle
   * between).
   */
  int nearest(Point<C> point, IntPredicate allowed) {
    double angle = angle(point);
    double logSize = point.field().log2Abs(point.value());
    int found = Arrays.binarySearch(angles, angle);
    int start = found < 0 ? -found - 1 : found;
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int direction : new int[] {1, -1}) {
      for (int k = direction > 0 ? 0 : 1; k <= order.length && order.length > 0; k++) {
        int at = Math.floorMod(start + direction * k, order.length);
        double between =
            Math.abs(Math.IEEEremainder(angles[at] - angle, 2 * Math.PI)) - ANGLE_ERROR;
        if (logSize + Math.log(Math.sin(Math.min(between, Math.PI / 2))) / Math.log(2) > least) {
          break;
        }
        if (!allowed.test(order[at])) {
          continue;
        }
        double gap = point.logGap(points.get(order[at]));
        if (nearest < 0 || gap < least || (gap == least && order[at] < nearest)) {
          nearest = order[at];
          least = gap;
        }
      }
    }
    return nearest;
  }
}
