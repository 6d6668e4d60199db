package org.cofactor.approx.starts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.junit.jupiter.api.Test;

class PointsByAngleTest {
  @Test
  void findsWhatAFullSearchFinds() {
    Random random = new Random(1);
    FloatingField<Complex<Double>> field = DoubleField.INSTANCE.complex();
    List<Point<Complex<Double>>> points = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double size = i % 50 == 0 ? 0 : Math.pow(random.nextDouble(), i % 3 == 0 ? 2 : 0.01);
      double angle = random.nextDouble() * 2 * Math.PI;
      points.add(
          new Point<>(
              field,
              new Complex<>(size * Math.cos(angle), size * Math.sin(angle)),
              random.nextBoolean()));
    }
    List<Point<Complex<Double>>> targets = points.subList(0, 200);
    PointsByAngle<Complex<Double>> sorted = new PointsByAngle<>(targets);
    for (Point<Complex<Double>> point : points) {
      double least =
          IntStream.range(0, 100)
              .mapToDouble(i -> point.logGap(targets.get(2 * i)))
              .min()
              .orElseThrow();
      assertThat(point.logGap(targets.get(sorted.nearest(point, i -> i % 2 == 0))))
          .isEqualTo(least);
    }
  }
}
