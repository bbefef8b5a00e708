package dev.thicket.bench.conformance;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.Token;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import dev.thicket.bench.support.Mutator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Holds the Java grammar to javac's parser on one-token mutations: {@code bin/bench java-mutations
 * SOURCES [COUNT]}. Run it on JDK 25. It prints each mutant that only javac accepts, and counts
 * those that only we accept by javac's error code.
 */
public final class JavaMutations {
  /** Longer files only take longer. */
  private static final int MAX_LENGTH = 20_000;

  private JavaMutations() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench java-mutations SOURCES [COUNT]");
      System.exit(2);
    }
    List<Input> inputs =
        Corpus.read(Path.of(arguments[0]), ".java").inputs().stream()
            .filter(input -> input.text().length() < MAX_LENGTH)
            .toList();
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20_000;
    Grammar grammar = Grammar.bundled("java");
    Mutator mutator = new Mutator(1);
    Map<String, Integer> verdicts = new TreeMap<>();
    int made = 0;
    while (made < count) {
      Input input = mutator.pick(inputs);
      List<Token> tokens =
          grammar.tokenize(input).stream()
              .filter(token -> !token.type().endsWith("COMMENT"))
              .toList();
      if (!tokens.isEmpty()) {
        verdicts.merge(judge(grammar, mutator.mutate(input.text(), tokens)), 1, Integer::sum);
        made++;
      }
    }
    verdicts.forEach((verdict, times) -> System.out.println(times + "\t" + verdict));
  }

  private static String judge(Grammar grammar, Mutator.Mutant mutant) {
    Optional<String> error = Javac.firstError(mutant.text());
    try {
      grammar.forest(mutant.text());
      return error.map(code -> "only we accept: " + code).orElse("both accept");
    } catch (ParseException rejected) {
      if (error.isPresent()) {
        return "both reject";
      }
      System.out.println(mutant.change() + ": " + rejected.getMessage());
      return "only javac accepts";
    }
  }
}
