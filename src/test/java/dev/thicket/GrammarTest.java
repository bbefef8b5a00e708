package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  private final Grammar external =
      Grammar.compile(
          "s : NAME '>' '>' OPEN ; %token NAME OPEN ; %skip NOTE : '#' ; %split '>>' : '>' '>' ;");

  @Test
  void anyRuleCanBeTheStart() {
    Grammar grammar =
        Grammar.compile("%start list, other ; _item : 'a' ; list : _item+ ; other : 'b' ;");
    assertThat(grammar.warnings()).isEmpty();
    assertThat(grammar.parse("aa")).hasToString("(list \"a\" \"a\")");
    assertThat(grammar.startingAt("other").recognizes("b")).isTrue();
    assertThat(grammar.startingAt("_item").parse("a")).hasToString("(_item \"a\")");
    assertThatThrownBy(() -> grammar.startingAt("lists"))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("there is no rule 'lists' to start at; did you mean 'list'?");
  }

  @Test
  void aGrammarWithNoSentencesRejectsAtOnce() {
    new Configurations("s : 'a' s ;")
        .check(
            "aa",
            grammar -> {
              assertThat(grammar.warnings()).hasSize(1);
              assertThatThrownBy(() -> grammar.parse("aa"))
                  .hasMessageStartingWith("input:1:1: error: unexpected 'a'\n");
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String encoding, @TempDir Path folder) throws IOException {
    Charset charset = Charset.forName(encoding);
    Path grammar = Files.write(folder.resolve("g.thicket"), "\uFEFFs :\r\n'é' ;".getBytes(charset));
    Path input = Files.write(folder.resolve("input"), "\uFEFFé".getBytes(charset));
    assertThat(Grammar.compile(grammar).parse(Input.read(input))).hasToString("(s \"é\")");
  }

  @Test
  void callersMaySupplyTokens() {
    Input input =
        Input.of("x #>>")
            .withTokens(
                List.of(
                    Token.of("NAME", "x", 0),
                    Token.of("NOTE", "#", 2),
                    Token.of("'>>'", ">>", 3),
                    Token.of("OPEN", "", 5)));
    assertThat(external.recognizes(input)).isTrue();
    assertThat(external.parse(input)).hasToString("(s \"x\" \">\" \">\" \"\")");
    assertThat(external.parse(input).children().get(0).skippedAfter())
        .map(Token::text)
        .containsExactly("#");
    assertThat(external.tokenize(input))
        .map(Token::type)
        .containsExactly("NAME", "NOTE", "'>>'", "OPEN");
  }

  @Test
  void badSuppliedTokensAreNamed() {
    assertSupplyFails(
        "NAM \"x\" at 0 has a type that the grammar lacks; did you mean 'NAME'?",
        Token.of("NAM", "x", 0));
    assertSupplyFails(
        "NAME \"x\" at 1 differs from the text of input at that offset", Token.of("NAME", "x", 1));
    assertSupplyFails(
        "NAME \"x\" at 0 starts before the token ahead of it ends, at 2",
        Token.of("NAME", "y", 1),
        Token.of("NAME", "x", 0));
  }

  private void assertSupplyFails(String message, Token... tokens) {
    assertThatThrownBy(() -> external.parse(Input.of("xy").withTokens(List.of(tokens))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("the supplied token " + message);
  }
}
