package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which packs of a forest over a lattice have the preferred cut of their node: from the left, the
 * longer match first, and a token before skipped text of its length.
 *
 * <p>A cut is the set of the <i>marks</i> of its matches: twice the offset at which each ends, and
 * one more than that too if it is skipped. Of two cuts of one span, the one without their least
 * differing mark is preferred. So a node's preferred cut is made of those of its children. Marks
 * that all readings have are left out, which leaves most sets empty.
 */
final class CutOrder {
  private static final int UNKNOWN = -1;

  private final PackedForest forest;
  private final TokenLattice lattice;
  private final SharedSets sets;

  /** By position: the marks of the token before it, and of its gap. */
  private final int[] marks;

  /** By node: the marks of its preferred cut. */
  private final int[] cuts;

  /** The pieces of split tokens but the last, with which no match ends. */
  private final BitSet innerPieces = new BitSet();

  private final BitSet preferred = new BitSet();

  CutOrder(PackedForest forest, TokenLattice lattice) {
    this.forest = forest;
    this.lattice = lattice;
    sets =
        new SharedSets(
            2L * lattice.gap(lattice.size() - 1).to() + 1, forest.network().model().limits());
    for (TokenType type : forest.network().model().lexicon().types()) {
      for (int i = 0; i < type.pieces().size() - 1; i++) {
        innerPieces.set(type.pieces().getInt(i));
      }
    }
    marks = new int[lattice.size()];
    boolean[] disputed = lattice.disputed();
    for (int position = 0; position < marks.length; position++) {
      marks[position] = disputed[position] ? UNKNOWN : SharedSets.EMPTY;
    }
    cuts = new int[forest.nodeCount()];
    Arrays.fill(cuts, UNKNOWN);
    forest.components().forEach(this::settle, this::settleCycle);
  }

  /** Whether a pack's best cut is the best of its node. */
  boolean prefers(int pack) {
    return preferred.get(pack);
  }

  private void settleCycle(int[] members) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int node : members) {
        changed |= settle(node);
      }
    }
  }

  /** Takes the best of a node's packs as its children now stand, and tells whether that is new. */
  private boolean settle(int node) {
    Interrupts.check();
    int best = UNKNOWN;
    int bestOwn = UNKNOWN;
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      int own = cutOf(node, pack);
      int cut = own == UNKNOWN ? own : sets.union(marksBefore(node, pack), own);
      if (cut != UNKNOWN
          && (best == UNKNOWN || (cut != best && sets.lacksFirstDifference(cut, best)))) {
        best = cut;
        bestOwn = own;
        preferred.clear(forest.firstPack(node), pack);
      }
      preferred.set(pack, cut == best);
    }
    boolean changed = cuts[node] != bestOwn;
    cuts[node] = bestOwn;
    return changed;
  }

  private int cutOf(int node, int pack) {
    int left = forest.left(pack);
    int right = forest.right(pack);
    int first = left == NONE ? SharedSets.EMPTY : cuts[left];
    int rest = right == NONE ? SharedSets.EMPTY : cuts[right];
    if (first == UNKNOWN || rest == UNKNOWN) {
      return UNKNOWN;
    }
    Transition way = forest.transition(pack);
    boolean endsToken = way.isShift() && !innerPieces.get(way.symbol());
    return sets.union(endsToken ? marksOf(forest.shiftEnd(node, right)) : first, rest);
  }

  /** Only the readings of the root can differ in what is skipped before their first token. */
  private int marksBefore(int node, int pack) {
    if (node != forest.root() || forest.length(node) == 0) {
      return SharedSets.EMPTY;
    }
    int left = forest.left(pack);
    return marksOf(forest.length(left) > 0 ? forest.start(left) : lattice.emptyReading());
  }

  private int marksOf(int position) {
    if (marks[position] == UNKNOWN) {
      Gap gap = lattice.gap(position);
      IntList skipped = gap.skipped();
      int set = sets.of(2L * gap.from());
      for (int at = Gap.WIDTH - 1; at < skipped.size(); at += Gap.WIDTH) {
        long end = 2L * skipped.getInt(at);
        set = sets.union(set, sets.union(sets.of(end), sets.of(end + 1)));
      }
      marks[position] = set;
    }
    return marks[position];
  }
}
