package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random ABNF grammar of three rules, {@code r0} to {@code r2}. Its strings and ranges overlap in
 * every way over a few characters, of which one is outside the Basic Multilingual Plane.
 */
public record RandomAbnf(List<List<Part>> rules) {
  /** The characters that inputs are made of. */
  private static final int[] ALPHABET = {'A', 'a', 'b', 'c', 0x1F600};

  private static final int RULES = 3;

  public sealed interface Part {}

  public record Range(int first, int last) implements Part {}

  public record Text(String text, boolean isCaseSensitive) implements Part {}

  public record Use(int rule) implements Part {}

  public record Series(Part first, Part second) implements Part {}

  public record Either(Part first, Part second) implements Part {}

  /** The greatest count is negative if there is none. */
  public record Times(Part body, int min, int max) implements Part {}

  public static RandomAbnf of(Random random) {
    List<List<Part>> rules = new ArrayList<>();
    for (int rule = 0; rule < RULES; rule++) {
      rules.add(Stream.generate(() -> part(random, 2)).limit(1 + random.nextInt(3)).toList());
    }
    return new RandomAbnf(rules);
  }

  private static Part part(Random random, int depth) {
    int low = random.nextInt(ALPHABET.length);
    int min = random.nextInt(3);
    return switch (random.nextInt(depth == 0 ? 5 : 14)) {
      case 0 -> new Range(ALPHABET[low], ALPHABET[random.nextInt(low, ALPHABET.length)]);
      case 1, 2 -> new Text(List.of("a", "b", "c", "A", "ab", "").get(random.nextInt(6)), min == 0);
      case 3, 4 -> new Use(random.nextInt(RULES));
      case 5, 6 -> new Series(part(random, depth - 1), part(random, depth - 1));
      case 7 -> new Either(part(random, depth - 1), part(random, depth - 1));
      case 8, 9 ->
          new Times(
              part(random, depth - 1), min, random.nextBoolean() ? -1 : min + random.nextInt(3));
      case 10 -> new Series(new Range(ALPHABET[low], ALPHABET[low]), part(random, depth - 1));
      default ->
          new Series(
              new Range(ALPHABET[low], ALPHABET[low]),
              new Series(new Use(random.nextInt(RULES)), part(random, depth - 1)));
    };
  }

  /** The grammar as a file, in which uses of a rule are spelled in another case. */
  public String text() {
    StringBuilder out = new StringBuilder();
    for (int rule = 0; rule < RULES; rule++) {
      for (int i = 0; i < rules.get(rule).size(); i++) {
        out.append(i == 0 ? "r" + rule + " = " : i == 1 ? "    / " : "R" + rule + " =/ ");
        out.append(text(rules.get(rule).get(i))).append('\n');
      }
    }
    return out.toString();
  }

  private static String text(Part part) {
    if (part instanceof Range range) {
      return "%%x%X-%X".formatted(range.first, range.last);
    } else if (part instanceof Text text) {
      return (text.isCaseSensitive ? "%s\"" : "\"") + text.text + '"';
    } else if (part instanceof Use use) {
      return "R" + use.rule;
    } else if (part instanceof Series series) {
      return text(series.first) + " " + text(series.second);
    } else if (part instanceof Either either) {
      return "(" + text(either.first) + " / " + text(either.second) + ")";
    }
    Times times = (Times) part;
    return times.min == 0 && times.max == 1
        ? "[" + text(times.body) + "]"
        : times.min + "*" + (times.max < 0 ? "" : times.max) + "(" + text(times.body) + ")";
  }

  /** A text of at most so many characters that is often a sentence, and otherwise near to one. */
  public String input(Random random, int length) {
    List<Integer> out = new ArrayList<>();
    derive(new Use(0), random, out, new int[] {length});
    if (random.nextInt(4) == 0) {
      out.add(random.nextInt(out.size() + 1), ALPHABET[random.nextInt(ALPHABET.length)]);
    }
    return out.stream().limit(length).map(Character::toString).collect(Collectors.joining());
  }

  private void derive(Part part, Random random, List<Integer> out, int[] callsLeft) {
    if (part instanceof Range range) {
      out.add(random.nextBoolean() ? range.first : range.last);
    } else if (part instanceof Text text) {
      boolean isUpper = !text.isCaseSensitive && random.nextInt(4) == 0;
      (isUpper ? text.text.toUpperCase(Locale.ROOT) : text.text).chars().forEach(out::add);
    } else if (part instanceof Use use && callsLeft[0]-- > 0) {
      List<Part> alternatives = rules.get(use.rule);
      derive(alternatives.get(random.nextInt(alternatives.size())), random, out, callsLeft);
    } else if (part instanceof Series series) {
      derive(series.first, random, out, callsLeft);
      derive(series.second, random, out, callsLeft);
    } else if (part instanceof Either either) {
      derive(random.nextBoolean() ? either.first : either.second, random, out, callsLeft);
    } else if (part instanceof Times times) {
      int count = random.nextInt(times.min, 1 + (times.max < 0 ? times.min + 2 : times.max));
      for (int i = 0; i < count; i++) {
        derive(times.body, random, out, callsLeft);
      }
    }
  }
}
