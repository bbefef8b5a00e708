package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.count.CountPass;
import dev.thicket.internal.engine.relational.descent.Descent;
import dev.thicket.internal.engine.relational.packing.TracePacker;
import dev.thicket.internal.engine.relational.preferred.TreePass;
import dev.thicket.internal.engine.relational.trace.KeptTrace;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.engine.relational.trace.TraceWriter;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.forest.TreeWriter;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The engine for every context-free grammar, after Grzegorz Herman's <i>Relational Parsing</i>.
 *
 * <p>After each token the engine holds the relation between the configurations of the network that
 * the input so far reaches, and the ways to reach them. That is a DAG of {@link Vertex} objects
 * whose edges carry states of atomic closures, and a {@link Phase} gives the next from it by
 * derivatives.
 *
 * <p>Split at its dominators, the DAG is a stack of {@link Factor}s. A phase sees only the top few,
 * and real inputs have few shapes, so the {@link Memo} turns nearly every phase into a look-up, a
 * pop and a push. Annotations stay out of the shapes: each phase leaves a {@link
 * dev.thicket.internal.engine.relational.trace.Substitution} in a {@link Trace}, from which trees
 * and values are read afterwards. Where the input is too ambiguous for the memo, {@link #parse}
 * first tries a {@link Descent}.
 */
public final class RelationalParser implements Parser {
  private static final ScratchInts NOTES = new ScratchInts(1 << 14);

  private final Closures closures;
  private final NodeShapes shapes;
  private final Memo memo;
  private final Factor initial;
  private final LongAdder phases = new LongAdder();
  private final LongAdder misses = new LongAdder();

  /** An engine whose memo takes about {@code memoLimit} bytes at most; 0 turns it off. */
  public RelationalParser(Network network, NodeShapes shapes, long memoLimit) {
    this.shapes = shapes;
    closures = new Closures(network);
    AtomicState[] states = {closures.of(Network.ROOT).initial(), closures.bottom()};
    initial = new Factor(new int[] {0, 1, 2}, states, new int[] {1, 2});
    memo = new Memo(closures, initial, memoLimit);
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    return accepts(new ForwardPass(closures, memo, null, false), tokens);
  }

  @Override
  public FlatTree parse(Source source, Tokens tokens) {
    int[] notes = NOTES.take(tokens.count);
    Trace trace = trace(tokens, notes, true);
    FlatTree tree = quickTree(trace, tokens, TreeBuilder.overwriting(shapes, source, tokens));
    if (tree == null) {
      Trace whole = trace != null ? trace : wholeTrace(tokens, notes);
      tree = new Derivations(TracePacker.pack(whole), shapes, source, tokens).preferred();
    }
    NOTES.give(notes);
    return tree;
  }

  @Override
  public Parses parseAll(Source source, Tokens tokens) {
    KeptTrace trace = new KeptTrace(wholeTrace(tokens, new int[tokens.count]));
    return new Parses() {
      @Override
      public Optional<BigInteger> quickCount() {
        return CountPass.count(trace.get());
      }

      @Override
      public Optional<FlatTree> quickPreferred() {
        return Optional.ofNullable(
            quickTree(trace.get(), tokens, TreeBuilder.of(shapes, source, tokens, tokens.count)));
      }

      @Override
      public PackedForest pack() {
        return TracePacker.pack(trace.get());
      }
    };
  }

  /** The preferred tree, or null if it takes the packed forest, as it always does with no memo. */
  private @Nullable FlatTree quickTree(@Nullable Trace trace, Tokens tokens, TreeBuilder out) {
    FlatTree tree = trace == null ? null : TreePass.preferred(trace, out);
    if (tree != null || memo.isOff()) {
      return tree;
    }
    IntList derivation = Descent.preferred(closures.network(), tokens.types, tokens.count);
    return derivation == null ? null : TreeWriter.write(closures.network(), derivation, 0, out);
  }

  private Trace wholeTrace(Tokens tokens, int[] notes) {
    return Objects.requireNonNull(trace(tokens, notes, false));
  }

  /** Null if it is to stop where the input is too dense for the memo, and did. */
  private @Nullable Trace trace(Tokens tokens, int[] notes, boolean stopsIfDense) {
    ForwardPass run = new ForwardPass(closures, memo, new TraceWriter(notes), stopsIfDense);
    if (accepts(run, tokens.stream())) {
      return run.trace();
    } else if (run.hasStopped()) {
      return null;
    }
    throw new Rejection(
        closures.network().model().lexicon(), run.tokensRead(), run.continuations());
  }

  /** The parser before the first token. */
  public Prefix emptyPrefix() {
    return new StackPrefix(new StackPrefix.Engine(closures, memo), initial, null);
  }

  /** The number of tokens read so far, by all parses. */
  public long phases() {
    return phases.sum();
  }

  /** The number of those that the memo had no move for. */
  public long misses() {
    return misses.sum();
  }

  public long memoBytes() {
    return memo.current().bytes();
  }

  private boolean accepts(ForwardPass run, TokenStream tokens) {
    boolean accepted = run.accepts(tokens);
    phases.add(run.tokensRead());
    misses.add(run.misses());
    return accepted;
  }
}
