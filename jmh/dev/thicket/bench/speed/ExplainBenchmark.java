package dev.thicket.bench.speed;

import dev.thicket.Grammar;
import dev.thicket.Options;
import dev.thicket.Tables;
import dev.thicket.bench.support.Bison;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.MenhirNotation;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.ErrorStates;
import dev.thicket.internal.analysis.messages.ExampleLines;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.ShortestPrefixes;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Times the tools for a grammar's author beside their peers, on a Bison grammar.
 *
 * <ul>
 *   <li>{@code bin/bench explain conflicts FILE.y SECONDS}: {@code thicket analyze --each} beside
 *       {@code bison -Wcounterexamples}, each as a whole process on LALR tables.
 *   <li>{@code bin/bench explain lalr FILE.y SECONDS}, or {@code canonical}: from the grammar's
 *       text to an input for each error state, warm, beside {@code menhir --list-errors}.
 * </ul>
 *
 * <p>A peer is stopped after so many seconds, and the ratio is then a lower bound.
 */
public final class ExplainBenchmark {
  private static final int RUNS = 3;

  private final Path file;
  private final long limit;

  /** How long a job took, and the lines that it wrote. */
  private record Run(double seconds, boolean ended, List<String> lines) {
    long count(String part) {
      return lines.stream().filter(line -> line.contains(part)).count();
    }
  }

  private ExplainBenchmark(Path file, long limit) {
    this.file = file;
    this.limit = limit;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length != 3 || !arguments[0].matches("conflicts|lalr|canonical")) {
      System.err.println("Usage: bin/bench explain (conflicts | lalr | canonical) FILE.y SECONDS");
      System.exit(2);
    }
    var benchmark = new ExplainBenchmark(Path.of(arguments[1]), Long.parseLong(arguments[2]));
    if (arguments[0].equals("conflicts")) {
      benchmark.conflicts();
    } else {
      benchmark.errors(arguments[0]);
    }
  }

  private void conflicts() throws IOException, InterruptedException {
    String thicket = Corpus.root().resolve("bin/thicket").toString();
    run(600, List.of(thicket, "--help")); // Builds the jar.
    Run ours =
        run(
            600,
            List.of(
                thicket, "analyze", file.toString(), "--tables=lalr", "--each", "--limit=1000000"));
    Run theirs;
    try (Bison bison = new Bison(file)) {
      theirs = run(limit, bison.command("lalr", "-Wcounterexamples"));
    }
    print(
        "Thicket",
        ours,
        ours.count("/reduce conflict before")
            + " explained, "
            + ours.count(": ambiguous: ")
            + " by one input");
    long unified = theirs.count("  Example: ");
    print(
        "Bison",
        theirs,
        (unified + theirs.count("  First example: ")) + " explained, " + unified + " by one input");
    compare(ours, theirs);
  }

  private void errors(String tables) throws IOException, InterruptedException {
    Options options = Options.defaults().tables(Tables.valueOf(tables.toUpperCase(Locale.ROOT)));
    Run ours = listErrors(options);
    print("Thicket, cold", ours, ours.lines().size() + " error states");
    for (int run = 1; run < RUNS; run++) {
      ours = listErrors(options);
    }
    Grammar grammar = Grammar.compile(file, options);
    print("Thicket, warm", ours, "of " + grammar.analysis().figures().get("states") + " states");
    Path translation = Files.createTempFile("grammar", ".mly");
    try {
      Files.writeString(translation, MenhirNotation.of(Accessor.GRAMMAR.of(grammar).definition()));
      Run theirs =
          run(limit, List.of("menhir", "--" + tables, "--list-errors", translation.toString()));
      print("Menhir", theirs, theirs.count("Ends in an error in state") + " error states");
      compare(ours, theirs);
    } finally {
      Files.delete(translation);
    }
  }

  private Run listErrors(Options options) throws IOException {
    long start = System.nanoTime();
    CompiledGrammar subject = Accessor.GRAMMAR.of(Grammar.compile(file, options));
    TransitionCosts costs =
        new TransitionCosts(LrMachine.of(subject.strategy().table().orElseThrow()));
    List<String> lines =
        new ErrorStates(costs, new ShortestPrefixes(costs), subject.examples())
            .list().stream().map(error -> ExampleLines.write(error.input())).toList();
    return new Run((System.nanoTime() - start) / 1e9, true, lines);
  }

  private static Run run(long seconds, List<String> command)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("output", ".txt");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      boolean ended = process.waitFor(seconds, TimeUnit.SECONDS);
      double elapsed = (System.nanoTime() - start) / 1e9;
      if (process.destroyForcibly().waitFor() != 0 && ended) {
        throw new IOException(command + " failed: " + Files.readString(output));
      }
      return new Run(elapsed, ended, Files.readAllLines(output));
    } finally {
      Files.delete(output);
    }
  }

  private static void print(String tool, Run run, String result) {
    System.out.printf(
        Locale.ROOT,
        "%-14s %6.2f s%s  %s%n",
        tool,
        run.seconds(),
        run.ended() ? "" : ", stopped",
        result);
  }

  private static void compare(Run ours, Run theirs) {
    System.out.printf(
        Locale.ROOT,
        "%s%.1f times as fast%n",
        theirs.ended() ? "" : "at least ",
        theirs.seconds() / ours.seconds());
  }
}
