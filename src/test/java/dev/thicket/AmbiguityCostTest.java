package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.RelationalParser;
import dev.thicket.oracle.AmbiguousGrammar;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Ordinary ambiguity costs linear work, which is counted in steps, and changes no result. */
class AmbiguityCostTest {
  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);

  private static Grammar antlr(String rules, Options options) {
    return Grammar.compile(Input.of("G.g4", "grammar G; " + rules), options);
  }

  private static Grammar compile(AmbiguousGrammar sample, boolean isAntlr, Options options) {
    return isAntlr ? antlr(sample.inAntlr(), options) : Grammar.compile(sample.toString(), options);
  }

  private static RelationalParser engine(Grammar grammar) {
    return new RelationalParser(
        grammar.compiled().strategy().network(), grammar.compiled().shapes(), 1 << 26);
  }

  /** The steps of recognizing a sentence, parsing it, and refusing it with a token too many. */
  private static long steps(Grammar grammar, String sentence, String stray) {
    RelationalParser engine = engine(grammar);
    Input good = Input.of(sentence);
    Input bad = Input.of(sentence + stray);
    assertThat(engine.recognizes(grammar.tokens(good).stream())).isTrue();
    engine.parse(good.source, grammar.tokens(good));
    assertThat(
            catchThrowableOfType(
                Rejection.class, () -> engine.parseAll(bad.source, grammar.tokens(bad))))
        .isNotNull();
    assertThat(engine.misses()).as("phases off the memo").isLessThan(1_000);
    return engine.steps();
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void twiceTheInputTakesAboutTwiceTheSteps(@ForAll long seed, @ForAll boolean isAntlr) {
    AmbiguousGrammar sample = new AmbiguousGrammar(seed);
    Grammar grammar = compile(sample, isAntlr, RELATIONAL);
    long once = steps(grammar, sample.sentence(3_000), "p");
    long twice = steps(grammar, sample.sentence(6_000), "p");
    assertThat((double) twice / once).as(sample.inAntlr()).isLessThan(2.5);
  }

  @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
  void theTreeIsThatOfThePackedForest(@ForAll long seed, @ForAll boolean isAntlr) {
    AmbiguousGrammar sample = new AmbiguousGrammar(seed);
    String input = sample.sentence(90);
    assertThat(compile(sample, isAntlr, RELATIONAL).parse(input))
        .as(sample.inAntlr() + " on " + input)
        .hasToString(compile(sample, isAntlr, RELATIONAL.memoLimit(0)).parse(input).toString());
  }

  /** ANTLR's chains have the language of the rule as written, though fewer trees. */
  @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
  void aChainOfOperatorsExpectsWhatTheRuleAsWrittenDoes(@ForAll long seed) {
    AmbiguousGrammar sample = new AmbiguousGrammar(seed);
    PartialParse chain = compile(sample, true, RELATIONAL).begin();
    PartialParse plain = compile(sample, false, RELATIONAL).begin();
    for (char token : sample.sentence(80).toCharArray()) {
      chain = chain.feedToken("'" + token + "'", "" + token);
      plain = plain.feedToken("'" + token + "'", "" + token);
      assertThat(chain.expected()).as(sample.inAntlr()).isEqualTo(plain.expected());
    }
  }

  private static Arguments family(String grammar, String before, String unit, String after) {
    return Arguments.of(grammar, before, unit, after);
  }

  static Stream<Arguments> families() {
    return Stream.of(
        family("s : b* ; b : t* ; t : 'x' 'z'? ;", "", "xzx", ""),
        family("t : (s 'z')* ; s : s s s | s s | 'a' ;", "aaz", "a", "zaaaz"),
        family("t : (s 'z')* ; s : s s s | s s | 'a' ;", "a".repeat(300), "zaa", "z"),
        family("t : s 'z' ; s : 'a' | s s s | s s ;", "", "a", "z"),
        family(
            "s : e 'z' ; e : 'a' | b | c ; b : e o e ; o : '+' | '-' ; c : e '*' e ;",
            "a",
            "+a*a-a",
            "z"),
        family("s : e 'z' ; e : e '[' e ']' | e '+' e | e '*' e | 'a' ;", "a", "+a[a]*a", "z"),
        family("s : e 'z' ; e : e 'b' e '&' e | e '&' e | 'a' ;", "a", "ba&a&a", "z"),
        family(
            "e : e '+' e #add | e '*' e #mul | e e | '!' e | 'a' | 'z' ; %left add ; %left mul ;",
            "a", "+!aa*a", ""),
        family("s : '{' b* '}' 'x' | '{' b* '}' 'z' ; b : t+ ; t : 'a' | s ;", "{", "a", "{aa}z}z"),
        family(
            "s : b* ; b : t+ ; t : '(' t ')' 'a' | '(' t ')' 'z' | 'c' ;",
            "c".repeat(20),
            "((c)z)z",
            ""),
        family("s : b* 'a' 'y' b* 'z' ; b : t+ ; t : 'a' ;", "aay", "a", "z"),
        family("s : (c | 'a')* 'z' ; c : '<' ('a' | '<' | '>')* '>' ;", "", "<aa>a", "z"));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aFamilyOfInputsIsLinear(String text, String before, String unit, String after) {
    Grammar grammar = Grammar.compile(text, RELATIONAL);
    long once = steps(grammar, before + unit.repeat(2_000) + after, "#");
    long twice = steps(grammar, before + unit.repeat(4_000) + after, "#");
    assertThat((double) twice / once).isLessThan(2.3);
    String small = before.substring(0, Math.min(30, before.length())) + unit.repeat(21) + after;
    assertThat(grammar.parse(small))
        .hasToString(Grammar.compile(text, RELATIONAL.memoLimit(0)).parse(small).toString());
  }

  @Test
  void aTypoInALongConditionIsFoundAndRepairedWithinTheFreeSteps() {
    String text =
        "p : e EOF ; e : ID | e '=' e | e 'and' e | 'not' e | e 'or' e ; ID : [cv] ; WS : ' ' -> skip ;";
    Grammar grammar = antlr(text, Options.defaults().limit(Limit.PARSE_WORK, 1));
    String input = "not c = v and ".repeat(10_000);
    Stream.<Consumer<String>>of(
            grammar::parse, grammar::forest, t -> grammar.begin().feed(t).finish())
        .forEach(
            question ->
                assertThat(catchThrowableOfType(ParseException.class, () -> question.accept(input)))
                    .hasMessageContaining("unexpected end of input"));
    assertThat(grammar.recover(input).errors()).hasSize(1);
    assertThat(grammar.analysis().figures().get("memoMisses")).isLessThan(500);
  }

  @Test
  void aHoleThatRestsOnAnOlderVertexKeepsItsNextTokens() {
    String text = "s : (m+ 'z')* ; m : 't' | ('h' m+)+ 'b' 'w'* | ('b' m+)+ 'b' 'w'* ;";
    Grammar grammar = Grammar.compile(text, RELATIONAL);
    assertThat(grammar.recognizes("hthtbzbtbtbz")).isTrue();
    assertThat(grammar.begin().feed("hthtb").expected()).contains("'z'");
  }
}
