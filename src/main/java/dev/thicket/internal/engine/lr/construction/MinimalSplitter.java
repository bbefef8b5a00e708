package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.ConflictResolver;
import dev.thicket.internal.engine.lr.table.ConflictResolver.Contest;
import dev.thicket.internal.engine.lr.table.LookaheadEquations;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits only the LALR states whose merging does harm (<i>Symbolic Lookaheads for Bottom-up
 * Parsing</i>, 5).
 *
 * <p>The critical lookahead of each conflict is followed back through the flow. Each core on the
 * way gets a {@link Dependence}: which of its kernel items would bring each of the cell's actions
 * about. The walk stops where no context could change the outcome, which is at once for a plain
 * shift against one reduction. Two contexts then share a state unless, for some dependence, that
 * makes a conflict that neither has alone, or changes how one of them is resolved.
 *
 * <p>The paper only sketches this, and gives up at the first real conflict. Here a grammar with
 * conflicts gets tables too, and precedence is heeded, as in Denny and Malloy's IELR.
 */
final class MinimalSplitter implements Splitter {
  private static final BitSet NOTHING = new BitSet();

  private final LookaheadEquations lalr;
  private final ConflictResolver resolver;
  private final TableBudget budget;
  private final List<Set<Dependence>> dependences = new ArrayList<>();

  /** For each critical core and kernel item, the tokens that its dependences ask about. */
  private final BitSet[] @Nullable [] critical;

  private final Numbering<Contest> contests = new Numbering<>();
  private final Map<MergeCandidate, Boolean> harmless = new HashMap<>();
  private final ArrayDeque<Found> queue = new ArrayDeque<>();

  /**
   * How the actions of a contest, further on, depend on the lookaheads of a core's kernel.
   *
   * @param certain the actions that are there in every context
   * @param causes for each other reduction, the kernel items of which one must have the token
   */
  private record Dependence(int contest, BitSet certain, List<BitSet> causes) {}

  private record Found(Core core, Dependence dependence) {}

  /**
   * Two contexts that might share a state, each as the actions of a contest that it brings about.
   */
  private record MergeCandidate(int contest, BitSet one, BitSet other) {}

  private record Entry(Core from, Core.Edge edge) {}

  MinimalSplitter(
      LookaheadEquations lalr,
      List<ConflictCell> cells,
      ConflictResolver resolver,
      TableBudget budget) {
    this.lalr = lalr;
    this.resolver = resolver;
    this.budget = budget;
    List<Core> cores = lalr.automaton.cores.all();
    critical = new BitSet[cores.size()][];
    cores.forEach(core -> dependences.add(new LinkedHashSet<>(0)));
    IdentityHashMap<Reduction, BitSet> everywhere = new IdentityHashMap<>();
    for (ConflictCell cell : cells) {
      Core core = cores.get(cell.state());
      BitSet certain = new BitSet();
      certain.set(ConflictResolver.SHIFT, cell.shifts());
      List<IntList> variables = new ArrayList<>();
      for (int index : cell.reductions()) {
        Reduction reduction = core.reductions.get(index);
        BitSet tokens =
            everywhere.computeIfAbsent(
                reduction, key -> lalr.generatedEverywhere(core.number, key));
        certain.set(ConflictResolver.REDUCE + variables.size(), tokens.get(cell.token()));
        variables.add(tokens.get(cell.token()) ? IntList.of() : reduction.variables());
      }
      depend(core, contests.numberOf(resolver.contest(core, cell)), certain, variables);
    }
    if (!queue.isEmpty()) {
      followBack(cores);
    }
  }

  /** Whether no merge can do harm, so that the LALR states will do. */
  boolean splitsNothing() {
    return Collections.frequency(dependences, Set.of()) == dependences.size();
  }

  private void followBack(List<Core> cores) {
    List<List<Entry>> entries = new ArrayList<>();
    cores.forEach(core -> entries.add(new ArrayList<>()));
    for (Core core : cores) {
      for (int index : core.innerEdges) {
        Core.Edge edge = core.edges.get(index);
        entries.get(edge.target.number).add(new Entry(core, edge));
      }
    }
    while (!queue.isEmpty()) {
      Found found = queue.remove();
      Dependence dependence = found.dependence();
      for (Entry entry : entries.get(found.core().number)) {
        List<IntList> variables = new ArrayList<>(dependence.causes().size());
        for (BitSet items : dependence.causes()) {
          IntList sources = new IntArrayList(1);
          for (int i = items.nextSetBit(0); i >= 0; i = items.nextSetBit(i + 1)) {
            sources.add(entry.edge().sources[i]);
          }
          variables.add(sources);
        }
        depend(entry.from(), dependence.contest(), dependence.certain(), variables);
      }
    }
  }

  /** Notes that each reduction of a contest happens if one of its variables has the token. */
  private void depend(Core core, int contest, BitSet certainBefore, List<IntList> variables) {
    budget.spend(4L * variables.size());
    int token = contests.values.get(contest).token();
    BitSet certain = (BitSet) certainBefore.clone();
    List<BitSet> causes = new ArrayList<>(variables.size());
    int uncertain = 0;
    int lastUncertain = -1;
    for (IntList ofReduction : variables) {
      int action = ConflictResolver.REDUCE + causes.size();
      BitSet items = causes(core, ofReduction, token);
      if (items == null) {
        certain.set(action);
      } else if (!items.isEmpty()) {
        uncertain++;
        lastUncertain = action;
      }
      causes.add(items == null ? NOTHING : items);
    }
    if (uncertain == 0 || (uncertain == 1 && isHarmlessToAdd(contest, certain, lastUncertain))) {
      return;
    }
    Dependence dependence = new Dependence(contest, certain, causes);
    if (dependences.get(core.number).add(dependence)) {
      queue.add(new Found(core, dependence));
      BitSet[] tokens = critical[core.number];
      tokens = tokens == null ? Digraph.emptySets(core.kernel.length) : tokens;
      critical[core.number] = tokens;
      for (BitSet items : causes) {
        for (int i = items.nextSetBit(0); i >= 0; i = items.nextSetBit(i + 1)) {
          tokens[i].set(token);
        }
      }
    }
  }

  /** The kernel items that may give a token to some variables; null if the core generates it. */
  private @Nullable BitSet causes(Core core, IntList variables, int token) {
    BitSet items = new BitSet();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.getInt(i);
      if (variable < core.kernel.length) {
        items.set(variable);
      } else if (core.prediction(variable).generated().get(token)) {
        return null;
      } else {
        items.or(core.prediction(variable).inherited());
      }
    }
    for (int i = items.nextSetBit(0); i >= 0; i = items.nextSetBit(i + 1)) {
      items.set(i, lalr.value(core.number, i).get(token));
    }
    return items;
  }

  private boolean isHarmlessToAdd(int contest, BitSet actions, int action) {
    BitSet more = (BitSet) actions.clone();
    more.set(action);
    return isHarmless(contest, actions, more);
  }

  private boolean isHarmless(int contest, BitSet one, BitSet other) {
    return one.equals(other)
        || harmless.computeIfAbsent(new MergeCandidate(contest, one, other), this::isHarmlessMerge);
  }

  /**
   * Together, two sets of actions must have the outcome of one of them, and each must lose the
   * actions that it loses alone. An action gained is harmless: its token does not follow in that
   * context, so it ends in an error before anything is shifted.
   */
  private boolean isHarmlessMerge(MergeCandidate candidate) {
    Contest contest = contests.values.get(candidate.contest());
    BitSet both = (BitSet) candidate.one().clone();
    both.or(candidate.other());
    BitSet together = resolver.outcome(contest, both);
    boolean isOutcomeOfOne = false;
    for (BitSet actions : List.of(candidate.one(), candidate.other())) {
      BitSet alone = resolver.outcome(contest, actions);
      BitSet own = (BitSet) actions.clone();
      own.set(ConflictResolver.ERROR, !actions.isEmpty());
      own.and(together);
      if (!own.equals(alone)) {
        return false;
      }
      isOutcomeOfOne |= alone.equals(together);
    }
    return isOutcomeOfOne;
  }

  @Override
  public boolean splits(Core core) {
    return critical[core.number] != null;
  }

  @Override
  public BitSet carry(Core target, int variable, BitSet source) {
    BitSet[] tokens = critical[target.number];
    BitSet kept = (BitSet) source.clone();
    kept.and(tokens == null ? NOTHING : tokens[variable]);
    return kept;
  }

  /**
   * A lookahead that cannot matter here is not remembered, but it may matter where this context
   * meets others. There it counts as present if LALR has it.
   */
  @Override
  public BitSet[] close(Core core, BitSet[] kernel) {
    BitSet[] tokens = critical[core.number];
    BitSet[] assumed = new BitSet[kernel.length];
    for (int i = 0; i < assumed.length; i++) {
      assumed[i] = (BitSet) lalr.value(core.number, i).clone();
      assumed[i].andNot(tokens == null ? NOTHING : tokens[i]);
      assumed[i].or(kernel[i]);
    }
    return core.instantiate(assumed);
  }

  @Override
  public boolean merges() {
    return true;
  }

  @Override
  public boolean mayMerge(Core core, BitSet[] one, BitSet[] other) {
    for (Dependence dependence : dependences.get(core.number)) {
      budget.spend(dependence.causes().size());
      if (!isHarmless(dependence.contest(), actions(dependence, one), actions(dependence, other))) {
        return false;
      }
    }
    return true;
  }

  private BitSet actions(Dependence dependence, BitSet[] kernel) {
    int token = contests.values.get(dependence.contest()).token();
    BitSet actions = (BitSet) dependence.certain().clone();
    for (int reduction = 0; reduction < dependence.causes().size(); reduction++) {
      BitSet items = dependence.causes().get(reduction);
      for (int i = items.nextSetBit(0); i >= 0; i = items.nextSetBit(i + 1)) {
        if (kernel[i].get(token)) {
          actions.set(ConflictResolver.REDUCE + reduction);
        }
      }
    }
    return actions;
  }
}
