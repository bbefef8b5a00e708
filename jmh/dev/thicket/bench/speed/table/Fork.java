package dev.thicket.bench.speed.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a new JVM, with the options and the class path of this one. */
final class Fork {
  /** A heap that costs no page faults while it is timed, and has no dead space when it is sized. */
  static final List<String> STEADY_HEAP =
      List.of("-Xms1g", "-Xmn600m", "-XX:+AlwaysPreTouch", "-XX:MarkSweepDeadRatio=0");

  private Fork() {}

  /** The program that runs this JVM. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** What the process prints. The options come first, so that the user's own override them. */
  static String output(List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(java());
    command.addAll(options);
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !STEADY_HEAP.contains(option))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(main.getSimpleName() + " ended with status " + process.exitValue());
    }
    return output;
  }
}
