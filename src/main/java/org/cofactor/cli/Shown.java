package org.cofactor.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cofactor.factor.Shortening;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.text.Elements;

/**
 * The polynomials and distances of an answer as the text shows them: for an approximate answer, in
 * the fewest digits that are as near. JSON keeps all digits, and never pays for the shortening.
 */
record Shown(List<? extends Polynomial<?>> parts, List<Rational> distances, OptionalInt digits) {
  static Shown asGiven(List<? extends Polynomial<?>> parts, List<Rational> distances) {
    return new Shown(parts, distances, OptionalInt.empty());
  }

  /** Shortens the parts if the request is for text. Running out of time here loses no answer. */
  Shown shortened(
      Request request,
      Function<List<Polynomial<Complex<Rational>>>, Optional<Shortening.Shortened>> shortening) {
    if (!request.wantsText()) {
      return this;
    }
    return request
        .optional(
            () -> shortening.apply(parts.stream().map(Polynomial::toComplexRational).toList()))
        .map(found -> new Shown(found.parts(), found.distances(), OptionalInt.of(found.digits())))
        .orElse(this);
  }

  Polynomial<?> part(int index) {
    return parts.get(index);
  }

  Complex<Rational> constant(int index) {
    return Elements.exact(parts.get(index).coefficient(0));
  }

  static Polynomial<Complex<Rational>> ofConstant(Complex<Rational> value) {
    return Polynomial.monomial(ComplexField.EXACT, value, 0);
  }
}
