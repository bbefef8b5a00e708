package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions that depend on the language alone: whether an input is a sentence, where it
 * fails, and what could come there. Its {@link BooleanPhase}s keep no derivations, so it pays
 * nothing for most ambiguity, and it has a memo of its own. It is safe to share between threads.
 */
public final class Recognizer {
  final Closures closures;
  private final Letters letters;
  private final FailedProofs failedProofs = new FailedProofs();
  final Memo memo;

  /** The stack on which only the end of input can be read. */
  final Factor beforeEnd;

  final Factor initial;

  /** A recognizer for the language of some closures' network. */
  public Recognizer(Closures exact, MemoBudget budget) {
    Network network = exact.network().forRecognition();
    closures = network == exact.network() ? exact : new Closures(network);
    letters = new Letters(closures);
    initial = Factor.of(closures, Network.ROOT);
    beforeEnd = Factor.of(closures, network.from(Network.ROOT).get(0).target());
    memo = budget.newMemo(closures, initial);
  }

  public boolean recognizes(TokenStream tokens, PhaseCounts counts) {
    RecognizerPass pass = new RecognizerPass(this);

    while (true) {

      int count = tokens.advance();
      int[] types = tokens.batch();
      int read = pass.read(types, 0, count, null);
      pass.firstIndex += read;
      if (read < count || types[count - 1] == Lexicon.END) {
        counts.add(pass.firstIndex, pass.misses(), pass.edges());
        return read == count;
      }
    }
  }

  /** Throws the {@link #rejection} of an input, unless it is a sentence. */
  public void check(Tokens tokens) {
    Prefix.Reach reach = emptyPrefix().reach(tokens.types, 0, tokens.count);
    if (reach.index() < tokens.count) {
      throw rejection(reach);
    }
  }

  /** The error of an input that is no sentence. */
  public Rejection rejection(Tokens tokens) {
    return rejection(emptyPrefix().reach(tokens.types, 0, tokens.count));
  }

  private Rejection rejection(Prefix.Reach reach) {
    return new Rejection(closures.network().model().lexicon(), reach.index(), reach.prefix());
  }

  /** A phase that spends from a budget, or from a new one if that is null. */
  Phase newPhase(UnfoldedStack unfolding, @Nullable Meter meter) {
    return new BooleanPhase(letters, failedProofs, unfolding, meter != null ? meter : newMeter());
  }

  Meter newMeter() {
    return new Meter(closures.network().model().limits());
  }

  /** The parser before the first token of what a state derives, as if that were a sentence. */
  public Prefix prefixOf(int state) {
    DagPrefix ending = new DagPrefix(new StackPrefix(this, beforeEnd, null));
    return Objects.requireNonNull(ending.read(BooleanPhase.push(state), null));
  }

  public Prefix emptyPrefix() {
    return new StackPrefix(this, initial, null);
  }
}
