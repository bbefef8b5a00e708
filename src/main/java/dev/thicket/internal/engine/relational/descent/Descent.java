package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Searches top-down for the preferred derivation. Transitions are tried in the {@link
 * PreferenceOrder}, so the first derivation found is that one. The more ambiguous an input, the
 * less there is to take back: this is fastest where keeping all derivations is slowest.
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
  /** The derivation that a search found, and how much of it has been copied. */
  private static final class Part {
    final IntArrayList trail;
    int copied;

    Part(IntArrayList trail) {
      this.trail = trail;
    }
  }

  private Descent() {}

  /**
   * The transitions of the start rule's preferred derivation, in pre-order; null if there is none,
   * or the search was given up.
   *
   * @param steps gets the work that was done
   */
  public static @Nullable IntList preferred(
      WayTable ways, SpanRecognizer recognizer, Tokens tokens, LongAdder steps) {
    if (tokens.types[tokens.count - 1] != Lexicon.END) {
      return null;
    }
    SpanOracle oracle = new SpanOracle(ways, recognizer, tokens);
    DepthFirstSearch search = new DepthFirstSearch(oracle);
    try {
      return fillGaps(search.find(ways.network.start(), 0, oracle.length), search);
    } catch (SpanOracle.GivenUp givenUp) {
      return null;
    } finally {
      steps.add(oracle.steps());
    }
  }

  private static IntList fillGaps(IntArrayList outermost, DepthFirstSearch search) {
    IntArrayList derivation = new IntArrayList(outermost.size());
    Deque<Part> parts = new ArrayDeque<>();
    parts.push(new Part(outermost));
    while (!parts.isEmpty()) {
      Part part = parts.getFirst();
      int[] trail = part.trail.elements();
      int gap = part.copied;
      while (gap < part.trail.size() && trail[gap] >= 0) {
        gap++;
      }
      derivation.addElements(derivation.size(), trail, part.copied, gap - part.copied);
      if (gap == part.trail.size()) {
        parts.pop();
      } else {
        part.copied = gap + DepthFirstSearch.GAP_WIDTH;
        parts.push(new Part(search.find(~trail[gap], trail[gap + 1], trail[gap + 2])));
      }
    }
    return derivation;
  }
}
