package org.cofactor.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.cofactor.control.BadInputException;

/** The three standard streams. Text goes out as UTF-8, whatever the locale. */
final class Console {
  final InputStream in;
  final PrintStream out;
  final PrintStream err;
  final boolean errIsTerminal;
  private boolean inputTaken;

  Console(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
    this.in = in;
    this.out =
        new PrintStream(new BufferedOutputStream(out, 1 << 16), false, StandardCharsets.UTF_8);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.errIsTerminal = errIsTerminal;
  }

  /** All of standard input, which only one operand can be. */
  String readAll() {
    if (inputTaken) {
      throw new BadInputException("standard input can be only one of the operands");
    }
    inputTaken = true;
    try {
      return UserFiles.decode(in);
    } catch (IOException failure) {
      throw new BadInputException("it cannot be read: " + failure.getMessage());
    }
  }
}
