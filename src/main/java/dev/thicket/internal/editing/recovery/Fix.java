package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An error and its repair. It can be moved, to serve again after an edit before it. */
public final class Fix {
  /** What is wrong at the token that an error is reported at. */
  public enum Blame {
    /** The parser refused it. */
    REFUSED,

    /** It begins a line that is outside an open bracket, by its indentation. */
    OUTSIDE_BRACKET,

    /** It is a closing bracket that closes nothing, by the indentation around it. */
    SURPLUS_BRACKET
  }

  /**
   * The token that an error is reported at.
   *
   * @param tokens that token, with some before it and the rest of its pieces
   * @param index its index among those
   * @param firstLeaf the number of leaves before those
   * @param parser has read all before the token
   * @param mode the lexer's mode there
   */
  public record Culprit(
      Blame blame, Tokens tokens, int index, int firstLeaf, Prefix parser, int mode) {
    /** This culprit, once the leaves before it are gone. */
    Culprit atStart() {
      return new Culprit(blame, tokens, index, 0, parser, mode);
    }
  }

  /**
   * Where a repair lies, and what its search has depended on.
   *
   * @param leaf the number of leaves before the repair
   * @param oldestLeaf the first leaf that the search looked back to
   * @param refusedAt the lexer's offset at which the parser refused a token
   */
  record Extent(int leaf, int oldestLeaf, int refusedAt) {}

  private final Culprit culprit;
  private final Extent extent;
  private final List<RepairStep> edits;
  private final IntList missingLeaves;

  /** How far all of those have moved since. */
  private final int chars;

  private final int leaves;

  Fix(Culprit culprit, Extent extent, List<RepairStep> edits, IntList missingLeaves) {
    this(culprit, extent, edits, missingLeaves, 0, 0);
  }

  private Fix(
      Culprit culprit,
      Extent extent,
      List<RepairStep> edits,
      IntList missingLeaves,
      int chars,
      int leaves) {
    this.culprit = culprit;
    this.extent = extent;
    this.edits = edits;
    this.missingLeaves = missingLeaves;
    this.chars = chars;
    this.leaves = leaves;
  }

  Fix shifted(int moreChars, int moreLeaves) {
    return new Fix(culprit, extent, edits, missingLeaves, chars + moreChars, leaves + moreLeaves);
  }

  /** This fix, which has not moved, with the edits of a later one too. */
  Fix andThen(Fix later) {
    List<RepairStep> all = new ArrayList<>(edits);
    all.addAll(later.edits);
    IntList missing = new IntArrayList(missingLeaves);
    missing.addAll(later.missingLeaves);
    return new Fix(culprit, extent, all, missing);
  }

  public Culprit culprit() {
    Tokens old = culprit.tokens;
    int[] starts = new int[old.count];
    int[] ends = new int[old.count];
    for (int i = 0; i < old.count; i++) {
      starts[i] = old.starts[i] + chars;
      ends[i] = old.ends[i] + chars;
    }
    Map<Integer, String> faults = new HashMap<>();
    old.faults.forEach((start, fault) -> faults.put(start + chars, fault));
    return new Culprit(
        culprit.blame,
        new Tokens(old.types, starts, ends, old.count, IntList.of(), faults),
        culprit.index,
        culprit.firstLeaf + leaves,
        culprit.parser,
        culprit.mode);
  }

  /** The deletions and insertions, in order. */
  public List<RepairStep> edits() {
    List<RepairStep> moved = new ArrayList<>();
    for (RepairStep edit : edits) {
      moved.add(
          new RepairStep(
              edit.action(), edit.type(), edit.start() + chars, edit.end() + chars, IntList.of()));
    }
    return moved;
  }

  int leaf() {
    return extent.leaf + leaves;
  }

  int oldestLeaf() {
    return extent.oldestLeaf + leaves;
  }

  int refusedAt() {
    return extent.refusedAt + chars;
  }

  /** Adds the indices of the inserted leaves to a set. */
  void markMissing(BitSet missing) {
    for (int i = 0; i < missingLeaves.size(); i++) {
      missing.set(missingLeaves.getInt(i) + leaves);
    }
  }
}
