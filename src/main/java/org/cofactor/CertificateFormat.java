package org.cofactor;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Norm;
import org.cofactor.text.Json;
import org.cofactor.text.PolynomialReader;
import org.cofactor.text.Printer;
import org.jspecify.annotations.Nullable;

/** A certificate as a self-contained JSON object. docs/proofs.md describes the format. */
final class CertificateFormat {
  /** Format 2 adds {@code proof}. A certificate that needs none is written in format 1. */
  private static final int LATEST_FORMAT = 2;

  private CertificateFormat() {}

  static String write(Certificate certificate) {
    Printer printer = Printer.DECIMALS;
    Map<String, @Nullable Object> json =
        Json.object(
            "format",
            certificate.boundEvidence().isPresent() ? 2 : 1,
            "norm",
            certificate.norm().toString());
    certificate.tolerance().ifPresent(tolerance -> json.put("tol", printer.number(tolerance)));
    json.put("inputs", certificate.inputs().stream().map(printer::coefficients).toList());
    json.put("gcd", printer.coefficients(certificate.divisor()));
    json.put("cofactors", certificate.cofactors().stream().map(printer::coefficients).toList());
    json.put("distances", certificate.distances().stream().map(printer::number).toList());
    certificate.degreeAtMost().ifPresent(bound -> json.put("degree_at_most", bound));
    certificate
        .boundEvidence()
        .ifPresent(evidence -> json.put("proof", EvidenceFormat.write(evidence)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.writeLine(json, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  static Certificate read(String text) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Json.readObject(text, json);
    return toCertificate(new JsonFields(json));
  }

  private static Certificate toCertificate(JsonFields json) {
    int format = json.get("format", JsonFields::integer);
    if (format < 1 || format > LATEST_FORMAT) {
      throw new BadInputException(
          "its format is " + format + ", and this release reads 1 to " + LATEST_FORMAT);
    }
    Norm norm =
        json.get(
            "norm",
            value ->
                Arrays.stream(Norm.values())
                    .filter(n -> n.toString().equals(value))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("it is not a norm")));
    Certificate claims =
        Certificate.of(
            json.get("inputs", CertificateFormat::polynomials),
            json.get("gcd", CertificateFormat::polynomial),
            json.get("cofactors", CertificateFormat::polynomials),
            norm,
            json.get(
                "distances",
                value -> Json.list(value).stream().map(CertificateFormat::number).toList()));
    if (json.has("tol")) {
      claims = claims.withTolerance(json.get("tol", CertificateFormat::number));
    }
    if (json.has("degree_at_most")) {
      claims =
          claims.withBound(
              json.get("degree_at_most", JsonFields::integer),
              format > 1 && json.has("proof") ? json.get("proof", EvidenceFormat::read) : null);
    }
    json.requireAllRead();
    return claims;
  }

  private static Rational number(@Nullable Object value) {
    return PolynomialReader.readNumber(Json.scalar(value));
  }

  private static List<Polynomial<Complex<Rational>>> polynomials(Object value) {
    return Json.list(value).stream().map(CertificateFormat::polynomial).toList();
  }

  private static Polynomial<Complex<Rational>> polynomial(@Nullable Object value) {
    return new PolynomialReader(false, false).read(Json.scalars(value)).numerator();
  }
}
