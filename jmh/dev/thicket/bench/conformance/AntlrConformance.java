package dev.thicket.bench.conformance;

import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.LimitException;
import dev.thicket.bench.support.AntlrCase;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Holds the {@code .g4} reader to ANTLR's verdicts and trees: {@code bin/bench antlr-conformance
 * GRAMMARS_V4 [CASES [PATTERN]]}. It prints each difference and the rates, and fails unless every
 * grammar loads, 99% of verdicts agree, and 98% of the trees that ANTLR makes. The pattern picks
 * grammars by their path.
 */
public final class AntlrConformance {
  private static final class Rate {
    int agreed;
    int total;

    void add(boolean agrees) {
      agreed += agrees ? 1 : 0;
      total++;
    }

    boolean report(String what, double needed) {
      double percent = 100.0 * agreed / total;
      System.out.printf(Locale.ROOT, "%s: %d of %d (%.2f%%)%n", what, agreed, total, percent);
      return percent >= needed;
    }
  }

  private final Rate loaded = new Rate();
  private final Rate verdicts = new Rate();
  private final Rate trees = new Rate();

  private AntlrConformance() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench antlr-conformance GRAMMARS_V4 [CASES [PATTERN]]");
      System.exit(2);
    }
    AntlrConformance run = new AntlrConformance();
    Path file = arguments.length > 1 ? Path.of(arguments[1]) : sharedCases();
    for (List<AntlrCase> cases : AntlrCase.read(file).values()) {
      if (arguments.length < 3 || cases.get(0).grammar().matches(arguments[2])) {
        run.check(Path.of(arguments[0]), cases);
      }
    }
    boolean passed = run.loaded.report("grammars loaded", 100);
    passed &= run.verdicts.report("verdicts", 99);
    passed &= run.trees.report("trees", 98);
    System.exit(passed ? 0 : 1);
  }

  public static Path sharedCases() {
    return Corpus.root().resolve("../shared/cases/antlr-examples.tsv");
  }

  /** Null, which agrees with nothing, if the parse outgrows a limit. */
  private static String digest(Grammar grammar, AntlrCase expected, Path top) throws IOException {
    try {
      return AntlrCase.digestBy(grammar, expected.text(top));
    } catch (LimitException e) {
      System.out.println("over a limit: " + expected.line());
      return null;
    }
  }

  private void check(Path top, List<AntlrCase> cases) throws IOException {
    Grammar grammar = null;
    try {
      grammar = cases.get(0).compile(top);
    } catch (GrammarException e) {
      System.out.println("does not load: " + e.errors().get(0));
    }
    loaded.add(grammar != null);
    for (AntlrCase expected : cases) {
      String digest = grammar == null ? null : digest(grammar, expected, top);
      boolean sameVerdict = digest != null && digest.equals(AntlrCase.NONE) != expected.accepts();
      verdicts.add(sameVerdict);
      if (expected.accepts()) {
        trees.add(expected.digest().equals(digest));
      }
      if (digest != null && !digest.equals(expected.digest())) {
        System.out.println((sameVerdict ? "other tree: " : "other verdict: ") + expected.line());
      }
    }
  }
}
