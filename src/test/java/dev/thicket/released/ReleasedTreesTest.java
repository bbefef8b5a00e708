package dev.thicket.released;

import dev.thicket.Cursor;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the trees that the bundled grammars give for the samples in {@code corpora/}: their printed
 * form, and each label and field. A grammar may gain labels and fields, but lose none.
 */
class ReleasedTreesTest {
  @ParameterizedTest
  @ValueSource(strings = {"calc", "english", "go", "java", "json", "python"})
  void theSamplesKeepTheirTrees(String name) throws IOException {
    Grammar grammar = Grammar.bundled(name);
    Set<String> facts = new LinkedHashSet<>();
    try (Stream<Path> samples = Files.list(Path.of("corpora", name))) {
      for (Path sample : samples.sorted().toList()) {
        describe(sample.getFileName().toString(), grammar.parse(Input.read(sample)), facts);
      }
    }
    Promises.named("trees-" + name).assertKept(facts);
  }

  private static void describe(String sample, Tree tree, Set<String> facts) {
    facts.add(sample + " " + tree);
    Cursor cursor = tree.cursor();
    do {
      String node = sample + " " + cursor.start() + "-" + cursor.end() + " " + cursor.name();
      if (cursor.label() != null) {
        facts.add(node + " has the label " + cursor.label());
      }
      if (cursor.field() != null) {
        facts.add(node + " is in the field " + cursor.field());
      }
    } while (cursor.next());
  }
}
