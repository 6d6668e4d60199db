package org.cofactor.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    return withInput("", args);
  }

  static Run withInput(String input, String... args) {
    return withBytes(input.getBytes(StandardCharsets.UTF_8), args);
  }

  static Run withBytes(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new Console(new ByteArrayInputStream(input), out, err, false));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Splits as a shell would, with double quotes only. */
  static Run ofLine(String line) {
    return of(
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(line)
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1))
            .toArray(String[]::new));
  }
}
