package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.grammar.model.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one item-set builder: the subset construction on a grammar's items.
 *
 * <p>An edge on a head set advances every item that waits for one of its nonterminals. A kind that
 * shares no {@linkplain FlatRule#shape shape} with another always reduces by itself, so it has an
 * edge wherever it is predicted, as in any LR automaton. The other kinds may reduce together, and
 * which head sets that gives is known only once the states that reduce them are built. So each such
 * reduction is sent back along the edges, as a <i>return</i>, to the cores that it uncovers. Thus
 * only the head sets that some tree has get edges.
 *
 * <p>A return is one of the {@link IntPairs}: a head set, and the number of states still to pop.
 */
public final class CoreBuilder {
  private final FlatGrammar grammar;
  private final TableBudget budget;
  private final ItemFirstSets first;
  private final SymbolicClosure closure;
  private final Numbering<IntList> headSets = new Numbering<>();

  /** The kinds that may reduce together with another. */
  private final BitSet sharesShape = new BitSet();

  private final List<Core> cores = new ArrayList<>();
  private final Map<IntList, Core> byKernel = new HashMap<>();
  private final @Nullable Core[] byOnlyItem;

  /** One for each core, unless no kinds share a shape. */
  private final List<ReturnSite> returnSites = new ArrayList<>();

  private final ArrayDeque<PendingReturn> pendingReturns = new ArrayDeque<>();

  /** By token, the moves of the core that is being expanded. */
  private final List<List<Move>> shifts = new ArrayList<>();

  private final BitSet shifted = new BitSet();
  private final List<int[]> singleSources = new ArrayList<>();

  /** An item after an edge, and the variable that it comes from. A core has one move to an item. */
  private record Move(int item, int variable) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      return Integer.compare(item, other.item);
    }
  }

  /** A return that has reached a core, and is yet to be passed on. */
  private record PendingReturn(Core core, long reduction) {}

  /** What a core needs to pass returns on, and to take them. */
  private static final class ReturnSite {
    final List<Core> predecessors = new ArrayList<>();
    final LongArrayList returns = new LongArrayList();
    final LongOpenHashSet known = new LongOpenHashSet(0);
    final Map<Integer, List<Move>> calls = new HashMap<>();
  }

  private CoreBuilder(FlatGrammar grammar, TableBudget budget) {
    this.grammar = grammar;
    this.budget = budget;
    first = new ItemFirstSets(grammar);
    closure = new SymbolicClosure(grammar, first);
    byOnlyItem = new Core[grammar.itemCount()];
    for (int token = 0; token < grammar.tokenCount; token++) {
      shifts.add(new ArrayList<>());
    }
    for (IntList kind : grammar.kinds) {
      headSets.numberOf(kind);
    }
    Map<Integer, Integer> kindOfShape = new HashMap<>();
    for (FlatRule rule : grammar.rules) {
      int other = kindOfShape.getOrDefault(rule.shape(), rule.kind());
      kindOfShape.put(rule.shape(), other);
      if (other != rule.kind()) {
        sharesShape.set(other);
        sharesShape.set(rule.kind());
      }
    }
  }

  public static Lr0Automaton build(Model model, TableBudget budget) {
    return new CoreBuilder(Flattener.flatten(model, budget), budget).run();
  }

  private Lr0Automaton run() {
    coreOf(new int[] {grammar.firstItem(FlatGrammar.ACCEPT)});
    int expanded = 0;
    while (expanded < cores.size() || !pendingReturns.isEmpty()) {
      if (expanded < cores.size()) {
        expand(cores.get(expanded++));
      } else {
        takeReturn(pendingReturns.remove());
      }
    }
    for (Core core : cores) {
      core.classify();
    }
    for (Core core : cores) {
      core.indexEdges();
    }
    return new Lr0Automaton(grammar, first, cores, headSets.values);
  }

  private void expand(Core core) {
    closure.close(core);
    Map<Integer, List<Move>> calls =
        sharesShape.isEmpty() ? new HashMap<>() : returnSites.get(core.number).calls;
    List<Move> ended = new ArrayList<>();
    for (int variable = 0; variable < core.variableCount(); variable++) {
      if (variable < core.kernel.length) {
        fileItem(core.kernel[variable], variable, calls, ended);
      } else {
        IntList rules = grammar.rulesOf(core.prediction(variable).kind());
        for (int i = 0; i < rules.size(); i++) {
          fileItem(grammar.firstItem(rules.getInt(i)), variable, calls, ended);
        }
      }
    }
    for (int token = shifted.nextSetBit(0); token >= 0; token = shifted.nextSetBit(token + 1)) {
      addEdge(core, token, shifts.get(token));
      shifts.get(token).clear();
    }
    shifted.clear();
    for (Core.Prediction prediction : core.predicted) {
      if (sharesShape.isEmpty()) {
        addGoto(core, prediction.kind(), calls);
      } else if (!sharesShape.get(prediction.kind())) {
        send(core, IntPairs.of(prediction.kind(), 0));
      }
    }
    addReductions(core, ended);
    budget.spendOnState(core, grammar);
  }

  /** Files an item under what it does next: end, call a nonterminal, or shift tokens. */
  private void fileItem(int item, int variable, Map<Integer, List<Move>> calls, List<Move> ended) {
    int symbol = grammar.symbol(item);
    Move move = new Move(item + 1, variable);
    if (symbol == FlatGrammar.NO_SYMBOL) {
      ended.add(move);
    } else if (symbol >= 0) {
      file(move, symbol, calls);
    } else {
      IntList tokens = grammar.tokens(symbol);
      for (int i = 0; i < tokens.size(); i++) {
        shifted.set(tokens.getInt(i));
        shifts.get(tokens.getInt(i)).add(move);
      }
    }
  }

  private static void file(Move move, int key, Map<Integer, List<Move>> groups) {
    List<Move> group = groups.get(key);
    if (group == null) {
      group = new ArrayList<>();
      groups.put(key, group);
    }
    group.add(move);
  }

  private void addReductions(Core core, List<Move> ended) {
    if (ended.isEmpty()) {
      return;
    }
    Map<Integer, List<Move>> byShape = new LinkedHashMap<>();
    for (Move move : ended) {
      FlatRule rule = grammar.rule(move.item() - 1);
      if (rule.role() != FlatRule.Role.ACCEPT) {
        file(move, rule.shape(), byShape);
      }
    }
    for (List<Move> alike : byShape.values()) {
      IntList rules = new IntArrayList();
      IntList variables = new IntArrayList();
      BitSet heads = new BitSet();
      for (Move move : alike) {
        rules.add(grammar.ruleIndex(move.item() - 1));
        variables.add(move.variable());
        for (int head : grammar.kinds.get(grammar.rule(move.item() - 1).kind())) {
          heads.set(head);
        }
      }
      FlatRule rule = grammar.rules.get(rules.getInt(0));
      int headSet =
          rules.size() == 1
              ? rule.kind()
              : headSets.numberOf(new IntArrayList(heads.stream().toArray()));
      core.reductions.add(
          new Reduction(rule.length(), grammar.tokenCount + headSet, rules, variables));
      if (sharesShape.get(rule.kind())) {
        send(core, IntPairs.of(headSet, rule.length()));
      }
    }
  }

  private void send(Core core, long reduction) {
    budget.spend(1);
    if (returnSites.get(core.number).known.add(reduction)) {
      returnSites.get(core.number).returns.add(reduction);
      pendingReturns.add(new PendingReturn(core, reduction));
    }
  }

  private void takeReturn(PendingReturn pending) {
    ReturnSite site = returnSites.get(pending.core().number);
    if (IntPairs.second(pending.reduction()) == 0) {
      addGoto(pending.core(), IntPairs.first(pending.reduction()), site.calls);
    } else {
      for (Core predecessor : site.predecessors) {
        passBack(predecessor, pending.reduction());
      }
    }
  }

  private void passBack(Core predecessor, long reduction) {
    if (IntPairs.second(reduction) > 0) {
      send(predecessor, reduction - 1);
    }
  }

  private void addGoto(Core core, int headSet, Map<Integer, List<Move>> calls) {
    List<Move> moves = new ArrayList<>();
    for (int nonterminal : headSets.values.get(headSet)) {
      moves.addAll(calls.getOrDefault(nonterminal, List.of()));
    }
    addEdge(core, grammar.tokenCount + headSet, moves);
  }

  private void addEdge(Core core, int symbol, List<Move> moves) {
    budget.spend(moves.size());
    Core known = moves.size() == 1 ? byOnlyItem[moves.get(0).item()] : null;
    if (known != null) {
      link(core, new Core.Edge(symbol, known, singleSource(moves.get(0).variable())));
      return;
    }
    Collections.sort(moves);
    int[] kernel = new int[moves.size()];
    int[] sources = new int[moves.size()];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = moves.get(i).item();
      sources[i] = moves.get(i).variable();
    }
    link(core, new Core.Edge(symbol, coreOf(kernel), sources));
  }

  /** Most edges have one source, so those arrays are shared. */
  private int[] singleSource(int variable) {
    while (singleSources.size() <= variable) {
      singleSources.add(new int[] {singleSources.size()});
    }
    return singleSources.get(variable);
  }

  private void link(Core core, Core.Edge edge) {
    core.add(edge);
    if (!sharesShape.isEmpty()) {
      ReturnSite site = returnSites.get(edge.target.number);
      site.predecessors.add(core);
      for (int i = 0; i < site.returns.size(); i++) {
        passBack(core, site.returns.getLong(i));
      }
    }
  }

  private Core coreOf(int[] kernel) {
    boolean single = kernel.length == 1;
    Core core = single ? byOnlyItem[kernel[0]] : byKernel.get(IntArrayList.wrap(kernel));
    if (core == null) {
      core = new Core(cores.size(), kernel);
      cores.add(core);
      if (single) {
        byOnlyItem[kernel[0]] = core;
      } else {
        byKernel.put(IntArrayList.wrap(kernel), core);
      }
      if (!sharesShape.isEmpty()) {
        returnSites.add(new ReturnSite());
      }
    }
    return core;
  }
}
