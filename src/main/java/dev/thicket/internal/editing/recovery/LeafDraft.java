package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * The leaves and the skipped tokens of a text as they are found: first some of an old text's, which
 * are not copied until the end, and then new ones.
 */
final class LeafDraft {
  /** The tokens before there is any text. */
  static final Tokens NONE =
      new Tokens(
          IntArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY, 0, IntList.of());

  private final Tokens old;

  /** How many old leaves come first, and how many integers of the old skipped tokens. */
  int kept;

  private int keptSkipped;

  private final IntArrayList types = new IntArrayList();
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList skipped = new IntArrayList();

  LeafDraft(Tokens old, int kept, int keptSkipped) {
    this.old = old;
    this.kept = kept;
    this.keptSkipped = keptSkipped;
  }

  int count() {
    return kept + types.size();
  }

  int skippedCount() {
    return keptSkipped + skipped.size();
  }

  void add(int type, int start, int end) {
    types.add(type);
    starts.add(start);
    ends.add(end);
  }

  void addSkipped(IntList triples) {
    for (int i = 0; i < triples.size(); i++) {
      skipped.add(triples.getInt(i));
    }
  }

  /** Adds deleted text. A run of that is one leaf. */
  void addDeleted(int start, int end) {
    int last = count() - 1;
    if (last < 0 || (last < kept ? old.types[last] : types.topInt()) != Lexicon.INVALID) {
      add(Lexicon.INVALID, start, end);
      return;
    }
    int first = last < kept ? old.starts[last] : starts.topInt();
    truncate(last, skippedCount());
    add(Lexicon.INVALID, first, end);
  }

  /** Where the last leaf ends, or else a given offset. */
  int lastEnd(int otherwise) {
    return !ends.isEmpty() ? ends.topInt() : kept > 0 ? old.ends[kept - 1] : otherwise;
  }

  void truncate(int leaves, int skippedInts) {
    kept = Math.min(kept, leaves);
    keptSkipped = Math.min(keptSkipped, skippedInts);
    types.size(leaves - kept);
    starts.size(leaves - kept);
    ends.size(leaves - kept);
    skipped.size(skippedInts - keptSkipped);
  }

  /** The tokens so far, and then the old ones from some indices on, moved by so many characters. */
  Tokens finish(int oldLeaf, int oldSkipped, int shift) {
    boolean hasOldTypes =
        count() == oldLeaf
            && Arrays.equals(old.types, kept, oldLeaf, types.elements(), 0, types.size());
    int rest = skippedCount();
    int[] allSkipped = new int[rest + old.skipped.size() - oldSkipped];
    old.skipped.getElements(0, allSkipped, 0, keptSkipped);
    skipped.getElements(0, allSkipped, keptSkipped, skipped.size());
    old.skipped.getElements(oldSkipped, allSkipped, rest, allSkipped.length - rest);
    for (int i = rest; i < allSkipped.length; i += 3) {
      allSkipped[i + 1] += shift;
      allSkipped[i + 2] += shift;
    }
    return new Tokens(
        hasOldTypes ? old.types : joined(old.types, types, oldLeaf, 0),
        joined(old.starts, starts, oldLeaf, shift),
        joined(old.ends, ends, oldLeaf, shift),
        count() + old.count - oldLeaf,
        IntArrayList.wrap(allSkipped));
  }

  private int[] joined(int[] before, IntArrayList middle, int oldLeaf, int shift) {
    int rest = count();
    int[] all = new int[rest + old.count - oldLeaf];
    System.arraycopy(before, 0, all, 0, kept);
    System.arraycopy(middle.elements(), 0, all, kept, middle.size());
    System.arraycopy(before, oldLeaf, all, rest, all.length - rest);
    if (shift != 0) {
      for (int i = rest; i < all.length; i++) {
        all[i] += shift;
      }
    }
    return all;
  }
}
