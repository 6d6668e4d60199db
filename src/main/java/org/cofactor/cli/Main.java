package org.cofactor.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import org.cofactor.control.BadInputException;
import org.cofactor.control.CofactorException;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Every option is read as text, so picocli need not load the classes of its converters.
    System.setProperty("picocli.converters.excludes", ".*");
    boolean terminal = Boolean.getBoolean("cofactor.terminal");
    System.exit(
        run(
            args,
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal)));
  }

  static int run(String[] args, Console console) {
    try {
      int status = dispatch(args, console);
      if (console.out.checkError()) {
        console.err.println("cofactor: standard output was closed or is full");
        return Answer.LIMIT;
      }
      return status;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      console.out.flush();
      console.err.println("cofactor: " + explain(failure));
      return failure instanceof BadInputException ? Answer.BAD_INPUT : Answer.LIMIT;
    }
  }

  private static int dispatch(String[] args, Console console) {
    if (args.length == 0) {
      console.err.print(Arguments.overview());
      return Answer.BAD_INPUT;
    }
    if (List.of("--help", "-h", "help").contains(args[0])) {
      console.out.print(
          args.length > 1 ? Arguments.help(Command.named(args[1])) : Arguments.overview());
      return 0;
    }
    if (args[0].equals("--version")) {
      console.out.println(
          "cofactor "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
      return 0;
    }
    Arguments arguments = new Arguments(args);
    if (arguments.wantsHelp) {
      console.out.print(Arguments.help(arguments.command));
      return 0;
    }
    // With --json, standard output holds the one object and nothing else.
    PrintStream stepsOut = arguments.values.containsKey(Option.JSON) ? console.err : console.out;
    boolean traced = arguments.values.containsKey(Option.TRACE);
    Answer answer;
    try (Watcher watcher =
        new Watcher(
            traced ? stepsOut::println : null,
            console.errIsTerminal && !traced ? console.err : null)) {
      Request request =
          new Request(arguments.command, arguments.operands, arguments.values, console, watcher);
      if (arguments.command == Command.BATCH) {
        return Batch.run(request, console);
      }
      answer = arguments.command.answer(request);
    } catch (CutShort cut) {
      cut.print(console, arguments.values.containsKey(Option.JSON));
      return Answer.LIMIT;
    }
    return answer.print(console);
  }

  /** One line, with no stack trace. */
  static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more with COFACTOR_JAVA_OPTS=-Xmx16g, for example";
    }
    String message = String.valueOf(failure.getMessage()).replaceAll("\\R", " ");
    return failure instanceof CofactorException || failure instanceof CutShort
        ? message
        : "internal error ("
            + failure.getClass().getSimpleName().replace("Exception", "")
            + "): "
            + message;
  }
}
