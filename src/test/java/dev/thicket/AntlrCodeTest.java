package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Embedded code is reported, assumed or bound. */
class AntlrCodeTest {
  private static final String ALL_KINDS =
      """
      grammar G;
      @members { int n; }
      s : {old()}? A {n++;} | B ;
      A : 'a' {count();} ;
      B : 'b' { n  >  0 }? ;
      """;

  @TempDir Path folder;

  private Grammar compile(String text, Options options) {
    return new AntlrFiles(folder, text).compile(options);
  }

  private static List<String> placed(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(d -> d.line() + ":" + d.column() + " " + d.message()).toList();
  }

  private static List<String> tokens(Grammar grammar, String input) {
    return grammar.tokenize(input).stream().map(t -> t.type() + ":" + t.text()).toList();
  }

  @Test
  void unboundCodeIsListed() {
    GrammarException refused =
        catchThrowableOfType(GrammarException.class, () -> compile(ALL_KINDS, Options.defaults()));
    String how = " with Options.assumePredicates (--assume-predicates)";
    String predicate = " cannot be run; bind it with Options.predicate, or assume it true" + how;
    assertThat(placed(refused.errors()))
        .containsExactly(
            "3:5 parser predicate {old()}?" + predicate.replace(".predicate", ".parserPredicate"),
            "4:9 lexer action {count();} cannot be run; bind it with Options.action, or skip it"
                + how,
            "5:9 lexer predicate {n > 0}?" + predicate);
  }

  @Test
  void assumedAndSkippedCodeIsWarnedOf() {
    Grammar grammar = compile(ALL_KINDS, Options.defaults().assumePredicates(true));
    assertThat(grammar.recognizes("a") && grammar.recognizes("b")).isTrue();
    assertThat(placed(grammar.warnings()))
        .containsExactly(
            "2:1 this action is skipped: embedded code is never run",
            "3:5 parser predicate {old()}? is assumed true",
            "3:16 this action is skipped: embedded code is never run",
            "4:9 lexer action {count();} is skipped",
            "5:9 lexer predicate {n > 0}? is assumed true");
  }

  @Test
  void constantsSwitchAlternativesAndTokens() {
    Options options = Options.defaults().action("count();", lexer -> {});
    for (boolean old : new boolean[] {true, false}) {
      Grammar grammar = compile(ALL_KINDS, options.predicate("old()", old).predicate("n>0", !old));
      assertThat(grammar.recognizes("a")).isEqualTo(old);
      assertThat(grammar.recognizes("b")).isEqualTo(!old);
    }
  }

  @Test
  void aParserPredicateTakesNoTestOfTheLexer() {
    Options options = Options.defaults().assumePredicates(true).predicate("old()", lexer -> true);
    assertThatThrownBy(() -> compile(ALL_KINDS, options))
        .hasMessageContaining("parser predicate {old()}? is bound to a test of the lexer");
  }

  @Test
  void predicatesAreAskedAtEachPlace() {
    Grammar grammar =
        compile(
            """
            grammar G; s : .* ;
            PATH : {noOperand()}? '/' ~'/'+ '/' ;
            WORD : (. {isLetter()}?)+ ;
            RANGE : [0-9] '.' {next() != '.'}? ;
            OTHER : . ;
            """,
            Options.defaults()
                .predicate("noOperand()", lexer -> !lexer.previousType().orElse("").equals("WORD"))
                .predicate("isLetter()", lexer -> Character.isLetter(lexer.peek(-1)))
                .predicate("next() != '.'", lexer -> lexer.peek(1) != '.'));
    for (int pass = 0; pass < 2; pass++) {
      assertThat(String.join(" ", tokens(grammar, "/a/é𐐀/b/1..2.")))
          .isEqualTo("PATH:/a/ WORD:é𐐀 OTHER:/ WORD:b OTHER:/ OTHER:1 OTHER:. OTHER:. RANGE:2.");
    }
  }

  @Test
  void actionsRunInOrderAtTheirPlacesAndOnlyInTheWinningRule() {
    List<String> seen = new ArrayList<>();
    Grammar grammar =
        compile(
            "grammar G; s : .* ; A : 'a'+ {note();} 'b' {note();} ; B : A 'c' ; C : ' ' ;",
            Options.defaults().action("note();", lexer -> seen.add(lexer.text())));
    grammar.tokenize("aab abc ab aaab");
    assertThat(seen).containsExactly("aa", "aab", "a", "ab", "aaa", "aaab");
  }

  @Test
  void stateLastsForOneInputOnAnyThread() {
    Grammar grammar =
        compile(
            "grammar G; s : .* ; OPEN : '(' {in();} ; CLOSE : ')' {out();} ; END : {top()}? ';' ;"
                + " INNER : ';' -> skip ;",
            Options.defaults()
                .action("in();", lexer -> depth(lexer).incrementAndGet())
                .action("out();", lexer -> depth(lexer).decrementAndGet())
                .predicate("top()", lexer -> depth(lexer).get() == 0));
    assertThat(IntStream.range(0, 500).parallel().mapToObj(i -> tokens(grammar, ";(;);(;")))
        .containsOnly(List.of("END:;", "OPEN:(", "CLOSE:)", "END:;", "OPEN:("));
  }

  private static AtomicInteger depth(LexerContext lexer) {
    return lexer.state(AtomicInteger.class, AtomicInteger::new);
  }

  @Test
  void actionsCanDoWhatCommandsDo() {
    Grammar grammar =
        compile(
            """
            parser grammar G; options { tokenVocab = L; } s : KEY A B A B KEY ;
            lexer grammar L; tokens { KEY } A : . {act();} ; mode M; B : . {act();} ;
            """,
            Options.defaults().action("act();", AntlrCodeTest::act));
    assertThat(grammar.parse("+k_h()!!k")).hasToString("(s \"+k\" \"(\" \")\" \"!\" \"!\" \"k\")");
    assertThatThrownBy(() -> grammar.parse("?"))
        .hasMessage("there is no token 'KYE'; did you mean 'KEY'?");
  }

  private static void act(LexerContext lexer) {
    switch (lexer.peek(-1)) {
      case 'k' -> lexer.setType("KEY");
      case '+' -> lexer.more();
      case '_' -> lexer.skip();
      case 'h' -> lexer.hide();
      case '(' -> lexer.pushMode("M");
      case ')' -> lexer.popMode();
      case '!' -> lexer.setMode(lexer.mode().equals("M") ? "DEFAULT_MODE" : "M");
      default -> lexer.setType("KYE");
    }
  }

  @Test
  void aPredicateCannotChangeAnything() {
    Options options =
        Options.defaults()
            .predicate(
                "p",
                lexer -> {
                  lexer.skip();
                  return true;
                });
    assertThatThrownBy(() -> compile("grammar G; s : A ; A : 'a' {p}? ;", options).parse("a"))
        .isInstanceOf(IllegalStateException.class);
  }
}
