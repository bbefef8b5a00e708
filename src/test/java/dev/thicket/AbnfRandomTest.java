package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.AbnfReference;
import dev.thicket.oracle.RandomAbnf;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random ABNF grammars against a naive reference, and the fast path against an engine. */
class AbnfRandomTest {
  private static Grammar compile(RandomAbnf grammar, Set<Integer> kept, Options options) {
    String[] names = kept.stream().map(rule -> "r" + rule).toArray(String[]::new);
    return Grammar.compile(Input.of("random.abnf", grammar.text()), options.keep(names));
  }

  private static Set<Integer> someRules(Random random) {
    return random.ints(3, 0, 3).boxed().collect(Collectors.toSet());
  }

  @Property(tries = 25, seed = "5234", shrinking = ShrinkingMode.OFF)
  void everyEngineAgreesWithTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    RandomAbnf abnf = RandomAbnf.of(random);
    Set<Integer> kept = someRules(random);
    Configurations all =
        new Configurations(abnf.text() + kept, options -> compile(abnf, kept, options));
    for (int i = 0; i < 6; i++) {
      String input = abnf.input(random, 6);
      AbnfReference reference = new AbnfReference(abnf, input);
      Optional<BigInteger> count = reference.accepts() ? reference.count() : Optional.empty();
      all.check(
          input,
          grammar -> {
            assertThat(grammar.recognizes(input)).isEqualTo(reference.accepts());
            if (count.isPresent()) {
              assertThat(grammar.forest(input).count().toBigInteger()).isEqualTo(count.get());
              assertThat(grammar.parse(input)).hasToString(reference.tree(kept));
            }
          });
    }
  }

  /** These inputs are long enough to nest deeper than a state of the fast path holds. */
  @Property(tries = 60, seed = "7405", shrinking = ShrinkingMode.OFF)
  void theFastPathGivesWhatAnEngineGives(@ForAll long seed) {
    Random random = new Random(seed);
    RandomAbnf abnf = RandomAbnf.of(random);
    Set<Integer> kept = someRules(random);
    Grammar fast = compile(abnf, kept, Options.defaults().memoLimit(1 << 19));
    Grammar engine = compile(abnf, kept, Options.defaults().engine(Engine.RELATIONAL));
    for (int i = 0; i < 8; i++) {
      String input = abnf.input(random, 40);
      String description = input + " with " + abnf.text() + kept;
      boolean accepts = engine.recognizes(input);
      assertThat(fast.recognizes(input)).as(description).isEqualTo(accepts);
      if (accepts) {
        assertThat(fast.parse(input)).as(description).hasToString(engine.parse(input).toString());
      }
    }
  }
}
