package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.base.util.Bisection;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.editing.reuse.Reparser.Reparsed;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Leaves;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Objects;

/**
 * Finds where a new tree differs from the old one. It walks both from the top, and pairs children
 * that begin at the same token and have the same name, label and field. A new child with no partner
 * is changed as a whole.
 */
public final class ChangedRanges {
  private final FlatTree old;
  private final FlatTree now;
  private final IntList reused;
  private final TokenChange change;

  /** Ranges of the new text, as {@link IntPairs}. */
  private final LongList ranges = new LongArrayList();

  /** Pairs of an old and a new node whose children are yet to be compared. */
  private final IntArrayList work = new IntArrayList();

  private final IntArrayList oldChildren = new IntArrayList();
  private final IntArrayList newChildren = new IntArrayList();

  private ChangedRanges(FlatTree old, Reparsed now, TokenChange change) {
    this.old = old;
    this.now = now.tree();
    this.change = change;
    reused = now.reused();
  }

  /** The start and the end of each range of the new text, in order. No two of them touch. */
  public static IntList between(FlatTree old, Reparsed now, TokenChange change, Replacement edit) {
    ChangedRanges found = new ChangedRanges(old, now, change);
    found.addTokens(edit);
    found.addSkipped(edit);
    found.pair(old.root(), now.tree().root());
    while (!found.work.isEmpty()) {
      found.compareChildren(found.work.popInt(), found.work.popInt());
    }
    return found.merged();
  }

  private void addTokens(Replacement edit) {
    Leaves leaves = now.leaves();
    if (change.newTo() > change.from()) {
      add(leaves.starts[change.from()], leaves.ends[change.newTo() - 1]);
    } else if (!change.isEmpty()) {
      add(edit.start(), edit.start());
    }
  }

  /** Adds the comments that are new. Each is three integers: a type, a start and an end. */
  private void addSkipped(Replacement edit) {
    IntList before = old.leaves().skipped;
    IntList after = now.leaves().skipped;
    int from = 0;
    int oldTo = before.size();
    int newTo = after.size();
    while (from < oldTo && from < newTo && isSameSkipped(from, from, edit)) {
      from += 3;
    }
    while (from < oldTo && from < newTo && isSameSkipped(oldTo - 3, newTo - 3, edit)) {
      oldTo -= 3;
      newTo -= 3;
    }
    if (from < newTo) {
      add(after.getInt(from + 1), after.getInt(newTo - 1));
    }
  }

  private boolean isSameSkipped(int oldAt, int newAt, Replacement edit) {
    IntList before = old.leaves().skipped;
    IntList after = now.leaves().skipped;
    return before.getInt(oldAt) == after.getInt(newAt)
        && edit.mayMove(before.getInt(oldAt + 1), after.getInt(newAt + 1))
        && edit.mayMove(before.getInt(oldAt + 2), after.getInt(newAt + 2));
  }

  private void compareChildren(int oldNode, int newNode) {
    RunFinder.listChildren(old, oldNode, oldChildren);
    RunFinder.listChildren(now, newNode, newChildren);
    int next = 0;
    for (int i = 0; i < newChildren.size(); i++) {
      int child = newChildren.getInt(i);
      if (isEmptyOrChanged(now, child, change.newTo())) {
        continue;
      }
      int place = place(now.startToken(child), change.newTo());
      while (next < oldChildren.size() && isPassed(oldChildren.getInt(next), place)) {
        next++;
      }
      if (next < oldChildren.size()
          && place(old.startToken(oldChildren.getInt(next)), change.oldTo()) == place) {
        pair(oldChildren.getInt(next++), child);
      } else {
        add(now.start(child), now.end(child));
      }
    }
  }

  /** Whether an old child begins before a place, or has no token that is still there. */
  private boolean isPassed(int child, int place) {
    return place(old.startToken(child), change.oldTo()) < place
        || isEmptyOrChanged(old, child, change.oldTo());
  }

  private boolean isEmptyOrChanged(FlatTree tree, int node, int changedTo) {
    int start = tree.startToken(node);
    int end = tree.endToken(node);
    return start == end || (start >= change.from() && end <= changedTo);
  }

  /** How many unchanged tokens come before a token, given where its list's changed ones end. */
  private int place(int token, int changedTo) {
    return token <= change.from()
        ? token
        : Math.max(change.from(), token - changedTo + change.from());
  }

  private void pair(int oldNode, int newNode) {
    if (!isAlike(oldNode, newNode)) {
      add(now.start(newNode), now.end(newNode));
    } else if (!now.isToken(newNode) && !isCopy(oldNode, newNode)) {
      work.push(newNode);
      work.push(oldNode);
    }
  }

  private boolean isAlike(int oldNode, int newNode) {
    if (old.fieldIndex(oldNode) != now.fieldIndex(newNode)) {
      return false;
    } else if (oldNode >= 0
        && newNode >= 0
        && old.productionIndex(oldNode) == now.productionIndex(newNode)) {
      return true;
    }
    return old.isToken(oldNode) == now.isToken(newNode)
        && old.name(oldNode).equals(now.name(newNode))
        && Objects.equals(old.label(oldNode), now.label(newNode));
  }

  /** Whether a new node was copied from an old one that begins at the same token. */
  private boolean isCopy(int oldNode, int newNode) {
    int run =
        Bisection.lastUpTo(reused.size() / 2, i -> reused.getInt(2 * i), now.startToken(newNode));
    return run >= 0
        && now.endToken(newNode) <= reused.getInt(2 * run + 1)
        && newNode - now.firstDescendant(newNode) == oldNode - old.firstDescendant(oldNode);
  }

  private void add(int start, int end) {
    ranges.add(IntPairs.of(start, end));
  }

  private IntList merged() {
    ranges.sort(null);
    IntArrayList merged = new IntArrayList();
    for (long range : ranges) {
      if (!merged.isEmpty() && IntPairs.first(range) <= merged.topInt()) {
        merged.push(Math.max(merged.popInt(), IntPairs.second(range)));
      } else {
        merged.push(IntPairs.first(range));
        merged.push(IntPairs.second(range));
      }
    }
    return merged;
  }
}
