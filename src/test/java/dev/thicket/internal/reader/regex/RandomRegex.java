package dev.thicket.internal.reader.regex;

import java.util.List;
import java.util.Random;

/** Small greedy expressions that mean the same to java.util.regex, and texts to try them on. */
public final class RandomRegex {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "b",
          "b",
          "c",
          "A",
          " ",
          "😀",
          ".",
          "[ab]",
          "[^a]",
          "[^c]",
          "[a-c&&[^b]]",
          "[b[c ]]",
          "\\w",
          "\\S",
          "\\x61",
          "\\uD83D\\uDE00",
          "\\p{L}",
          "\\P{Ll}",
          "(?i:a)",
          "(?i:[^a])",
          "(?s:.)");
  private static final List<String> REPEATS = List.of("*", "+", "?", "{2}", "{1,3}", "{2,}");
  private static final List<String> LETTERS =
      List.of("a", "a", "a", "b", "b", "c", "A", " ", "\n", "😀", "é", "\uD83D");

  private RandomRegex() {}

  public static String regex(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> pick(random, ATOMS);
      case 1 -> pick(random, ATOMS) + pick(random, REPEATS);
      case 2 -> "(" + regex(random, depth - 1) + "|" + regex(random, depth - 1) + ")";
      case 3 -> "(?:" + regex(random, depth - 1) + ")" + pick(random, REPEATS);
      default -> regex(random, depth - 1) + regex(random, depth - 1);
    };
  }

  /** A text of so many runs, each of one code point up to {@code longestRun} times. */
  public static String text(Random random, int runs, int longestRun) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < runs; i++) {
      int length = random.nextInt(8) == 0 ? 1 + random.nextInt(longestRun) : 1;
      text.append(pick(random, LETTERS).repeat(length));
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
