package dev.thicket.bench.conformance;

import com.sun.management.OperatingSystemMXBean;
import dev.thicket.bench.support.AntlrCase;
import dev.thicket.bench.support.Corpus;
import dev.thicket.cli.CommandCase;
import dev.thicket.cli.EveryCommand;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/**
 * Runs {@link EveryCommand} on many grammars in one process: {@code bin/bench command-conformance
 * FOLDER [FROM [TO [COMMANDS]]]}. It fails if one ends in a stack trace, prints nothing, or takes
 * more than a minute of processor time.
 *
 * <p>The grammars are the bundled ones, those of the case files and the manual, and then those of
 * the folder. If that is grammars-v4, they are the ones of the shared cases, each with its shortest
 * accepted example. Otherwise they are its grammar files, with the input {@code a}. They are
 * numbered from 0, so that a range can be run. A pattern picks the commands by their first words.
 */
public final class CommandConformance {
  private static final long SLOW_MILLIS = 3_000;
  private static final long HUNG_MILLIS = 60_000;

  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private final List<String> commands;
  private final Map<String, Long> millis = new TreeMap<>();
  private int faults;
  private int refused;

  private CommandConformance(String pattern) {
    commands =
        EveryCommand.commands().stream()
            .filter(command -> command.split(" ", -1)[0].matches(pattern))
            .toList();
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench command-conformance FOLDER [FROM [TO [COMMANDS]]]");
      System.exit(2);
    }
    Path work = Files.createTempDirectory("commands");
    CommandConformance run = new CommandConformance(arguments.length > 3 ? arguments[3] : ".*");
    try {
      List<CommandCase> cases = new ArrayList<>(bundled());
      cases.addAll(CommandCase.all(Corpus.root(), work));
      System.out.println("the folder's grammars begin at " + cases.size());
      cases.addAll(inFolder(Path.of(arguments[0])));
      int from = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
      int to =
          Math.min(
              cases.size(), arguments.length > 2 ? Integer.parseInt(arguments[2]) : cases.size());
      for (int i = from; i < to; i++) {
        run.check(i, cases.get(i), work);
      }
      run.millis.forEach(
          (command, time) -> System.out.printf(Locale.ROOT, "%s: %.1f s%n", command, time / 1e3));
      System.out.printf(
          Locale.ROOT,
          "%d of %d grammars, of which %d are refused; %d commands on each; %d faults%n",
          to - from,
          cases.size(),
          run.refused,
          run.commands.size(),
          run.faults);
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(run.faults == 0 ? 0 : 1);
  }

  private static List<CommandCase> bundled() {
    Map<String, String> inputs =
        Map.of(
            "calc", "1 + 2 * -3",
            "english", "I saw the man with the telescope",
            "go", "package p\nfunc f(a int) { g(a) }\n",
            "java", "class A { B b = c.d(e); }",
            "json", "{\"a\": [1, null]}",
            "python", "def f(a):\n    return f'{a}'\n");
    return inputs.keySet().stream()
        .sorted()
        .map(name -> new CommandCase(name, Path.of(name), List.of(), inputs.get(name)))
        .toList();
  }

  private static List<CommandCase> inFolder(Path top) throws IOException {
    List<CommandCase> cases = new ArrayList<>();
    Path shared = AntlrConformance.sharedCases();
    for (List<AntlrCase> lines :
        Files.exists(shared) ? AntlrCase.read(shared).values() : List.<List<AntlrCase>>of()) {
      AntlrCase first = lines.get(0);
      Path grammar = first.files(top).get(0);
      if (Files.exists(grammar)) {
        List<String> texts = new ArrayList<>();
        for (AntlrCase line : lines.stream().filter(AntlrCase::accepts).toList()) {
          texts.add(line.text(top));
        }
        String input =
            texts.stream()
                .filter(text -> !text.isBlank())
                .min(Comparator.comparingInt(String::length))
                .orElse("");
        cases.add(
            new CommandCase(first.grammar(), grammar, List.of("--start", first.start()), input));
      }
    }
    if (!cases.isEmpty()) {
      return cases;
    }
    try (Stream<Path> files = Files.walk(top)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(thicket|g4|yy?|abnf)"))
          .sorted()
          .map(file -> new CommandCase(file.toString(), file, List.of(), "a"))
          .toList();
    }
  }

  private void check(int index, CommandCase subject, Path work)
      throws IOException, InterruptedException {
    String name = index + " " + subject.name().substring(0, Math.min(200, subject.name().length()));
    EveryCommand run = new EveryCommand(subject, work);
    for (String command : commands) {
      long began = cpuMillis();
      String fault = await(new FutureTask<>(() -> run.fault(command)), began);
      long time = cpuMillis() - began;
      millis.merge(command.split(" ", -1)[0], time, Long::sum);
      if (fault != null) {
        faults++;
        System.out.println("FAULT: " + command + " on " + name + "\n" + fault);
      } else if (time > SLOW_MILLIS) {
        System.out.println("slow, " + time + " ms: " + command + " on " + name);
      }
      if (!run.hasLoaded()) {
        refused++;
        System.out.println("refused: " + name);
        return;
      }
    }
    System.out.println("done: " + name);
  }

  private static String await(FutureTask<String> task, long began) throws InterruptedException {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && cpuMillis() - began < HUNG_MILLIS) {
      thread.join(1_000);
    }
    try {
      return task.cancel(true) ? "it does not end" : task.get();
    } catch (ExecutionException thrown) {
      return "it throws " + thrown.getCause();
    }
  }

  private static long cpuMillis() {
    return SYSTEM.getProcessCpuTime() / 1_000_000;
  }
}
