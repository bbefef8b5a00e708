package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.descent.Descent;
import dev.thicket.internal.engine.relational.descent.WayTable;
import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.packing.TracePacker;
import dev.thicket.internal.engine.relational.preferred.TreePass;
import dev.thicket.internal.engine.relational.recognizer.Recognizer;
import dev.thicket.internal.engine.relational.recognizer.RecognizerPass;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the preferred tree: on the trace as far as the {@link LearningCredit} allows, else by a
 * {@link Descent}, and where that gives up, on the whole trace or its packed forest. It is safe to
 * share between threads.
 */
final class TreeFinder {
  private static final ScratchInts NOTES = new ScratchInts(1 << 14);

  private final NodeShapes shapes;
  private final Tracer tracer;
  private final Lazy<Recognizer> recognizer;
  private final PhaseCounts counts;
  private final Lazy<WayTable> ways;
  private final LearningCredit credit;

  TreeFinder(
      Network network,
      NodeShapes shapes,
      Tracer tracer,
      Lazy<Recognizer> recognizer,
      PhaseCounts counts) {
    this.shapes = shapes;
    this.tracer = tracer;
    this.recognizer = recognizer;
    this.counts = counts;
    ways = new Lazy<>(() -> new WayTable(network));
    credit = new LearningCredit(!network.model().lexicon().followsAntlr());
  }

  /** As {@link dev.thicket.internal.engine.Parser#parse}. */
  FlatTree preferred(Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.overwriting(shapes, source, tokens);
    Allowance allowance = tracer.isMemoOff() ? null : credit.forAttempt(tokens.count);
    if (allowance == null) {
      FlatTree tree = descended(tokens, out);
      return tree != null ? tree : atAnyCost(tracer.newPass(tokens).finish(), source, tokens, out);
    }
    int[] notes = NOTES.take(tokens.count);
    TracePass pass = tracer.newPass(tokens, notes, allowance);
    FlatTree tree =
        tracer.isTraced(pass, tokens) ? TreePass.preferred(pass.trace(), allowance, out) : null;
    credit.attempted(allowance, tree != null);
    if (tree == null) {
      tree = descended(tokens, out);
    }
    if (tree == null) {
      tree = atAnyCost(pass.finish(), source, tokens, out);
    }
    NOTES.give(notes);
    return tree;
  }

  private FlatTree atAnyCost(Trace trace, Source source, Tokens tokens, TreeBuilder out) {
    FlatTree tree = TreePass.preferred(trace, Allowance.unlimited(), out);
    return tree != null
        ? tree
        : new Derivations(TracePacker.pack(trace), shapes, source, tokens).preferred();
  }

  /**
   * The preferred tree, or null if the descent gives up. With the memo off none is made, since its
   * recognizer would be slow.
   *
   * @throws Rejection if the input is no sentence
   */
  private @Nullable FlatTree descended(Tokens tokens, TreeBuilder out) {
    if (tracer.isMemoOff()) {
      recognizer.get().check(tokens);
      return null;
    }
    Descent descent = new Descent(ways.get(), this::newRecognizerPass, tokens);
    FlatTree tree = descent.preferred(out);
    counts.add(tokens.count, 0, descent.steps());
    if (tree == null && !descent.knowsSentence()) {
      recognizer.get().check(tokens);
    }
    credit.descended(tokens.count, descent.steps(), tree != null && !ways.get().hasLeftRecursion());
    return tree;
  }

  private RecognizerPass newRecognizerPass() {
    return new RecognizerPass(recognizer.get());
  }

  /** The preferred tree of a sentence, unless it takes the packed forest. */
  Optional<FlatTree> withoutPacking(@Nullable Trace trace, Source source, Tokens tokens) {
    TreeBuilder out = TreeBuilder.of(shapes, source, tokens, tokens.count);
    FlatTree tree = trace == null ? null : TreePass.preferred(trace, Allowance.unlimited(), out);
    return Optional.ofNullable(tree != null ? tree : descended(tokens, out));
  }
}
