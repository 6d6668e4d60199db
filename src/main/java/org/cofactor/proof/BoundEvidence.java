package org.cofactor.proof;

import java.io.Serializable;
import java.util.List;
import org.cofactor.field.Rational;

/** What a search supplies towards a bound on the degree. None of it is trusted. */
public sealed interface BoundEvidence extends Serializable permits Separation, Weighting {
  /** Whether it proves that no polynomials within the tolerance share more than that many roots. */
  boolean proves(List<Metric> metrics, Rational tolerance, int degreeAtMost);
}
