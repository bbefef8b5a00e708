package dev.thicket.bench.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.RewriteException;
import dev.thicket.Rewriter;
import dev.thicket.Tree;
import dev.thicket.TreePattern;
import dev.thicket.bench.support.AstGrep;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compares the matches of patterns with ast-grep's, and checks that a rewrite and its inverse
 * restore every file: {@code bin/bench find-conformance java|go|python FOLDER}. It prints a few
 * matches that only one side has, and fails if a file is not restored.
 */
public final class FindConformance {
  private static final int SHOWN = 4;

  private static final Map<String, List<String>> PATTERNS =
      Map.of(
          "java",
          List.of(
              "$X.size() == 0",
              "$A.equals($B)",
              "throw new $E($$$A);",
              "$X = $X + $Y",
              "$X != null && $Y"),
          "go",
          List.of(
              "len($X) == 0",
              "if err != nil { return $X }",
              "$X = append($X, $$$A)",
              "defer $F($$$A)"),
          "python",
          List.of("isinstance($A, $B)", "$X is None", "$X.append($Y)", "raise $E($$$A)"));

  /** Pairs of a pattern and a template, each of which undoes the other. */
  private static final List<List<String>> INVERSES =
      List.of(
          List.of("$X.$F($A, $B)", "$X.$F($B, $A)"),
          List.of("$A == $B", "$A != $B"),
          List.of("$X.append($$$A)", "$X.append_all($$$A)"));

  private FindConformance() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2 || !PATTERNS.containsKey(arguments[0])) {
      System.err.println("The arguments are: java|go|python FOLDER");
      System.exit(2);
    }
    String language = arguments[0];
    Path folder = Path.of(arguments[1]);
    Grammar grammar = Grammar.bundled(language);
    Map<String, Tree> trees = new TreeMap<>();
    for (Input input :
        Corpus.read(folder, language.equals("python") ? ".py" : "." + language).inputs()) {
      if (grammar.recognizes(input)) {
        trees.put(input.name(), grammar.parse(input));
      }
    }
    System.out.println(trees.size() + " files");
    for (String pattern : PATTERNS.get(language)) {
      compare(
          pattern,
          ours(TreePattern.compile(grammar, pattern), trees),
          theirs(language, pattern, folder, trees.keySet()));
    }
    int failures = 0;
    for (List<String> pair : INVERSES) {
      failures += roundTrip(grammar, pair.get(0), pair.get(1), trees);
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  private static Set<String> ours(TreePattern pattern, Map<String, Tree> trees) {
    Set<String> found = new TreeSet<>();
    trees.forEach(
        (file, tree) ->
            pattern
                .find(tree)
                .map(TreePattern.Match::tree)
                .forEach(code -> found.add(key(file, code.line(), code.column(), code.text()))));
    return found;
  }

  private static Set<String> theirs(String language, String pattern, Path folder, Set<String> files)
      throws IOException {
    Set<String> found = new TreeSet<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : AstGrep.output(AstGrep.command(language, pattern, folder))) {
      JsonNode match = json.readTree(line);
      JsonNode start = match.get("range").get("start");
      String file = match.get("file").asText();
      if (files.contains(file)) {
        found.add(
            key(
                file,
                start.get("line").asInt() + 1,
                start.get("column").asInt() + 1,
                match.get("text").asText()));
      }
    }
    return found;
  }

  private static String key(String file, int line, int column, String code) {
    return file + ":" + line + ":" + column + ": " + code.replaceAll("\\R\\s*", "⏎");
  }

  private static void compare(String pattern, Set<String> ours, Set<String> theirs) {
    List<String> onlyOurs = ours.stream().filter(match -> !theirs.contains(match)).toList();
    List<String> onlyTheirs = theirs.stream().filter(match -> !ours.contains(match)).toList();
    System.out.printf(
        "%s: %d in both, %d only here, %d only in ast-grep%n",
        pattern, ours.size() - onlyOurs.size(), onlyOurs.size(), onlyTheirs.size());
    Corpus.every(onlyOurs.size() / (double) SHOWN, onlyOurs)
        .forEach(match -> System.out.println("  here: " + match));
    Corpus.every(onlyTheirs.size() / (double) SHOWN, onlyTheirs)
        .forEach(match -> System.out.println("  ast-grep: " + match));
  }

  /**
   * Returns the number of files that are not restored. A file that has the new form already is left
   * out, unless the rewrite is a swap, which makes both forms one.
   */
  private static int roundTrip(
      Grammar grammar, String there, String back, Map<String, Tree> trees) {
    TreePattern forward = TreePattern.compile(grammar, there);
    TreePattern inverse = TreePattern.compile(grammar, back);
    boolean isSwap = !forward.holes().equals(inverse.holes());
    int restored = 0;
    int refused = 0;
    int failures = 0;
    for (Map.Entry<String, Tree> file : trees.entrySet()) {
      Tree tree = file.getValue();
      if (forward.find(tree).findAny().isEmpty()
          || (!isSwap && inverse.find(tree).findAny().isPresent())) {
        continue;
      }
      try {
        Tree changed = grammar.parse(Rewriter.of(tree).replaceAll(forward, back).text());
        String again = Rewriter.of(changed).replaceAll(inverse, there).text();
        if (again.equals(Rewriter.of(tree).text())) {
          restored++;
        } else {
          System.out.println("  not restored: " + file.getKey());
          failures++;
        }
      } catch (RewriteException unsafe) {
        if (refused++ < SHOWN) {
          System.out.println("  refused: " + unsafe.errors().get(0).message());
        }
      }
    }
    System.out.printf(
        "%s to %s and back: %d files restored, %d not, %d refused%n",
        there, back, restored, failures, refused);
    return failures;
  }
}
