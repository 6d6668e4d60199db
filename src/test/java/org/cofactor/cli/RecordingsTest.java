package org.cofactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofactor.text.Json;
import org.junit.jupiter.api.Test;

/** The guide's recovery of a signal, with the errors that it states. */
class RecordingsTest {
  private static double[] read(String name) throws IOException {
    return Files.readAllLines(Path.of("docs/recordings", name)).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  /** The relative error of the best multiple of an estimate. */
  private static double error(double[] estimate, double[] signal) {
    return Math.sqrt(
        1 - Math.pow(dot(estimate, signal), 2) / dot(estimate, estimate) / dot(signal, signal));
  }

  @Test
  void theSpeechIsRecovered() throws IOException {
    String line =
        Files.readString(Path.of("docs/guide.md"))
            .replaceAll("(?s).*\\./cofactor (gcd @docs/recordings[^>\n]*).*", "$1");
    Map<String, Object> answer = new LinkedHashMap<>();
    Json.readObject(Run.ofLine(line).out(), answer);
    double[] gcd =
        Json.scalars(answer.get("gcd")).stream().mapToDouble(Double::parseDouble).toArray();
    double[] speech = read("speech.txt");
    assertThat(error(gcd, speech)).isBetween(0.0055, 0.0065);
    double[] left = read("left.txt");
    assertThat(
            IntStream.rangeClosed(0, left.length - speech.length)
                .mapToDouble(
                    delay -> error(Arrays.copyOfRange(left, delay, delay + speech.length), speech))
                .min()
                .orElseThrow())
        .isBetween(0.825, 0.835);
  }
}
