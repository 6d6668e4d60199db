package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Root;
import org.cofactor.problem.Norm;

/** A nearby polynomial with multiple roots, as constant·∏(x − root)<sup>multiplicity</sup>. */
public sealed interface ApproximateRoots extends Serializable permits Answers.NearbyRoots {
  /** The leading coefficient. */
  Complex<Rational> constant();

  /** The distinct roots, by real part. */
  List<Root> roots();

  /** A proved bound on the product's distance from the input. */
  Rational distance();

  /** How the distance is measured. */
  Norm norm();
}
