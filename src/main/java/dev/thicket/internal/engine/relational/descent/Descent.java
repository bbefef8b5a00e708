package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches top-down for the preferred derivation. Transitions are tried in the {@link
 * PreferenceOrder}, so the first derivation found is that one. The more ambiguous an input, the
 * less there is to take back: this is fastest where keeping all derivations is slowest. It also has
 * little to learn, so it is fastest on a grammar that the memo does not know yet.
 *
 * <p>Three things keep the {@link DepthFirstSearch} linear.
 *
 * <ul>
 *   <li>A callee that was searched in full is not searched again: it has {@link KnownEnds}. The
 *       search leaves a gap in its place, which is filled afterwards if it is still there.
 *   <li>Left recursion goes only as deep as the input needs, which {@link EndSet}s tell.
 *   <li>A branch that fails may be ambiguous too, and need not fail once for each of its
 *       derivations. When the search makes no headway, a recognizer tells how far back it must go.
 * </ul>
 *
 * <p>It gives up on a cycle, where no derivation is the first, and after work out of proportion to
 * the input.
 */
public final class Descent {
  private final SpanOracle oracle;

  /** A descent on one input. It makes the recognizer only if it needs it. */
  public Descent(WayTable ways, Supplier<SpanRecognizer> recognizer, Tokens tokens) {
    oracle = new SpanOracle(ways, recognizer, tokens);
  }

  /**
   * The preferred tree; null if there is none, or the search was given up. The builder is then as
   * it was.
   */
  public @Nullable FlatTree preferred(TreeBuilder out) {
    if (oracle.types[oracle.length] != Lexicon.END) {
      return null;
    }
    WayTable ways = oracle.ways;
    Trail trail = new Trail(ways.network.model().limits(), oracle.length);
    DepthFirstSearch search = new DepthFirstSearch(oracle, trail);
    try {
      search.find(ways.callOfStart(), 0, oracle.length);
      int outermost = trail.size();
      trail.fillGaps(search::find);
      trail.write(outermost, ways.makesNode, out);
      return out.build();
    } catch (SpanOracle.GivenUp givenUp) {
      return null;
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(search.token());
    } finally {
      trail.release();
    }
  }

  /** Whether it has had the recognizer accept the input. */
  public boolean knowsSentence() {
    return oracle.isKnownSentence;
  }

  /** The work that it has done: its calls and retreats, and its questions to the recognizer. */
  public long steps() {
    return oracle.steps();
  }
}
