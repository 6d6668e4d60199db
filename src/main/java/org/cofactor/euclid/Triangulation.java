package org.cofactor.euclid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/**
 * Theorem 1 of Zítko and Eliaš: column operations that mirror Euclid's steps bring the subresultant
 * matrix S<sub>j</sub> to lower triangular form S<sub>j</sub>·Q<sub>j</sub>.
 *
 * <p>A column is held as a polynomial, whose highest power is its first row, with its column of Q
 * as the two multipliers that make it from f and g.
 *
 * @param <T> the type of the coefficients
 */
public final class Triangulation<T> {
  /** The most columns; the work grows with their cube. */
  public static final int MOST_COLUMNS = 1_000;

  /** Reads the divisor from S<sub>d</sub>, or from S₁ where the degree is not given. */
  static final RemainderMethod METHOD =
      new RemainderMethod() {
        @Override
        public <U> Reduction<U> reduceOrdered(
            Polynomial<U> f, Polynomial<U> g, int degree, boolean extended, Steps<U> steps) {
          return g.degree() == 0
              ? Combination.inputs(f, g, true).get(1).toReduction()
              : new Triangulation<>(
                      f, g, Math.max(1, Math.min(degree, g.degree())), degree, 0, extended, steps)
                  .last.toReduction();
        }
      };

  private final Field<T> field;
  private final int m;
  private final int n;
  private final int index;
  private final List<Combination<T>> original = new ArrayList<>();
  private final List<Combination<T>> finished = new ArrayList<>();
  private final Combination<T> last;

  /** Triangulates S<sub>index</sub>(f, g), for an index from 1 to the lower degree. */
  public static <T> Triangulation<T> of(Polynomial<T> f, Polynomial<T> g, int index) {
    return of(f, g, index, 0);
  }

  /** The same, where a remainder after a divisor of the given degree or less counts as zero. */
  public static <T> Triangulation<T> of(
      Polynomial<T> f, Polynomial<T> g, int index, int gcdDegree) {
    requireIndex(f.degree(), g.degree(), index);
    return new Triangulation<>(f, g, index, 0, gcdDegree, true, new Steps<>(f.field()));
  }

  /** Refuses an index out of range, and a matrix that is too large. */
  public static void requireIndex(int m, int n, int index) {
    if (index < 1 || index > Math.min(m, n)) {
      throw new BadInputException(
          "the index must be from 1 to the lower degree, " + Math.min(m, n) + ", not " + index);
    }
    if (m + n - 2 * index + 2 > MOST_COLUMNS) {
      throw new LimitException(
          "subresultant is limited to "
              + MOST_COLUMNS
              + " columns, and this needs "
              + (m + n - 2 * index + 2)
              + "; use half-gcd");
    }
  }

  private Triangulation(
      Polynomial<T> f,
      Polynomial<T> g,
      int index,
      int stopDegree,
      int gcdDegree,
      boolean extended,
      Steps<T> steps) {
    field = f.field();
    m = f.degree();
    n = g.degree();
    this.index = index;
    requireIndex(m, n, index);
    List<Combination<T>> inputs = Combination.inputs(f, g, extended);
    List<Combination<T>> ofF = shifts(inputs.get(0), n - index + 1);
    List<Combination<T>> ofG = shifts(inputs.get(1), m - index + 1);
    original.addAll(ofF);
    original.addAll(ofG);
    List<Combination<T>> a = m >= n ? ofF : ofG;
    List<Combination<T>> b = m >= n ? ofG : ofF;
    Combination<T> divisor = lowest(b);
    while (!a.isEmpty() && divisor.degree() > stopDegree) {
      Work.progress("subresultant", (double) finished.size() / original.size());
      divide(a, b, gcdDegree, steps);
      int kept = Math.max(0, lowest(a).degree() - index + 1);
      finished.addAll(b.subList(0, b.size() - kept));
      List<Combination<T>> rest = new ArrayList<>(b.subList(b.size() - kept, b.size()));
      b = a;
      a = rest;
      divisor = lowest(b).value().isZero() ? divisor : lowest(b);
    }
    finished.addAll(a);
    finished.addAll(b);
    last = divisor;
  }

  private static <T> List<Combination<T>> shifts(Combination<T> p, int count) {
    List<Combination<T>> columns = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      columns.add(new Combination<>(p.value().shift(k), p.s().shift(k), p.t().shift(k), 0));
    }
    return columns;
  }

  private static <T> Combination<T> lowest(List<Combination<T>> block) {
    return block.get(block.size() - 1);
  }

  /** One stage of Euclid's algorithm, on every column of block a. */
  private void divide(
      List<Combination<T>> a, List<Combination<T>> b, int gcdDegree, Steps<T> steps) {
    int degree = lowest(b).degree();
    steps.divided(lowest(a).degree(), degree, lowest(b).value().leading());
    double size = steps.headSize(lowest(a).value(), degree);
    while (lowest(a).degree() >= degree) {
      Work.checkpoint();
      int top = lowest(a).degree();
      T sigma = field.divide(lowest(a).value().leading(), lowest(b).value().leading());
      size = Math.max(size, steps.headSize(lowest(a).value(), degree));
      for (int k = 0; k < a.size(); k++) {
        Combination<T> column =
            a.get(a.size() - 1 - k)
                .addMultiple(field.negate(sigma), 0, b.get(b.size() - 1 - k - (top - degree)));
        a.set(a.size() - 1 - k, column.withValue(column.value().slice(0, top + k)));
      }
      Work.trace(
          () ->
              "subtract σ = "
                  + steps.show(sigma)
                  + " times columns of the divisor from "
                  + a.size()
                  + " columns, which become "
                  + steps.show(lowest(a).value()));
    }
    int length =
        steps.settle(lowest(a).value().toVector().slice(0, degree), degree - 1, 0, size, degree)
            + 1;
    for (int k = 0; k < a.size(); k++) {
      Combination<T> column = a.get(a.size() - 1 - k);
      a.set(
          a.size() - 1 - k,
          column.withValue(
              column.value().slice(0, degree <= gcdDegree || length == 0 ? 0 : length + k)));
    }
  }

  /** S<sub>j</sub>, row by row. */
  public List<List<T>> matrix() {
    return rows(m + n - index + 1, (row, c) -> entry(original.get(c), row));
  }

  /** S<sub>j</sub>·Q<sub>j</sub>, row by row. */
  public List<List<T>> triangular() {
    return rows(m + n - index + 1, (row, c) -> entry(finished.get(c), row));
  }

  /** Q<sub>j</sub>, row by row. */
  public List<List<T>> transformation() {
    int ofF = n - index + 1;
    return rows(
        original.size(),
        (row, c) ->
            row < ofF
                ? finished.get(c).s().coefficient(ofF - 1 - row)
                : finished.get(c).t().coefficient(original.size() - 1 - row));
  }

  /** The number of nonzero columns of the triangular form. */
  public int rank() {
    return (int) finished.stream().filter(column -> !column.value().isZero()).count();
  }

  /** The last nonzero column, which holds the gcd if the rank is not full. */
  public Optional<Polynomial<T>> gcd() {
    return rank() < original.size()
        ? Optional.of(finished.get(rank() - 1).value())
        : Optional.empty();
  }

  private T entry(Combination<T> column, int row) {
    return column.value().coefficient(m + n - index - row);
  }

  private List<List<T>> rows(int count, BiFunction<Integer, Integer, T> entry) {
    return IntStream.range(0, count)
        .mapToObj(
            row -> IntStream.range(0, original.size()).mapToObj(c -> entry.apply(row, c)).toList())
        .toList();
  }
}
