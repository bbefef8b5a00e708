package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.result.rewrite.TextEdit.Claim;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.search.NodeIndex;
import dev.thicket.internal.result.search.VisibleTokens;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Checks on the tree of a rewritten text that each template means what it says. Text can regroup in
 * a new place: {@code $X * 2} with {@code a + b} is {@code a + b * 2}, in which {@code a + b} is no
 * node. The same can happen to a whole template among the code around the match.
 */
public final class RegroupCheck {
  private static final int SHOWN_CODE_POINTS = 40;

  private final EditedText edited;
  private final NodeIndex before;
  private final NodeIndex after;
  private final VisibleTokens tokens;
  private final NodeKinds kinds;

  /** A check of the tree after some edits, given the one before them. */
  public RegroupCheck(EditedText edited, FlatTree before, FlatTree after, NodeKinds kinds) {
    this.edited = edited;
    this.kinds = kinds;
    this.before = NodeIndex.of(before, kinds);
    this.after = NodeIndex.of(after, kinds);
    tokens = this.after.tokens();
  }

  /** Reports the first broken claim of each edit. */
  public void report(Problems problems) {
    for (int i = 0; i < edited.edits().size(); i++) {
      TextEdit edit = edited.edits().get(i);
      for (Claim claim : edit.claims()) {
        String fault = claim.hole() == null ? faultOfTemplate(i) : faultOfHole(i, claim);
        if (fault != null) {
          problems.error(edit.cause(), fault);
          break;
        }
      }
    }
  }

  private @Nullable String faultOfHole(int edit, Claim claim) {
    int start = edited.newStart(edit) + claim.start();
    int end = edited.newStart(edit) + claim.end();
    int from = tokens.firstEndingAfter(start);
    int to = tokens.firstEndingAfter(end);
    if (from < to
        && tokens.start(from) == start
        && tokens.end(to - 1) == end
        && (after.siblingsOver(from, to).size() == 1 || after.isWithinRun(from, to))) {
      return null;
    }
    boolean isAll = start == edited.newStart(edit) && end == edited.newEnd(edit);
    String place =
        isAll ? "its new place" : "'" + shown(edited.newStart(edit), edited.newEnd(edit)) + "'";
    return "%s would regroup: '%s' is not one node in %s; try parentheses around it in the template"
        .formatted(claim.hole(), shown(start, end), place);
  }

  private @Nullable String faultOfTemplate(int edit) {
    int start = edited.newStart(edit);
    int end = edited.newEnd(edit);
    int from = tokens.firstEndingAfter(start);
    int to = tokens.firstEndingAfter(end);
    if (tokens.start(from) < start || tokens.start(to) < end || swallowsNextToken(edit)) {
      return "'%s' would run into the code beside it".formatted(shown(start, end));
    }
    TextEdit.Placement placement = edited.edits().get(edit).placement();
    int match = matchOf(edit);
    if (placement == TextEdit.Placement.INSTEAD && from < to) {
      return after.isWithinRun(from, to)
              || (standsApart(from, to) && !takesWhatFollows(from, to, match))
          ? null
          : "'%s' would regroup with the code around it; try parentheses around the template"
              .formatted(shown(start, end));
    } else if (placement == TextEdit.Placement.AFTER || keepsItsParent(match, from < to)) {
      return null;
    }
    return from < to
        ? "'%s' would take the place of this code in the construct around it"
            .formatted(shown(start, end))
        : "without this code, what follows it would take its place in the construct around it";
  }

  /** The largest node of the old tree that an edit's match covers. */
  private int matchOf(int edit) {
    Span match = edited.edits().get(edit).cause();
    VisibleTokens old = before.tokens();
    return before.largestWithin(
        old.firstEndingAfter(match.start()), old.firstEndingAfter(match.end()));
  }

  /**
   * Whether a template begins a construct that goes on in the code after it, as an {@code if} does
   * that takes the {@code else} of the one around it.
   */
  private boolean takesWhatFollows(int from, int to, int match) {
    int first = after.largestWithin(from, to);
    int parent = after.tree().parent(first);
    int oldParent = before.tree().parent(match);
    return after.end(first) < to
        && kinds.tokens().isFixed(after.tree().kind(first, kinds))
        && after.start(parent) == from
        && (oldParent == FlatTree.NONE || before.start(oldParent) < before.start(match));
  }

  /**
   * False if a match ends a construct that is one node no longer, as {@code if (a) f();} is once
   * the call is deleted, or has a statement put before it.
   */
  private boolean keepsItsParent(int match, boolean grows) {
    int parent = before.tree().parent(match);
    if (parent == FlatTree.NONE || before.end(parent) != before.end(match)) {
      return true;
    }
    int oldStart = before.startOffset(parent);
    int oldEnd = before.endOffset(parent);
    if (edited.insertsAt(oldStart) || edited.insertsAt(oldEnd)) {
      return true; // What is inserted at an edge may belong to the construct or not.
    }
    int from = tokens.firstEndingAfter(edited.newOffset(oldStart));
    int to = tokens.firstEndingAfter(edited.newOffset(oldEnd));
    if (!grows) { // A list that shrinks may vanish, or be shown as its last item.
      return from == to || after.siblingsOver(from, to).size() == 1;
    }
    for (int node = after.largestWithin(from, to);
        node != FlatTree.NONE && after.end(node) == to;
        node = after.below(node)) {
      if (after.tree().name(node).equals(before.tree().name(parent))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the token after an edit is one no longer, as when a template ends in a line comment.
   */
  private boolean swallowsNextToken(int edit) {
    int oldEnd = edited.edits().get(edit).end();
    int oldStart = before.tokens().start(before.tokens().firstEndingAfter(oldEnd));
    int last = edit;
    while (last + 1 < edited.edits().size() && edited.edits().get(last + 1).end() <= oldStart) {
      last++;
    }
    boolean isReplaced =
        last + 1 < edited.edits().size() && edited.edits().get(last + 1).start() <= oldStart;
    int newStart = edited.newEnd(last) + oldStart - edited.edits().get(last).end();
    return !isReplaced && tokens.start(tokens.firstEndingAfter(newStart)) != newStart;
  }

  /**
   * Whether a range of ranks is one node, or several siblings such as statements. Siblings with an
   * operator between them must not continue a flat chain, as {@code a + b} would in {@code 2 - a +
   * b}.
   */
  private boolean standsApart(int from, int to) {
    IntList siblings = after.siblingsOver(from, to);
    if (siblings.size() < 3) {
      return !siblings.isEmpty();
    }
    FlatTree tree = after.tree();
    boolean continuesChain =
        isOperator(tree.siblings().previous(siblings.getInt(0)))
            || isOperator(tree.siblings().next(siblings.getInt(siblings.size() - 1)));
    return !continuesChain
        || siblings.subList(1, siblings.size() - 1).intStream().noneMatch(this::isOperator);
  }

  /** A keyword or a symbol, by itself or as all of a node such as {@code addOperator}. */
  private boolean isOperator(int node) {
    FlatTree tree = after.tree();
    if (node == FlatTree.NONE
        || !(tree.isToken(node) || tree.endToken(node) == tree.startToken(node) + 1)) {
      return false;
    }
    int kind = tree.kind(tree.isToken(node) ? node : ~tree.startToken(node), kinds);
    return kinds.tokens().isFixed(kind) && !kinds.tokens().isPunctuation(kind);
  }

  private String shown(int start, int end) {
    return Escapes.shorten(edited.text().substring(start, end), SHOWN_CODE_POINTS);
  }
}
