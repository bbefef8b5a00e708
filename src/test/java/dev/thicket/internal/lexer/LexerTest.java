package dev.thicket.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import dev.thicket.internal.grammar.model.TokenRule.Operation;
import dev.thicket.internal.lexer.scanning.Lanes;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
  private static final ModeChange POP = new ModeChange(Operation.POP, 0);

  private static Lexicons words() {
    return new Lexicons().token("IF", "if").token("ID", "[a-z]+").skip("\\s*");
  }

  @Test
  void longestMatchWinsAndThenTheEarlierRule() {
    assertThat(words().read("if iffy i")).isEqualTo("IF(if) ID(iffy) ID(i)");
  }

  @Test
  void backsUpToTheLastMatch() {
    Lexicons dots = new Lexicons().token("N", "\\d+(\\.\\d+)?").token("R", "\\.\\.");
    assertThat(dots.read("1..2.5")).isEqualTo("N(1) R(..) N(2.5)");
  }

  @Test
  void endsWithAnEmptyTokenAtTheEndOfTheText() {
    Tokens tokens = words().lexer().tokenize("  ");
    assertThat(new int[] {tokens.count, tokens.types[0], tokens.starts[0], tokens.ends[0]})
        .containsExactly(1, Lexicon.END, 2, 2);
    assertThat(Lexicons.drain(words().lexer().stream("")).toIntArray())
        .containsExactly(Lexicon.END);
  }

  @Test
  void invalidTextReachesToWhereTheLastCandidateFailed() {
    Lexicons strings = words().token("S", "\"[^\"\\n]*\"");
    assertThat(strings.read("a \"bc\nd")).isEqualTo("ID(a) invalid text(\"bc)");
    assertThat(strings.read("a😀b")).isEqualTo("ID(a) invalid text(😀)");
    assertThat(new Lexicons().read("ab")).isEqualTo("invalid text(a)");
  }

  @Test
  void readsCodePointsAndLoneSurrogates() {
    Lexicons any = new Lexicons().token("HALF", "\\p{Cs}").token("ONE", ".");
    assertThat(any.read("😀\uD83Da\uDE00\uD83D"))
        .isEqualTo("ONE(😀) HALF(\uD83D) ONE(a) HALF(\uDE00) HALF(\uD83D)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <.*?>        ; <a><b>    ; T(<a>) T(<b>)
          <.*>         ; <a><b>    ; T(<a><b>)
          <.+?>        ; <>>>      ; T(<>>) O(>)
          ab??         ; ab        ; T(a) O(b)
          a{2,4}?      ; aaaaa     ; T(aa) T(aa) O(a)
          <(->|.)*?>   ; <a->b>c>  ; T(<a->b>) O(c) O(>)
          <(.|->)*?>   ; <a->b>    ; T(<a->) O(b) O(>)
          <.*?>x*      ; <a>xx<b>  ; T(<a>xx) T(<b>)
          a.*?b|a[b-d]*; abcd      ; T(abcd)
          """)
  void lazyRepeatsStopAtTheFirstMatch(String regex, String text, String expected) {
    assertThat(new Lexicons().token("T", regex).token("O", ".").read(text)).isEqualTo(expected);
  }

  @Test
  void modesNest() {
    Lexicons templates =
        new Lexicons()
            .token("ID", "[a-z]+")
            .token("OPEN", "\"", new ModeChange(Operation.PUSH, 1))
            .token("END", "}", POP)
            .in(1)
            .token("TEXT", "[^\"{]+")
            .token("BEGIN", "\\{", new ModeChange(Operation.PUSH, 0))
            .token("CLOSE", "\"", POP);
    assertThat(templates.read("\"a{b\"c\"}d\"}e"))
        .isEqualTo(
            "OPEN(\") TEXT(a) BEGIN({) ID(b) OPEN(\") TEXT(c) CLOSE(\") END(}) TEXT(d) CLOSE(\")"
                + " END(}) ID(e)");
  }

  @Test
  void keepsTypedSkippedTokensAside() {
    Tokens tokens = words().keptAside("COMMENT", "#.*").lexer().tokenize("a #b\nc#");
    assertThat(tokens.count).isEqualTo(3);
    assertThat(tokens.skipped.toIntArray()).containsExactly(4, 2, 4, 4, 6, 7);
  }

  @Test
  void emitsThePiecesOfASplitToken() {
    Lexicons shifts = words().token("GT", ">").split(">", ">=");
    assertThat(shifts.read("a>>=>")).isEqualTo("ID(a) >(>) >=(>=) GT(>)");
  }

  @Test
  void warnsOfRulesThatNeverWin() {
    assertThat(words().token("DO", "do|done").token("NL", "\\n").skip("x").problems())
        .containsExactly(
            "warning /do|done/ token DO is shadowed by ID, which also matches \"do\""
                + "; put it first, or, to let the parser choose, declare '%lexing contextual ;'",
            "warning /\\n/ token NL is shadowed by the skip rule at rule2:1:1, which also matches"
                + " \"\\n\"; make one of the two match less",
            "warning /x/ this skip rule is shadowed by ID, which also matches \"x\""
                + "; make one of the two match less");
    assertThat(new Lexicons().token("A", "a*?").token("B", "b[^\\s\\S]").problems())
        .containsExactly(
            "warning /a*?/ token A never matches any text",
            "warning /b[^\\s\\S]/ token B never matches any text");
  }

  @Test
  void aRuleThatWinsInOneModeIsNotShadowed() {
    assertThat(words().in(0, 1).token("DO", "do").problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [ab]*a[ab]{40}           ; needs too many lexer states
          (a?){30000}b             ; needs too many lexer states
          a{99999999999}           ; is too large for the lexer
          (((){999}){999}){999}    ; is too large for the lexer
          """)
  void blamesTheRuleThatMakesTheAutomatonTooLarge(String regex, String reason) {
    assertThat(words().token("BIG", regex).token("N", "\\d+").problems())
        .singleElement()
        .asString()
        .startsWith("error /" + regex + "/ token BIG " + reason);
  }

  /** A quadratic lexer would take some 10^11 steps on each of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a*b            ; a
          (aaa)*b        ; a
          /\\*(?s).*?\\*/ ; /*a
          (😀a)*b        ; 😀a
          """)
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void backingUpStaysLinear(String neverCompleted, String unit) {
    String text = unit.repeat(500_000);
    Lexer lexer = new Lexicons().token("LONG", neverCompleted).token("ONE", ".").lexer();
    assertThat(lexer.tokenize(text).count).isEqualTo(text.codePointCount(0, text.length()) + 1);
  }

  @Test
  void theMemoHidesNoMatchThatStartsInOverrunText() {
    Lexicons triples = new Lexicons().token("LONG", "(aaa)*b").token("ONE", "a");
    String run = "a".repeat(3000);
    assertThat(triples.read("aa" + run + "b")).isEqualTo("ONE(a) ONE(a) LONG(" + run + "b)");
  }

  @Test
  void invalidTextKeepsItsExtentInOverrunText() {
    Lexicons runs = new Lexicons().token("LONG", "x?a*b").token("X", "x");
    String run = "a".repeat(3000);
    assertThat(runs.read("x" + run + "!")).isEqualTo("X(x) invalid text(" + run + ")");
  }

  @Test
  void aStreamKeepsOneSmallBatch() {
    TokenStream stream = words().split(">", ">").lexer().stream("a>>".repeat(100_000));
    assertThat(Lexicons.drain(stream).size()).isEqualTo(300_001);
    assertThat(stream.batch()).hasSizeLessThan(5 * Lanes.LONGEST);
  }

  @Test
  void readsWithATableNearItsLimit() {
    Lexicons lexicons = new Lexicons().token("RUN", "a{30000}");
    for (char c = 'Ā'; c < 'Ā' + 120; c++) {
      lexicons.token("ONE", String.valueOf(c));
    }
    String run = "a".repeat(30_000);
    assertThat(lexicons.read(run + "Ā" + run))
        .isEqualTo("RUN(" + run + ") ONE(Ā) RUN(" + run + ")");
  }
}
