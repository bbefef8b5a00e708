package dev.thicket.bench.speed;

import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * {@link AntlrBenchmark} on the grammars of ten languages and their own examples, with the
 * geometric mean: {@code bin/bench antlr-languages GRAMMARS_V4 [PATTERN]}. The pattern picks some
 * by their path.
 */
public final class AntlrLanguagesBenchmark {
  /** The folder and the stride keep ANTLR's time on the SQL examples to seconds. */
  private record Language(String grammar, String start, String folder, String suffix, int stride) {}

  private static final List<Language> LANGUAGES =
      List.of(
          new Language("css3/css3Parser.g4", "stylesheet", "examples", ".css", 1),
          new Language("java/java20/Java20Parser.g4", "start_", "examples", ".java", 1),
          new Language("llvm-ir/LLVMIR.g4", "compilationUnit", "examples", ".ll", 1),
          new Language("modelica/modelica.g4", "stored_definition", "examples", ".mo", 1),
          new Language("objc/ObjectiveCParser.g4", "translationUnit", "examples", ".m", 1),
          new Language("solidity/SolidityParser.g4", "sourceUnit", "examples", ".sol", 1),
          new Language("sql/mariadb/MariaDBParser.g4", "root", "examples/fast", ".sql", 1),
          new Language("sql/tsql/TSqlParser.g4", "tsql_file", "examples", ".sql", 10),
          new Language("vb6/VisualBasic6Parser.g4", "startRule", "examples", ".cls", 1),
          new Language("vhdl/vhdl/vhdl.g4", "design_file", "examples", ".vhd", 1));

  private AntlrLanguagesBenchmark() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (arguments.length == 0) {
      System.err.println("Usage: bin/bench antlr-languages GRAMMARS_V4 [PATTERN]");
      System.exit(2);
    }
    List<AntlrBenchmark.Ratios> results = new ArrayList<>();
    for (Language language : LANGUAGES) {
      if (arguments.length < 2 || language.grammar().matches(arguments[1])) {
        Path file = Path.of(arguments[0]).resolve(language.grammar());
        Corpus examples = Corpus.read(file.resolveSibling(language.folder()), language.suffix());
        results.add(
            AntlrBenchmark.compare(file, language.start(), examples.inputs(), language.stride()));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "geometric mean of %d: %.1f times ANTLR, %.1f times its two stages%n",
        results.size(),
        mean(results, AntlrBenchmark.Ratios::plain),
        mean(results, AntlrBenchmark.Ratios::staged));
  }

  private static double mean(
      List<AntlrBenchmark.Ratios> results, ToDoubleFunction<AntlrBenchmark.Ratios> ratio) {
    return Math.exp(results.stream().mapToDouble(ratio).map(Math::log).average().orElse(0));
  }
}
