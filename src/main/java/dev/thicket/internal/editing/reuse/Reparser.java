package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.editing.reuse.ListGaps.Surroundings;
import dev.thicket.internal.editing.reuse.RunFinder.Run;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.SiblingRun;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the preferred tree of an edited input without parsing most of it. It is safe to share
 * between threads.
 *
 * <p>Most of a long input is items of lists, such as statements and declarations. A {@link
 * RunFinder} takes the runs of items that the edit has not touched, and of which {@link ListGaps}
 * proves that the rest of the tree does not depend on them. Any engine parses the few tokens that
 * are left, and the old nodes of the runs are copied into its tree. Where nothing can be proved,
 * nothing is left out.
 */
public final class Reparser {
  /**
   * A new tree.
   *
   * @param reused the first token of each run that was copied into it, and the one after its last
   */
  public record Reparsed(FlatTree tree, IntList reused) {}

  /** Null if resolved conflicts make the tables, and not the grammar, choose the tree. */
  private final @Nullable ListGaps gaps;

  public Reparser(Model model, Brackets brackets, boolean resolvesConflicts) {
    gaps = resolvesConflicts ? null : new ListGaps(model, brackets);
  }

  /**
   * The tree of an input, given the tree and the types of the leaves before a change.
   *
   * @param parser gives the tree of a sentence, of whose tokens only the types matter
   */
  public Reparsed reparse(
      FlatTree old,
      int[] oldTypes,
      TokenChange change,
      Source source,
      RepairedInput now,
      Function<Tokens, FlatTree> parser) {
    Tokens leaves = now.leaves();
    if (change.oldTo() == change.newTo()
        && Arrays.equals(
            oldTypes, change.from(), change.oldTo(), leaves.types, change.from(), change.newTo())) {
      FlatTree same = SiblingRun.reuseAll(old, source, leaves, now.missing());
      return new Reparsed(same, IntList.of(0, leaves.count));
    }
    Reparsed abridged =
        gaps == null
            ? null
            : around(
                RunFinder.find(gaps, old, oldTypes, change, now), gaps, old, change, now, parser);
    return abridged != null
        ? abridged
        : new Reparsed(RepairedInput.parse(leaves, now.missing(), parser), IntList.of());
  }

  /** Parses all but some runs. Returns null if there are none, or the edit has displaced one. */
  private static @Nullable Reparsed around(
      List<Run> runs,
      ListGaps gaps,
      FlatTree old,
      TokenChange change,
      RepairedInput now,
      Function<Tokens, FlatTree> parser) {
    if (runs.isEmpty()) {
      return null;
    }
    Tokens leaves = now.leaves();
    IntList reused = new IntArrayList();
    for (Run run : runs) {
      reused.add(change.moved(run.from()));
      reused.add(change.moved(run.to()));
    }
    Tokens rest = without(leaves, reused);
    FlatTree abridged;
    try {
      abridged = RepairedInput.parse(rest, new BitSet(), parser);
    } catch (Rejection movedElsewhere) {
      return null; // The edit has put a run into another bracket, which cannot do without it.
    }
    List<SiblingRun> placed = place(gaps, abridged, rest.types, runs, reused);
    return placed == null
        ? null
        : new Reparsed(SiblingRun.restore(abridged, old, placed, leaves, now.missing()), reused);
  }

  private static Tokens without(Tokens leaves, IntList ranges) {
    IntArrayList types = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    for (int i = 0; i <= ranges.size(); i += 2) {
      int from = i == 0 ? 0 : ranges.getInt(i - 1);
      int length = (i == ranges.size() ? leaves.count : ranges.getInt(i)) - from;
      types.addElements(types.size(), leaves.types, from, length);
      starts.addElements(starts.size(), leaves.starts, from, length);
      ends.addElements(ends.size(), leaves.ends, from, length);
    }
    return new Tokens(
        types.elements(), starts.elements(), ends.elements(), types.size(), IntList.of());
  }

  /** Where the runs go in the abridged tree; null if one of them has other surroundings there. */
  private static @Nullable List<SiblingRun> place(
      ListGaps gaps, FlatTree abridged, int[] types, List<Run> runs, IntList reused) {
    List<SiblingRun> placed = new ArrayList<>();
    // The open brackets, by their indices without the runs and with them.
    IntArrayList open = new IntArrayList();
    IntArrayList indices = new IntArrayList();
    int token = 0;
    int leftOut = 0;
    for (Run run : runs) {
      int gap = reused.getInt(2 * placed.size()) - leftOut;
      for (; token < gap; token++) {
        if (gaps.nesting(types[token]) > 0) {
          open.push(token);
          indices.push(token + leftOut);
        } else if (gaps.nesting(types[token]) < 0) {
          open.popInt();
          indices.popInt();
        }
      }
      Surroundings around = run.around();
      int opener = open.isEmpty() ? ListGaps.TOP_LEVEL : types[open.topInt()];
      int parent = open.isEmpty() ? abridged.root() : abridged.parent(~open.topInt());
      if (opener != around.opener()
          || abridged.productionIndex(parent) != around.production()
          || (around.token() >= 0 && around.token() != indices.topInt())) {
        return null;
      }
      int position = position(abridged, gap);
      if (position < 0) {
        return null;
      }
      placed.add(
          new SiblingRun(run.from(), run.to(), run.firstNode(), run.endNode(), gap, position));
      leftOut += run.to() - run.from();
    }
    return placed;
  }

  /** The first node in post-order that ends after a gap; -1 if an empty sibling lies in the gap. */
  private static int position(FlatTree tree, int gap) {
    int parent = tree.parent(~gap);
    while (tree.startToken(parent) == gap) {
      parent = tree.parent(parent);
    }
    int position = parent;
    int first = tree.firstDescendant(parent);
    while (position > first && tree.startToken(position - FlatTree.WIDTH) >= gap) {
      if (tree.endToken(position - FlatTree.WIDTH) == gap) {
        return -1;
      }
      position = tree.firstDescendant(position - FlatTree.WIDTH);
    }
    return position;
  }
}
