package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.TracePass.Density;
import dev.thicket.internal.engine.relational.TracePass.Outcome;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.parses.SpanPrefix;
import dev.thicket.internal.engine.relational.parses.TraceParses;
import dev.thicket.internal.engine.relational.recognizer.Recognizer;
import dev.thicket.internal.engine.relational.trace.KeptTrace;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.TreeWriter;
import dev.thicket.internal.result.span.SpanVerdict;
import dev.thicket.internal.result.span.SpanVerdicts;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Supplier;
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
 * need none, and come from the {@link Recognizer}. The preferred tree needs one, which the {@link
 * TreeFinder} finds.
 *
 * <p>A short input of a grammar such as a treebank's is not read from the left at all. Its verdict,
 * its error and its preferred tree come from a table of spans: see {@link SpanVerdicts}.
 */
public final class RelationalParser implements Parser {
  private final Network network;
  private final NodeShapes shapes;
  private final MemoBudget budget;
  private final PhaseCounts counts = new PhaseCounts();
  private final Lazy<Recognizer> recognizer;
  private final Tracer tracer;
  private final TreeFinder finder;
  private final SpanVerdicts spans;

  /** An engine whose memos take about {@code memoLimit} bytes at most; 0 turns them off. */
  public RelationalParser(Network network, NodeShapes shapes, long memoLimit) {
    this.network = network;
    this.shapes = shapes;
    Closures closures = new Closures(network);
    budget = new MemoBudget(memoLimit);
    recognizer = new Lazy<>(() -> new Recognizer(closures, budget));
    tracer = new Tracer(closures, budget, counts, recognizer);
    finder = new TreeFinder(network, shapes, tracer, recognizer, counts);
    spans = new SpanVerdicts(network);
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    return tracer.isMemoOff()
        ? recognizesFromLeft(tokens)
        : spans.recognizes(tokens, this::recognizesFromLeft);
  }

  private boolean recognizesFromLeft(TokenStream tokens) {
    return recognizer.get().recognizes(tokens, counts);
  }

  @Override
  public FlatTree parse(Source source, Tokens tokens) {
    SpanVerdict table = checkOnTable(tokens);
    return table != null ? preferred(table, source, tokens) : finder.preferred(source, tokens);
  }

  @Override
  public Parses parseAll(Source source, Tokens tokens) {
    SpanVerdict table = checkOnTable(tokens);
    if (table != null) {
      return denseParses(tokens, null, () -> Optional.of(preferred(table, source, tokens)));
    }
    TracePass pass = tracer.newPass(tokens);
    if (!tracer.isTraced(pass, tokens)) {
      recognizer.get().check(tokens);
      if (pass.run(Density.DENSE) == Outcome.STOPPED) {
        return denseParses(tokens, pass, () -> finder.withoutPacking(null, source, tokens));
      }
    }
    KeptTrace kept = new KeptTrace(pass.trace());
    return new TraceParses(
        kept::get, false, () -> finder.withoutPacking(kept.get(), source, tokens));
  }

  /** The trees of a sentence whose trace is costly, and is made only if a question needs it. */
  private Parses denseParses(
      Tokens tokens, @Nullable TracePass stopped, Supplier<Optional<FlatTree>> preferred) {
    // The reference is soft since a pass holds on to its memo, even once that has been dropped.
    SoftReference<TracePass> resumable = new SoftReference<>(stopped);
    Lazy<KeptTrace> late =
        new Lazy<>(
            () -> {
              TracePass pass = resumable.get();
              resumable.clear(); // A pass that throws cannot go on.
              return new KeptTrace((pass != null ? pass : tracer.newPass(tokens)).finish());
            });
    return new TraceParses(() -> late.get().get(), true, preferred);
  }

  /**
   * The verdict of a table of spans on a sentence, or null if none suits the input.
   *
   * @throws Rejection if the table finds an error
   */
  private @Nullable SpanVerdict checkOnTable(Tokens tokens) {
    SpanVerdict table = !tracer.isMemoOff() && spans.suits(tokens) ? spans.of(tokens) : null;
    if (table != null && !table.isSentence()) {
      throw new Rejection(
          network.model().lexicon(),
          table.refusedToken(),
          new SpanPrefix(table, this::emptyPrefix));
    }
    return table;
  }

  private FlatTree preferred(SpanVerdict table, Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    return TreeWriter.write(network, table.preferred(), 0, out);
  }

  /** The parser before the first token. */
  public Prefix emptyPrefix() {
    return recognizer.get().emptyPrefix();
  }

  /** As {@link Recognizer#prefixOf}. */
  public Prefix prefixOf(int state) {
    return recognizer.get().prefixOf(state);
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
