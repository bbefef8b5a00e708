package dev.thicket.bench.conformance;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.Token;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Language;
import dev.thicket.bench.support.Mutator;
import dev.thicket.bench.support.ReferenceProcess;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Compares the Go and Python grammars with the languages' own parsers on one-token mutations:
 * {@code bin/bench languages-mutations [go|python [PATH...]]}. It counts the mutants that only we
 * accept by the reference's message. It prints those that only the reference accepts, and fails if
 * one has several trees or the engines differ.
 */
public final class LanguagesMutations {
  private static final int MUTANTS = 20_000;

  /** Longer files only take longer. */
  private static final int MAX_LENGTH = 10_000;

  private final ReferenceProcess reference;
  private final Grammar auto;
  private final Grammar relational;
  private int failures;

  private LanguagesMutations(Language language, ReferenceProcess reference) {
    this.reference = reference;
    auto = language.compile(Engine.AUTO);
    relational = language.compile(Engine.RELATIONAL);
  }

  public static void main(String[] arguments) throws IOException {
    int failures = 0;
    for (Language language : Language.chosen(arguments)) {
      try (ReferenceProcess reference = new ReferenceProcess(language)) {
        System.out.println(MUTANTS + " mutants, against " + reference.version());
        Corpus corpus = reference.read(language.files(arguments));
        failures += new LanguagesMutations(language, reference).run(corpus);
      }
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  private int run(Corpus corpus) throws IOException {
    List<Input> inputs =
        corpus.inputs().stream()
            .filter(input -> input.text().length() < MAX_LENGTH && !tokens(input).isEmpty())
            .toList();
    Mutator mutator = new Mutator(1);
    Map<String, Integer> verdicts = new TreeMap<>();
    for (int made = 0; made < MUTANTS; made++) {
      Input input = mutator.pick(inputs);
      verdicts.merge(judge(input, mutator.mutate(input.text(), tokens(input))), 1, Integer::sum);
    }
    verdicts.forEach((verdict, times) -> System.out.println(times + "\t" + verdict));
    return failures;
  }

  private List<Token> tokens(Input input) {
    return auto.tokenize(input).stream()
        .filter(token -> !token.type().equals("COMMENT") && !token.text().isEmpty())
        .toList();
  }

  private String judge(Input original, Mutator.Mutant mutant) throws IOException {
    Input input = Input.of(original.name(), mutant.text());
    Optional<String> error = reference.error(mutant.text());
    String outcome = outcome(auto, input);
    boolean accepted = auto.recognizes(input);
    if (!outcome.equals(outcome(relational, input))) {
      return fail("the engines differ", mutant, outcome);
    } else if (accepted && !outcome.equals("1")) {
      return fail("several trees", mutant, auto.forest(input).ambiguities().get(0).toString());
    } else if (accepted) {
      return error.map(message -> "only we accept: " + withoutPlace(message)).orElse("both accept");
    }
    if (error.isPresent()) {
      return "both reject";
    }
    System.out.println("only the reference accepts: " + mutant.change() + ": " + outcome);
    return "only the reference accepts";
  }

  /** The number of trees, or the error. */
  private static String outcome(Grammar grammar, Input input) {
    try {
      return grammar.forest(input).count().toString();
    } catch (ParseException rejected) {
      return rejected.getMessage();
    }
  }

  private String fail(String verdict, Mutator.Mutant mutant, String detail) {
    System.out.println(verdict + ": " + mutant.change() + ": " + detail);
    failures++;
    return verdict;
  }

  private static String withoutPlace(String message) {
    return message.replaceAll("^\\S*\\d: | \\(and \\d+ more errors\\)|(: \"|: `|, found ).*", "");
  }
}
