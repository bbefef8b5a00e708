package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Lr0Automaton;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * LR(k) by partitioning k-follow sets (<i>Practical LR Parser Generation</i>, 3.3).
 *
 * <p>{@link LookaheadStrings} finds the follow sets, {@link FollowPartition} refines them backwards
 * from the potential conflicts, and {@link FollowNfa} forwards. This class is the subset
 * construction on that NFA: a kernel item's set holds indices into the vertices at its position.
 * Only cells that have several actions in LALR count as potential conflicts, which is fewer than in
 * the paper.
 */
final class FollowSetSplitter implements Splitter {
  private final FlatGrammar grammar;
  private final LookaheadStrings strings;
  private final FollowPartition partition;
  private final FollowNfa nfa;
  private final TableBudget budget;

  FollowSetSplitter(Lr0Automaton cores, List<ConflictCell> lalrCells, int k, TableBudget budget) {
    this.budget = budget;
    grammar = cores.grammar();
    strings = new LookaheadStrings(grammar, k, budget);
    Map<Integer, LongSet> contested = new TreeMap<>();
    for (ConflictCell cell : lalrCells) {
      List<List<Member>> actions = cell.members(cores.all().get(cell.state()), grammar);
      LongSet shared = shared(actions, cell.token(), this::everyFollowString);
      for (List<Member> action : actions) {
        for (Member member : action) {
          contested.computeIfAbsent(member.item(), key -> new LongOpenHashSet()).addAll(shared);
        }
      }
    }
    partition = new FollowPartition(grammar, strings, contested, budget);
    nfa = new FollowNfa(grammar, partition, budget);
  }

  private LongList everyFollowString(Member member) {
    return LongArrayList.wrap(strings.follow(grammar.rule(member.item()).kind()));
  }

  /** The lookaheads that begin with a token and belong to two of some actions. */
  private LongSet shared(
      List<List<Member>> actions, int token, Function<Member, LongList> followStrings) {
    LongSet seen = new LongOpenHashSet();
    LongSet shared = new LongOpenHashSet();
    for (List<Member> action : actions) {
      LongSet own = new LongOpenHashSet();
      for (Member member : action) {
        addBeginningWith(token, strings.full(member.item()), own);
        for (long following : followStrings.apply(member)) {
          addBeginningWith(token, strings.completed(member.item(), following), own);
        }
      }
      for (long lookahead : own) {
        if (!seen.add(lookahead)) {
          shared.add(lookahead);
        }
      }
    }
    return shared;
  }

  private void addBeginningWith(int token, LongList lookaheads, LongSet out) {
    for (int i = 0; i < lookaheads.size(); i++) {
      if (strings.firstToken(lookaheads.getLong(i)) == token) {
        out.add(lookaheads.getLong(i));
      }
    }
  }

  /** Whether k tokens fail to settle a cell in a state whose variables have these sets. */
  boolean isConflict(Core core, BitSet[] sets, ConflictCell cell) {
    Function<Member, LongList> followStrings =
        member -> {
          LongList all = new LongArrayList();
          sets[member.variable()].stream().forEach(vertex -> all.addAll(nfa.strings(vertex)));
          return all;
        };
    return !shared(cell.members(core, grammar), cell.token(), followStrings).isEmpty();
  }

  @Override
  public boolean splits(Core core) {
    return Arrays.stream(core.kernel).anyMatch(item -> nfa.verticesAt(item).size() > 1);
  }

  @Override
  public BitSet carry(Core target, int variable, BitSet source) {
    BitSet reached = new BitSet();
    IntList candidates = nfa.verticesAt(target.kernel[variable]);
    for (int from = source.nextSetBit(0); from >= 0; from = source.nextSetBit(from + 1)) {
      budget.spend(candidates.size());
      for (int i = 0; i < candidates.size(); i++) {
        if (nfa.steps(from).contains(candidates.getInt(i))) {
          reached.set(i);
        }
      }
    }
    return reached;
  }

  /**
   * Unlike the kernel's sets, those returned hold the vertices themselves. The kernel of a core
   * that does not split has empty sets, which stand for the one vertex of each item.
   */
  @Override
  public BitSet[] close(Core core, BitSet[] kernel) {
    BitSet[] sets = Digraph.emptySets(core.variableCount());
    var variableAt = new Int2IntOpenHashMap();
    for (int variable = kernel.length; variable < sets.length; variable++) {
      variableAt.put(partition.positionOfKind(core.prediction(variable).kind()), variable);
    }
    IntArrayList open = new IntArrayList();
    for (int variable = 0; variable < kernel.length; variable++) {
      IntList vertices = nfa.verticesAt(core.kernel[variable]);
      for (int i = 0; i < vertices.size(); i++) {
        if (vertices.size() == 1 || kernel[variable].get(i)) {
          sets[variable].set(vertices.getInt(i));
          open.push(vertices.getInt(i));
        }
      }
    }
    while (!open.isEmpty()) {
      for (int vertex : nfa.predictions(open.popInt())) {
        budget.spend(1);
        BitSet set = sets[variableAt.get(nfa.position(vertex))];
        if (!set.get(vertex)) {
          set.set(vertex);
          open.push(vertex);
        }
      }
    }
    return sets;
  }
}
