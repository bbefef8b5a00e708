package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.relational.TracePass.Density;
import dev.thicket.internal.engine.relational.TracePass.Outcome;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.descent.Descent;
import dev.thicket.internal.engine.relational.descent.WayTable;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.packing.TracePacker;
import dev.thicket.internal.engine.relational.parses.TraceParses;
import dev.thicket.internal.engine.relational.preferred.TreePass;
import dev.thicket.internal.engine.relational.recognizer.Recognizer;
import dev.thicket.internal.engine.relational.recognizer.RecognizerPass;
import dev.thicket.internal.engine.relational.trace.KeptTrace;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.forest.TreeWriter;
import dev.thicket.internal.result.span.SpanVerdicts;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The engine for every context-free grammar, after Grzegorz Herman's <i>Relational Parsing</i>.
 *
 * <p>After each token the engine holds the relation between the configurations of the network that
 * the input so far reaches, and the ways to reach them. That is a DAG of {@link
 * dev.thicket.internal.engine.relational.dag.Vertex} objects whose edges carry states of atomic
 * closures, and a {@link dev.thicket.internal.engine.relational.dag.Phase} gives the next from it
 * by derivatives.
 *
 * <p>Split at its dominators, the DAG is a stack of {@link Factor}s. A phase sees only the top few,
 * and real inputs have few shapes, so the {@link Memo} turns nearly every phase into a look-up, a
 * pop and a push. Annotations stay out of the shapes: each phase leaves a {@link Substitution} in a
 * {@link Trace}, from which trees and values are read afterwards.
 *
 * <p>Keeping every derivation is costly where the input is densely ambiguous. Verdicts and errors
 * need none, and come from the {@link Recognizer}. The preferred tree needs one, which a {@link
 * Descent} finds with the recognizer's help.
 *
 * <p>The forest of a short input of a grammar such as a treebank's is read from tables of spans, so
 * its verdict comes from one too: see {@link SpanVerdicts}.
 */
public final class RelationalParser implements Parser {
  private static final ScratchInts NOTES = new ScratchInts(1 << 14);

  private final Closures closures;
  private final NodeShapes shapes;
  private final MemoBudget budget;
  private final Memo traces;
  private final Lazy<Recognizer> recognizer;
  private final Lazy<WayTable> ways;
  private final SpanVerdicts spans;
  private final PhaseCounts counts = new PhaseCounts();

  /** An engine whose memos take about {@code memoLimit} bytes at most; 0 turns them off. */
  public RelationalParser(Network network, NodeShapes shapes, long memoLimit) {
    this.shapes = shapes;
    spans = new SpanVerdicts(network);
    closures = new Closures(network);
    budget = new MemoBudget(memoLimit);
    traces = budget.newMemo(closures, Factor.of(closures, Network.ROOT));
    recognizer = new Lazy<>(() -> new Recognizer(closures, budget));
    ways = new Lazy<>(() -> new WayTable(network));
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    return recognizer.get().recognizes(tokens, counts);
  }

  @Override
  public FlatTree parse(Source source, Tokens tokens) {
    int[] notes = NOTES.take(tokens.count);

    TracePass pass = new TracePass(closures, traces, counts, tokens, notes);
    Trace trace = isTraced(pass, tokens) ? pass.trace() : null;
    FlatTree tree = quickTree(trace, tokens, TreeBuilder.overwriting(shapes, source, tokens));
    if (tree == null) {
      if (trace == null) {
        checkSentence(tokens);
      }
      PackedForest forest = TracePacker.pack(trace != null ? trace : finish(pass));
      tree = new Derivations(forest, shapes, source, tokens).preferred();
    }
    NOTES.give(notes);
    return tree;
  }

  @Override
  public Parses parseAll(Source source, Tokens tokens) {
    if (!traces.isOff() && spans.suits(tokens)) {
      if (!spans.recognizes(tokens)) {
        throw recognizer.get().rejection(tokens);
      }
      return denseParses(source, tokens);
    }
    TracePass pass = newPass(tokens);
    if (!isTraced(pass, tokens)) {
      checkSentence(tokens);
      if (pass.run(Density.DENSE) == Outcome.STOPPED) {
        return denseParses(source, tokens);
      }
    }
    KeptTrace kept = new KeptTrace(pass.trace());
    return new TraceParses(kept::get, false, () -> quickTree(kept.get(), source, tokens));
  }

  /** The trees of a sentence whose trace is costly, and is made only if a question needs it. */
  private Parses denseParses(Source source, Tokens tokens) {
    Lazy<KeptTrace> late = new Lazy<>(() -> new KeptTrace(finish(newPass(tokens))));
    return new TraceParses(() -> late.get().get(), true, () -> quickTree(null, source, tokens));
  }

  private Optional<FlatTree> quickTree(@Nullable Trace trace, Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    return Optional.ofNullable(quickTree(trace, tokens, out));
  }

  private TracePass newPass(Tokens tokens) {
    return new TracePass(closures, traces, counts, tokens, new int[tokens.count]);
  }

  /**
   * Runs a pass, and tells whether it got to the end before the input proved crowded.
   *
   * @throws Rejection if it meets an error
   */
  private boolean isTraced(TracePass pass, Tokens tokens) {
    Outcome outcome = pass.run(Density.CROWDED);
    if (outcome == Outcome.REFUSED) {
      throw recognizer.get().rejection(tokens);
    }
    return outcome == Outcome.ACCEPTED;
  }

  private void checkSentence(Tokens tokens) {
    if (!recognizes(tokens.stream())) {
      throw recognizer.get().rejection(tokens);
    }
  }

  /** The trace of a sentence, whatever it costs. */
  private Trace finish(TracePass pass) {
    pass.run(Density.UNBOUNDED);
    return pass.trace();
  }

  /** The preferred tree, or null if it takes the packed forest, as it always does with no memo. */
  private @Nullable FlatTree quickTree(@Nullable Trace trace, Tokens tokens, TreeBuilder out) {
    FlatTree tree = trace == null ? null : TreePass.preferred(trace, out);
    if (tree != null || traces.isOff()) {
      return tree;
    }
    IntList derivation = descend(tokens);
    return derivation == null ? null : TreeWriter.write(closures.network(), derivation, 0, out);
  }

  /** What a {@link Descent} finds. */
  public @Nullable IntList descend(Tokens tokens) {
    return Descent.preferred(
        ways.get(), new RecognizerPass(recognizer.get()), tokens, counts.steps);
  }

  /** The parser before the first token. */
  public Prefix emptyPrefix() {
    return recognizer.get().emptyPrefix();
  }

  /** The number of tokens read so far, by all parses. */
  public long phases() {
    return counts.phases.sum();
  }

  /** The number of those that the memo had no move for. */
  public long misses() {
    return counts.misses.sum();
  }

  /** The work of all parses so far, in steps that do not depend on the machine. */
  public long steps() {
    return counts.steps.sum();
  }

  public long memoBytes() {
    return budget.enforce();
  }
}
