package dev.thicket.internal.engine.relational;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.Grammar;
import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TracePassTest {
  private final CompiledGrammar json = Accessor.GRAMMAR.of(Grammar.bundled("json"));
  private final Closures closures = new Closures(json.strategy().network());
  private final PhaseCounts counts = new PhaseCounts();
  private final Memo memo =
      new MemoBudget(1 << 20).newMemo(closures, Factor.of(closures, Network.ROOT));

  private TracePass pass(Tokens tokens, Allowance allowance) {
    return new TracePass(closures, memo, counts, tokens, new int[tokens.count], allowance);
  }

  @Test
  void aPassThatHasSpentItsAllowanceIsFinishedFromWhereItStopped() {
    Tokens tokens = json.lexer().tokenize("[1, {\"a\": [true, null]}, 2]");
    TracePass pass = pass(tokens, new Allowance(3L * Allowance.PHASE));
    assertThat(pass.run(TracePass.Density.CROWDED)).isEqualTo(TracePass.Outcome.STOPPED);
    assertThat(counts.phases.sum()).isEqualTo(3);
    Trace resumed = pass.finish();
    assertThat(counts.phases.sum()).isEqualTo(tokens.count);
    assertThat(resumed.numbers).isEqualTo(pass(tokens, Allowance.unlimited()).finish().numbers);
  }

  @Test
  void phasesInDifferentContextsShareASubstitution() {
    Tokens tokens = json.lexer().tokenize("[1, [1], {\"a\": 1, \"b\": [1], \"c\": {\"a\": 1}}]");
    Trace trace = pass(tokens, Allowance.unlimited()).finish();
    assertThat(IntStream.of(trace.numbers).distinct().count()).isLessThan(counts.misses.sum());
  }
}
