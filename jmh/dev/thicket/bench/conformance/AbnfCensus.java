package dev.thicket.bench.conformance;

import dev.thicket.GrammarException;
import dev.thicket.Input;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Loads each {@code .abnf} file in a folder, and parses random sentences of its first rule with and
 * without the fast path: {@code bin/bench abnf-census FOLDER}.
 *
 * <p>If there is a file {@code NAME.tsv} beside {@code NAME.abnf}, its examples are checked too. A
 * line has a start rule, {@code accept} or {@code reject}, and a text with Java's escapes.
 */
public final class AbnfCensus {
  private static final int SENTENCES = 50;

  /** After so many random choices, a sentence is ended in the shortest way. */
  private static final int CHOICES = 400;

  private int inputs;
  private int right;
  private long handovers;

  private AbnfCensus() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Usage: bin/bench abnf-census FOLDER");
      System.exit(2);
    }
    boolean isRight = true;
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".abnf")).sorted().toList()) {
        isRight &= new AbnfCensus().check(file);
      }
    }
    System.exit(isRight ? 0 : 1);
  }

  /** False if an input gets a wrong result. A grammar that is refused is only reported. */
  private boolean check(Path file) throws IOException {
    try {
      checkSentences(new AbnfComparison(file, null));
    } catch (GrammarException e) {
      System.out.printf(
          "%s: %d errors, first %s%n", file.getFileName(), e.errors().size(), e.errors().get(0));
      return true;
    }
    Path examples = Path.of(file.toString().replaceFirst("abnf$", "tsv"));
    if (Files.exists(examples)) {
      checkExamples(file, Files.readAllLines(examples));
    }
    System.out.printf(
        "%s: %d of %d inputs are right; %d handovers%n",
        file.getFileName(), right, inputs, handovers);
    return right == inputs;
  }

  private void checkSentences(AbnfComparison grammar) {
    Network network = Accessor.GRAMMAR.of(grammar.fast).strategy().network();
    Random random = new Random(1);
    for (int i = 0;
        i < SENTENCES && network.shortest().length(network.start()) < ShortestInputs.NONE;
        i++) {
      check(grammar, sentence(network, random), true);
    }
    handovers += grammar.handovers();
  }

  private void checkExamples(Path file, List<String> lines) throws IOException {
    Map<String, List<String[]>> byRule =
        lines.stream()
            .map(line -> line.split("\t", 3))
            .collect(Collectors.groupingBy(cells -> cells[0]));
    for (Map.Entry<String, List<String[]>> rule : byRule.entrySet()) {
      AbnfComparison grammar = new AbnfComparison(file, rule.getKey());
      rule.getValue()
          .forEach(cells -> check(grammar, cells[2].translateEscapes(), cells[1].equals("accept")));
      handovers += grammar.handovers();
    }
  }

  private void check(AbnfComparison grammar, String text, boolean isSentence) {
    inputs++;
    right +=
        grammar.check(Input.of(Escapes.json(Escapes.shorten(text, 100)), text), isSentence) ? 1 : 0;
  }

  private static String sentence(Network network, Random random) {
    IntList types = new IntArrayList();
    IntArrayList pending = IntArrayList.of(network.start());
    for (int choices = 0; !pending.isEmpty(); choices++) {
      int state = pending.popInt();
      Transition next = network.from(state).get(random.nextInt(network.from(state).size()));
      if (choices >= CHOICES) {
        types.addAll(network.shortest().of(IntList.of(state)));
      } else if (next.isShift()) {
        types.add(next.symbol());
        pending.add(next.target());
      } else if (next.isCall()) {
        pending.add(next.target());
        pending.add(next.symbol());
      }
    }
    StringBuilder text = new StringBuilder();
    for (int type : types) {
      text.appendCodePoint(
          CharacterTokens.members(network.model().lexicon(), type).ranges().getInt(0));
    }
    return text.toString();
  }
}
