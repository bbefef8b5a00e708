package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mistakes inside tokens that have back-references, look-ahead or recursion. */
class IrregularErrorsTest {
  private static final String HEREDOC = "/(?ms)<<(\\w+)\\n.*?^\\1$/";
  private static final String QUOTED = "/([\"'])([^\"'\\\\\\n]|\\\\[nt])*\\1/";

  record Case(String token, String sentence) {}

  private static Grammar grammar(String token, Lexing lexing) {
    return Grammar.compile(
        "s : (TEXT | ID)* ; ID : /[a-z]/ ; TEXT : " + token + " ; %skip /\\s+/ ;",
        Options.defaults().lexing(lexing));
  }

  @Test
  void theCharacterThatBreaksATokenWithCapturesIsBlamed() {
    assertThatThrownBy(() -> grammar(HEREDOC, Lexing.LONGEST).parse("<<END!\nEND"))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining("1:6: error: unexpected '!' in");
  }

  static List<Case> cases() {
    return List.of(
        new Case(HEREDOC, "<<AB\nA\nAB"),
        new Case(QUOTED, "'a\\n'b"),
        new Case("/\\[(=*)\\[.*?\\]\\1\\]/", "[=[]]=]"),
        new Case("/<(\\w+)>(?!\\1)[a-z]*<\\/\\1>/", "<ab>a</ab>"),
        new Case("'(' (TEXT | /[a-z](?!!)/)* ')'", "(a(b))"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everySlipIsReportedAndLeavesADocumentThatCompletes(Case sample) {
    for (Lexing lexing : List.of(Lexing.LONGEST, Lexing.CONTEXTUAL)) {
      Grammar grammar = grammar(sample.token(), lexing);
      Document whole = grammar.open(sample.sentence());
      assertThat(whole.errors()).isEmpty();
      for (int at = 0; at < sample.sentence().length(); at++) {
        assertThat(grammar.begin().feed(sample.sentence().substring(0, at)).isViable()).isTrue();
        for (String slip : List.of("", "!", "\n")) {
          Document edited = whole.edit(at, at + 1, slip);
          int cursor = at;
          assertThat(edited.errors().isEmpty())
              .as(edited.text())
              .isEqualTo(grammar.recognizes(edited.text()));
          assertThat(edited.complete(cursor)).allMatch(offer -> offer.start() <= cursor);
        }
      }
    }
  }
}
