package org.cofactor.approx.starts;

import java.util.ArrayList;
import java.util.List;

/**
 * A root, with its conjugate if the degree is 2, that may join or leave a divisor.
 *
 * @param logPrice log₂ of the root of the change in the squared distance
 */
record RootOffer<C>(Point<C> point, int degree, double logPrice) {
  List<Point<C>> points() {
    return degree == 2 ? List.of(point, point.conjugate()) : List.of(point);
  }

  double logUnitPrice() {
    return logPrice - (degree - 1) / 2.0;
  }

  /**
   * Unpriced. For a real polynomial, one of each conjugate pair, and the real roots made exactly
   * real.
   */
  static <C> List<RootOffer<C>> grouped(List<Point<C>> roots, boolean real) {
    List<RootOffer<C>> groups = new ArrayList<>();
    List<Point<C>> left = new ArrayList<>(roots);
    while (!left.isEmpty()) {
      Point<C> root = left.remove(left.size() - 1);
      Point<C> mirror = root.conjugate();
      int partner = real ? mirror.nearest(left) : -1;
      boolean paired = partner >= 0 && mirror.logGap(left.get(partner)) < mirror.logGap(root);
      if (paired) {
        left.remove(partner);
      }
      groups.add(new RootOffer<>(real && !paired ? root.realPart() : root, paired ? 2 : 1, 0));
    }
    return groups;
  }
}
