package dev.thicket.internal.engine.characters;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers for the text of a {@linkplain CharacterTokens character-level} grammar what an engine
 * would answer for its tokens, or gives up. It is safe to share between threads.
 */
public final class CharacterParser {
  /** A grammar whose inputs need more bytes than this seldom repeats a state. */
  private static final long MOST_BYTES = 16L << 20;

  private final NodeShapes shapes;
  private final Limits limits;
  private final Lazy<CharacterAutomaton> automaton;
  private final AtomicLong handovers = new AtomicLong();

  /** A parser whose automaton is made at the first input, and takes at most so many bytes. */
  public CharacterParser(Supplier<Network> network, NodeShapes shapes, Limits limits, long bytes) {
    this.shapes = shapes;
    this.limits = limits;
    automaton =
        new Lazy<>(() -> new CharacterAutomaton(network.get(), Math.min(bytes, MOST_BYTES)));
  }

  /** Whether a text is in the language; empty if an engine must tell. */
  public Optional<Boolean> recognizes(String text) {
    CharacterMove.Kind last = run(text, null);
    return last == CharacterMove.Kind.GIVE_UP
        ? handOver()
        : Optional.of(last == CharacterMove.Kind.READ);
  }

  /**
   * The preferred tree, with a leaf for each run of characters; empty if an engine must find it, or
   * the error.
   */
  public Optional<FlatTree> parse(Source source) {
    MoveTrace trace = new MoveTrace(shapes, limits, source);
    CharacterMove.Kind last = run(source.text(), trace);
    if (last == CharacterMove.Kind.REJECT) {
      return Optional.empty();
    }
    FlatTree tree = last == CharacterMove.Kind.READ ? trace.tree(automaton.get()) : null;
    return tree == null ? handOver() : Optional.of(tree);
  }

  /** Adds the size of the automaton, and the number of inputs on which it gave up. */
  public void report(Map<String, Long> figures) {
    figures.put("characterStates", (long) automaton.get().stateCount());
    figures.put("characterHandovers", handovers.get());
  }

  private CharacterMove.Kind run(String text, @Nullable MoveTrace trace) {
    limits.checkLength(Quota.INPUT_SIZE, "the input", text.length());
    return new CharacterRun(automaton.get(), text, trace).finish();
  }

  private <T> Optional<T> handOver() {
    handovers.incrementAndGet();
    return Optional.empty();
  }
}
