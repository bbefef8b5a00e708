package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.engine.relational.RelationalParser;
import org.junit.jupiter.api.Test;

/** Where a descent is a sure way to the tree, the memo learns only what descents have paid for. */
class LearningCreditTest {
  private static final String TOWER =
      "s : a+ EOF ; a : b ('|' b)* ; b : c ('&' c)* ; c : d ('+' d)* ; d : 'x' | '(' a ')' ;";

  private Grammar grammar;
  private RelationalParser engine;

  private void compile(String rules) {
    Options options = Options.defaults().engine(Engine.RELATIONAL);
    grammar = Grammar.compile(Input.of("G.g4", "grammar G; " + rules), options);
    engine =
        new RelationalParser(
            grammar.compiled().strategy().network(), grammar.compiled().shapes(), 1 << 26);
  }

  /** Parses a text, checks its tree, and returns the steps for each token. */
  private double parse(String text) {
    long before = engine.steps();
    Input input = Input.of(text);
    assertThat(Tree.root(engine.parse(input.source, grammar.tokens(input))).text()).isEqualTo(text);
    return (engine.steps() - before) / (text.length() + 1.0);
  }

  @Test
  void aFirstInputCostsNoMissAndOneThatRepeatsComesToRunOnTheMemo() {
    compile(TOWER);
    String text = "(x|x&(x+x))x".repeat(20);
    assertThat(parse(text)).isGreaterThan(2);
    assertThat(engine.misses()).isZero();
    for (int i = 0; i < 500; i++) {
      parse(text);
    }
    assertThat(parse(text)).isEqualTo(1);
  }

  @Test
  void anInputThatTheTraceCannotDecideCostsLittleMoreThanItsDescent() {
    compile("s : b+ EOF ; b : t+ ; t : u ; u : v ; v : 'x' ;");
    String text = "x".repeat(2_000);
    double descent = parse(text);
    double total = 0;
    for (int i = 0; i < 100; i++) {
      total += parse(text);
    }
    assertThat(engine.misses()).isPositive();
    assertThat(total / 100).isLessThan(1.2 * descent);
  }

  /** Near the end of an input, some ways are too long, and the ends found hold only up to there. */
  @Test
  void aCallNearTheEndOfInputIsSearchedOnce() {
    compile(
        "s : e EOF ; e : t '!' | t '?' | t ; t : '(' e ')' | 'x' | 'x' 'x'"
            + " '.'".repeat(99)
            + " ;");
    assertThat(parse("(".repeat(30) + "x" + ")".repeat(30))).isLessThan(60);
    assertThat(engine.misses()).isZero();
  }
}
