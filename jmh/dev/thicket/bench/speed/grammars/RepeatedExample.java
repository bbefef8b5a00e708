package dev.thicket.bench.speed.grammars;

import dev.thicket.Grammar;
import dev.thicket.ParseException;
import dev.thicket.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An example that stays valid when it is repeated, which gives inputs of any size. */
record RepeatedExample(String unit) {
  /** The characters in the smaller of the inputs that are made. */
  static final int SMALL = 20_000;

  /** Validity is judged on so many copies. */
  private static final int TRIAL_COPIES = 3;

  private static final int MOST_ENDINGS_TRIED = 40;

  /** The longest such example that fits in {@link #SMALL}, or else the shortest. */
  static Optional<RepeatedExample> find(Grammar grammar, List<String> examples, Stopwatch watch) {
    return examples.stream()
        .filter(text -> !text.isBlank())
        .sorted(
            Comparator.comparingInt(
                text -> text.length() <= SMALL ? -text.length() : text.length()))
        .flatMap(text -> Stream.of(text, text + "\n"))
        .filter(unit -> !isRejected(grammar, unit.repeat(TRIAL_COPIES), watch))
        .findFirst()
        .map(RepeatedExample::new);
  }

  /** An input on which the parser gives up is not rejected, so that a slow one is measured. */
  private static boolean isRejected(Grammar grammar, String text, Stopwatch watch) {
    boolean[] isRejected = {false};
    watch.once(() -> isRejected[0] = !grammar.recognizes(text));
    return isRejected[0];
  }

  /** A valid input of about {@code times} times {@link #SMALL} characters. */
  String text(int times) {
    return unit.repeat(times * Math.max(1, Math.round((float) SMALL / unit.length())));
  }

  /** A text that is an error after the input: a token of the example, or else a stray character. */
  Optional<String> badEnding(Grammar grammar, Stopwatch watch) {
    return Stream.concat(words(grammar).limit(MOST_ENDINGS_TRIED), Stream.of("\1"))
        .filter(ending -> isRejected(grammar, unit + unit + ending, watch))
        .findFirst();
  }

  private Stream<String> words(Grammar grammar) {
    try {
      return grammar.tokenize(unit).stream().map(Token::text).distinct();
    } catch (ParseException noTokens) {
      return Stream.empty();
    }
  }
}
