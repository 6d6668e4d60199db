package org.cofactor.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Cholesky;
import org.cofactor.linalg.Sylvester;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Weighting;
import org.cofactor.work.Work;

/**
 * Finds a {@link Weighting} by the iteration V ← (Sᴴ·B(V)⁻¹·S)⁻¹. That map is monotone and
 * homogeneous, so this is a power iteration, and V tends to the weights that prove the most.
 *
 * @param <T> the type of the entries
 */
final class WeightingSearch<T> {
  /** It has nearly converged after eight. */
  private static final int MOST_STEPS = 14;

  private static final int USUAL_STEPS = 5;

  /** Leaves room for rounding the evidence. */
  private static final Rational MARGIN = Rational.of(129, 128);

  private final List<Metric> metrics;
  private final Rational tolerance;
  private final int degree;
  private final FloatingField<T> field;
  private final Sylvester layout;
  private final int zeros;
  private final int order;

  private WeightingSearch(
      List<Metric> metrics, Rational tolerance, int degree, FloatingField<T> field) {
    this.metrics = metrics;
    this.tolerance = tolerance;
    this.degree = degree;
    this.field = field;
    layout = Weighting.layout(metrics, degree);
    zeros = DegreeBound.commonZeros(metrics);
    order = layout.columns();
  }

  /** Evidence that excludes the degree, already checked; nothing if the budget has no room. */
  static Optional<Weighting> exclude(Problem problem, int degree, Budget budget) {
    if (degree <= DegreeBound.commonZeros(problem.metrics())) {
      return Optional.empty();
    }
    // The normal equations square the condition of S, and the weights' own comes on top.
    BinaryField reals = new BinaryField(Math.min(2_000, 128 + 3 * problem.bitsNeeded()));
    FloatingField<?> field =
        problem.metrics().stream().map(Metric::input).allMatch(Polynomial::isReal)
            ? reals
            : reals.complex();
    WeightingSearch<?> search =
        new WeightingSearch<>(problem.metrics(), problem.tolerance().orElseThrow(), degree, field);
    return budget.affords(USUAL_STEPS * search.stepCost(), 1)
        ? Work.quietly(() -> search.run(budget))
        : Optional.empty();
  }

  private double stepCost() {
    double rows = layout.rows();
    return Costs.multiplyAdd(field)
        * (rows * rows * (rows / 6 + order / 3.0) + (double) order * order * (rows / 3 + order));
  }

  private Optional<Weighting> run(Budget budget) {
    List<FieldVector<T>> columns = subresultant();
    T square = field.from(Complex.of(tolerance.multiply(tolerance).multiply(MARGIN)));
    layout.scaleByEnvelopes();
    List<FieldVector<T>> inverse = diagonal(-2);
    List<FieldVector<T>> weights = diagonal(2);
    for (int step = 0; step < MOST_STEPS && budget.affords(stepCost(), 1); step++) {
      budget.spend(stepCost());
      Cholesky<T> spread = spread(weights).orElse(null);
      if (spread == null) {
        break;
      }
      List<FieldVector<T>> whitened = solved(spread, columns);
      List<FieldVector<T>> next = gram(whitened);
      if (exceeds(next, field.one(), inverse, square)) {
        budget.spend(2 * stepCost());
        return Optional.of(evidence(weights, spread, whitened))
            .filter(found -> found.proves(metrics, tolerance, degree - 1));
      }
      Cholesky<T> factor = Cholesky.of(field, order, (i, k) -> next.get(i).get(k)).orElse(null);
      // By monotony, no later weights could then do better.
      if (factor == null || exceeds(inverse, square, next, field.one())) {
        break;
      }
      inverse = next;
      weights = gram(solved(factor, diagonal(0)));
    }
    return Optional.empty();
  }

  private List<FieldVector<T>> solved(Cholesky<T> factor, List<FieldVector<T>> columns) {
    List<FieldVector<T>> solutions = new ArrayList<>(columns);
    Work.parallel(order, k -> solutions.set(k, factor.forward(columns.get(k))));
    return solutions;
  }

  /** Whether a·A − b·B seems positive definite. */
  private boolean exceeds(List<FieldVector<T>> first, T a, List<FieldVector<T>> second, T b) {
    return Cholesky.of(
            field,
            order,
            (i, k) ->
                field.subtract(
                    field.multiply(a, first.get(i).get(k)),
                    field.multiply(b, second.get(i).get(k))))
        .isPresent();
  }

  /** A power of the sizes that the cofactors' coefficients can be expected to have. */
  private List<FieldVector<T>> diagonal(int power) {
    List<FieldVector<T>> rows = Stream.generate(() -> field.vector(order)).limit(order).toList();
    for (int i = 0; i < order; i++) {
      rows.get(i).set(i, field.scalb(field.one(), power * layout.columnExponent(i)));
    }
    return rows;
  }

  private List<FieldVector<T>> subresultant() {
    List<FieldVector<T>> columns =
        Stream.generate(() -> field.vector(layout.rows())).limit(order).toList();
    for (Sylvester.Block block : layout.blocks()) {
      Polynomial<T> input = metrics.get(block.input()).input().shift(-zeros).to(field);
      FieldVector<T> signed = (block.negated() ? input.negate() : input).toVector();
      for (int k = 0; k < block.columns(); k++) {
        columns.get(block.firstColumn() + k).copy(block.firstRow() + k, signed, 0, signed.length());
      }
    }
    return columns;
  }

  /** The rows of Xᴴ·X, from the columns of X. */
  private List<FieldVector<T>> gram(List<FieldVector<T>> columns) {
    List<FieldVector<T>> rows = Stream.generate(() -> field.vector(order)).limit(order).toList();
    int[] firsts =
        columns.stream().mapToInt(c -> c.length() - c.reversed().significantLength()).toArray();
    Work.parallel(
        order,
        i -> {
          Work.checkpoint();
          for (int k = 0; k <= i; k++) {
            int first = Math.max(firsts[i], firsts[k]);
            T entry =
                columns.get(i).inner(first, columns.get(k), first, columns.get(i).length() - first);
            rows.get(k).set(i, field.conjugate(entry));
            rows.get(i).set(k, k == i ? field.realPart(entry) : entry);
          }
        });
    return rows;
  }

  /** Factorises B(V). A row that no coefficient can move is zero in S too, and is left out. */
  private Optional<Cholesky<T>> spread(List<FieldVector<T>> weights) {
    List<FieldVector<T>> sum =
        Stream.generate(() -> field.vector(layout.rows())).limit(layout.rows()).toList();
    for (Sylvester.Block left : layout.blocks()) {
      for (Sylvester.Block right : layout.blocks()) {
        int length =
            left.input() == right.input()
                ? metrics.get(left.input()).input().degree() + 1 - zeros
                : 0;
        for (int k = 0; k < length; k++) {
          T factor = field.from(Complex.of(Weighting.factor(metrics, left.input(), k + zeros)));
          for (int a = 0; a < left.columns(); a++) {
            int count = Math.min(right.columns(), left.firstRow() + a + 1 - right.firstRow());
            sum.get(left.firstRow() + k + a)
                .addMultiple(
                    right.firstRow() + k,
                    factor,
                    weights.get(left.firstColumn() + a),
                    right.firstColumn(),
                    Math.max(0, count));
          }
        }
      }
    }
    return Cholesky.of(
        field,
        sum.size(),
        (i, k) -> i == k && sum.get(i).isZero(i) ? field.one() : sum.get(i).get(k));
  }

  private Weighting evidence(
      List<FieldVector<T>> weights, Cholesky<T> spread, List<FieldVector<T>> whitened) {
    List<FieldVector<T>> columns = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      FieldVector<T> column = field.vector(layout.rows());
      for (int j = 0; j < order; j++) {
        column.addMultiple(0, weights.get(j).get(k), whitened.get(j), 0, column.length());
      }
      columns.add(spread.backward(column));
    }
    DecimalGrid grid = new DecimalGrid();
    Function<T, Complex<Rational>> decimal =
        z -> grid.round(field.exact(z), field.log2Abs(z), field.digits());
    return new Weighting(
        degree,
        IntStream.range(0, order)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, i).mapToObj(weights.get(i)::get).map(decimal).toList())
            .toList(),
        IntStream.range(0, layout.rows())
            .mapToObj(i -> columns.stream().map(c -> c.get(i)).map(decimal).toList())
            .toList());
  }
}
