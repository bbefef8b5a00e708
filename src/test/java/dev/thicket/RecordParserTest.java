package dev.thicket;

import static dev.thicket.TreePatternTest.CALC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordParserTest {
  sealed interface Expr {}

  record Add(Expr left, Expr right) implements Expr {}

  record SubExpr(Expr right, Expr left) implements Expr {}

  record Binary(Expr left, Expr right) implements Expr {}

  record Div(Expr left, Expr right, Tree at) implements Expr {
    Div {
      if (right.equals(new NumberNode(0))) {
        throw new ArithmeticException("a divisor must not be zero");
      }
    }
  }

  record Neg(Expr operand) implements Expr {}

  record Group(Expr expr) implements Expr {}

  record NumberNode(int value) implements Expr {}

  private static RecordParser<Expr> calc(Grammar grammar) {
    return RecordParser.builder(grammar, Expr.class)
        .bind(Binary.class, "mul")
        .bind(Binary.class, "pow")
        .build();
  }

  private static List<String> mismatches(String grammar, Class<?> type) {
    return catchThrowableOfType(
            GrammarException.class, () -> RecordParser.of(Grammar.compile(grammar), type))
        .errors()
        .stream()
        .map(error -> error.line() + ": " + error.message())
        .toList();
  }

  @Test
  void bindsByLabelAndFieldOnEveryEngine() throws IOException {
    Expr one = new NumberNode(1);
    new Configurations(Files.readString(Path.of("grammars/calc.thicket")))
        .check(
            "-(1 + 2) - 1 * 1",
            grammar ->
                assertThat(calc(grammar).parse("-(1 + 2) - 1 * 1"))
                    .isEqualTo(
                        new SubExpr(
                            new Binary(one, one),
                            new Neg(new Group(new Add(one, new NumberNode(2)))))));
  }

  @Test
  void anExceptionHasThePlaceInTheInput() {
    RecordParser<Expr> parser = calc(CALC);
    assertThat(((Div) parser.parse(" 4 / 2")).at().column()).isEqualTo(2);
    assertThatThrownBy(() -> parser.parse("1 + 2 / 0"))
        .isInstanceOf(ConversionException.class)
        .hasCauseInstanceOf(ArithmeticException.class)
        .hasMessage("input:1:5: error: a divisor must not be zero\n  1 + 2 / 0\n      ^^^^^");
    assertThatThrownBy(() -> parser.parse("1 + 1.5 + 2.5"))
        .hasMessageStartingWith("input:1:5: error: this is not a number");
  }

  @Test
  void takesTreesFromRecoveryAndFromNoOtherGrammar() {
    RecordParser<Expr> parser = calc(CALC);
    assertThat(parser.convert(CALC.recover("1 + @ 2").tree())).isEqualTo(parser.parse("1 + 2"));
    assertThatThrownBy(() -> parser.convert(Grammar.bundled("calc").parse("1")))
        .hasMessageContaining("another Grammar");
  }

  @Test
  void aTreeMayBeOfAnyDepth() {
    int depth = 0;
    for (Expr e = calc(CALC).parse("-".repeat(200_000) + "1");
        e instanceof Neg neg;
        e = neg.operand()) {
      depth++;
    }
    assertThat(depth).isEqualTo(200_000);
  }

  enum Op {
    LESS_EQUAL,
    IN,
    EQUALS {
      @Override
      public String toString() {
        return "==";
      }
    }
  }

  enum Unit {
    KG,
    METRIC_TON
  }

  record Rule(
      boolean isStatic,
      Token name,
      Op op,
      List<BigDecimal> bounds,
      Unit unit,
      Optional<LocalDate> since,
      List<String> tags,
      boolean strict) {}

  @Test
  void aComponentMayBeOfManyTypes() {
    Grammar grammar =
        Grammar.compile(
            """
            rule : 'static'? name=ID op=('<=' | '==' | 'in') bounds=N+ %sep ',' unit=ID since=DATE?
                   ('#' tags=ID | '&' bounds=N)* strict=('true' | 'false') ;
            ID : /[a-z_]+/ ;  N : /[0-9.]+/ ;  DATE : /\\d{4}-\\d\\d-\\d\\d/ ;  %skip ' ' ;
            """);
    RecordParser<Rule> parser =
        RecordParser.builder(grammar, Rule.class)
            .convert(LocalDate.class, node -> LocalDate.parse(node.text()))
            .build();
    assertThat(parser.parse("static w <= 1.50, 2 metric_ton 2020-02-29 #a &3 #b true"))
        .hasToString(
            "Rule[isStatic=true, name=ID \"w\" at 7, op=LESS_EQUAL, bounds=[1.50, 2, 3], unit=METRIC_TON,"
                + " since=Optional[2020-02-29], tags=[a, b], strict=true]");
    assertThat(parser.parse("w == 1 kg false"))
        .hasToString(
            "Rule[isStatic=false, name=ID \"w\" at 0, op===, bounds=[1], unit=KG, since=Optional.empty, tags=[], strict=false]");
    assertThatThrownBy(() -> parser.parse("w in 1 lb true"))
        .hasMessageStartingWith("input:1:8: error: expected one of KG, METRIC_TON");
    assertThatThrownBy(() -> parser.parse("w in 1 kg 2021-02-29 true"))
        .hasMessageStartingWith("input:1:11: error: Text '2021-02-29'");
  }

  sealed interface JsonValue {}

  record JsonObject(List<Entry> members) implements JsonValue {}

  record Entry(String key, JsonValue value) {}

  record JsonArray(List<JsonValue> items) implements JsonValue {}

  record JsonString(String text) implements JsonValue {}

  record JsonNumber(double value) implements JsonValue {}

  enum Keyword implements JsonValue {
    TRUE,
    FALSE,
    NULL
  }

  private static final RecordParser<JsonValue> JSON =
      RecordParser.of(TreePatternTest.grammar("json"), JsonValue.class);

  @Test
  void tokensMayBeRecordsAndConstants() {
    assertThat(JSON.parse("{\"a\": [1e2, null, \"s\", {}]}"))
        .isEqualTo(
            new JsonObject(
                List.of(
                    new Entry(
                        "\"a\"",
                        new JsonArray(
                            List.of(
                                new JsonNumber(100),
                                Keyword.NULL,
                                new JsonString("\"s\""),
                                new JsonObject(List.of())))))));
  }

  @Test
  void aDoubleIsRoundedAsTheJdkRoundsIt() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
              .toPlainString();
      assertThat(JSON.parse(text)).isEqualTo(new JsonNumber(Double.parseDouble(text)));
    }
    assertThat(JSON.parse("-0")).isEqualTo(new JsonNumber(-0.0));
  }

  sealed interface Term {}

  record Call(String name, List<Term> args) implements Term {}

  record Sum(Term left, Term right) implements Term {}

  record Var(String name) implements Term {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list : e+ %sep ','",
        "list : e | list ',' e",
        "list : e | e ',' list",
        "list : _items ; _items : e+ %sep ','"
      })
  void aListTakesTheItemsOfARuleForAList(String list) {
    Grammar grammar =
        Grammar.compile(
            "e : name=ID '(' args=list? ')' #call | left=e '+' right=e #sum | '(' e ')' | ID #var ;"
                + (list + " ; ID : /[a-z]/ ;"));
    assertThat(RecordParser.of(grammar, Term.class).parse("f(a,(b),g())"))
        .isEqualTo(new Call("f", List.of(new Var("a"), new Var("b"), new Call("g", List.of()))));
  }

  @Test
  void bindsAntlrsLeftRecursion(@TempDir Path folder) throws IOException {
    String text =
        """
        grammar T;
        s : e EOF ;
        e : left=e '+' right=e # Sum | name=ID '(' (args+=e (',' args+=e)*)? ')' # Call | ID # Var ;
        ID : [a-z] ;
        """;
    Grammar grammar = Grammar.compile(Files.writeString(folder.resolve("T.g4"), text));
    Term a = new Var("a");
    assertThat(RecordParser.of(grammar, Term.class).parse("a+a+f(a,a)"))
        .isEqualTo(new Sum(new Sum(a, a), new Call("f", List.of(a, a))));
  }

  sealed interface Stmt {}

  record Print(String values) implements Stmt {}

  record Retrun(String value) implements Stmt {}

  record Let(String nmae, String value, Tree tpye) implements Stmt {}

  record Jump(Op op, Object target) implements Stmt {}

  @Test
  void everyMismatchIsReportedAtItsPlace() {
    String grammar =
        """
        stmt : 'print' values=ID+                        #print
             | 'return' value=ID                         #return
             | name=ID ':' type=ID ('=' value=ID)?       #let
             | op=('in' | '>') target=ID                 #jump ;
        ID : /[a-z]+/ ;
        """;
    assertThat(mismatches(grammar, Stmt.class))
        .containsExactlyInAnyOrder(
            "1: Retrun of Stmt is named for no label, rule or token; did you mean 'return'?",
            "1: Print.values: the field 'values' can repeat, so it must be a List<String>",
            "2: the label 'return' has no record Return in Stmt; did you mean 'Retrun'?",
            "3: Let.nmae: the label 'let' has no field 'nmae'; did you mean 'name'?",
            "3: Let.tpye: the label 'let' has no field 'tpye'; did you mean 'type'?",
            "3: Let.value: the field 'value' can be absent, so it must be an Optional<String>",
            "4: the token '>' has no constant GREATER in Op",
            "4: java.lang.Object is not a record, an enum or a sealed interface, and has no conversion");
  }

  @Test
  void aRuleIsSkippedOnlyIfItAddsNoMeaning() {
    String rules =
        " | name=ID '(' args=e* ')' #call | left=e '+' right=e #sum | ID #var ; ID : /[a-z]/ ;";
    assertThat(mismatches("e : '-' e" + rules, Term.class))
        .containsExactly("1: the rule 'e' has no record E in Term");
  }

  record Pair(String key, String value) {}

  @Test
  void aRuleThatCollapsesHasANodeOnlyWithSeveralChildren() {
    record Top(Optional<Pair> item, Optional<String> key) {}
    Grammar grammar =
        Grammar.compile("top : item ; ?item : key=ID ('=' value=ID)? ; ID : /[a-z]/ ;");
    RecordParser<Top> parser = RecordParser.of(grammar, Top.class);
    assertThat(parser.parse("a=b"))
        .isEqualTo(new Top(Optional.of(new Pair("a", "b")), Optional.empty()));
    assertThat(parser.parse("a")).isEqualTo(new Top(Optional.empty(), Optional.of("a")));
  }
}
