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
import dev.thicket.internal.engine.relational.memo.Allowance;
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
import dev.thicket.internal.result.span.SpanVerdicts;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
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
  private final LearningCredit credit;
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
    credit = new LearningCredit(!network.model().lexicon().followsAntlr());
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    return recognizer.get().recognizes(tokens, counts);
  }

  @Override
  public FlatTree parse(Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.overwriting(shapes, source, tokens);
    Allowance allowance = credit.forAttempt(tokens.count);
    FlatTree tree = null;
    if (allowance != null) {
      tree = traced(tokens, allowance, out);
      credit.attempted(allowance, tree != null);
    }
    if (tree == null) {
      tree = descended(tokens, out);
    }
    if (tree != null) {
      return tree;
    }
    Trace trace = finish(newPass(tokens));
    tree = TreePass.preferred(trace, Allowance.unlimited(), out);
    return tree != null
        ? tree
        : new Derivations(TracePacker.pack(trace), shapes, source, tokens).preferred();
  }

  /** The preferred tree, or null if the trace does not give it within an allowance. */
  private @Nullable FlatTree traced(Tokens tokens, Allowance allowance, TreeBuilder out) {
    if (traces.isOff()) {
      return null;
    }
    int[] notes = NOTES.take(tokens.count);
    TracePass pass = new TracePass(closures, traces, counts, tokens, notes, allowance);
    FlatTree tree =
        isTraced(pass, tokens) ? TreePass.preferred(pass.trace(), allowance, out) : null;
    NOTES.give(notes);
    return tree;
  }

  /**
   * The preferred tree, or null if the descent gives up. With the memo off none is made, since its
   * recognizer would be slow.
   *
   * @throws Rejection if the input is no sentence
   */
  private @Nullable FlatTree descended(Tokens tokens, TreeBuilder out) {
    if (traces.isOff()) {
      recognizer.get().check(tokens);
      return null;
    }
    Descent descent = new Descent(ways.get(), this::newRecognizerPass, tokens);
    FlatTree tree = descent.preferred(out);
    counts.add(tokens.count, 0, descent.steps());
    if (tree == null) {
      recognizer.get().check(tokens);
    }
    credit.descended(tokens.count, descent.steps(), tree != null && !ways.get().hasLeftRecursion());
    return tree;
  }

  private RecognizerPass newRecognizerPass() {
    return new RecognizerPass(recognizer.get());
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
      recognizer.get().check(tokens);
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

  /** The preferred tree of a sentence, unless it takes the packed forest. */
  private Optional<FlatTree> quickTree(@Nullable Trace trace, Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    FlatTree tree = trace == null ? null : TreePass.preferred(trace, Allowance.unlimited(), out);
    return Optional.ofNullable(tree != null ? tree : descended(tokens, out));
  }

  private TracePass newPass(Tokens tokens) {
    return new TracePass(
        closures, traces, counts, tokens, new int[tokens.count], Allowance.unlimited());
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

  /** The trace of a sentence, whatever it costs. */
  private Trace finish(TracePass pass) {
    pass.run(Density.UNBOUNDED);
    return pass.trace();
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
