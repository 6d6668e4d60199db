package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.problem.Root;

/**
 * A nearby polynomial with multiple roots, as constant·∏(x − root)<sup>multiplicity</sup>.
 *
 * @param constant the leading coefficient
 * @param roots the distinct roots, by real part
 * @param distance a proved bound on the product's distance from the input
 */
public record ApproximateRoots(Complex<Rational> constant, List<Root> roots, Rational distance)
    implements Serializable {}
