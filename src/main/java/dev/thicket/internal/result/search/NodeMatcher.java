package dev.thicket.internal.result.search;

import static dev.thicket.internal.result.tree.FlatTree.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.FixedTokens;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.search.CodeWithHoles.Element;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a pattern in one tree, in pre-order.
 *
 * <p>The pattern is never parsed into a tree. It matches a node if its elements divide the node's
 * {@linkplain VisibleTokens visible tokens} among them: a token takes a token with the same text, a
 * hole the tokens of one node, and a run those of some siblings. So it does not matter which
 * reading an ambiguous grammar gave to the code. The search backtracks over the nodes that begin at
 * a hole.
 *
 * <p>Only the few largest of those can do. Each step down to a shorter node leaves siblings behind,
 * and no element can cover nodes of two levels, so there are no more steps than elements to come.
 * The levels of a recursive list count as one.
 */
public final class NodeMatcher {
  private final CodePattern pattern;
  private final Element[] elements;
  private final NodeIndex index;
  private final VisibleTokens tokens;
  private final FixedTokens fixed;
  private final int top;

  /** As in {@link NodeMatch}, for the attempt under way. */
  private final int[] bounds;

  private final int[] captured;

  /** The pairs of a run and a rank from which the rest is known to fail on this candidate. */
  private final LongSet failed = new LongOpenHashSet();

  /** The node being tried, its last rank plus one, and the rank whose nodes are being tried. */
  private int candidate = NONE;

  private int candidateEnd;
  private int position;

  /** A matcher for the nodes at and below {@code top}. */
  public NodeMatcher(CodePattern pattern, FlatTree tree, int top) {
    this.pattern = pattern;
    this.top = top;
    NodeKinds kinds = pattern.grammar().schema().kinds();
    elements = pattern.code().elements().toArray(new Element[0]);
    index = NodeIndex.of(tree, kinds);
    tokens = index.tokens();
    fixed = kinds.tokens();
    bounds = new int[elements.length + 1];
    captured = new int[elements.length];
    position = index.start(top) - 1;
  }

  /** The next match, or null after the last. Nodes with the same tokens count as one. */
  public @Nullable NodeMatch next() {
    while (nextCandidate()) {
      candidateEnd = index.end(candidate);
      failed.clear();
      if (mayBe(elements.length - 1, candidateEnd - 1) && matchFrom(0, position)) {
        boolean isLoneHole = elements.length == 1 && elements[0].hole() != null;
        int node = isLoneHole ? captured[0] : index.innermost(candidate);
        return new NodeMatch(pattern, index, node, bounds.clone(), captured.clone());
      }
    }
    return null;
  }

  private boolean nextCandidate() {
    candidate = candidate == NONE ? NONE : index.shorter(candidate);
    for (int end = index.end(top); candidate == NONE && position + 1 < end; ) {
      position++;
      if (mayBe(0, position)) {
        candidate = position == index.start(top) ? top : index.outermostAt(position);
      }
    }
    return candidate != NONE;
  }

  /** False if an element is a token, and the one at a rank is another. */
  private boolean mayBe(int element, int rank) {
    Element token = elements[element];
    return token.hole() != null
        || tokens.hasText(rank, token.text(), fixed.ignoresCase(token.type()));
  }

  /** Whether the elements from one on cover the candidate from a rank on. */
  private boolean matchFrom(int first, int from) {
    int rank = from;
    for (int element = first; element < elements.length; element++) {
      bounds[element] = rank;
      if (elements[element].hole() != null) {
        return elements[element].isRun() ? matchRun(element, rank) : matchNode(element, rank);
      } else if (rank < candidateEnd && mayBe(element, rank)) {
        rank++;
      } else {
        return isCommaBeforeRun(element) && bindEmpty(element + 1, rank, element + 2);
      }
    }
    bounds[elements.length] = rank;
    if (rank != candidateEnd) {
      return false;
    }
    failed.clear(); // From here on, a failure may be due to an earlier hole.
    return linesAgree() && limitsHold();
  }

  private boolean matchNode(int element, int rank) {
    int node = largestAt(rank);
    for (int left = elements.length - element; left > 0 && node != NONE; ) {
      captured[element] = node;
      if (bind(element, index.end(node), node)) {
        return true;
      }
      node = index.shorter(node);
      left -= pattern.lists().isPartOfList(index, node) ? 0 : 1;
    }
    return false;
  }

  /** Tries the shortest run first. Its brackets must balance, even where they are its siblings. */
  private boolean matchRun(int element, int rank) {
    Interrupts.check();
    boolean isRemembered = !pattern.repeatsAName() && pattern.code().holes().size() > 1;
    if (isRemembered && !failed.add((long) element << Integer.SIZE | rank)) {
      return false;
    }
    if (bindEmpty(element, rank, element + 1)
        || (isComma(element + 1) && bindEmpty(element, rank, element + 2))) {
      return true;
    }
    int first = largestAt(rank);
    for (int left = elements.length - element + 1; left > 0 && first != NONE; left--) {
      int depth = 0;
      for (int last = first; last != NONE && depth >= 0; last = pattern.lists().next(index, last)) {
        int kind = index.kind(last);
        depth += fixed.isOneOf(kind, "([{") ? 1 : fixed.isOneOf(kind, ")]}") ? -1 : 0;
        if (index.end(last) > candidateEnd) {
          break;
        } else if (depth == 0 && bind(element, index.end(last), NONE)) {
          return true;
        }
      }
      first = index.shorter(first);
      while (pattern.lists().isPartOfList(index, first) && index.shorter(first) != NONE) {
        first = index.shorter(first);
      }
    }
    return false;
  }

  /**
   * An empty run may take a comma beside it along, so that {@code f($A, $$$B)} matches {@code
   * f(a)}.
   */
  private boolean bindEmpty(int run, int rank, int next) {
    Arrays.fill(bounds, run, next + 1, rank);
    return equalsNamesake(run, rank) && matchFrom(next, rank);
  }

  private boolean isCommaBeforeRun(int element) {
    return isComma(element) && element + 1 < elements.length && elements[element + 1].isRun();
  }

  private boolean isComma(int element) {
    return element < elements.length && elements[element].isComma();
  }

  /** Lets a hole end at a rank, with a node unless it is a run, and matches the rest. */
  private boolean bind(int element, int end, int node) {
    int next = element + 1;
    boolean mayGoOn =
        next == elements.length
            ? end == candidateEnd
            : isComma(next)
                || elements[next].hole() != null
                || (end < candidateEnd && mayBe(next, end));
    return mayGoOn
        && (node == NONE || isOneThing(element, node))
        && equalsNamesake(element, end)
        && matchFrom(next, end);
  }

  private int largestAt(int rank) {
    return rank == candidateEnd ? NONE : rank == position ? candidate : index.outermostAt(rank);
  }

  /**
   * Whether a reader would call a node one thing. That rules out punctuation, a list that fills a
   * pair of brackets, and the keyword or operator that introduces a construct: {@code $F($X)} does
   * not match {@code return (x)}. A hole's limit overrides all this.
   */
  private boolean isOneThing(int element, int node) {
    int kind = index.kind(node);
    int start = index.start(node);
    if (pattern.limitOf(element) != null) {
      return true;
    } else if (fixed.isFixed(kind)) {
      return !fixed.isPunctuation(kind) && !introduces(node);
    }
    return start == position
        || !fixed.isOneOf(tokens.type(start - 1), "([{,")
        || !pattern.lists().isList(index, node);
  }

  /** Whether a fixed token is written first in its parent's alternative, and an operand follows. */
  private boolean introduces(int token) {
    FlatTree tree = index.tree();
    int parent = tree.parent(token);
    int next = index.nextSibling(token);
    if (next == NONE
        || index.start(parent) != index.start(token)
        || fixed.isFixed(index.kind(next))) {
      return false;
    }
    return tree.model().productions().get(tree.productionIndex(parent)).states().get(0).stream()
        .anyMatch(step -> step.kind() == Step.Kind.SHIFT && step.shownAs() == index.kind(token));
  }

  /** Whether a hole that ends at a rank has the same code as an earlier one of its name. */
  private boolean equalsNamesake(int element, int end) {
    String name = Objects.requireNonNull(elements[element].hole()).name();
    int first = name == null || !pattern.repeatsAName() ? element : pattern.elementOf(name);
    if (first == element) {
      return true;
    }
    int length = end - bounds[element];
    if (length != bounds[first + 1] - bounds[first]) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      int a = bounds[first] + i;
      int b = bounds[element] + i;
      boolean isSameKeyword = tokens.type(a) == tokens.type(b) && fixed.ignoresCase(tokens.type(a));
      if (!(isSameKeyword || tokens.haveEqualTexts(a, b))
          || (i > 0 && tokens.indentBefore(a) != tokens.indentBefore(b))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Where lines have a meaning, statements and blocks must end at the same elements. It makes no
   * difference whether a block has lines of its own, or a line ends before a closing bracket.
   */
  private boolean linesAgree() {
    VisibleTokens own = pattern.code().tokens();
    for (int element = 1; element < elements.length; element++) {
      int rank = bounds[element];
      if (rank == bounds[element - 1] || rank == bounds[element + 1]) {
        continue;
      }
      if (own.indentBefore(element) > 0 || tokens.indentBefore(rank) > 0) {
        if (Math.min(tokens.endOfBlock(rank), candidateEnd) != bounds[own.endOfBlock(element)]) {
          return false;
        }
      } else if (own.endsLineBefore(element) != tokens.endsLineBefore(rank)
          && !fixed.isOneOf(tokens.type(rank), ")]}")) {
        return false;
      }
    }
    return true;
  }

  /** Checks the limits, last since that may take a parse, and settles on the node of each hole. */
  private boolean limitsHold() {
    int[] chosen = captured.clone();
    for (int element = 0; element < elements.length; element++) {
      if (elements[element].hole() == null || elements[element].isRun()) {
        continue;
      }
      HoleLimit limit = pattern.limitOf(element);
      int named = limit == null ? NONE : limit.find(index, captured[element]);
      // A hole with no code around it has only the tree to go by.
      if (limit != null
          && named == NONE
          && (elements.length == 1
              || !limit.derives(index, captured[element], pattern.recognizer()))) {
        return false;
      }
      chosen[element] = named != NONE ? named : index.innermost(captured[element]);
    }
    System.arraycopy(chosen, 0, captured, 0, chosen.length);
    return true;
  }
}
