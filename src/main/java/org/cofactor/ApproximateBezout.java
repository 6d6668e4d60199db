package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.field.Rational;
import org.cofactor.poly.LaurentCofactors;
import org.cofactor.poly.Polynomial;

/**
 * An approximate gcd of f and g, with decimals a and b that bring a·f + b·g near it.
 *
 * @param <T> the exact type of the coefficients
 * @param gcd the approximate gcd
 * @param bezout the a and b of least degree
 * @param laurent the method's own cofactors, which for the dual methods have negative powers
 * @param residual ‖a·f + b·g − gcd‖₂/‖gcd‖₂, computed exactly and rounded up
 */
public record ApproximateBezout<T>(
    ApproximateGcd<T> gcd,
    List<Polynomial<T>> bezout,
    LaurentCofactors<T> laurent,
    Rational residual)
    implements Serializable {}
