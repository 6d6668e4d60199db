package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the commands out of a piece of an interactive run, and leaves the one result. */
final class Prompts {
  private static final Pattern PROMPT =
      Pattern.compile(
          "\\h*+(?:>>>?|-->|(?:julia|octave(?:\\.exe)?(?::\\d++)?|gp ?)>|sage:|In ?\\[\\d++]:=?|\\(%i\\d++\\)|[>?](?= |$))");

  private Prompts() {}

  /** Without any output, the commands are the result, less their prompts. */
  static List<Source> result(List<Source> lines) {
    List<Source> commands = new ArrayList<>();
    List<Source> output = new ArrayList<>();
    boolean outputEnded = false;
    boolean hasOutput = false;
    Source last = null;
    int depth = 0;
    for (Source line : lines) {
      Matcher prompt = LineKinds.isBare(line) ? null : line.matcher(PROMPT);
      Source command = null;
      if (prompt != null && prompt.lookingAt()) {
        command = line.part(prompt.end(), line.to());
        outputEnded = hasOutput;
        depth = 0;
      } else if (last != null && !hasOutput && (depth > 0 || continues(last, line.strip()))) {
        command = line.value().startsWith("... ") ? line.after(line.from() + 3) : line;
      }
      boolean blank = (command == null ? line : command).strip().isEmpty();
      if (outputEnded && !blank) {
        throw line.strip().fault("there is more after the result; paste one result alone");
      }
      if (command == null) {
        output.add(line);
        hasOutput |= !blank;
      } else if (!blank) {
        commands.add(command);
        last = command.strip();
        depth += command.value().chars().map(c -> Source.depthChange((char) c)).sum();
      }
    }
    return hasOutput ? output : commands;
  }

  private static boolean continues(Source command, Source next) {
    return "+-*/^,".indexOf(command.last()) >= 0
        || (command.last() != ';'
            && ("+*/".indexOf(next.first()) >= 0 || next.value().startsWith("- ")));
  }
}
