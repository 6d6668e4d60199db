package org.cofactor.precision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cofactor.approx.search.Jump;
import org.cofactor.approx.search.JumpSearch;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Profile;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;

/** Chooses a tolerance from the data: finds the jump, with more digits if rounding hides it. */
public final class JumpLoop {
  /** A search at the chosen tolerance may find a higher degree, and move the jump, this often. */
  private static final int MOST_CORRECTIONS = 2;

  /** The coefficients in all inputs, and the bits in one, up to which a first fit suits a hint. */
  private static final int MOST_GRADED_IN_HINT = 200;

  private static final int MOST_LEVEL_IN_HINT = 2_000;
  private static final int MOST_BITS_IN_HINT = 10_000;

  private JumpSearch search;
  private Optional<Jump> jump;

  /** Looks for the jump. The profile is not the exact one. */
  public JumpLoop(Problem open, Profile profile) {

    PrecisionSchedule schedule = new PrecisionSchedule(profile, open);
    boolean throughout = JumpSearch.fitsThroughout(open);
    int digits =
        throughout
            ? schedule.after(schedule.first(true)).orElse(schedule.first(true))
            : schedule.first(true);
    while (true) {
      JumpSearch current =
          new JumpSearch(
              open, schedule.at(digits), new Budget(Allowances.jump(open.highestDegree())));
      search = current;
      jump =
          Work.openStage(
              () -> "looking for the degree that stands out", () -> current.find(throughout));
      OptionalInt more = schedule.after(digits);
      if (jump.isPresent()
          || more.isEmpty()
          || schedule.at(digits).working().bits() > open.bitsGiven() + 16
          || !current.isBlind()
          || Costs.run(Method.AUTO, schedule.at(more.getAsInt()).working(), open.highestDegree())
              > Allowances.allSearches(open.highestDegree(), true) / 4) {
        return;
      }
      digits = more.getAsInt();
    }
  }

  /** The jump above the exact gcd, or else the one after it; nothing if no degree stands out. */
  public Optional<Jump> jump() {
    return jump.or(search::afterExactGcd);
  }

  /**
   * Answers at a tolerance inside the jump; nothing if there is none, or if the answers show that
   * it was only a poor fit.
   *
   * @param solve the answer at a tolerance
   * @param witness that answer's witness
   */
  public <R> Optional<R> answer(Function<Jump, R> solve, Function<R, Witness> witness) {
    for (int corrections = 0; ; corrections++) {
      Optional<Jump> chosen = jump();
      Optional<R> answer = chosen.map(solve);
      Optional<Witness> higher =
          answer.map(witness).filter(found -> found.degree() > chosen.orElseThrow().degree());
      if (higher.isEmpty()) {
        // A search that falls short of the degree gets a second try, with more room.
        return answer
            .filter(found -> witness.apply(found).degree() == chosen.orElseThrow().degree())
            .or(() -> chosen.map(Jump::upperPart).map(solve));
      }
      if (corrections == MOST_CORRECTIONS) {
        return Optional.empty();
      }
      jump = search.findWith(higher.get());
    }
  }

  /**
   * For a hint: a jump below the given degree, if it is the widest and is found with little work.
   */
  public static Optional<Jump> glance(
      List<Polynomial<Complex<Rational>>> inputs, Norm norm, int below) {
    int highest = inputs.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    if ((double) highest * inputs.size()
        > (norm == Norm.SCALED ? MOST_GRADED_IN_HINT : MOST_LEVEL_IN_HINT)) {
      return Optional.empty();
    }
    Problem open = Problem.open(inputs, norm, true);
    if (open.bitsGiven() > MOST_BITS_IN_HINT) {
      return Optional.empty();
    }
    PrecisionSchedule schedule = new PrecisionSchedule(Profile.named("double"), open);
    JumpSearch search =
        new JumpSearch(open, schedule.at(schedule.first(true)), new Budget(Allowances.HINT));
    return search.likeliest().orElse(below) < below
        ? search.find(false).filter(found -> found.degree() < below)
        : Optional.empty();
  }
}
