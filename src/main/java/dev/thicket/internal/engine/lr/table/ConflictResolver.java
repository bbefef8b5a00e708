package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Resolution.Level;
import dev.thicket.internal.grammar.model.Resolution.Rank;
import dev.thicket.internal.grammar.model.Resolution.Tie;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses among the actions of a cell as Bison does.
 *
 * <p>A set of actions is a {@link BitSet} of {@link #SHIFT}, {@link #ERROR} and, from {@link
 * #REDUCE} on, the cell's reductions in their order.
 */
public final class ConflictResolver {
  public static final int SHIFT = 0;
  public static final int ERROR = 1;
  public static final int REDUCE = 2;

  private static final int SAME_LEVEL = 1;
  private static final Rank UNRANKED = new Rank(0, Resolution.NO_LEVEL);

  private final FlatGrammar grammar;
  private final Resolution resolution;

  /**
   * All that the outcome of a {@link ConflictCell} depends on, which many cells have in common. Its
   * ranks are relative: orders count from 0, and levels are around {@link #SAME_LEVEL}, the
   * token's.
   */
  public record Contest(int token, boolean shifts, List<Rank> reductions) {
    BitSet everything() {
      BitSet actions = new BitSet();
      actions.set(SHIFT, shifts);
      actions.set(REDUCE, REDUCE + reductions.size());
      return actions;
    }
  }

  public ConflictResolver(FlatGrammar grammar, Resolution resolution) {
    this.grammar = grammar;
    this.resolution = resolution;
  }

  boolean keepsConflicts() {
    return resolution.keepsConflicts();
  }

  public Contest contest(Core core, ConflictCell cell) {
    List<Rank> ranks = new ArrayList<>();
    for (int reduction : cell.reductions()) {
      RuleAlternative alternative =
          grammar.alternative(grammar.rules.get(core.reductions.get(reduction).rule()));
      List<Rank> ofRule = alternative == null ? null : resolution.rules().get(alternative.rule());
      ranks.add(alternative == null || ofRule == null ? UNRANKED : ofRule.get(alternative.index()));
    }
    Level token = resolution.tokens().get(cell.token());
    List<Rank> relative = new ArrayList<>();
    for (Rank rank : ranks) {
      int earlier = 0;
      for (Rank other : ranks) {
        earlier += other.order() < rank.order() ? 1 : 0;
      }
      int level =
          token != null && rank.level() != Resolution.NO_LEVEL
              ? SAME_LEVEL + Integer.signum(rank.level() - token.level())
              : Resolution.NO_LEVEL;
      relative.add(new Rank(earlier, level));
    }
    return new Contest(cell.token(), cell.shifts(), relative);
  }

  /** What precedence leaves of some of a contest's actions. */
  BitSet byPrecedence(Contest contest, BitSet actions) {
    BitSet left = (BitSet) actions.clone();
    Level token = resolution.tokens().get(contest.token());
    if (token == null) {
      return left;
    }
    for (int action : inOrder(contest, actions)) {
      int level = contest.reductions().get(action - REDUCE).level();
      if (left.get(SHIFT) && level != Resolution.NO_LEVEL) {
        Tie winner =
            level == SAME_LEVEL ? token.tie() : level > SAME_LEVEL ? Tie.REDUCE : Tie.SHIFT;
        left.set(SHIFT, winner == Tie.SHIFT || winner == Tie.CONFLICT);
        left.set(action, winner == Tie.REDUCE || winner == Tie.CONFLICT);
        left.set(ERROR, winner == Tie.ERROR);
      }
    }
    return left;
  }

  /** What the parser does, given some of a contest's actions. */
  public BitSet outcome(Contest contest, BitSet actions) {
    BitSet left = byPrecedence(contest, actions);
    if (left.isEmpty() || (resolution.keepsConflicts() && !left.get(ERROR))) {
      return left;
    }
    int first = left.nextSetBit(0);
    int winner = first < REDUCE ? first : inOrder(contest, left).getInt(0);
    left.clear();
    left.set(winner);
    return left;
  }

  /** The reductions among some actions, in the order of the grammar's text. */
  private static IntList inOrder(Contest contest, BitSet actions) {
    IntList reductions = new IntArrayList();
    for (int i = actions.nextSetBit(REDUCE); i >= 0; i = actions.nextSetBit(i + 1)) {
      reductions.add(i);
    }
    reductions.sort(
        (one, other) ->
            Integer.compare(
                contest.reductions().get(one - REDUCE).order(),
                contest.reductions().get(other - REDUCE).order()));
    return reductions;
  }
}
