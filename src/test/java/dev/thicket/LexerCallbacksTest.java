package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What callbacks and options can make a lexer do beyond its rules. */
class LexerCallbacksTest {
  private static Grammar compile(String rules, Options options) {
    return Grammar.compile(Input.of("G.g4", "grammar G; " + rules), options);
  }

  private static String tokens(Grammar grammar, String input) {
    return grammar.tokenize(input).stream()
        .map(t -> t.type() + ":" + t.text())
        .collect(Collectors.joining(" "));
  }

  @Test
  void anActionGivesCharactersBack() {
    Grammar grammar =
        compile(
            "s : INT '..' INT ; INT : [0-9]+ ; FLOAT : [0-9]+ '.' [0-9]* ; R : [0-9]+ '..' {back();} ;",
            Options.defaults()
                .action(
                    "back();",
                    lexer -> {
                      lexer.giveBack(2);
                      lexer.setType("INT");
                    }));
    assertThat(tokens(grammar, "1..2")).isEqualTo("INT:1 '..':.. INT:2");
    assertThat(grammar.recognizes("1..2")).isTrue();
  }

  @Test
  void givingAllBackForeverIsAnErrorAndMoreThanAllIsRefused() {
    String rules = "s : A* ; A : 'a' {back();} ;";
    assertThatThrownBy(
            () ->
                compile(rules, Options.defaults().action("back();", lexer -> lexer.giveBack(1)))
                    .parse("aa"))
        .isInstanceOf(ParseException.class);
    assertThatThrownBy(
            () ->
                compile(rules, Options.defaults().action("back();", lexer -> lexer.giveBack(2)))
                    .parse("aa"))
        .hasMessage("the token has 1 characters, so 2 is out of range");
  }

  @Test
  void callbacksEmitTokensAndSeeEachOne() {
    List<String> seen = new ArrayList<>();
    Grammar grammar =
        compile(
            "tokens {SIGN, MARK} s : SIGN N MARK MARK ; N : '-' [0-9]+ {cut();} ; C : '#' -> channel(HIDDEN) ; W : ' ' -> skip ;",
            Options.defaults()
                .action("cut();", lexer -> lexer.emitBefore("SIGN", 1))
                .onToken(
                    lexer -> {
                      seen.add(
                          lexer.type().orElseThrow() + ":" + lexer.text() + "@" + lexer.start());
                      if (!lexer.isHidden()) {
                        lexer.emitAfter("MARK");
                      }
                    }));
    assertThat(grammar.parse("-12 #").children())
        .map(t -> t.name() + t.start())
        .containsExactly("SIGN0", "N1", "MARK3", "MARK5");
    assertThat(seen).containsExactly("N:12@1", "C:#@4", "end of input:@5");
  }

  @Test
  void anActionChangesATokensTextButNotItsPlace() {
    Grammar grammar =
        compile(
            "s : {_input.LT(1).getText().equals(\"ab\")}? Q '.' ; Q : '<' [a-z]* '>' {unquote();} ;",
            Options.defaults()
                .action("unquote();", lexer -> lexer.setText(lexer.text().replaceAll("[<>]", ""))));
    assertThat(grammar.parse("<ab>.").text()).isEqualTo("<ab>.");
    assertThat(grammar.recognizes("<a>.")).isFalse();
    assertThat(grammar.parse("<ab>.")).hasToString("(s \"ab\" \".\")");
    assertThat(grammar.tokenize("<ab>."))
        .map(token -> token.text() + token.end())
        .containsExactly("ab4", ".5");
  }

  @Test
  void onTokenAndIgnoreCaseAreSerialized() throws Exception {
    Options options =
        Options.defaults()
            .ignoreCase(true)
            .onToken((Consumer<LexerContext> & Serializable) lexer -> lexer.emitAfter("M"));
    assertThat(Streams.copy(compile("tokens {M} s : 'A' M M ;", options)).recognizes("a")).isTrue();
  }

  @Test
  void simpleLexerPredicatesNeedNoBinding() {
    Grammar grammar =
        compile(
            "s : .* ; F : [0-9] '.' {_input.LA(1) != '.'}? ; I : [0-9] ; D : '.' ;",
            Options.defaults());
    assertThat(tokens(grammar, "1..2.")).isEqualTo("I:1 D:. D:. F:2.");
  }

  @Test
  void ignoringCaseKeepsTheTextAsGiven() {
    Options options = Options.defaults().ignoreCase(true);
    Grammar grammar =
        compile(
            "s : .* ; SELECT : 'SELECT' ; OTHER : ~[A-Z\\u00C9] ; ID : [A-Z\\u00C9]+ ;", options);
    assertThat(tokens(grammar, "Select;x;é")).isEqualTo("SELECT:Select OTHER:; ID:x OTHER:; ID:é");
    assertThat(Grammar.compile("s : 'if' /[a-z]/ ;", options).parse("IFX"))
        .hasToString("(s \"IF\" \"X\")");
  }
}
