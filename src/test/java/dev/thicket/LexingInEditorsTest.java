package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Recovery, documents, partial parses and completion cut a text as {@code parse} does. */
class LexingInEditorsTest {
  private static final int EDITS = 30;

  private record Sample(Grammar grammar, String text) {
    Sample(String rules, String text) {
      this(Grammar.compile("%lexing contextual ; " + rules), text);
    }
  }

  private static final Sample DIVISION =
      new Sample(
          """
          s : ('let' NAME '=' e ';')* ;  e : (NAME | REGEX | FUNC '(' e ')')+ %sep '/' ;
          NAME : /[a-z]+/ ;  FUNC : /[a-z]+/ ;  REGEX : /\\/[^\\/\\n]+\\// ;  %skip /\\s+/ ;
          """,
          "let a = w / x / h;\nlet let = f(/ x /) / let;\n");

  private static final Sample MAP =
      new Sample(
          """
          map : (KEY ':' (TEXT NL | OPEN ITEM* CLOSE NL | NL IN map OUT))+ ;
          KEY : /\\w+/ ;  TEXT : /[^\\s\\[].*/ ;  OPEN : '[' -> push(list) ;
          %newline NL ;  %indent IN OUT ;  %skip /\\s+/ ;
          %mode list %closed ;  ITEM : /[^\\s\\]]+/ ;  CLOSE : ']' -> pop ;  %skip /\\s+/ ;
          """,
          "a:\n  b: c: d\n  e: [f: g]\nh: i\n");

  static Stream<Sample> samples() {
    return Stream.of(DIVISION, MAP);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyWayToParseAgreesAfterAnyEdit(Sample sample) {
    Grammar grammar = sample.grammar();
    String text = sample.text();
    Document valid = grammar.open(text);
    assertThat(valid.errors()).isEmpty();
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < EDITS; i++) {
      int start = random.nextInt(text.length());
      int from = random.nextInt(text.length() - 1);
      Document edited =
          valid.edit(
              start, start + random.nextInt(2), text.substring(from, from + random.nextInt(3)));
      assertAgree(grammar, edited);
      accepted += edited.errors().isEmpty() ? 1 : 0;
    }
    assertThat(accepted).isBetween(1, EDITS - 1);
  }

  private static void assertAgree(Grammar grammar, Document document) {
    String text = document.text();
    Recovery recovery = grammar.recover(text);
    assertThat(document.tree()).as(text).hasToString(recovery.tree().toString());
    assertThat(document.errors()).as(text).hasToString(recovery.errors().toString());
    if (grammar.recognizes(text)) {
      String tree = grammar.parse(text).toString();
      assertThat(recovery.errors()).as(text).isEmpty();
      assertThat(recovery.tree()).as(text).hasToString(tree);
      assertThat(fed(grammar, text)).as(text).hasToString(tree);
    } else {
      ParseException error = catchThrowableOfType(ParseException.class, () -> grammar.parse(text));
      assertThat(recovery.errors().get(0).found().start())
          .as(text)
          .isEqualTo(error.found().start());
      assertThatThrownBy(() -> fed(grammar, text)).as(text).isInstanceOf(ParseException.class);
    }
  }

  private static Tree fed(Grammar grammar, String text) {
    PartialParse partial = grammar.begin();
    for (int i = 0; i < text.length(); i++) {
      partial = partial.feed(text.substring(i, i + 1));
    }
    return partial.finish();
  }

  @Test
  void theTextAfterARepairIsCutInItsNewContext() {
    Recovery recovery = DIVISION.grammar().recover("let a w / x / h; let b = /r/ / c / d;");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(Leaves.of(recovery.tree()))
        .extracting(Tree::text)
        .containsSubsequence("w", "/", "x", "/r/", "/", "c");
  }

  @Test
  void completionOffersTwinsByTheirOwnNames() {
    Grammar grammar = DIVISION.grammar();
    assertThat(grammar.begin().feed("let a = b / ").expected())
        .containsExactly("FUNC", "NAME", "REGEX");
    assertThat(grammar.begin().feed("let ").expected()).containsExactly("NAME");
    List<Completion> offers = grammar.open("let a = b / c / d; le").complete(21);
    assertThat(offers).flatMap(offer -> offer.literal().stream().toList()).containsExactly("let");
  }

  @Test
  void aReservedWordMayStillGrowIntoAName() {
    Grammar grammar =
        Grammar.compile(
            "%lexing contextual ; s : 'if' ID ; ID : /[a-z]+/ ; %reserved ID : 'if' ; %skip ' ' ;");
    assertThat(grammar.begin().feed("if if").expected()).containsExactly("ID");
  }

  @Test
  void exhaustiveLexingIsRefusedByName() {
    Grammar grammar = Grammar.compile("%lexing exhaustive ; s : 'a'+ ;");
    for (Runnable job :
        List.<Runnable>of(grammar::begin, () -> grammar.recover("a"), () -> grammar.open("a"))) {
      assertThatThrownBy(job::run)
          .isInstanceOf(GrammarException.class)
          .hasMessageContaining("exhaustive lexing does not give");
    }
  }
}
