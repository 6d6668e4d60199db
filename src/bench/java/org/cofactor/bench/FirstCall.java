package org.cofactor.bench;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cofactor.Options;

/** Times a job in a new JVM. The input is sent to it, since making it there would warm it up. */
public final class FirstCall {
  /** A computation that returns the size of its gcd. */
  interface Job extends Serializable {
    int run(Options options);
  }

  private FirstCall() {}

  static double seconds(Job job) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), FirstCall.class.getName()));
    Process jvm =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (ObjectOutputStream out = new ObjectOutputStream(jvm.getOutputStream())) {
      out.writeObject(job);
    }
    return Double.parseDouble(
        new String(jvm.getInputStream().readAllBytes(), StandardCharsets.US_ASCII));
  }

  /** Reads a job from standard input, and prints its seconds. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Job job = (Job) new ObjectInputStream(System.in).readObject();
    System.out.println(Workloads.once(() -> job.run(Options.DEFAULT)));
  }
}
