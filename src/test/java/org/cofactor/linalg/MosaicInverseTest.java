package org.cofactor.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cofactor.budget.Budget;
import org.cofactor.control.Listener;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;
import org.junit.jupiter.api.Test;

class MosaicInverseTest {
  /** The first columns of AᴴA, where A is a square matrix of convolutions by these polynomials. */
  private static <T> List<List<FieldVector<T>>> gram(List<FieldVector<T>> entries, int[] lengths) {
    Convolutions<T> matrix = new Convolutions<>(entries, lengths);
    int count = lengths.length;
    return IntStream.range(0, count)
        .mapToObj(
            column ->
                matrix.timesAdjoint(
                    IntStream.range(0, count)
                        .mapToObj(row -> entries.get(row * count + column))
                        .toList()))
        .toList();
  }

  private static <T> double logResidual(
      FloatingField<T> field, int[] lengths, int direct, Random random) {
    List<FieldVector<T>> entries = new ArrayList<>();
    for (int i = 0; i < lengths.length * lengths.length; i++) {
      FieldVector<T> entry = field.vector(200);
      for (int k = 0; k < entry.length(); k++) {
        entry.set(
            k,
            field.from(
                new Complex<>(
                    Rational.of(random.nextGaussian()),
                    Rational.of(field.isReal() ? 0 : random.nextGaussian()))));
      }
      entries.add(entry);
    }
    List<List<FieldVector<T>>> columns = gram(entries, lengths);
    List<FieldVector<T>> x =
        Arrays.stream(lengths).mapToObj(length -> Vectors.generic(field, length)).toList();
    Convolutions<T> matrix = new Convolutions<>(entries, lengths);
    MosaicInverse<T> inverse = new MosaicInverse<>(columns, direct);
    List<FieldVector<T>> error = inverse.solve(matrix.timesAdjoint(matrix.times(x)));
    Vectors.addMultiple(error, field.from(-1), x);
    return Math.max(Vectors.logNormOfAll(error), inverse.logResidual(columns));
  }

  @Test
  void doublingInvertsAtEveryShapeAndBaseCase() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      int[] lengths = random.ints(1 + round % 3, 1, 120).toArray();
      int direct = new int[] {0, 1, 3, 7, 127}[round % 5];
      FloatingField<?> field =
          round % 2 == 0 ? DoubleField.INSTANCE : DoubleField.INSTANCE.complex();
      assertThat(logResidual(field, lengths, direct, random))
          .as("%s by %d", Arrays.toString(lengths), direct)
          .isLessThan(-35);
    }
  }

  @Test
  void aMatrixThatDefeatsDoublingIsInvertedStepByStep() {
    Polynomial<Double> stopBand = Polynomial.of(1.0, 1.0).pow(12);
    List<FieldVector<Double>> entries =
        IntStream.range(300, 304)
            .mapToObj(
                length ->
                    stopBand
                        .multiply(Polynomial.of(Vectors.generic(DoubleField.INSTANCE, length)))
                        .toVector())
            .toList();
    List<List<FieldVector<Double>>> columns = gram(entries, new int[] {3_000, 3_000});
    List<String> trace = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public boolean wantsSteps() {
            return true;
          }

          @Override
          public void step(String line) {
            trace.add(line);
          }
        };
    MosaicInverse<Double> inverse =
        Work.run(
            1,
            null,
            null,
            listener,
            () -> new MosaicInverter().invert(columns, -47, Budget.unlimited()));
    assertThat(trace).singleElement().asString().contains("step by step");
    assertThat(Vectors.logNormOfAll(inverse.solve(columns.get(0)))).isFinite();
  }
}
