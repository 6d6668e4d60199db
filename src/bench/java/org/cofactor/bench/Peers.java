package org.cofactor.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks a native program, which answers in lines of a library's name, its seconds and a size. */
final class Peers {
  static final List<String> LIBRARIES = List.of("target/bench/peers");
  static final List<String> PARI = List.of("gp", "-qf", "-s", "2000000000");

  private Peers() {}

  /** Each library's seconds. All must report the expected size. */
  static Map<String, Double> times(List<String> command, String request, int size)
      throws IOException {
    Process peers = new ProcessBuilder(command).start();
    try (OutputStream in = peers.getOutputStream()) {
      in.write(request.getBytes(StandardCharsets.US_ASCII));
    }
    Map<String, Double> times = new TreeMap<>();
    Matcher report =
        Pattern.compile("(\\w+) (\\S+) (\\d+)")
            .matcher(new String(peers.getInputStream().readAllBytes(), StandardCharsets.US_ASCII));
    while (report.find()) {
      if (Integer.parseInt(report.group(3)) != size) {
        throw new IllegalStateException(report.group(1) + " disagrees");
      }
      times.put(report.group(1), Double.valueOf(report.group(2)));
    }
    if (times.isEmpty()) {
      throw new IllegalStateException(command.get(0) + " did not run");
    }
    return times;
  }

  static String ratio(double ours, double theirs) {
    return String.format(Locale.ROOT, "%.2f", ours / theirs);
  }
}
