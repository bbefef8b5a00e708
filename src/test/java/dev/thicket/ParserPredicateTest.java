package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parser predicates, bound or understood, on every engine. */
class ParserPredicateTest {
  private static final String WORDS =
      " ID : [a-zA-Z]+ ; NL : '\\n' -> channel(HIDDEN) ; WS : ' ' -> skip ;";
  private static final String JOIN =
      "grammar G; s : 'from' id ({_input.LA(1) != LEFT}? alias)? (LEFT? 'join' id)? EOF ; alias : id ; id : ID | LEFT ; LEFT : 'left' ;"
          + WORDS;
  private static final String STATEMENTS =
      "grammar G; s : stmt* EOF ; stmt : e end ; end : ';' | {newLine()}? | {_input.LA(1) == EOF}? ;"
          + " e : e '(' e ')' | e {!newLine()}? '++' | '++' e | '(' e ')' | ID ;"
          + WORDS;
  private static final Options LINES =
      Options.defaults()
          .parserPredicate(
              "newLine()",
              (Predicate<ParserContext> & Serializable) p -> !p.hiddenBefore(1).isEmpty())
          .parserPredicate(
              "!newLine()", (Predicate<ParserContext> & Serializable) p -> p.line(-1) == p.line(1));

  private static Grammar compile(String text, Options options) {
    return Grammar.compile(Input.of("G.g4", text), options);
  }

  private static void assertTree(
      String text, UnaryOperator<Options> bind, String input, String tree) {
    new Configurations(text, options -> compile(text, bind.apply(options)))
        .check(
            input,
            grammar -> assertThat(grammar.parse(input)).hasToString(tree.replace('\'', '"')));
  }

  @Test
  void aTestOfTheNextTypeNeedsNoBinding() {
    assertTree(JOIN, o -> o, "from t left join u", "(s 'from' (id 't') 'left' 'join' (id 'u'))");
    Grammar grammar = compile(JOIN, Options.defaults());
    assertThat(grammar.forest("from t left join u").count()).hasToString("1");
    assertThat(grammar.begin().feed("from t left ").expected()).containsExactly("'join'");
  }

  @Test
  void aBindingWins() {
    assertTree(
        JOIN,
        o -> o.predicate("_input.LA(1) != LEFT", true),
        "from t left join u",
        "(s 'from' (id 't') (alias (id 'left')) 'join' (id 'u'))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      _input.LA(2) == B => a b => a c
      GParser.B == _input.LA(2) && !(_input.LA(3) != EOF) => a b => a b b
      this._input.LT(2).getType() === G_B || _input.LT(2).type == -1 => a => a b
      _input.LT(2).getText().equals("c") => a c => a C
      "c".equalsIgnoreCase(_input.LT(2).getText()) => a C => a d
      getCurrentToken().getText().toLowerCase().equals("a") => A => c
      _input.LT(1).text != "a" && true => c => a
      """)
  void commonFormsAreUnderstood(String code, String accepted, String refused) {
    Grammar grammar =
        compile(
            "grammar G; tokens {G_B} s : {" + code + "}? .+ ; B : 'b' ;" + WORDS,
            Options.defaults());
    assertThat(grammar.recognizes(accepted)).isTrue();
    assertThat(grammar.recognizes(refused)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_input.LA(1) == NOPE",
        "_input.LA(0) == ID",
        "_input.LA(1) == ID && isType()",
        "_input.LA(1) > ID",
        "$x",
        "_input.LA(1) == ID + 1"
      })
  void otherCodeIsAnError(String code) {
    assertThatThrownBy(
            () -> compile("grammar G; s : {" + code + "}? ID ;" + WORDS, Options.defaults()))
        .hasMessageContaining("cannot be run; bind it with Options.parserPredicate");
  }

  @Test
  void aBooleanArgumentIsPassedDown() {
    String text =
        "grammar G; s : 'enum' body[true] | 'class' body[false] ; body[boolean isEnum] : '{' first[1, $isEnum] member* '}' ;"
            + " first[int n, boolean b] : {$b}? constant | ; constant : ID ; member : ID ;"
            + WORDS;
    assertTree(text, o -> o, "class {a}", "(s 'class' (body '{' (first) (member 'a') '}'))");
    assertTree(text, o -> o, "enum {a}", "(s 'enum' (body '{' (first (constant 'a')) '}'))");
    assertThatThrownBy(() -> compile(text.replace("[false]", "[flag]"), Options.defaults()))
        .hasMessageContaining("{$b}? cannot be run");
  }

  @Test
  void manyKeywordsByTextDoNotMultiply() {
    String keywords =
        IntStream.range(0, 100)
            .mapToObj(i -> "{_input.LT(1).getText().equals(\"k" + i + "\")}? ID #k" + i)
            .collect(Collectors.joining(" | "));
    Grammar grammar =
        compile("grammar G; s : " + keywords + " ; ID : [a-z0-9]+ ;", Options.defaults());
    assertThat(grammar.parse("k77").label()).contains("k77");
    assertThat(grammar.recognizes("k100")).isFalse();
  }

  @Test
  void tooManyOpaquePredicatesOnOneTokenAreRefused() {
    String alternatives =
        IntStream.range(0, 70)
            .mapToObj(i -> "{_input.LA(" + (i + 2) + ") == ID}? ID")
            .collect(Collectors.joining(" | "));
    assertThatThrownBy(
            () -> compile("grammar G; s : " + alternatives + " ;" + WORDS, Options.defaults()))
        .hasMessageContaining("the parser predicates need more than 20000 kinds of token");
  }

  @Test
  void aLineBreakMayEndAStatement() throws Exception {
    for (Grammar grammar :
        List.of(compile(STATEMENTS, LINES), Streams.copy(compile(STATEMENTS, LINES)))) {
      assertThat(grammar.parse("a\n++b").toString().replace("\"", ""))
          .isEqualTo("(s (stmt (e a) (end)) (stmt (e ++ (e b)) (end)))");
      assertThat(grammar.parse("a\n(b)\nc").children())
          .map(Tree::text)
          .containsExactly("a\n(b)", "c");
      assertThat(grammar.recognizes("a b")).isFalse();
    }
  }

  @Test
  void anEarlierAlternativeWinsOverOneThatEndsWithEof() {
    String text =
        "grammar G; s : stmt* EOF ; stmt : block | e (';' | EOF | {newLine()}?) ; e : block | ID ; block : '{' '}' ;"
            + WORDS;
    assertThat(compile(text, LINES).parse("a\n{}"))
        .hasToString("(s (stmt (e \"a\")) (stmt (block \"{\" \"}\")))");
  }

  @Test
  void errorsTokensAndRepairsShowPlainTypes() {
    Grammar grammar = compile(STATEMENTS, LINES);
    assertThatThrownBy(() -> grammar.parse("a b"))
        .isInstanceOfSatisfying(
            ParseException.class,
            e -> {
              assertThat(e.diagnostic().message())
                  .startsWith("unexpected ID 'b', which a predicate refuses here; expected ';', ");
              assertThat(e.expected()).containsExactly("'('", "'++'", "';'", Token.END);
            });
    assertThat(grammar.tokenize("a\nb")).map(Token::type).containsExactly("ID", "NL", "ID");
    Recovery recovery = grammar.recover("a b\nc");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(recovery.tree().children()).hasSize(3);
    assertThat(grammar.parse(Input.of("a\nb").withTokens(grammar.tokenize("a\nb"))).children())
        .hasSize(2);
    assertThatThrownBy(grammar::begin)
        .hasMessageContaining("a partial parse cannot run this grammar's parser predicates");
  }

  @Test
  void aCallbackSeesAdjacencyAndColumns() {
    Grammar grammar =
        compile(
            "grammar G; s : {margin()}? '>' {touches()}? '>' ;" + WORDS,
            Options.defaults()
                .parserPredicate("touches()", p -> p.isAdjacent(1))
                .parserPredicate("margin()", p -> p.column(1) == 1 && p.type(-1).isEmpty()));
    assertThat(Stream.of(">>", "> >", " >>").map(grammar::recognizes))
        .containsExactly(true, false, false);
  }

  /**
   * A predicate of the random grammars, with its meaning at a place in a text of single letters.
   */
  private record Check(String code, java.util.function.BiPredicate<String, Integer> holds) {}

  private static final List<Check> CHECKS =
      List.of(
          new Check("_input.LA(1) == A", (text, at) -> text.startsWith("a", at)),
          new Check("_input.LA(2) != B", (text, at) -> !text.startsWith("b", at + 1)),
          new Check("_input.LA(-1) != A", (text, at) -> !text.startsWith("a", at - 1)),
          new Check("_input.LT(1).getText() != \"b\"", (text, at) -> !text.startsWith("b", at)),
          new Check("_input.LA(-2) == B", (text, at) -> text.startsWith("b", at - 2)));

  @Test
  void randomGrammarsAgreeWithANaiveCount() {
    Random random = new Random(16);
    int accepted = 0;
    for (int round = 0; round < 60; round++) {
      Map<Character, List<String>> rules = randomRules(random);
      String text = grammarOf(rules);
      for (Engine engine : List.of(Engine.AUTO, Engine.RELATIONAL)) {
        Grammar grammar = compile(text, Options.defaults().start("x").engine(engine));
        for (int bits = 1; bits < 32; bits++) {
          String input =
              Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
          long expected = count(rules, "x", input, 0);
          assertThat(grammar.recognizes(input) ? grammar.forest(input).count().toString() : "0")
              .as("%s on '%s'", text, input)
              .isEqualTo(Long.toString(expected));
          accepted += Long.signum(expected);
        }
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  /** A repair may insert what a predicate would refuse, and must give a tree all the same. */
  @Test
  void recoveryGivesATreeIfAnyInputHasOne() {
    Random random = new Random(17);
    List<String> inputs =
        List.of(
            "",
            "a",
            "b",
            "?",
            "aa",
            "ab",
            "ba",
            "bb",
            "?a",
            "b?",
            "a?b",
            "aba",
            "bbaab",
            "abbb?aaab");
    int repaired = 0;
    for (int round = 0; round < 10; round++) {
      String text = grammarOf(randomRules(random));
      for (Engine engine : List.of(Engine.AUTO, Engine.RELATIONAL)) {
        Grammar grammar = compile(text, Options.defaults().start("x").engine(engine));
        if (inputs.stream().noneMatch(grammar::recognizes)) {
          continue;
        }
        for (String input : inputs) {
          String where = text + " on '" + input + "'";
          Recovery recovery = assertDoesNotThrow(() -> grammar.recover(input), where);
          assertThat(recovery.errors().isEmpty()).as(where).isEqualTo(grammar.recognizes(input));
          repaired += Integer.signum(recovery.errors().size());
        }
      }
    }
    assertThat(repaired).isGreaterThan(30);
  }

  /** Rules are the letters x, y and z, and a digit is a predicate. */
  private static Map<Character, List<String>> randomRules(Random random) {
    Map<Character, List<String>> rules = new LinkedHashMap<>();
    for (char rule : "xyz".toCharArray()) {
      // A rule calls an earlier one only after a token, so every count is finite.
      String first = "ab01234" + "xyz".substring(rule - 'x' + 1).repeat(3);
      List<String> bodies = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        String body = "";
        for (int length = random.nextInt(4); length > 0; length--) {
          String symbols = body.matches(".*[ab].*") ? first + "xyz" : first;
          body += symbols.charAt(random.nextInt(symbols.length()));
        }
        bodies.add(body);
      }
      rules.put(rule, bodies);
    }
    return rules;
  }

  private static String grammarOf(Map<Character, List<String>> rules) {
    StringBuilder text = new StringBuilder("grammar G; A : 'a' ; B : 'b' ;");
    rules.forEach(
        (rule, bodies) ->
            text.append(
                rule
                    + " : "
                    + bodies.stream()
                        .map(ParserPredicateTest::spell)
                        .collect(Collectors.joining(" | "))
                    + " ;"));
    return text.toString();
  }

  private static String spell(String body) {
    return body.chars()
        .mapToObj(
            c ->
                c <= '9'
                    ? "{" + CHECKS.get(c - '0').code() + "}?"
                    : Character.toString(c <= 'b' ? Character.toUpperCase(c) : c))
        .collect(Collectors.joining(" "));
  }

  /** The number of ways in which some symbols match the rest of a text. */
  private static long count(
      Map<Character, List<String>> rules, String symbols, String text, int at) {
    if (symbols.isEmpty()) {
      return at == text.length() ? 1 : 0;
    }
    char first = symbols.charAt(0);
    String rest = symbols.substring(1);
    if (first <= '9') {
      return CHECKS.get(first - '0').holds().test(text, at) ? count(rules, rest, text, at) : 0;
    } else if (first <= 'b') {
      return text.startsWith(String.valueOf(first), at) ? count(rules, rest, text, at + 1) : 0;
    }
    return rules.get(first).stream().mapToLong(body -> count(rules, body + rest, text, at)).sum();
  }
}
