package dev.thicket.bench.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Grammar;
import dev.thicket.GrammarException;
import dev.thicket.Limit;
import dev.thicket.Options;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs Jazzer on a grammar reader and all that follows it: {@code bin/bench fuzz TARGET [SECONDS]}.
 * Its corpus and its findings stay in {@code target/fuzz}.
 */
public final class Fuzz {
  private static final Map<String, String> FILES =
      Map.of("thicket", "G.thicket", "pattern", "G.thicket", "antlr", "G.g4", "bison", "G.y");

  /** Small limits keep each try short. */
  private static final Options OPTIONS =
      Options.defaults()
          .assumePredicates(true)
          .limit(Limit.LEXER_STATES, 1000)
          .limit(Limit.ALTERNATIVE_STATES, 500)
          .limit(Limit.RULE_COPIES, 200)
          .limit(Limit.TABLE_WORK, 200_000);

  private static String target;
  private static Path file;

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0 || !FILES.containsKey(arguments[0])) {
      System.err.println("Usage: bin/bench fuzz thicket|antlr|bison|pattern [SECONDS]");
      System.exit(2);
    }
    Path folder = Corpus.root().resolve("target/fuzz").resolve(arguments[0]).toAbsolutePath();
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Fuzz.class.getName(),
            "--target_args=" + arguments[0],
            "--instrumentation_includes=dev.thicket.**",
            "--keep_going=20",
            "-timeout=120", // The first try also instruments the classes.
            "-max_len=1200",
            "-max_total_time=" + (arguments.length > 1 ? Integer.parseInt(arguments[1]) : 60),
            Files.createDirectories(folder.resolve("corpus")).toString(),
            Corpus.root()
                .resolve("corpora/fuzz")
                .resolve(arguments[0])
                .toAbsolutePath()
                .toString());
    System.exit(
        new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor());
  }

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = arguments[0];
    file = Files.createDirectories(Path.of("input")).resolve(FILES.get(target));
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    Files.writeString(file, target.equals("pattern") ? "s : /" + text + "/ ;" : text);
    try {
      Grammar.compile(file, OPTIONS).recognizes("a 1+b");
    } catch (CharacterCodingException notText) {
      // Such as UTF-16 with no byte-order mark: the file is refused before any reader sees it.
    } catch (GrammarException refused) {
      String cause = refused.errors().get(0).message();
      if (cause.contains("this thread's stack") || cause.startsWith("the heap is too small")) {
        throw new AssertionError("no limit stopped it in time", refused);
      }
    }
  }
}
