package dev.thicket;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitTest {

  static Stream<Arguments> grammars() {
    return Stream.of(
        Arguments.of(Limit.GRAMMAR_SIZE, 5, "s : 'a' ;"),
        Arguments.of(Limit.NESTING, 2, "s : ((('a'))) ;"),
        Arguments.of(Limit.NESTING, 2, "s : /(((a)))/ ;"),
        Arguments.of(Limit.LEXER_STATES, 100, "s : /[ab]*a[ab]{8}/ ;"),
        Arguments.of(Limit.ALTERNATIVE_STATES, 3, "s : 'a' 'b' 'c' 'd' 'e' ;"),
        Arguments.of(
            Limit.RULE_COPIES,
            1,
            "e : e '+' e #a | e '*' e #m | e '^' e #p | 'x' ; %left a ; %left m ; %left p ;"),
        Arguments.of(Limit.TABLE_WORK, 5, "s : '(' s ')' | 'a' ;"));
  }

  @ParameterizedTest
  @MethodSource("grammars")
  void aCompileNamesTheLimitThatItPassed(Limit limit, int bound, String text) {
    Options options = Options.defaults().engine(Engine.LR);
    assertThatThrownBy(() -> Grammar.compile(text, options.limit(limit, bound)))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("Options.limit with Limit." + limit);
    assertThat(Grammar.compile(text, options.limit(limit, Long.MAX_VALUE)).warnings()).isEmpty();
  }

  @Test
  void aLiftedNestingLimitStillCannotOverflowTheStack() {
    String text = "s : " + "(".repeat(100_000) + "'a'" + ")".repeat(100_000) + " ;";
    assertThatThrownBy(
            () -> Grammar.compile(text, Options.defaults().limit(Limit.NESTING, Long.MAX_VALUE)))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("too deep for this thread's stack");
  }

  /**
   * Any number of {@code b} may follow, up to that of the {@code a}, so no stack includes another.
   */
  private static final String DENSE =
      "s : s s | 'a' | 'a' s 'b' 'b' | 'a' s 'b' 'c' | 'a' 'a' s 'c' ;";

  static Stream<Arguments> parses() {
    return Stream.of(
        Arguments.of(Limit.INPUT_SIZE, 199, (Consumer<Grammar>) g -> g.recognizes("a".repeat(200))),
        Arguments.of(Limit.INPUT_SIZE, 199, (Consumer<Grammar>) g -> g.recover("a".repeat(200))),
        Arguments.of(
            Limit.INPUT_SIZE, 5, (Consumer<Grammar>) g -> g.begin().feed("aaa").feed("aaa")),
        Arguments.of(
            Limit.INPUT_SIZE,
            5,
            (Consumer<Grammar>) g -> g.begin().feed("aaaaa").feedToken("'a'", "a")),
        Arguments.of(
            Limit.INPUT_SIZE,
            5,
            (Consumer<Grammar>)
                g -> g.parse(Input.of("a     ").withTokens(List.of(Token.of("'a'", "a", 0))))),
        Arguments.of(
            Limit.PARSE_WORK, 1000, (Consumer<Grammar>) g -> g.recognizes("a".repeat(2000))),
        Arguments.of(
            Limit.PARSE_WORK, 1000, (Consumer<Grammar>) g -> g.begin().feed("a".repeat(2000))),
        Arguments.of(
            Limit.PARSE_MEMORY,
            100_000,
            (Consumer<Grammar>) g -> g.forest("a".repeat(200)).ambiguities()));
  }

  @ParameterizedTest
  @MethodSource("parses")
  void aParseNamesTheLimitAndLeavesTheGrammarUsable(
      Limit limit, int bound, Consumer<Grammar> parse) {
    Grammar grammar = Grammar.compile(DENSE, Options.defaults().limit(limit, bound));
    assertThatThrownBy(() -> parse.accept(grammar))
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
        .hasMessageContaining("Options.limit with Limit." + limit);
    assertThat(grammar.forest("aaaa").count()).hasToString("5");
  }

  @ParameterizedTest
  @EnumSource(names = {"LR", "RELATIONAL"})
  void theLimitOnMemoryBoundsATree(Engine engine) {
    Options options = Options.defaults().engine(engine).limit(Limit.PARSE_MEMORY, 5_000_000);
    Grammar grammar = Grammar.compile("s : t* ; t : u ; u : 'a' ;", options);
    assertThat(grammar.parse("a".repeat(50_000)).size()).isEqualTo(150_001);
    assertThatThrownBy(() -> grammar.parse("a".repeat(100_000)))
        .hasMessageContaining("Limit.PARSE_MEMORY");
  }

  @Test
  void aRaisedLimitAdmitsALargerLexer() {
    Options options = Options.defaults().limit(Limit.LEXER_STATES, 1_000_000);
    assertThat(Grammar.compile("s : /[ab]*a[ab]{16}/ ;", options).recognizes("a".repeat(20)))
        .isTrue();
  }

  @Test
  void linearWorkIsFree() {
    Options options =
        Options.defaults().engine(Engine.RELATIONAL).memoLimit(0).limit(Limit.PARSE_WORK, 1);
    assertThat(Grammar.bundled("json", options).forest("[" + "1,".repeat(5000) + "1]").count())
        .hasToString("1");
  }

  @Test
  void anInterruptStopsAParseAndLeavesTheGrammarUsable() throws Exception {
    Grammar grammar =
        Grammar.compile(DENSE, Options.defaults().limit(Limit.PARSE_WORK, Long.MAX_VALUE));
    assertInterruptStops(() -> grammar.recognizes("a".repeat(100_000)));
    assertThat(grammar.forest("aaaa").count()).hasToString("5");
  }

  @Test
  void anInterruptStopsACompile() throws Exception {
    Options lifted = Options.defaults().limit(Limit.ALTERNATIVE_STATES, Long.MAX_VALUE);
    String any = " ('a' | 'b')";
    assertInterruptStops(
        () -> Grammar.compile("s :" + any + "* 'a'" + any.repeat(40) + any + "* ;", lifted));
  }

  /** The work must be such as would not end in the time that this waits. */
  private static void assertInterruptStops(Runnable work) throws Exception {
    CompletableFuture<Boolean> stillInterrupted = new CompletableFuture<>();
    Thread worker =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (CancellationException stopped) {
                stillInterrupted.complete(Thread.currentThread().isInterrupted());
              }
              stillInterrupted.complete(false);
            });
    worker.setDaemon(true);
    worker.start();
    worker.join(200);
    worker.interrupt();
    assertThat(stillInterrupted.get(60, SECONDS)).isTrue();
  }
}
