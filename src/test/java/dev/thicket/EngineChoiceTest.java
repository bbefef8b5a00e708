package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class EngineChoiceTest {
  private static final String LR2 = "s : x 'c' 'a' | y 'c' 'b' ; x : 'c' ; y : 'c' ;";
  private static final String NOT_LALR =
      "s : 'a' x 'a' | 'b' x 'b' | 'a' y 'b' | 'b' y 'a' ; x : 'c' ; y : 'c' ;";
  private static final String CATALAN = "s : s s | 'a' ;";

  private static final Options LR = Options.defaults().engine(Engine.LR);
  private static final Options XLR = Options.defaults().engine(Engine.XLR);

  private static String choice(Grammar grammar) {
    return grammar.analysis().engine() + ": " + grammar.analysis().reason();
  }

  @Test
  void autoSaysWhatItChoseAndWhy() {
    assertThat(choice(Grammar.bundled("json"))).isEqualTo("LR: it is LALR(1)");
    assertThat(choice(Grammar.compile(NOT_LALR))).isEqualTo("LR: it is LR(1)");
    assertThat(choice(Grammar.compile(LR2)))
        .isEqualTo("XLR: it has 1 reduce/reduce conflict, in few states");
    assertThat(choice(Grammar.compile(LR2, Options.defaults().lookahead(2))))
        .isEqualTo("LR: it is LR(2)");
    assertThat(choice(Grammar.bundled("java")))
        .isEqualTo("RELATIONAL: 10 of its rules match one child in several ways, too many for XLR");
    assertThat(
            choice(
                Grammar.compile(
                    "s : s s | s 'a' s | s 'b' s | s 'c' s | s 'd' s | s 'e' s | s 'f' s | s 'g' s | s 'h' s | s 'i' s | 'x' ;")))
        .startsWith("RELATIONAL: its lalr tables have ");
  }

  @Test
  void manyAmbiguousChainsNeedNoTablesToBeSeen() {
    StringBuilder grammar = new StringBuilder("s : r1 ;");
    for (int rule = 1; rule < 8; rule++) {
      grammar.append("r%d : r%d ;".formatted(rule, rule + 1));
    }
    assertThat(Grammar.compile(grammar + "r8 : 'a' | 'a' ;").analysis().reason())
        .isEqualTo("9 of its rules match one child in several ways, too many for XLR");
    assertThat(Grammar.compile(grammar + "r8 : 'a' | 'a' 'a' ;").analysis().engine())
        .isEqualTo(Engine.LR);
  }

  @Test
  void theAnalysisDescribesTheTablesOnAnyEngine() {
    for (Engine engine : new Engine[] {Engine.AUTO, Engine.RELATIONAL}) {
      Analysis analysis = Grammar.compile(LR2, Options.defaults().engine(engine)).analysis();
      assertThat(analysis.tables()).contains(Tables.SPLIT);
      assertThat(analysis.figures())
          .containsEntry("states", 10L)
          .containsEntry("shiftReduce", 0L)
          .containsEntry("reduceReduce", 1L)
          .containsEntry("forkBound", 2L);
    }
    Options lalr = Options.defaults().tables(Tables.LALR);
    assertThat(Grammar.compile(NOT_LALR, lalr).analysis().figures())
        .containsEntry("reduceReduce", 2L);
  }

  /** Each token remembers the set of those that have not been seen: 2^n item sets. */
  private static String exponential(int n) {
    StringBuilder text = new StringBuilder("s : r0");
    for (int i = 1; i < n; i++) {
      text.append(" | r").append(i);
    }
    for (int i = 0; i < n; i++) {
      text.append(" ; r").append(i).append(" : '").append((char) ('A' + i)).append("'");
      for (int j = 0; j < n; j++) {
        text.append(i == j ? "" : " | '" + (char) ('a' + j) + "' r" + i);
      }
    }
    return text + " ;";
  }

  @Test
  void autoGivesUpOnHugeTables() {
    Grammar grammar = Grammar.compile(exponential(24));
    assertThat(choice(grammar)).isEqualTo("RELATIONAL: its LR tables would take long to build");
    assertThat(grammar.recognizes("abC")).isTrue();
    assertThat(grammar.recognizes("abB")).isFalse();
  }

  @Test
  void aForcedLrNamesAConflict() {
    assertThatThrownBy(() -> Grammar.compile(LR2, LR))
        .isInstanceOf(GrammarException.class)
        .hasMessageStartingWith(
            "grammar:1:33: error: the LR engine cannot run this grammar, which has 1 reduce/reduce"
                + " conflict: before 'c' it could end alternative 1 of 'x', or end alternative 1 of"
                + " 'y'; use AUTO or XLR");
  }

  @Test
  void lookaheadNeedsPartitionedTables() {
    assertThatThrownBy(() -> Grammar.compile(LR2, LR.lookahead(2).tables(Tables.SPLIT)))
        .hasMessageContaining("only partitioned tables can look more than one token ahead");
    assertThatThrownBy(() -> LR.lookahead(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> LR.lookahead(5)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aForcedXlrSaysThatItsBudgetWasExceeded() {
    Grammar grammar = Grammar.compile(CATALAN, XLR);
    assertThat(grammar.forest("aaaa").count()).hasToString("5");
    assertThatThrownBy(() -> grammar.parse("a".repeat(40)))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining(
            "XLR gave up on an input: the fork budget of 64 was exceeded; use AUTO or RELATIONAL");
  }

  @Test
  void autoHandsOverAndThenStopsTrying() {
    Grammar grammar = Grammar.compile(CATALAN);
    for (long handovers = 1; handovers <= 4; handovers++) {
      assertThat(grammar.analysis().engine()).isEqualTo(Engine.XLR);
      assertThat(grammar.forest("a".repeat(20)).count()).hasToString("1767263190");
      assertThat(grammar.analysis().figures()).containsEntry("handovers", handovers);
    }
    assertThat(choice(grammar)).isEqualTo("RELATIONAL: XLR kept exceeding its fork budget");
    assertThat(grammar.recognizes("a".repeat(20))).isTrue();
    assertThat(grammar.analysis().figures()).containsEntry("handovers", 4L);
  }

  /** By then the LR loop has written fields and shown types over the types of the first tokens. */
  @ParameterizedTest
  @ValueSource(strings = {"x if x;aaa", "x if if;aaaaaaaaaaaaaaaaaaaa", "x if x;aa;"})
  void aParseThatTheLrLoopGivesUpStartsFromTheSameTokens(String input) {
    String text =
        """
        s : head e ; head : name=ID 'if' test=ID ';' | name=ID alias=ID ';' ; e : e e | 'a' ;
        ID : /[b-z]+/ ; %contextual ID : 'if' 'x' ; %skip ' ' ;
        """;
    assertThat(Outcomes.of(Grammar.compile(text), input))
        .isEqualTo(
            Outcomes.of(
                Grammar.compile(text, Options.defaults().engine(Engine.RELATIONAL)), input));
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 15, 16, 17, 40})
  void aRuleMayHaveManyChildren(int count) {
    String input = ("a".repeat(count) + ";").repeat(2);
    String item = "(item" + " \"a\"".repeat(count) + ")";
    new Configurations("s : (item ';')+ ; item :" + " 'a'".repeat(count) + " ;")
        .check(
            input,
            grammar -> {
              assertThat(grammar.recognizes(input)).isTrue();
              assertThat(grammar.recognizes(input.substring(1))).isFalse();
              assertThat(grammar.parse(input))
                  .hasToString("(s" + (" " + item + " \";\"").repeat(2) + ")");
            });
  }

  @Test
  void aRareHandoverDoesNotEndXlr() {
    Grammar grammar = Grammar.compile(CATALAN);
    for (int i = 0; i < 100; i++) {
      assertThat(grammar.recognizes(i % 10 == 0 ? "a".repeat(20) : "aa")).isTrue();
    }
    assertThat(grammar.analysis().engine()).isEqualTo(Engine.XLR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s : s | 'a' ;",
        "s : t* ; t : 'a' | ;",
        "s : t s 'b' | 'a' ; t : ;",
        "s : s s | 'a' | ;"
      })
  void endlessReductionsExceedTheBudgetInsteadOfHanging(String text) {
    assertThatThrownBy(() -> Grammar.compile(text, XLR).recognizes("a"))
        .hasMessageContaining("fork budget");
    assertThat(Grammar.compile(text).recognizes("a")).isTrue();
  }

  @Test
  void forksThatLiveLongAndDeepStacksNeedNoRecursion() {
    Grammar grammar =
        Grammar.compile("s : x t 'a' | y t 'b' ; x : 'c' ; y : 'c' ; ?t : '(' t ')' | 'c' ;", XLR);
    String input = "c" + "(".repeat(100_000) + "c" + ")".repeat(100_000) + "b";
    assertThat(grammar.parse(input).children().get(0).name()).isEqualTo("y");
    assertThat(grammar.forest(input).trees().map(Tree::size)).containsExactly(300_005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s : @t 'a' | 'b' ; t : s 'c' ;", "s : t @s 'a' | 'b' ; t : ;"})
  void aDescentWithoutEndIsAnErrorOnEveryEngine(String text) {
    for (Engine engine : Engine.values()) {
      assertThatThrownBy(() -> Grammar.compile(text, Options.defaults().engine(engine)))
          .hasMessageContaining("grammar:1:5: error: this descends without end");
    }
  }

  @Test
  void onlyRulesAreMarkedForDescent() {
    Grammar built =
        new GrammarBuilder()
            .rule("s", Term.sequence(Term.literal("("), Term.descend("t").field("inner")))
            .rule("t", Term.literal("a"))
            .build();
    assertThat(built.parse("(a")).hasToString("(s \"(\" (t \"a\"))");
    assertThatThrownBy(() -> Grammar.compile("s : @A ; A : 'a' ;"))
        .hasMessageContaining("1:6: error: '@' marks a rule for recursive descent, not a token");
    assertThatThrownBy(() -> Grammar.compile("s : A ; A : @s ;"))
        .hasMessageContaining("a token cannot use a rule");
  }
}
