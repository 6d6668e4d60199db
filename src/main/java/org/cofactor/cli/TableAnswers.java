package org.cofactor.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofactor.Scan;
import org.cofactor.approx.scaling.Magnitude;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Profile;
import org.cofactor.text.Printer;
import org.jspecify.annotations.Nullable;

/** The commands that answer with a table: {@code scan}, {@code compare} and {@code profiles}. */
final class TableAnswers {
  private static final Printer NUMBERS = RootAnswers.DECIMALS;

  private TableAnswers() {}

  static Answer scan(Request request) {
    Inputs inputs = new Inputs(request);
    Answer answer = inputs.newAnswer(true);
    Scan scan =
        answer.timed(() -> inputs.approximateSolver().scan(inputs.polynomials(), request.norm()));
    List<Map<String, @Nullable Object>> json = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "degree", "needs at least", "reached at", "sigma_min", "--tol to type", "")));
    List<Optional<Rational>> toType = new ArrayList<>();
    int gap = scan.clearestGap().orElse(0);
    int top = inputs.polynomials().stream().mapToInt(Polynomial::degree).min().orElseThrow();
    for (Scan.Stair stair : scan.stairs()) {
      List<String> cells =
          Stream.of(stair.atLeast(), stair.atMost(), Rational.of(stair.sigmaMin()))
              .map(NUMBERS::number)
              .toList();
      toType.add(
          toleranceFor(scan.stairs(), toType.size(), inputs.polynomials().size())
              .filter(value -> toType.size() + 1 < scan.stairs().size() || stair.degree() == top));
      Optional<String> tolerance = toType.get(toType.size() - 1).map(NUMBERS::number);
      json.add(
          Json.object(
              "degree",
              stair.degree(),
              "at_least",
              cells.get(0),
              "at_most",
              cells.get(1),
              "sigma_min",
              cells.get(2)));
      json.get(json.size() - 1).put("tol", tolerance.orElse(null));
      rows.add(
          List.of(
              Integer.toString(stair.degree()),
              cells.get(0),
              cells.get(1),
              cells.get(2),
              tolerance.orElse("-"),
              stair.degree() == gap ? "<- clearest gap" : ""));
    }
    answer.field("degrees", () -> json);
    answer.field("norm", request.norm()::toString);
    answer.field("clearest_gap", () -> gap);
    answer.table(rows);
    answer.line(
        () ->
            (gap == 0 ? "No degree lies ten times below the next. " : "")
                + "Tolerances are in the "
                + request.norm()
                + " norm; the lower bounds are proved.");
    request
        .text(Option.PLOT)
        .ifPresent(file -> answer.afterwards(() -> Plots.staircase(scan, toType, file)));
    return answer;
  }

  /** A round tolerance that reaches this stair and not the next; empty if they are too close. */
  private static Optional<Rational> toleranceFor(List<Scan.Stair> stairs, int index, int inputs) {
    Rational reached = stairs.get(index).atMost();
    // A search may balance a fit's distances, down to their root mean square.
    Rational next =
        index + 1 < stairs.size()
            ? Collections.max(
                List.of(
                    stairs.get(index + 1).atLeast(),
                    stairs.get(index + 1).atMost().multiply(Rational.of(1 / Math.sqrt(inputs)))))
            : reached.scalb(8).add(Rational.ONE);
    if (reached.compareTo(next) >= 0) {
      return Optional.empty();
    }
    if (reached.signum() == 0) {
      return Optional.of(Magnitude.roundBetween(next.scalb(-20), next, next.log2Abs() - 10));
    }
    double logAim = Math.min(reached.log2Abs() + 1, (reached.log2Abs() + next.log2Abs()) / 2);
    return Optional.of(Magnitude.roundBetween(reached, next, logAim));
  }

  static Answer compare(Request request) {
    Optional<Goal> goal = request.goal();
    Inputs inputs = new Inputs(request);
    Answer answer = inputs.newAnswer(true);
    Polynomial<?> f = inputs.polynomials().get(0);
    Polynomial<?> g = inputs.polynomials().get(1);
    List<Map<String, @Nullable Object>> json = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("method", "precision", "degree", "distance", "ms")));
    for (Comparison.Row row :
        answer.timed(
            () ->
                goal.isPresent()
                    ? Comparison.of(f, g, goal.get(), request.options())
                    : Comparison.of(f, g, request.options()))) {
      String method = row.method().toString();
      Map<String, @Nullable Object> fields =
          Json.object("method", method, "profile", row.profile());
      if (row.failure().isEmpty()) {
        String distance = NUMBERS.number(row.distance());
        fields.putAll(Json.object("degree", row.degree(), "distance", distance));
        String milliseconds = String.format(Locale.ROOT, "%.2f", row.seconds() * 1e3);
        rows.add(
            List.of(method, row.profile(), Integer.toString(row.degree()), distance, milliseconds));
      } else {
        fields.put("error", row.failure());
        rows.add(List.of(method, row.profile(), row.failure()));
      }
      fields.put("seconds", row.seconds());
      json.add(fields);
    }
    answer.field("methods", () -> json);
    answer.table(rows);
    return answer;
  }

  static Answer profiles(Request request) {
    Answer answer = new Answer(request);
    List<Profile> profiles = Profile.NAMES.stream().map(Profile::named).toList();
    answer.field(
        "profiles",
        () ->
            profiles.stream()
                .map(
                    p ->
                        Json.object(
                            "name",
                            p.name(),
                            "field",
                            p.arithmetic().toString(),
                            "digits",
                            digits(p, p.digits()),
                            "max_digits",
                            digits(p, p.maxDigits()),
                            "growth",
                            p.growth()))
                .toList());
    List<List<String>> rows = new ArrayList<>(List.of(List.of("name", "field", "digits")));
    for (Profile p : profiles) {
      String digits =
          p.arithmetic() == Profile.Arithmetic.EXACT
              ? "all"
              : p.digits()
                  + (p.climbs()
                      ? " to " + p.maxDigits() + ", times " + p.growth() + " each run"
                      : "");
      rows.add(List.of(p.name(), p.arithmetic().toString(), digits));
    }
    answer.table(rows);
    return answer;
  }

  private static int digits(Profile profile, int digits) {
    return profile.arithmetic() == Profile.Arithmetic.EXACT ? 0 : digits;
  }
}
