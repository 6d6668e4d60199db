package org.cofactor.exact;

import java.util.ArrayList;
import java.util.List;
import org.cofactor.control.BadInputException;
import org.cofactor.euclid.LaurentCofactors;
import org.cofactor.euclid.Reduction;
import org.cofactor.euclid.RemainderMethod;
import org.cofactor.euclid.Steps;
import org.cofactor.field.Field;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/**
 * An exact gcd by any method: the one place that deals with zeros, more than two inputs and the
 * normal form.
 *
 * @param <T> the type of the coefficients
 * @param gcd the gcd in normal form
 * @param cofactors each input divided by it; zero if all inputs are zero
 * @param method the method that ran
 */
public record ExactGcd<T>(Polynomial<T> gcd, List<Polynomial<T>> cofactors, Method method) {
  /** Finds the gcd of one or more polynomials over one exact field. */
  public static <T> ExactGcd<T> of(List<Polynomial<T>> inputs, Method method, boolean monic) {
    Field<T> field = inputs.get(0).field();
    ExactDomain<T> domain = ExactDomain.of(field);
    boolean integral = !monic && domain.isIntegral(inputs);
    if (!usesImages(method)) {
      RemainderMethod named = remainderMethod(method, field);
      Polynomial<T> divisor = inputs.get(0);
      for (Polynomial<T> input : inputs.subList(1, inputs.size())) {
        divisor = named.reduce(divisor, input, 0, false, new Steps<>(field)).divisor();
      }
      return dividing(domain.normalise(divisor, inputs, integral), inputs, method);
    }
    if (method != Method.AUTO && !domain.offers(method)) {
      String fields =
          method == Method.MODULAR
              ? "the rationals, their extensions and prime fields"
              : "the rationals";
      throw new BadInputException(method + " works only over " + fields + ", not " + field);
    }
    Method used = method == Method.AUTO ? domain.choose(inputs) : method;
    List<Polynomial<T>> nonzero = new ArrayList<>(inputs);
    nonzero.removeIf(Polynomial::isZero);
    if (nonzero.size() < 2) {
      return dividing(
          domain.normalise(nonzero.isEmpty() ? inputs.get(0) : nonzero.get(0), inputs, integral),
          inputs,
          used);
    }
    Polynomial<T> gcd = nonzero.get(0);
    List<Polynomial<T>> cofactors = new ArrayList<>();
    for (Polynomial<T> input : nonzero.subList(1, nonzero.size())) {
      List<Polynomial<T>> split = domain.split(gcd, input, used, integral);
      gcd = split.get(0);
      if (cofactors.isEmpty()) {
        cofactors.add(split.get(1));
      } else if (!split.get(1).equals(Polynomial.one(field))) {
        cofactors.replaceAll(split.get(1)::multiply);
      }
      cofactors.add(split.get(2));
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).isZero()) {
        cofactors.add(i, inputs.get(i));
      }
    }
    return new ExactGcd<>(gcd, List.copyOf(cofactors), used);
  }

  /**
   * A gcd of two inputs with its Bézout cofactors.
   *
   * @param <T> the type of the coefficients
   * @param plain the gcd
   * @param bezout a and b of least degree with a·f + b·g = gcd
   * @param laurent the method's own cofactors
   */
  public record Extended<T>(
      ExactGcd<T> plain, List<Polynomial<T>> bezout, LaurentCofactors<T> laurent) {}

  /** Finds the gcd of f and g with its Bézout cofactors. */
  public static <T> Extended<T> extended(
      Polynomial<T> f, Polynomial<T> g, Method method, boolean monic) {
    Field<T> field = f.field();
    ExactDomain<T> domain = ExactDomain.of(field);
    List<Polynomial<T>> inputs = List.of(f, g);
    if (usesImages(method)) {
      ExactGcd<T> plain = of(inputs, method, monic);
      List<Polynomial<T>> bezout = domain.bezout(plain.cofactors.get(0), plain.cofactors.get(1));
      return new Extended<>(plain, bezout, new LaurentCofactors<>(bezout.get(0), bezout.get(1), 0));
    }
    Reduction<T> end = remainderMethod(method, field).reduce(f, g, 0, true, new Steps<>(field));
    Polynomial<T> gcd =
        domain.normalise(end.divisor(), inputs, !monic && domain.isIntegral(inputs));
    ExactGcd<T> plain = dividing(gcd, inputs, method);
    LaurentCofactors<T> laurent =
        gcd.isZero()
            ? end.cofactors()
            : end.cofactors().scale(field.divide(gcd.leading(), end.divisor().leading()));
    return new Extended<>(
        plain, laurent.toPolynomials(plain.cofactors.get(0), plain.cofactors.get(1)), laurent);
  }

  /** Whether the method is the domain's own, and no remainder sequence. */
  private static boolean usesImages(Method method) {
    return method == Method.AUTO || method == Method.MODULAR || method == Method.HEURISTIC;
  }

  private static RemainderMethod remainderMethod(Method method, Field<?> field) {

    return RemainderMethod.named(method, field)
        .filter(unused -> method != Method.CS)
        .orElseThrow(
            () ->
                new BadInputException(
                    method
                        + " works only in the floating fields (double, BigDecimal, Apfloat, binary), so it needs a tolerance or a degree, and a profile that is not exact"));
  }

  private static <T> ExactGcd<T> dividing(
      Polynomial<T> gcd, List<Polynomial<T>> inputs, Method method) {
    return new ExactGcd<>(
        gcd, inputs.stream().map(p -> p.isZero() ? p : p.quotient(gcd)).toList(), method);
  }
}
