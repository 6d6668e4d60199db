package org.cofactor.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.work.Work;

/**
 * Dense evaluation and interpolation (Brown, "On Euclid's algorithm and the computation of
 * polynomial greatest common divisors", 1971). The first variable is the main one. Each other runs
 * through the powers of one element, and only points within the total degree are used, on which
 * Newton's interpolation works one variable at a time.
 */
final class Brown<T> {
  private final Question<T> question;
  private final Field<T> field;
  private final List<T> ratios;

  /** For each variable, a step for each operand that takes that variable out. */
  private final List<List<Step<T>>> steps = new ArrayList<>();

  /** Terms that differ only in one variable are merged, at their places. */
  private static final class Step<T> {
    final FieldVector<T> multipliers;
    final int[] places;
    final int length;

    Step(FieldVector<T> multipliers, int[] places, int length) {
      this.multipliers = multipliers;
      this.places = places;
      this.length = length;
    }
  }

  /** Values at the points of one variable, each again a tree, or at the bottom a polynomial. */
  private record Tree<T>(List<Tree<T>> children, FieldVector<T> value) {}

  private Brown(Question<T> question, Random random) {
    this.question = question;
    field = question.field();
    int variables = question.limits().length;
    ratios = Points.random(field, variables, 0, random);
    Stream.generate(ArrayList<Step<T>>::new).limit(variables).forEach(steps::add);
    question.operands().forEach(this::plan);
  }

  /** The number of points, for these bounds on the degrees of all but the main variable. */
  static double points(int[] limits, int main, int total) {
    double[] counts = new double[total + 1];
    counts[0] = 1;
    for (int j = 0; j < limits.length; j++) {
      for (int sum = 1; j != main && sum <= total; sum++) {
        counts[sum] += counts[sum - 1];
      }
      for (int sum = total; j != main && sum > limits[j]; sum--) {
        counts[sum] -= counts[sum - limits[j] - 1];
      }
    }
    return Arrays.stream(counts).sum();
  }

  /** Returns the scaled gcd, given a bound on its total degree in all but the main variable. */
  static <T> Sparse<T> interpolate(Question<T> question, int total, Random random) {
    Brown<T> run = new Brown<>(question, random);
    int last = question.limits().length - 1;
    List<T> start = Points.random(run.field, last + 1, 0, random);
    List<FieldVector<T>> values =
        new ArrayList<>(question.operands().stream().map(p -> p.coefficients).toList());
    Work.parallel(
        3, i -> values.set(i, Points.times(values.get(i), question.operands().get(i), start)));
    Tree<T> tree = run.evaluate(values, last, total, true);
    run.toNewtonForm(tree, last);
    run.toPowers(tree, last);
    List<int[]> exponents = new ArrayList<>();
    List<FieldVector<T>> leaves = new ArrayList<>();
    collect(tree, last, new int[last + 1], exponents, leaves);
    return Points.substituted(run.join(exponents, leaves), Points.inverted(run.field, start));
  }

  private void plan(Sparse<T> p) {
    int[] terms = IntStream.range(0, p.size()).toArray();
    for (int variable = p.variables() - 1; variable > 0; variable--) {
      int[] places = new int[terms.length];
      int[] firsts = new int[terms.length];
      int count = 0;
      for (int i = 0; i < terms.length; i++) {
        boolean same = i > 0;
        for (int j = variable - 1; same && j >= 0; j--) {
          same = p.powers[j][terms[i]] == p.powers[j][terms[i - 1]];
        }
        if (!same) {
          firsts[count++] = terms[i];
        }
        places[i] = variable == 1 ? p.powers[0][terms[i]] : count - 1;
      }
      FieldVector<T> multipliers =
          Points.powers(
              field,
              ratios.get(variable),
              Sparse.select(p.powers[variable], terms),
              p.degree(variable));
      steps
          .get(variable)
          .add(new Step<>(multipliers, places, variable == 1 ? p.degree(0) + 1 : count));
      terms = Arrays.copyOf(firsts, count);
    }
  }

  private Tree<T> evaluate(List<FieldVector<T>> values, int variable, int total, boolean shared) {
    Work.checkpoint();
    if (variable == 0) {
      return new Tree<>(
          List.of(), question.solve(values).get(0).toVector().slice(0, question.limits()[0] + 1));
    }
    int count = Math.min(total, question.limits()[variable]) + 1;
    List<List<FieldVector<T>>> images =
        Stream.<List<FieldVector<T>>>generate(() -> new ArrayList<>(values)).limit(count).toList();
    boolean parallel = shared && question.f().size() + question.g().size() > 500;
    Work.parallelIf(
        parallel && count > 1,
        values.size(),
        i -> {
          Step<T> step = steps.get(variable).get(i);
          for (int k = 0; k < count; k++) {
            if (k > 0) {
              values.get(i).multiplyEach(step.multipliers);
            }
            images.get(k).set(i, values.get(i).sumsBy(step.places, step.length));
          }
        });
    Tree<T> empty = new Tree<>(List.of(), field.vector(0));
    List<Tree<T>> children = new ArrayList<>(Collections.nCopies(count, empty));
    Work.parallelIf(
        parallel,
        count,
        k ->
            children.set(
                k,
                evaluate(
                    images.get(k), variable - 1, total - k, shared && count < Work.threads())));
    return new Tree<>(children, empty.value);
  }

  private void toNewtonForm(Tree<T> tree, int variable) {
    List<Tree<T>> children = tree.children;
    if (children.isEmpty()) {
      return;
    }
    // The gap between points k and d is ratio^d·(ratio^(k − d) − 1).
    T ratio = ratios.get(variable);
    FieldVector<T> gaps = Points.table(field, ratio, children.size());
    T minus = field.negate(field.one());
    for (int k = 1; k < children.size(); k++) {
      T gap = field.add(gaps.get(k), minus);
      Unlucky.unless(!field.isZero(gap));
      gaps.set(k, field.divide(field.one(), gap));
    }
    T inverse = field.divide(field.one(), ratio);
    for (int d = 0; d + 1 < children.size(); d++) {
      Work.checkpoint();
      for (int k = d + 1; k < children.size(); k++) {
        T factor = gaps.get(k - d);
        zip(
            children.get(k),
            children.get(d),
            (target, source) -> {
              target.addMultiple(0, minus, source, 0, source.length());
              target.scale(factor, 0, target.length());
            });
      }
      gaps.scale(inverse, 0, gaps.length());
    }
    children.forEach(child -> toNewtonForm(child, variable - 1));
  }

  private void toPowers(Tree<T> tree, int variable) {
    List<Tree<T>> children = tree.children;
    if (children.isEmpty()) {
      return;
    }
    FieldVector<T> points = Points.table(field, ratios.get(variable), children.size());
    for (int d = children.size() - 2; d >= 0; d--) {
      Work.checkpoint();
      T factor = field.negate(points.get(d));
      for (int k = d; k + 1 < children.size(); k++) {
        zip(
            children.get(k),
            children.get(k + 1),
            (target, source) -> target.addMultiple(0, factor, source, 0, source.length()));
      }
    }
    children.forEach(child -> toPowers(child, variable - 1));
  }

  /** Visits the points that two trees share. */
  private static <T> void zip(
      Tree<T> target, Tree<T> source, BiConsumer<FieldVector<T>, FieldVector<T>> action) {
    if (target.children.isEmpty()) {
      action.accept(target.value, source.value);
    }
    for (int k = 0; k < Math.min(target.children.size(), source.children.size()); k++) {
      zip(target.children.get(k), source.children.get(k), action);
    }
  }

  private static <T> void collect(
      Tree<T> tree, int variable, int[] at, List<int[]> exponents, List<FieldVector<T>> leaves) {
    if (variable == 0) {
      exponents.add(at.clone());
      leaves.add(tree.value);
    }
    for (int k = 0; k < tree.children.size(); k++) {
      at[variable] = k;
      collect(tree.children.get(k), variable - 1, at, exponents, leaves);
    }
  }

  private Sparse<T> join(List<int[]> exponents, List<FieldVector<T>> leaves) {
    List<Integer> order =
        IntStream.range(0, leaves.size())
            .boxed()
            .sorted((a, b) -> Arrays.compare(exponents.get(b), exponents.get(a)))
            .toList();
    TermList<T> terms = new TermList<>(field, question.limits().length);
    for (int power = question.limits()[0]; power >= 0; power--) {
      for (int leaf : order) {
        exponents.get(leaf)[0] = power;
        terms.add(leaves.get(leaf).get(power), exponents.get(leaf));
      }
    }
    return terms.build();
  }
}
