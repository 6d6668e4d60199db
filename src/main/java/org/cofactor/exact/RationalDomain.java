package org.cofactor.exact;

import java.math.BigInteger;
import java.util.List;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.integer.Integers;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/** Exact routines over Q: contents and denominators come off, and the rest is done over Z. */
final class RationalDomain extends ExactDomain<Rational> {
  RationalDomain() {
    super(RationalField.INSTANCE);
  }

  @Override
  public Method method() {
    return Method.MODULAR;
  }

  @Override
  List<Polynomial<Rational>> split(
      Polynomial<Rational> f, Polynomial<Rational> g, boolean integral) {
    Primitive a = Primitive.of(f);
    Primitive b = Primitive.of(g);
    ModularGcd.Split split = ModularGcd.of(a.part(), b.part());
    Rational scale =
        integral
            ? Rational.of(Integers.gcd(a.content().numerator(), b.content().numerator()))
            : Rational.of(BigInteger.ONE, split.gcd().leading());
    return List.of(
        split.gcd().times(scale),
        split.first().times(a.content().divide(scale)),
        split.second().times(b.content().divide(scale)));
  }

  @Override
  public boolean isIntegral(List<Polynomial<Rational>> inputs) {
    for (Polynomial<Rational> input : inputs) {
      for (int i = 0; i <= input.degree(); i++) {
        if (!input.coefficient(i).isInteger()) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public Polynomial<Rational> normalise(
      Polynomial<Rational> divisor, List<Polynomial<Rational>> inputs, boolean integral) {
    if (!integral || divisor.isZero()) {
      return divisor.monic();
    }
    BigInteger content = BigInteger.ZERO;
    for (Polynomial<Rational> input : inputs) {
      content =
          input.isZero()
              ? content
              : Integers.gcd(content, Primitive.of(input).content().numerator());
    }
    return Primitive.of(divisor).part().times(Rational.of(content));
  }

  @Override
  List<Polynomial<Rational>> solveUnit(Polynomial<Rational> v, Polynomial<Rational> w) {
    Primitive a = Primitive.of(v);
    Primitive b = Primitive.of(w);
    return ModularBezout.solve(
        a.part(), b.part(), Rational.ONE.divide(a.content()), Rational.ONE.divide(b.content()));
  }

  @Override
  public Rational resultant(Polynomial<Rational> f, Polynomial<Rational> g) {
    Primitive a = Primitive.of(f);
    Primitive b = Primitive.of(g);
    return Rational.of(ModularBezout.resultant(a.part(), b.part()))
        .multiply(a.content().pow(g.degree()))
        .multiply(b.content().pow(f.degree()));
  }
}
