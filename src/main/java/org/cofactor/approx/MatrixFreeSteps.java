package org.cofactor.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.field.FieldVector;
import org.cofactor.field.FloatingField;
import org.cofactor.field.MatrixProduct;
import org.cofactor.linalg.ToeplitzInverse;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;

/**
 * Gauss–Newton steps in linear memory: conjugate gradients on the normal equations, with fast
 * products. Each factor's own block of JᴴJ is Toeplitz, and its inverse is the preconditioner.
 *
 * <p>What is left of the condition number comes from roots that the divisor and all cofactors have
 * nearly in common. That is rare, where a root near both cofactors, which spoils the singular
 * vector, is not.
 */
final class MatrixFreeSteps<T> {
  private static final int MOST_ITERATIONS = 1_500;

  /** Progress is judged over this many iterations. */
  private static final int WINDOW = 12;

  private final FloatingField<T> field;
  private final List<FieldVector<T>> weights;

  /** Kept from the first fit: the factors change too little to matter. */
  private final Map<Integer, ToeplitzInverse<T>> preconditioners = new HashMap<>();

  MatrixFreeSteps(List<FieldVector<T>> weights) {
    this.weights = weights;
    field = Vectors.fieldOf(weights.get(0));
  }

  Linearisation<T> linearise(List<FieldVector<T>> factors, Linearisation.Free free) {
    List<Integer> moving =
        IntStream.range(0, factors.size()).filter(free::includes).boxed().toList();
    List<Integer> missing =
        moving.stream().filter(factor -> !preconditioners.containsKey(factor)).toList();
    Map<Integer, ToeplitzInverse<T>> made = new ConcurrentHashMap<>();
    Work.parallel(
        missing.size(),
        i -> made.put(missing.get(i), new ToeplitzInverse<>(gramColumn(factors, missing.get(i)))));
    preconditioners.putAll(made);
    return new Solver(factors, moving);
  }

  /** The autocorrelation of what multiplies a factor, under each input's middle weight. */
  private FieldVector<T> gramColumn(List<FieldVector<T>> factors, int factor) {
    int length = factors.get(factor).length();
    FieldVector<T> sum = field.vector(length);
    for (int input = 1; input < factors.size(); input++) {
      if (factor == 0 || factor == input) {
        FieldVector<T> other = factors.get(factor == 0 ? input : 0);
        int last = other.length() - 1;
        List<FieldVector<T>> right = List.of(other);
        FieldVector<T> correlation =
            field
                .multiplier(
                    new MatrixProduct<>(
                        List.of(Vectors.conjugate(other).reversed()),
                        right,
                        1,
                        last,
                        last + length))
                .apply(right)
                .get(0);
        T weight = weights.get(input - 1).get(weights.get(input - 1).length() / 2);
        sum.addMultiple(0, field.multiply(weight, weight), correlation, 0, length);
      }
    }
    sum.set(0, field.realPart(sum.get(0)));
    return sum;
  }

  private final class Solver implements Linearisation<T> {
    private final int[] lengths;
    private final List<Integer> moving;
    private final UnaryOperator<List<FieldVector<T>>> forward;
    private final UnaryOperator<List<FieldVector<T>>> adjoint;

    Solver(List<FieldVector<T>> factors, List<Integer> moving) {
      this.moving = moving;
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
            || (i >= WINDOW && logs[i - WINDOW] - logs[i] < 2e-3)) {
          break;
        }
        List<FieldVector<T>> gradient = gradient(rest);
        List<FieldVector<T>> next =
            IntStream.range(0, moving.size())
                .mapToObj(
                    k ->
                        Objects.requireNonNull(preconditioners.get(moving.get(k)))
                            .solve(gradient.get(k)))
                .toList();
        T nextEnergy = field.realPart(inner(gradient, next));
        if (!(field.log2Abs(nextEnergy) / 2 > logs[i] - 0.4 * field.bits())) {
          break;
        }
        addMultiple(next, field.divide(nextEnergy, energy), direction);
        direction = next;
        energy = nextEnergy;
        List<FieldVector<T>> image = weighted(forward.apply(direction));
        T length = field.divide(energy, inner(image, image));
        addMultiple(moving.stream().map(changes::get).toList(), length, direction);
        addMultiple(rest, field.negate(length), image);
      }
      return changes;
    }

    private List<FieldVector<T>> gradient(List<FieldVector<T>> rest) {
      List<FieldVector<T>> full = adjoint.apply(weighted(rest));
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
