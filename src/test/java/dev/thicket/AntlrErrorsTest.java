package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.thicket.internal.base.util.Quota;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a faulty ANTLR grammar is told, to the letter. */
class AntlrErrorsTest {
  @TempDir Path folder;

  private Grammar compile(String text) {
    return new AntlrFiles(folder, text).compile(Options.defaults());
  }

  private String errors(String text) {
    GrammarException refused = catchThrowableOfType(GrammarException.class, () -> compile(text));
    return String.join(
        " / ", refused.errors().stream().map(e -> e.column() + " " + e.message()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          s : 'a' ; => 1 expected 'grammar' and a name, not 's'
          grammar G; => 9 the grammar has no parser rule
          grammar G; s : 'a' => 19 expected ';' before the end of the file
          grammar G; s : 'a' t : 'b' ; => 20 expected ';' before the rule 't'
          grammar G; s : 'a ; => 16 this literal is not closed on its line
          grammar G; s : { ; => 16 this '{' is never closed
          grammar G; s : '' ; => 16 a literal cannot be empty
          grammar G; s : '\\q' ; => 17 '\\q' is not a valid escape here
          grammar G; s : [a] ; => 16 a set of characters can stand only in a lexer rule
          grammar G; s : iten ; item : ; => 16 unknown rule 'iten'; did you mean 'item'?
          grammar G; s : ; s : ; => 18 rule 's' is already defined on line 1
          grammar G; s : ~s ; => 17 '~' takes only tokens, not the rule 's'
          grammar G; s : <assoc=up> s s ; => 23 assoc must be 'left' or 'right', not 'up'
          grammar G; s : A ; A : s ; => 24 a lexer rule cannot use the parser rule 's'
          grammar G; s : A ; A : [z-a] ; => 25 the range z-a runs backwards
          grammar G; s : A ; A : ~'ab' ; => 24 '~' takes only single characters, ranges and sets
          grammar G; s : A ; A : [\\p{Greec}] ; => 25 unknown Unicode property 'Greec'; did you mean 'Greek'?
          grammar G; s : A ; A : B? A 'a' | 'a' ; B : 'b' ; => 20 lexer rule 'A' is left-recursive; use a loop
          grammar G; s : A ; A : 'a' -> skp ; => 31 unknown lexer command 'skp'; did you mean 'skip'?
          grammar G; s : A ; A : 'a' -> type ; => 31 'type' needs an argument
          grammar G; s : A ; A : 'a' -> mode(IN), channel(X) ; => 36 unknown mode 'IN' / 49 unknown channel 'X'
          grammar G; import Gone; s : ; => 19 there is no file 'Gone.g4' beside this grammar; name its folder with Options.library (--lib)
          parser grammar G; s : 'a' ; => 23 no lexer rule is just 'a', and a parser grammar cannot add a token
          lexer grammar G; A : 'a' ; => 15 this is a lexer grammar; give the parser grammar that names it in 'tokenVocab'
          """)
  void errorsNameThePlaceAndTheCause(String grammar, String expected) {
    assertThat(errors(grammar)).isEqualTo(expected);
  }

  @Test
  void nestingIsLimited() {
    assertThat(errors("grammar G; s : " + "(".repeat(100_000)))
        .isEqualTo("216 parentheses nest more than 200 deep" + Quota.NESTING.hint());
  }

  @Test
  void aTokenWithoutARuleIsAWarning() {
    assertThat(compile("grammar G; s : NAME | NANE ; NAME : 'a' ;").warnings())
        .map(Diagnostic::message)
        .containsExactly("no lexer rule makes the token 'NANE'; did you mean 'NAME'?");
  }

  @Test
  void everyPrefixOfAGrammarCompilesOrIsRefused() {
    String text =
        "grammar G; options {a=b.c;} tokens {T} @h::m {'}' \"\\\\\" /*}*/} s[int x] : <assoc=right>"
            + " l+=s ~(A|'\\u0041')*? #x | . ; A : [\\]\\p{L}a-\\u{62}]+ 'a'..'b' A? -> type(T) ;";
    int refused = 0;
    for (int length = 0; length < text.length(); length++) {
      String prefix = text.substring(0, length);
      refused +=
          catchThrowableOfType(GrammarException.class, () -> compile(prefix)) == null ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(text.length() - 5);
    assertThat(compile(text).recognizes("aa")).isTrue();
  }
}
