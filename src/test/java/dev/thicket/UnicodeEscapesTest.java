package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directive {@code %escapes unicode}. In these inputs a tilde stands for a backslash. */
class UnicodeEscapesTest {
  private static final Grammar GRAMMAR =
      Grammar.compile(
          """
          s : (ID | ',' | 'if' | STRING | '\\\\')* ;
          ID : /\\p{L}[\\p{L}0-9]*/ ;
          STRING : /"[^"\\n]*"/ ;
          %skip COMMENT : /#.*/ ;
          %skip /\\s+/ ;
          %escapes unicode ;
          """);

  private static String text(String input) {
    return input.replace('~', '\\');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      a~u002cb => ID 0-1, ',' 1-7, ID 7-8
      ~uuu0069f => 'if' 0-9
      x #a~u000ab => ID 0-1, COMMENT 2-4, ID 10-11
      ~~u0061 => '~~' 0-1, '~~' 1-2, ID 2-7
      ~~~u0061 => '~~' 0-1, '~~' 1-2, ID 2-8
      ~u005c~u0061 => '~~' 0-6, ID 6-12
      ~u005cu0061 => '~~' 0-6, ID 6-11
      ~uD801~uDC00 ~u00 => ID 0-12, '~~' 13-14, ID 14-17
      """)
  void escapesAreReadFirstAndOffsetsAreThoseOfTheText(String input, String expected) {
    String text = text(input);
    assertThat(
            GRAMMAR.tokenize(text).stream()
                .map(t -> t.type() + " " + t.start() + "-" + t.end())
                .collect(Collectors.joining(", ")))
        .isEqualTo(text(expected));
    assertThat(GRAMMAR.recognizes(text)).isTrue();
    PartialParse parse = GRAMMAR.begin();
    for (int i = 0; i < text.length(); i++) {
      parse = parse.feed(text.substring(i, i + 1));
    }
    assertThat(parse.finish().toString()).isEqualTo(GRAMMAR.parse(text).toString());
  }

  @Test
  void errorsPointIntoTheTextAsGiven() {
    assertThatThrownBy(() -> GRAMMAR.parse(text("~u0061 ~u0022b")))
        .hasMessageStartingWith("input:1:8: error: unterminated string");
    assertThat(GRAMMAR.recover(text("~u0061 ~u0021 b")).tree().children())
        .map(Tree::start)
        .containsExactly(0, 7, 14);
  }
}
