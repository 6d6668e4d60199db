package org.cofactor.cli;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cofactor.Certificate;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Norm;
import org.cofactor.text.PolynomialReader;
import org.cofactor.text.Printer;
import org.jspecify.annotations.Nullable;

/** A certificate as a self-contained JSON file. docs/proofs.md describes the format. */
final class CertificateFile {
  private static final int FORMAT = 1;

  private final Map<?, ?> json;

  private CertificateFile(Map<?, ?> json) {
    this.json = json;
  }

  static void write(Certificate certificate, String file) {
    Printer printer = RootAnswers.DECIMALS;
    Map<String, @Nullable Object> json =
        Json.object("format", FORMAT, "norm", certificate.norm().toString());
    certificate.tolerance().ifPresent(tolerance -> json.put("tol", printer.number(tolerance)));
    json.put("inputs", certificate.inputs().stream().map(printer::coefficients).toList());
    json.put("gcd", printer.coefficients(certificate.divisor()));
    json.put("cofactors", certificate.cofactors().stream().map(printer::coefficients).toList());
    json.put("distances", certificate.distances().stream().map(printer::number).toList());
    certificate.degreeAtMost().ifPresent(bound -> json.put("degree_at_most", bound));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.writeLine(json, bytes);
    UserFiles.write(file, bytes.toByteArray());
  }

  static Certificate read(String file) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Json.readObject(UserFiles.read(file), json);
    return new CertificateFile(json).toCertificate();
  }

  private Certificate toCertificate() {
    if (!field("format", Json::scalar).equals(Integer.toString(FORMAT))) {
      throw new BadInputException(
          "its format is not " + FORMAT + ", the latest that this release reads");
    }
    Norm norm =
        field(
            "norm",
            value ->
                Arrays.stream(Norm.values())
                    .filter(n -> n.toString().equals(value))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("it is not a norm")));
    Certificate claims =
        Certificate.of(
            field("inputs", CertificateFile::polynomials),
            field("gcd", CertificateFile::polynomial),
            field("cofactors", CertificateFile::polynomials),
            norm,
            field(
                "distances",
                value -> Json.list(value).stream().map(CertificateFile::number).toList()));
    claims =
        json.containsKey("tol")
            ? claims.withTolerance(field("tol", CertificateFile::number))
            : claims;
    return json.containsKey("degree_at_most")
        ? claims.withDegreeAtMost(field("degree_at_most", CertificateFile::degree))
        : claims;
  }

  private <R> R field(String name, Function<Object, R> reader) {
    Object value = json.get(name);
    if (value == null) {
      throw new BadInputException("it is not a certificate: '" + name + "' is missing");
    }
    return Request.labelled(name, () -> reader.apply(value));
  }

  private static Rational number(@Nullable Object value) {
    return PolynomialReader.readNumber(Json.scalar(value));
  }

  private static int degree(Object value) {
    if (!Json.scalar(value).matches("-?\\d{1,9}")) {
      throw new BadInputException("it is not a degree");
    }
    return Integer.parseInt(Json.scalar(value));
  }

  private static List<Polynomial<Complex<Rational>>> polynomials(Object value) {
    return Json.list(value).stream().map(CertificateFile::polynomial).toList();
  }

  private static Polynomial<Complex<Rational>> polynomial(@Nullable Object value) {
    return new PolynomialReader(false, false).read(Json.scalars(value)).numerator();
  }
}
