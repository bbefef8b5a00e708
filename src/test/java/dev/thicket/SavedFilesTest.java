package dev.thicket;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grammars and inputs give the same result however an editor has saved them. */
class SavedFilesTest {
  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.of(
          "UTF-8 with a mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
          "UTF-16BE", text -> ("\uFEFF" + text).getBytes(UTF_16BE),
          "UTF-16LE and CRLF", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
          "UTF-32LE", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
          "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
          "CR", text -> text.replace("\n", "\r").getBytes(UTF_8),
          "no final newline", text -> text.stripTrailing().getBytes(UTF_8));

  /** One language in each notation. The {@code @} is where a test puts a symbol. */
  private static final Map<String, String> GRAMMARS =
      Map.of(
          "a.thicket",
          """
          // Crème
          s : 'é' /* two
            lines */ @ ;
          N : /[0-9]+/ ; // The end.
          """,
          "B.g4",
          """
          grammar B; // Crème
          import C; @members { // }
          }
          s : 'é' /* two
            lines */ @ ; // The end.
          """,
          "C.g4",
          """
          lexer grammar C; // Crème
          N : [0-9]+ ;
          """,
          "d.y",
          """
          %token N // Crème
          %%
          s : "é" /* two
            lines */ @ { puts("a\\
          }"); // }
            } ; // The end.
          """,
          "d.thicket",
          """
          // Crème
          N : /[0-9]+/ ;
          """);

  @TempDir Path folder;

  private Grammar compile(String name, String symbol, Function<String, byte[]> way, Options options)
      throws IOException {
    for (Map.Entry<String, String> file : GRAMMARS.entrySet()) {
      String text = file.getValue().replace(" @ ", " " + symbol + " ");
      Files.write(folder.resolve(file.getKey()), way.apply(text));
    }
    return Grammar.compile(folder.resolve(name), options);
  }

  @ParameterizedTest
  @CsvSource({"a.thicket, 3", "B.g4, 5", "d.y, 4"})
  void grammarsMeanTheSameAndTheirErrorsStandInTheSamePlace(String name, int line)
      throws IOException {
    for (Map.Entry<String, Function<String, byte[]>> way : WAYS.entrySet()) {
      assertThat(compile(name, "N", way.getValue(), Options.defaults()).parse("é12"))
          .as(way.getKey())
          .hasToString("(s \"é\" \"12\")");
      assertThatThrownBy(() -> compile(name, "lost", way.getValue(), Options.defaults()))
          .as(way.getKey())
          .hasMessageContaining(name + ":" + line + ":12: error: ")
          .hasMessageNotContaining("\r");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.thicket", "B.g4", "d.y"})
  void aGrammarThatIsNotUtf8NeedsItsEncodingNamed(String name) throws IOException {
    for (Charset encoding : List.of(ISO_8859_1, UTF_16LE, UTF_16BE)) {
      Function<String, byte[]> way = text -> text.getBytes(encoding);
      assertThatThrownBy(() -> compile(name, "N", way, Options.defaults()))
          .isInstanceOf(CharacterCodingException.class)
          .hasMessageMatching(".*" + name + ":1:\\d+: error: .*0xE8.* is not valid UTF-8");
      Options named = Options.defaults().encoding(encoding);
      assertThat(compile(name, "N", way, named).recognizes("é1")).isTrue();
      assertThat(compile(name, "N", text -> text.getBytes(UTF_8), named).recognizes("é1")).isTrue();
    }
  }

  @Test
  void anExtensionMayBeInUpperCase() throws IOException {
    Path antlr = Files.writeString(folder.resolve("E.G4"), "grammar E; s : 'a' ;");
    Path bison = Files.writeString(folder.resolve("F.Y"), "%%\ns : 'a' ;");
    assertThat(Grammar.compile(antlr).recognizes("a")).isTrue();
    assertThat(Grammar.compile(bison).recognizes("a")).isTrue();
  }

  @Test
  void utf16WithoutAMarkIsToldByItsZeros() throws IOException {
    Path file = Files.writeString(folder.resolve("wide.thicket"), "s : 'a' ;", UTF_16LE);
    assertThatThrownBy(() -> Grammar.compile(file))
        .hasMessage(file + ":1:1: error: this looks like UTF-16LE with no byte-order mark");
    assertThat(Grammar.compile(file, Options.defaults().encoding(UTF_16LE)).recognizes("a"))
        .isTrue();
  }

  /** Each node's name, and the place of each token that has text other than a line break. */
  private static List<String> outline(Grammar grammar, byte[] bytes) throws IOException {
    List<String> outline = new ArrayList<>();
    Cursor cursor = grammar.parse(Input.decode("input", bytes, UTF_8)).cursor();
    while (cursor.next()) {
      Tree node = cursor.tree();
      boolean isPlaced = node.isToken() && !node.text().isBlank();
      outline.add(node.name() + (isPlaced ? " " + node.line() + ":" + node.column() : ""));
    }
    return outline;
  }

  @ParameterizedTest
  @CsvSource({
    "calc, example.calc",
    "english, telescope.txt",
    "go, statements.go",
    "java, Shapes.java",
    "json, example.json",
    "python, statements.py"
  })
  void inputsHaveTheSameTreeAndPlaces(String language, String file) throws IOException {
    Grammar grammar = Grammar.bundled(language);
    String text = Files.readString(Path.of("corpora", language, file)).replace("\r\n", "\n");
    List<String> expected = outline(grammar, text.getBytes(UTF_8));
    for (Map.Entry<String, Function<String, byte[]>> way : WAYS.entrySet()) {
      assertThat(outline(grammar, way.getValue().apply(text)))
          .as(way.getKey())
          .isNotEmpty()
          .isEqualTo(expected);
    }
  }
}
