package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled grammars on small inputs. The commands in jmh/ hold them to the real parsers. */
class GoAndPythonTest {
  private static final Map<String, List<Grammar>> GRAMMARS =
      Map.of("go", onBothEngines("go"), "python", onBothEngines("python"));

  private static List<Grammar> onBothEngines(String language) {
    Options relational = Options.defaults().engine(Engine.RELATIONAL);
    return List.of(Grammar.bundled(language), Grammar.bundled(language, relational));
  }

  @ParameterizedTest
  @ValueSource(strings = {"go", "python"})
  void samplesHaveOneTreeOnXlrAndTheSameOnTheRelationalEngine(String language) throws IOException {
    Grammar auto = GRAMMARS.get(language).get(0);
    Grammar relational = GRAMMARS.get(language).get(1);
    try (Stream<Path> files = Files.list(Path.of("corpora", language))) {
      for (Path file : files.toList()) {
        Input input = Input.read(file);
        assertThat(auto.forest(input).count()).hasToString("1");
        assertThat(relational.forest(input).count()).hasToString("1");
        assertThat(auto.parse(input)).hasToString(relational.parse(input).toString());
      }
    }
    assertThat(auto.warnings()).isEmpty();
    assertThat(auto.analysis().engine()).isEqualTo(Engine.XLR);
    assertThat(auto.analysis().figures()).containsEntry("handovers", 0L);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "go.txt", delimiterString = "=>", quoteCharacter = '§')
  void goStatements(String statement, String expected) {
    String input = "package p; func _() {" + statement.replace('⏎', '\n') + "}";
    check("go", input, expected, file -> file.children().get(2).child("body"));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "python.txt", delimiterString = "=>", quoteCharacter = '§')
  void pythonStatements(String statement, String expected) {
    check("python", statement.replace('⏎', '\n'), expected, file -> file);
  }

  private static void check(
      String language, String input, String expected, UnaryOperator<Tree> part) {
    for (Grammar grammar : GRAMMARS.get(language)) {
      if (expected.equals("error")) {
        assertThat(grammar.recognizes(input)).isFalse();
      } else {
        assertThat(grammar.forest(input).count()).hasToString("1");
        List<Tree> children = part.apply(grammar.parse(input)).children();
        assertThat(outline(children.stream().filter(child -> !child.isToken())))
            .isEqualTo(expected);
      }
    }
  }

  /** Each node as its label or rule with its children in angle quotes; no inserted tokens. */
  private static String outline(Stream<Tree> trees) {
    return trees
        .map(
            tree ->
                tree.isToken()
                    ? tree.text()
                    : tree.label().orElse(tree.name())
                        + "‹"
                        + outline(tree.children().stream())
                        + "›")
        .filter(text -> !text.isEmpty())
        .collect(joining(" "));
  }

  @Test
  void errorsOfLayoutNameTheirPlaceAndCause() {
    for (Grammar python : GRAMMARS.get("python")) {
      assertThatThrownBy(() -> python.parse("if a:\n    b\n  c\n"))
          .hasMessageStartingWith("input:3:1: error: this line's indentation matches no enclosing");
      assertThatThrownBy(() -> python.parse("if a:\nb\n"))
          .hasMessageStartingWith("input:2:1: error: unexpected name 'b'; expected an indent");
    }
    for (Grammar go : GRAMMARS.get("go")) {
      assertThatThrownBy(() -> go.parse("package p\nvar _ = f(a\n)"))
          .hasMessageStartingWith("input:2:12: error: unexpected end of line; expected");
    }
  }
}
