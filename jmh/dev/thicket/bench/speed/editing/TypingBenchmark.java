package dev.thicket.bench.speed.editing;

import dev.thicket.Document;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * Types functions key by key into real files of about 5,000 lines, beside tree-sitter: {@code
 * bin/bench typing FOLDER [LANGUAGE [SEED]]}. The folder has tree-sitter and its grammars as shared
 * libraries: {@code libtree-sitter.so}, {@code libtree-sitter-java.so} and so on.
 *
 * <p>Each function is a copy of one in the file, and is typed after another. No bracket or quote is
 * closed ahead. Our key is the edit, the tree, the errors with their messages, and the changed
 * ranges. tree-sitter's is the edit of its tree and the parse.
 *
 * <p>The first file warms the JVM, and is reported as cold. Each function in the others is typed
 * twice on each side. The first time counts for the median and the first worst key. The least time
 * of each key gives the second worst key, which leaves out pauses of the machine.
 */
public final class TypingBenchmark {
  private static final int FILES = 4;
  private static final int FUNCTIONS = 2;
  private static final int WARM_FUNCTIONS = 20;
  private static final int ROUNDS = 2;
  private static final int LARGER = 10;

  private record Typing(String text, int offset, String typed) {}

  /** The times of one side's keys: in the first round, and the least in any. */
  private static final class Keys {
    final List<long[]> first = new ArrayList<>();
    final List<long[]> least = new ArrayList<>();

    void add(int round, long[] times) {
      if (round == 0) {
        first.add(times);
        least.add(times.clone());
      }
      long[] known = least.get(least.size() - 1);
      Arrays.setAll(known, key -> Math.min(known[key], times[key]));
    }

    static double millis(List<long[]> times, double quantile) {
      long[] all = times.stream().flatMapToLong(LongStream::of).sorted().toArray();
      return all[(int) (quantile * (all.length - 1))] / 1e6;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "median %.3f ms, 99th percentile %.2f, worst %.2f, worst of the least %.2f",
          millis(first, 0.5),
          millis(first, 0.99),
          millis(first, 1),
          millis(least, 1));
    }
  }

  private TypingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench typing FOLDER [java|go|python|all [SEED]]");
      System.exit(2);
    }
    long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
    for (EditedLanguage language :
        EditedLanguage.named(arguments.length > 1 ? arguments[1] : "all")) {
      try (TreeSitter peer = new TreeSitter(Path.of(arguments[0]), language)) {
        measure(language, peer, new Random(seed));
      }
    }
  }

  private static void measure(EditedLanguage language, TreeSitter peer, Random random)
      throws IOException {
    Grammar grammar = language.grammar();
    List<Input> files =
        language.sample(
            FILES,
            90_000,
            random,
            file ->
                Math.abs(file.text().lines().count() - 5_000) <= 1_500
                    && typable(language, file.text()).size() >= 30);
    Keys cold = new Keys();
    for (Typing typing : typings(language, files.get(0).text(), WARM_FUNCTIONS, random)) {
      cold.add(0, type(grammar, typing));
    }
    Keys ours = new Keys();
    Keys theirs = new Keys();
    for (Input file : files.subList(1, files.size())) {
      System.out.println(file.name() + ", " + file.text().lines().count() + " lines");
      for (Typing typing : typings(language, file.text(), FUNCTIONS, random)) {
        for (int round = 0; round < ROUNDS; round++) {
          ours.add(round, type(grammar, typing));
          theirs.add(round, peer.type(typing.text, typing.offset, typing.typed));
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %d keys%n  Thicket      %s%n  tree-sitter  %s%n"
            + "  Thicket, first function in a new JVM: median %.3f ms, worst %.2f%n",
        language,
        ours.first.stream().mapToInt(times -> times.length).sum(),
        ours,
        theirs,
        Keys.millis(cold.first.subList(0, 1), 0.5),
        Keys.millis(cold.first.subList(0, 1), 1));
    measureLarge(language, files.get(1).text(), random);
  }

  /** Sets keys against a full parse, in a text whose functions are each there ten times. */
  private static void measureLarge(EditedLanguage language, String text, Random random) {
    StringBuilder builder = new StringBuilder();
    int copied = 0;
    for (Tree function : language.functions(language.grammar().parse(text))) {
      int start = text.lastIndexOf('\n', function.start()) + 1;
      int end = text.indexOf('\n', function.end()) + 1;
      if (start >= copied && text.substring(start, function.start()).isBlank()) {
        builder.append(text, copied, start).append(text.substring(start, end).repeat(LARGER));
        copied = end;
      }
    }
    String large = builder.append(text, copied, text.length()).toString();
    Keys keys = new Keys();
    long[] parses = new long[5 * FUNCTIONS];
    int parsed = 0;
    for (Typing typing : typings(language, large, FUNCTIONS, random)) {
      keys.add(0, type(language.grammar(), typing));
      for (int i = 0; i < 5; i++) {
        long began = System.nanoTime();
        language.grammar().parse(large);
        parses[parsed++] = System.nanoTime() - began;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "  in %d lines: median %.2f ms, mean %.2f, worst %.2f; a full parse %.2f%n",
        large.lines().count(),
        Keys.millis(keys.first, 0.5),
        keys.first.stream().flatMapToLong(LongStream::of).average().orElseThrow() / 1e6,
        Keys.millis(keys.first, 1),
        Keys.millis(List.of(parses), 0.5));
  }

  /** The functions that have their lines to themselves, and take a minute or two to type. */
  private static List<Tree> typable(EditedLanguage language, String text) {
    return language.functions(language.grammar().parse(text)).stream()
        .filter(function -> Math.abs(function.end() - function.start() - 300) <= 200)
        .filter(function -> text.startsWith("\n", function.end()))
        .filter(function -> indentation(text, function).isBlank())
        .toList();
  }

  private static String indentation(String text, Tree function) {
    return text.substring(text.lastIndexOf('\n', function.start()) + 1, function.start());
  }

  private static List<Typing> typings(
      EditedLanguage language, String text, int count, Random random) {
    List<Tree> functions = typable(language, text);
    List<Typing> typings = new ArrayList<>();
    while (typings.size() < count) {
      Tree copied = functions.get(random.nextInt(functions.size()));
      Tree before = functions.get(random.nextInt(functions.size()));
      String typed = "\n\n" + indentation(text, copied) + copied.text();
      String whole = text.substring(0, before.end()) + typed + text.substring(before.end());
      if (indentation(text, copied).equals(indentation(text, before))
          && language.grammar().recognizes(whole)) {
        typings.add(new Typing(text, before.end(), typed));
      }
    }
    return typings;
  }

  private static long[] type(Grammar grammar, Typing typing) {
    Document document = grammar.open(typing.text);
    int[] keys = typing.typed.codePoints().toArray();
    long[] times = new long[keys.length];
    int offset = typing.offset;
    for (int i = 0; i < keys.length; i++) {
      String key = Character.toString(keys[i]);
      long began = System.nanoTime();
      document = document.edit(offset, offset, key);
      int results =
          document.tree().end() + document.errors().size() + document.changedRanges().size();
      times[i] = System.nanoTime() - began;
      offset += key.length();
      if (results == 0) {
        throw new AssertionError("the tree is empty");
      }
    }
    if (!document.tree().toString().equals(grammar.parse(document.text()).toString())) {
      throw new AssertionError("the document's tree is not that of its text");
    }
    return times;
  }
}
