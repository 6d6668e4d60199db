package org.cofactor.budget;

/** How much work each optional step may take, in the nanoseconds of {@link Costs}. */
public final class Allowances {
  /** A factorisation this cheap is preferred to any structured method, for its stability. */
  public static final double NEGLIGIBLE = 2e6;

  /** The most that a step may cost which gains only a hundred-thousandth of the distance. */
  public static final double FINE_STEP = 1e5;

  /** One dense factorisation, where nothing else is as reliable. A fit takes dozens. */
  public static final double FACTORISATION = 3e8;

  /** One factorisation that only gives a second opinion on a structured method's. */
  public static final double SECOND_OPINION = 3e7;

  /** The condition estimate is an extra, so it must not be noticed. */
  public static final double CONDITION = 6e7;

  /**
   * Where doubling is not accurate enough, a quadratic recursion of up to this cost takes its
   * place.
   */
  public static final double STEP_BY_STEP = 2e10;

  /** The cubic named methods refuse what would take longer than this. */
  public static final double CUBIC_METHOD = 1e11;

  /** Bézout cofactors by least squares refuse what would take longer than this. */
  public static final double BEZOUT = 3e10;

  /** A named method was asked for by name, so its reruns may take minutes. */
  public static final double NAMED_RERUN = 3e11;

  /** Judging the candidates of a named method that nothing singles out. */
  public static final double CANDIDATES = 3e9;

  /** A degree bound. Stored certificates rely on it, so it may rise and never fall. */
  public static final double DEGREE_PROOF = 6e9;

  /** A degree bound that is tried in order to save a search. */
  public static final double QUICK_PROOF = 3e8;

  /** The proof that a divisor fails is the whole answer of {@code verify}. */
  public static final double REFUTATION = 2e10;

  /** Other starts rarely improve a fit that looks like noise, so they get only this much. */
  public static final double AT_NOISE_LEVEL = 1.5e7;

  /** The same for a fit that only probably is at the noise level. */
  public static final double NEAR_NOISE_LEVEL = 1e8;

  /** A hint comes after the answer, and must hardly be noticed. */
  public static final double HINT = 2e8;

  /** A search that has no answer yet may spend this many times its allowance to get one. */
  public static final double OVERDRAFT = 2.5;

  private Allowances() {}

  /**
   * One run of the search. It grows with the degree as a user's patience does: about 0.5 s up to
   * 30, 1.5 s at 100, 3.5 s at 1,000 and 40 s at 10,000. Past that it keeps up with a quadratic
   * fit.
   */
  public static double search(int degree) {
    double patience =
        Math.min(1.6e7 * Math.max(degree, 30), 2.9e8 * Math.pow(Math.max(degree, 30), 0.36));
    return Math.max(patience, 400.0 * degree * degree);
  }

  /** One run for a given degree, which has far fewer fits to make: above degree 100, less. */
  public static double fit(int degree) {
    return Math.min(search(degree), Math.max(1.4e9, 300.0 * degree * degree));
  }

  /**
   * All runs of the search together. Where the question itself has more digits than a double, the
   * wider fields are the real attempt, and get far more.
   */
  public static double allSearches(int degree, boolean beyondDouble) {
    return beyondDouble ? Math.max(3e10, 20 * search(degree)) : 1.6 * search(degree);
  }

  /** The degree bound that comes with an answer: no more than the search may take. */
  public static double answerProof(int degree, boolean beyondDouble) {
    return beyondDouble ? DEGREE_PROOF : Math.min(DEGREE_PROOF, search(degree));
  }

  /**
   * Finding all roots, to count them for a degree bound. Unasked, it reaches about degree 600 in
   * doubles, and 100 in any precision; when asked for, about degree 30,000.
   */
  public static double rootsForProof(int degree, boolean thorough) {
    return thorough ? 4e11 : degree <= 100 ? 2e9 : degree <= 600 ? 4e8 : 0;
  }

  /** Splitting the clusters of those roots. */
  public static double enclosing(int degree, boolean thorough) {
    return search(degree) / (thorough && degree > 100 ? 1 : 8);
  }

  /** Weighting the subresultant matrices, where nothing cheaper proves the degree maximal. */
  public static double weighting(int degree, boolean thorough) {
    return (thorough && degree > 100 ? 4 : 0.7) * search(degree);
  }

  /** The stairs from which a tolerance is chosen. The search at that tolerance comes on top. */
  public static double jump(int degree) {
    return 2 * search(degree);
  }

  /** The search for multiple roots: 3 s up to degree 100, and at most 20 s. */
  public static double multipleRoots(int degree) {
    return Math.min(2e10, 3e7 * Math.max(degree, 100));
  }
}
