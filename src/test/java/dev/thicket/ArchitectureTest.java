package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.bench.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the direction of imports, as docs/architecture.md draws it. */
class ArchitectureTest {
  /** A package may import those of earlier layers only, so engines never import each other. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("util", "pushdown"),
          Set.of("text"),
          Set.of("model"),
          Set.of("regex", "expand", "lexer", "rtn", "tables"),
          Set.of("notation", "tree", "closure", "reach", "descent"),
          Set.of("bison", "antlr", "forest"),
          Set.of("engine"),
          Set.of("trace", "errors", "resume"),
          Set.of("relational", "lr", "recovery"),
          Set.of("strategy"),
          Set.of("example"),
          Set.of("conflict", "messages"),
          Set.of("draw"),
          Set.of("api"),
          Set.of("cli"));

  private static final Pattern MENTION =
      Pattern.compile(
          "(?m)^(?:package|import)(?: static)? dev\\.thicket(?:\\.internal)?(?:\\.([a-z]\\w*))?");

  private static int layer(String name) {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (LAYERS.get(layer).contains(name)) {
        return layer;
      }
    }
    throw new AssertionError("the package " + name + " has no layer");
  }

  @Test
  void importsGoOneWay() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Input file : Corpus.read(Path.of("src/main/java/dev"), ".java").inputs()) {
      Matcher mention = MENTION.matcher(file.text());
      List<String> names =
          mention.results().map(m -> m.group(1) == null ? "api" : m.group(1)).toList();
      imports.computeIfAbsent(names.get(0), name -> new TreeSet<>()).addAll(names);
    }
    assertThat(imports.get("api")).contains("strategy").doesNotContain("relational");
    imports.forEach(
        (user, used) ->
            assertThat(used)
                .as("what " + user + " imports")
                .allMatch(name -> name.equals(user) || layer(name) < layer(user)));
  }
}
