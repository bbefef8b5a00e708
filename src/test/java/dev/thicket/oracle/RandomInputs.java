package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Inputs for a grammar: sentences, sentences with one token changed, and noise. */
public final class RandomInputs {
  private static final int SENTENCES = 8;
  private static final int ATTEMPTS = 60;

  private final SampleGrammar grammar;
  private final Random random;

  /** How many more terms the derivation at hand may expand. */
  private int fuel;

  private RandomInputs(SampleGrammar grammar) {
    this.grammar = grammar;
    random = new Random(grammar.toString().hashCode());
  }

  /** Distinct inputs, the shortest first. A grammar always gets the same ones. */
  public static List<String> of(SampleGrammar grammar, int maxLength) {
    return new RandomInputs(grammar).inputs(maxLength);
  }

  private List<String> inputs(int maxLength) {
    Set<String> inputs = new LinkedHashSet<>();
    for (int attempt = 0; attempt < ATTEMPTS && inputs.size() < SENTENCES; attempt++) {
      StringBuilder sentence = new StringBuilder();
      fuel = 12 * maxLength;
      derive(new Term.Call(0, List.of()), sentence);
      if (fuel >= 0 && sentence.length() <= maxLength) {
        inputs.add(sentence.toString());
      }
    }
    for (String sentence : new ArrayList<>(inputs).subList(0, (inputs.size() + 1) / 2)) {
      int from = random.nextInt(sentence.length() + 1);
      int to = Math.min(sentence.length(), from + random.nextInt(2));
      inputs.add(sentence.substring(0, from) + noise(random.nextInt(2)) + sentence.substring(to));
    }
    inputs.addAll(List.of("", noise(2), noise(random.nextInt(maxLength + 1))));
    return inputs.stream().sorted(Comparator.comparingInt(String::length)).toList();
  }

  private void derive(Term term, StringBuilder out) {
    if (fuel-- <= 0) {
      return;
    }
    if (term instanceof Term.Token token) {
      out.append(token.text());
    } else if (term instanceof Term.Call call) {
      derive(pick(grammar.rules().get(call.rule())).body(), out);
    } else if (term instanceof Term.Sequence sequence) {
      sequence.parts().forEach(part -> derive(part, out));
    } else if (term instanceof Term.Choice choice) {
      derive(pick(choice.branches()), out);
    } else if (term instanceof Term.Repeat repeat) {
      int times =
          random.nextInt(repeat.operator() == '+' ? 1 : 0, repeat.operator() == '?' ? 2 : 3);
      for (int i = 0; i < times; i++) {
        derive(repeat.body(), out);
      }
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String noise(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(SampleGrammar.ALPHABET.charAt(random.nextInt(SampleGrammar.ALPHABET.length())));
    }
    return text.toString();
  }
}
