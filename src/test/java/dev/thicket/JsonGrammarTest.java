package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonGrammarTest {
  private static final Path SUITE = Path.of("../shared/cases/json");

  @Test
  void theSampleHasOneTree() throws IOException {
    Forest forest =
        Grammar.bundled("json").forest(Input.read(Path.of("corpora/json/example.json")));
    assertThat(forest.count()).hasToString("1");
  }

  /** The files of Nicolas Seriot's JSONTestSuite whose names say that they must pass or fail. */
  @Test
  void agreesWithJsonTestSuite() throws IOException {
    assumeTrue(Files.isDirectory(SUITE), SUITE + " is absent");
    Configurations json = new Configurations(Files.readString(Path.of("grammars/json.thicket")));
    List<Path> files;
    try (Stream<Path> all = Files.list(SUITE)) {
      files = all.filter(file -> file.toString().endsWith(".json")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      boolean isValid = file.getFileName().toString().startsWith("y_");
      try {
        Input input = Input.read(file);
        json.check(
            file.toString(), grammar -> assertThat(grammar.recognizes(input)).isEqualTo(isValid));
      } catch (CharacterCodingException notText) {
        assertThat(isValid).as(file.toString()).isFalse();
      }
    }
  }
}
