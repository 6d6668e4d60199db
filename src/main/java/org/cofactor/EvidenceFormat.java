package org.cofactor;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.proof.BoundEvidence;
import org.cofactor.proof.Separation;
import org.cofactor.proof.Weighting;
import org.cofactor.text.Json;
import org.cofactor.text.PolynomialReader;
import org.cofactor.text.Printer;
import org.jspecify.annotations.Nullable;

/** The field {@code proof} of a certificate. docs/proofs.md describes it. */
final class EvidenceFormat {
  private static final Pattern DOUBLE = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  private EvidenceFormat() {}

  static Map<String, @Nullable Object> write(BoundEvidence evidence) {
    if (evidence instanceof Weighting weighting) {
      Function<Complex<Rational>, String> exact = Printer.DECIMALS::number;
      return Json.object(
          "kind",
          "weighting",
          "degree",
          weighting.degree(),
          "v",
          strings(weighting.v(), exact),
          "y",
          strings(weighting.y(), exact));
    }
    Separation separation = (Separation) evidence;
    return Json.object(
        "kind",
        "separation",
        "reference",
        separation.reference(),
        "bits",
        separation.bits(),
        "roots",
        strings(separation.roots(), Object::toString),
        "regions",
        separation.regions().stream()
            .map(
                region ->
                    Json.object(
                        "partner",
                        region.partner(),
                        "outside",
                        region.outside(),
                        "loops",
                        strings(region.loops(), Object::toString)))
            .toList());
  }

  private static <T> List<List<String>> strings(List<List<T>> rows, Function<T, String> words) {
    return rows.stream().map(row -> row.stream().map(words).toList()).toList();
  }

  static BoundEvidence read(Object value) {
    JsonFields json = new JsonFields(value);
    String kind = json.get("kind", Json::scalar);
    BoundEvidence evidence =
        switch (kind) {
          case "weighting" ->
              new Weighting(
                  json.get("degree", JsonFields::integer),
                  json.get("v", rows -> rows(rows, PolynomialReader::readComplex)),
                  json.get("y", rows -> rows(rows, PolynomialReader::readComplex)));
          case "separation" ->
              new Separation(
                  json.get("reference", JsonFields::integer),
                  json.get("bits", JsonFields::integer),
                  json.get("roots", rows -> rows(rows, EvidenceFormat::coordinate)),
                  json.get(
                      "regions",
                      all -> Json.list(all).stream().map(EvidenceFormat::region).toList()));
          default -> throw new BadInputException("there is no kind '" + kind + "'");
        };
    json.requireAllRead();
    return evidence;
  }

  private static Separation.Region region(@Nullable Object value) {
    JsonFields json = new JsonFields(value);
    Separation.Region region =
        new Separation.Region(
            json.get("partner", JsonFields::integer),
            json.get("outside", JsonFields::flag),
            json.get("loops", rows -> rows(rows, EvidenceFormat::coordinate)));
    json.requireAllRead();
    return region;
  }

  private static <T> List<List<T>> rows(Object value, Function<String, T> reader) {
    return Json.list(value).stream()
        .map(row -> Json.scalars(row).stream().map(reader).toList())
        .toList();
  }

  private static Double coordinate(String text) {
    if (!DOUBLE.matcher(text).matches()) {
      throw new BadInputException("a coordinate is not a decimal");
    }
    return Double.valueOf(text);
  }
}
