package org.cofactor.approx.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.budget.Costs;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.linalg.Vectors;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The damped block's columns of the Jacobian, after a {@link BandedProjection} has rotated them. In
 * each group the solved block can cancel the first rows, the head; the tails make a small problem.
 */
final class ReducedJacobian<T> implements Stepper.Linearisation<T> {
  /** The column of one coefficient, by group, and its length. */
  private record Column<T>(int factor, int power, List<FieldVector<T>> rows, T length) {}

  private final BandedProjection<T> projection;
  private final FloatingField<T> field;
  private final List<Column<T>> columns = new ArrayList<>();

  /** The heaviest group first, which keeps QR accurate on rows that lie decades apart. */
  private final int[] order;

  /** A row that forbids a change of the factors' scale, which the products cannot see. */
  private final FieldVector<T> gauge;

  private @Nullable Qr<T> damped;
  private double logFactorisedDamping;

  ReducedJacobian(BandedProjection<T> projection, List<FieldVector<T>> factors) {
    this.projection = projection;
    field = projection.data.field;
    projection.budget.spend(rotationCost(field, projection.lengths, projection.solved));
    for (int factor = 0; factor < factors.size(); factor++) {
      for (int k = 0; !projection.solved.includes(factor) && k < projection.lengths[factor]; k++) {
        columns.add(column(factors, factor, k));
      }
    }
    List<FieldVector<T>> first = columns.get(0).rows;
    order =
        IntStream.range(0, first.size())
            .boxed()
            .sorted(Comparator.comparingDouble(group -> -Vectors.logNorm(first.get(group))))
            .mapToInt(group -> group)
            .toArray();
    gauge = field.vector(columns.size());
    FieldVector<T> lengths = field.vector(columns.size());
    for (int j = 0; j < columns.size(); j++) {
      Column<T> column = columns.get(j);
      gauge.set(j, field.conjugate(factors.get(column.factor).get(column.power)));
      lengths.set(j, column.length);
    }
    gauge.multiplyEach(lengths);
    Vectors.normalise(gauge);
    gauge.multiplyEach(lengths);
  }

  static double rotationCost(FloatingField<?> field, int[] lengths, Block solved) {
    double columns = BandedProjection.count(lengths, solved.other());
    return Costs.reflections(
        field,
        (columns + 4) * (BandedProjection.count(lengths, solved) + 8),
        BandedProjection.band(lengths, solved));
  }

  static double factorisationCost(FloatingField<?> field, int[] lengths, Block solved) {
    double columns = BandedProjection.count(lengths, solved.other());
    double tail = (lengths.length - 2.0) * lengths[0] + columns;
    return Costs.reflections(field, columns * (columns / 2 + 4), tail);
  }

  private Column<T> column(List<FieldVector<T>> factors, int factor, int power) {
    Work.checkpoint();
    List<FieldVector<T>> byInput = new ArrayList<>();
    T squares = field.zero();
    for (int input = 0; input + 1 < factors.size(); input++) {
      FieldVector<T> run =
          factor == 0 || factor == input + 1
              ? projection.weighted(input, factors.get(factor == 0 ? input + 1 : 0), power)
              : field.vector(0);
      squares = field.add(squares, Vectors.inner(run, run));
      byInput.add(run.slice(-power, projection.data.weights.get(input).length() - power));
    }
    return new Column<>(factor, power, projection.rotate(byInput), field.sqrt(squares));
  }

  private int head(int group) {
    return projection.lengths[projection.factorOf(group)];
  }

  private FieldVector<T> tails(List<FieldVector<T>> rotated) {
    FieldVector<T> tails =
        field.vector(IntStream.of(order).map(g -> rotated.get(g).length() - head(g)).sum());
    int at = 0;
    for (int group : order) {
      int count = rotated.get(group).length() - head(group);
      tails.copy(at, rotated.get(group), head(group), count);
      at += count;
    }
    return tails;
  }

  /** The tails, over the gauge, over the damping's diagonal. */
  private Qr<T> factorised(double logDamping) {
    if (damped != null && logDamping == logFactorisedDamping) {
      return damped;
    }
    projection.budget.spend(factorisationCost(field, projection.lengths, projection.solved));
    int count = columns.size();
    int rows = tails(columns.get(0).rows).length();
    int[] ends = IntStream.range(0, count).map(j -> rows + 2 + j).toArray();
    Qr<T> qr = new Qr<>(field, new Skyline(rows + 1 + count, new int[count], ends));
    T damping = Vectors.powerOfTwo(field, Math.max(logDamping, -field.bits()));
    for (int j = 0; j < count; j++) {
      qr.put(0, j, tails(columns.get(j).rows));
      qr.put(rows, j, gauge.get(j));
      qr.put(rows + 1 + j, j, field.multiply(damping, columns.get(j).length));
    }
    damped = qr.factorise();
    logFactorisedDamping = logDamping;
    return qr;
  }

  @Override
  public Stepper.Step<T> step(List<FieldVector<T>> residuals, double logDamping) {
    projection.budget.spend(
        rotationCost(field, projection.lengths, projection.solved) * 4 / (columns.size() + 4));
    List<FieldVector<T>> rotated = projection.rotate(residuals);
    List<FieldVector<T>> change = complete(rotated, factorised(logDamping).solve(tails(rotated)));
    return new Stepper.Step<>(
        change, Vectors.logNorm(tails(rotated)), () -> projection.unexplained(rotated));
  }

  /**
   * Takes the damped block's change off the rows, and finds the solved block's from their heads.
   */
  private List<FieldVector<T>> complete(List<FieldVector<T>> rotated, FieldVector<T> own) {
    for (int j = 0; j < columns.size(); j++) {
      Vectors.addMultiple(rotated, field.negate(own.get(j)), columns.get(j).rows);
    }
    List<FieldVector<T>> change = projection.backSubstitute(rotated);
    for (int j = 0; j < columns.size(); j++) {
      change.get(columns.get(j).factor).set(columns.get(j).power, own.get(j));
    }
    return change;
  }

  /** Applies the divisor's block of (JᴴJ)⁻¹, its covariance under unit noise, up to its scale. */
  FieldVector<T> covariance(FieldVector<T> x) {
    List<FieldVector<T>> heads =
        columns.get(0).rows.stream().map(rows -> field.vector(rows.length())).toList();
    FieldVector<T> own = x;
    if (projection.solved == Block.DIVISOR) {
      heads.get(0).copy(0, projection.groups().get(0).solveAdjointR(x), 0, x.length());
      own = field.vector(columns.size());
      for (int j = 0; j < columns.size(); j++) {
        own.set(j, field.negate(Vectors.inner(columns.get(j).rows.get(0), heads.get(0))));
      }
    }
    Qr<T> qr = factorised(Double.NEGATIVE_INFINITY);
    return complete(heads, qr.solveR(qr.solveAdjointR(own))).get(0);
  }
}
