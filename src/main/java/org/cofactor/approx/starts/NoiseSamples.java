package org.cofactor.approx.starts;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;

/**
 * Prices what one root more would add to a fit's squared distance, or one root less would save.
 *
 * <p>To first order, either is a linear condition for each input. Its price is the square of its
 * value over its variance under unit noise, as in Karmarkar and Lakshman's formula for one common
 * root (1998). The variances are estimated from how the fit answers a few seeded samples of noise,
 * so this works with any stepper and any weights.
 */
final class NoiseSamples<T, C> {
  static final int SAMPLES = 8;

  final Fitter<T> fitter;
  final FloatingField<C> field;
  final Fit<?> fit;

  /** Each sample has weighted residuals for all inputs. */
  final List<List<FieldVector<T>>> noise;

  NoiseSamples(Fitter<T> fitter, FloatingField<C> field, Fit<?> fit) {
    this.fitter = fitter;
    this.field = field;
    this.fit = fit;
    Random random = new Random(fit.degree());
    noise =
        Stream.generate(() -> fitter.inputs().stream().map(p -> noise(random, p)).toList())
            .limit(SAMPLES)
            .toList();
  }

  private FieldVector<T> noise(Random random, FieldVector<T> like) {
    return like.map(fitter.field(), c -> fitter.field().fromDouble(random.nextGaussian()));
  }

  /** log₂ of the root mean square of all values but the first. */
  double logDeviation(List<C> values) {
    return Vectors.logNorm(values.stream().skip(1).mapToDouble(field::log2Abs).toArray())
        - Math.log(SAMPLES) / Math.log(4);
  }

  /** Takes for each input a condition's value, followed by its values under the noise. */
  double logPrice(List<List<C>> conditions, int degree) {
    return Vectors.logNorm(conditions.stream().mapToDouble(c -> logOwnPrice(c, degree)).toArray());
  }

  /** A pair is two real conditions, whose covariance follows from the mean |a|² and the mean a². */
  private double logOwnPrice(List<C> values, int degree) {
    double logDeviation = logDeviation(values);
    double logRatio = field.log2Abs(values.get(0)) - logDeviation;
    if (degree == 1 || !Double.isFinite(logRatio)) {
      return logRatio;
    }
    C scale = Vectors.powerOfTwo(field, -logDeviation);
    C meanSquare = field.zero();
    for (C value : values.subList(1, values.size())) {
      C unit = field.multiply(value, scale);
      meanSquare = field.add(meanSquare, field.multiply(unit, unit));
    }
    meanSquare = field.multiply(meanSquare, field.fromDouble(1.0 / SAMPLES));
    double flatness = Math.min(1 - 1e-9, Math.pow(2, field.log2Abs(meanSquare)));
    // So few samples look flat by chance, and that is taken for a circle.
    if (flatness < 0.75) {
      return logRatio + 0.5;
    }
    C direction = field.divide(values.get(0), field.conjugate(values.get(0)));
    double along = field.toDouble(field.multiply(direction, field.conjugate(meanSquare)));
    double factor = 2 * (1 - Math.min(along, flatness)) / (1 - flatness * flatness);
    return logRatio + Math.log(factor) / Math.log(4);
  }
}
