package dev.thicket.cli;

import dev.thicket.Grammar;
import dev.thicket.Input;
import java.util.List;
import java.util.Locale;

final class CheckCommand extends InputCommand {
  CheckCommand(Terminal terminal, GrammarLoader loader) {
    super(terminal, loader, "Recognizes each input, and prints the errors and a summary.");
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    ParallelBatch batch = new ParallelBatch(terminal, false);
    long began = System.nanoTime();
    int status = batch.run(inputs, input -> check(grammar, input));
    double seconds = (System.nanoTime() - began) / 1e9;
    double megabytes = batch.bytes() / 1e6;
    terminal
        .out()
        .format(
            Locale.ROOT,
            "%s, %s, %.1f MB in %.2f s, %.1f MB/s%n",
            counted(inputs.size(), "file"),
            counted(batch.failures(), "failure"),
            megabytes,
            seconds,
            megabytes / seconds);
    return status;
  }

  private static Outcome check(Grammar grammar, Input input) {
    if (!grammar.recognizes(input)) {
      grammar.parse(input); // Throws the error with its place.
    }
    return Outcome.accepted(null);
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
