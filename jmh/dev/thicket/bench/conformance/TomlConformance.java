package dev.thicket.bench.conformance;

import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs TOML's own {@code toml.abnf} on the files of toml-test, with and without the fast path, and
 * compares with a list of verdicts: {@code bin/bench toml-conformance TOML TOML_TEST [VERDICTS]}.
 * The first two are the folders of toml-lang/toml and toml-lang/toml-test.
 */
public final class TomlConformance {
  private TomlConformance() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2 || arguments.length > 3) {
      System.err.println("Usage: bin/bench toml-conformance TOML TOML_TEST [VERDICTS]");
      System.exit(2);
    }
    Path verdicts =
        arguments.length == 3
            ? Path.of(arguments[2])
            : Corpus.root().resolve("../shared/cases/toml-abnf.tsv");
    AbnfComparison grammar = new AbnfComparison(Path.of(arguments[0], "toml.abnf"), null);
    int right = 0;
    List<String> cases =
        Files.readAllLines(verdicts).stream().filter(line -> !line.startsWith("#")).toList();
    for (String line : cases) {
      String[] cells = line.split("\t", -1);

      right +=
          grammar.check(Input.read(Path.of(arguments[1], cells[0])), cells[1].equals("accept"))
              ? 1
              : 0;
    }
    System.out.printf(
        "%d of %d files are right; %d handovers%n", right, cases.size(), grammar.handovers());
    System.exit(right == cases.size() ? 0 : 1);
  }
}
