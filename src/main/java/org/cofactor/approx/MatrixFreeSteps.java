package org.cofactor.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.linalg.MosaicInverse;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * Gauss–Newton steps in linear memory: conjugate gradients on the normal equations, with fast
 * products. Under one weight for each input JᴴJ is made of Toeplitz blocks, and its inverse is the
 * preconditioner. The diagonal blocks alone will not do: moving a smooth factor from the divisor to
 * the cofactors changes the products very little, and hundreds of such directions stall the
 * iteration.
 */
final class MatrixFreeSteps<T> {
  private static final int MOST_ITERATIONS = 80;

  /** A solve that takes more iterations has the preconditioner rebuilt for the next. */
  private static final int MOST_BEFORE_REBUILDING = 15;

  /** Progress is judged over this many iterations. */
  private static final int WINDOW = 4;

  private final FloatingField<T> field;
  private final List<FieldVector<T>> weights;

  /** Kept from step to step, while the factors change too little to matter. */
  private final Map<Linearisation.Free, MosaicInverse<T>> preconditioners =
      new EnumMap<>(Linearisation.Free.class);

  MatrixFreeSteps(List<FieldVector<T>> weights) {
    this.weights = weights;
    field = Vectors.fieldOf(weights.get(0));
  }

  Linearisation<T> linearise(List<FieldVector<T>> factors, Linearisation.Free free) {
    return new Solver(factors, free);
  }

  private final class Solver implements Linearisation<T> {
    private final int[] lengths;
    private final Linearisation.Free free;
    private final List<Integer> moving;
    private final MosaicInverse<T> preconditioner;
    private final UnaryOperator<List<FieldVector<T>>> forward;
    private final UnaryOperator<List<FieldVector<T>>> adjoint;

    Solver(List<FieldVector<T>> factors, Linearisation.Free free) {
      this.free = free;
      moving = IntStream.range(0, factors.size()).filter(free::includes).boxed().toList();
      lengths = factors.stream().mapToInt(FieldVector::length).toArray();
      int inputs = factors.size() - 1;
      List<FieldVector<T>> entries = new ArrayList<>();
      for (int input = 1; input <= inputs; input++) {
        for (int factor : moving) {
          entries.add(
              factor == 0
                  ? factors.get(input)
                  : factor == input ? factors.get(0) : field.vector(0));
        }
      }
      int longest = entries.stream().mapToInt(FieldVector::length).max().orElseThrow();
      List<FieldVector<T>> flipped = new ArrayList<>();
      for (int column = 0; column < moving.size(); column++) {
        for (int row = 0; row < inputs; row++) {
          FieldVector<T> entry = entries.get(row * moving.size() + column);
          flipped.add(
              entry.length() == 0 ? entry : Vectors.conjugate(entry.slice(0, longest)).reversed());
        }
      }
      int rows = weights.stream().mapToInt(FieldVector::length).max().orElseThrow();
      int columns = moving.stream().mapToInt(factor -> lengths[factor]).max().orElseThrow();
      forward =
          field.multiplier(
              new MatrixProduct<>(
                  entries, moving.stream().map(factors::get).toList(), moving.size(), 0, rows));
      adjoint =
          field.multiplier(
              new MatrixProduct<>(flipped, weights, inputs, longest - 1, longest - 1 + columns));
      preconditioner = preconditioners.computeIfAbsent(free, unused -> invert(entries));
    }

    /** The factors' scale is free, so JᴴJ is singular until a little is added to its diagonal. */
    private MosaicInverse<T> invert(List<FieldVector<T>> entries) {
      List<List<FieldVector<T>>> firstColumns = new ArrayList<>();
      for (int column = 0; column < moving.size(); column++) {
        List<FieldVector<T>> image = new ArrayList<>();
        for (FieldVector<T> weight : weights) {
          FieldVector<T> entry =
              entries.get(image.size() * moving.size() + column).slice(0, weight.length());
          T middle = weight.get(weight.length() / 2);
          entry.scale(field.multiply(middle, middle), 0, entry.length());
          image.add(entry);
        }
        firstColumns.add(timesAdjoint(image));
      }
      for (int exponent = -(int) (0.65 * field.bits()); ; exponent += 8) {
        for (int b = 0; b < moving.size(); b++) {
          FieldVector<T> own = firstColumns.get(b).get(b);
          own.set(0, field.add(own.get(0), field.scalb(own.get(0), exponent)));
        }
        try {
          return new MosaicInverse<>(firstColumns);
        } catch (ArithmeticException indefinite) {
          if (exponent > -8) {
            throw indefinite;
          }
        }
      }
    }

    @Override
    public List<FieldVector<T>> solve(List<FieldVector<T>> residuals) {
      List<FieldVector<T>> rest = residuals.stream().map(r -> r.slice(0, r.length())).toList();
      List<FieldVector<T>> changes = Arrays.stream(lengths).mapToObj(field::vector).toList();
      List<FieldVector<T>> direction = List.of();
      T energy = field.one();
      double[] logs = new double[MOST_ITERATIONS];
      for (int i = 0; i < MOST_ITERATIONS; i++) {
        Work.checkpoint();
        logs[i] = field.log2Abs(inner(rest, rest)) / 2;
        if (logs[i] < logs[0] - 0.7 * field.bits()
            || (i >= WINDOW && logs[i - WINDOW] - logs[i] < 1e-4)) {
          break;
        }
        if (i == MOST_BEFORE_REBUILDING) {
          preconditioners.remove(free);
        }

        List<FieldVector<T>> gradient = timesAdjoint(weighted(rest));
        List<FieldVector<T>> next = preconditioner.solve(gradient);
        T nextEnergy = field.realPart(inner(gradient, next));
        if (!(field.log2Abs(nextEnergy) / 2 > logs[i] - 10)) {
          break;
        }
        addMultiple(next, field.divide(nextEnergy, energy), direction);
        direction = next;
        energy = nextEnergy;
        List<FieldVector<T>> image = weighted(forward.apply(direction));
        T length = field.divide(field.realPart(inner(direction, gradient)), inner(image, image));
        addMultiple(moving.stream().map(changes::get).toList(), length, direction);
        addMultiple(rest, field.negate(length), image);
      }

      return changes;
    }

    private List<FieldVector<T>> timesAdjoint(List<FieldVector<T>> rows) {
      List<FieldVector<T>> full = adjoint.apply(rows);
      return IntStream.range(0, moving.size())
          .mapToObj(k -> full.get(k).slice(0, lengths[moving.get(k)]))
          .toList();
    }
  }

  private List<FieldVector<T>> weighted(List<FieldVector<T>> rows) {
    List<FieldVector<T>> products = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      products.add(rows.get(i).slice(0, weights.get(i).length()));
      products.get(i).multiplyEach(weights.get(i));
    }
    return products;
  }

  private T inner(List<FieldVector<T>> x, List<FieldVector<T>> y) {
    T sum = field.zero();
    for (int i = 0; i < x.size(); i++) {
      sum = field.add(sum, Vectors.inner(x.get(i), y.get(i)));
    }
    return sum;
  }

  private void addMultiple(List<FieldVector<T>> sum, T c, List<FieldVector<T>> x) {
    for (int i = 0; i < x.size(); i++) {
      sum.get(i).addMultiple(0, c, x.get(i), 0, x.get(i).length());
    }
  }
}
