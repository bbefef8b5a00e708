package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.grammar.model.Model;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one item-set builder: the subset construction on a grammar's items.
 *
 * <p>An edge on a label advances every item that waits for one of its nonterminals. A kind that
 * shares no shape with another always reduces to its own label, so it has an edge wherever it is
 * predicted, as in any LR automaton. The labels of the other kinds are known only once the states
 * that reduce them are, so each such reduction is sent back along the edges, as a <i>return</i>, to
 * the cores that it uncovers. Thus only inhabited labels get edges.
 *
 * <p>Two things are pairs in a {@code long}. A <i>move</i> is an item after an edge, and below it
 * the variable before. A return is a label, and below it the states still to pop.
 */
public final class CoreBuilder {
  private final FlatGrammar grammar;
  private final TableBudget budget;
  private final ItemFirstSets first;
  private final SymbolicClosure closure;
  private final Numbering<IntList> labels = new Numbering<>();

  /** The kinds that may reduce together with another. */
  private final BitSet sociable = new BitSet();

  private final List<Core> cores = new ArrayList<>();
  private final Map<IntList, Core> byKernel = new HashMap<>();
  private final @Nullable Core[] byOnlyItem;

  /** One for each core, unless no kind is sociable. */
  private final List<Junction> junctions = new ArrayList<>();

  private final ArrayDeque<Arrival> arrivals = new ArrayDeque<>();
  private final LongArrayList[] shifts;
  private final BitSet shifted = new BitSet();
  private final List<int[]> singleSources = new ArrayList<>();

  private record Arrival(Core core, long reduction) {}

  /** What a core needs to pass returns on, and to take them. */
  private static final class Junction {
    final List<Core> predecessors = new ArrayList<>();
    final LongArrayList returns = new LongArrayList();
    final LongOpenHashSet known = new LongOpenHashSet(0);
    final Int2ObjectMap<LongArrayList> calls = new Int2ObjectOpenHashMap<>(0);
  }

  private CoreBuilder(FlatGrammar grammar, TableBudget budget) {
    this.grammar = grammar;
    this.budget = budget;
    first = new ItemFirstSets(grammar);
    closure = new SymbolicClosure(grammar, first);
    byOnlyItem = new Core[grammar.itemCount()];
    shifts = new LongArrayList[grammar.tokenCount];
    for (int token = 0; token < shifts.length; token++) {
      shifts[token] = new LongArrayList();
    }
    grammar.kinds.forEach(labels::numberOf);
    var kindOfShape = new Int2IntOpenHashMap();
    for (FlatRule rule : grammar.rules) {
      int other = kindOfShape.getOrDefault(rule.shape(), rule.kind());
      kindOfShape.put(rule.shape(), other);
      if (other != rule.kind()) {
        sociable.set(other);
        sociable.set(rule.kind());
      }
    }
  }

  public static Lr0Automaton build(Model model, TableBudget budget) {
    return new CoreBuilder(Flattener.flatten(model, budget), budget).run();
  }

  private Lr0Automaton run() {
    coreOf(new int[] {grammar.firstItem(FlatGrammar.ACCEPT)});
    int expanded = 0;
    while (expanded < cores.size() || !arrivals.isEmpty()) {
      if (expanded < cores.size()) {
        expand(cores.get(expanded++));
      } else {
        arrive(arrivals.remove());
      }
    }
    for (Core core : cores) {
      core.classify();
    }
    for (Core core : cores) {
      core.indexEdges();
    }
    return new Lr0Automaton(grammar, first, cores, labels.values);
  }

  private void expand(Core core) {
    closure.close(core);
    Int2ObjectMap<LongArrayList> calls =
        sociable.isEmpty() ? new Int2ObjectOpenHashMap<>(0) : junctions.get(core.number).calls;
    LongArrayList ended = new LongArrayList();
    for (int variable = 0; variable < core.variableCount(); variable++) {
      if (variable < core.kernel.length) {
        sortOut(core.kernel[variable], variable, calls, ended);
      } else {
        IntList rules = grammar.rulesOf(core.prediction(variable).kind());
        for (int i = 0; i < rules.size(); i++) {
          sortOut(grammar.firstItem(rules.getInt(i)), variable, calls, ended);
        }
      }
    }
    for (int token = shifted.nextSetBit(0); token >= 0; token = shifted.nextSetBit(token + 1)) {
      addEdge(core, token, shifts[token]);
      shifts[token].clear();
    }
    shifted.clear();
    for (Core.Prediction prediction : core.predicted) {
      if (sociable.isEmpty()) {
        addGoto(core, prediction.kind(), calls);
      } else if (!sociable.get(prediction.kind())) {
        send(core, pair(prediction.kind(), 0));
      }
    }
    addReductions(core, ended);
    budget.spendOnState(core, grammar);
  }

  private void sortOut(
      int item, int variable, Int2ObjectMap<LongArrayList> calls, LongArrayList ended) {
    int symbol = grammar.symbol(item);
    long move = pair(item + 1, variable);
    if (symbol == FlatGrammar.NO_SYMBOL) {
      ended.add(move);
    } else if (symbol >= 0) {
      calls.computeIfAbsent(symbol, key -> new LongArrayList()).add(move);
    } else {
      IntList tokens = grammar.tokens(symbol);
      for (int i = 0; i < tokens.size(); i++) {
        shifted.set(tokens.getInt(i));
        shifts[tokens.getInt(i)].add(move);
      }
    }
  }

  private void addReductions(Core core, LongArrayList ended) {
    if (ended.isEmpty()) {
      return;
    }
    Map<Integer, LongArrayList> byShape = new LinkedHashMap<>();
    for (long move : ended) {
      FlatRule rule = grammar.rule(high(move) - 1);
      if (rule.role() != FlatRule.Role.ACCEPT) {
        byShape.computeIfAbsent(rule.shape(), key -> new LongArrayList()).add(move);
      }
    }
    for (LongArrayList alike : byShape.values()) {
      IntList rules = new IntArrayList();
      IntList variables = new IntArrayList();
      BitSet heads = new BitSet();
      for (long move : alike) {
        rules.add(grammar.ruleIndex(high(move) - 1));
        variables.add((int) move);
        for (int head : grammar.kinds.get(grammar.rule(high(move) - 1).kind())) {
          heads.set(head);
        }
      }
      FlatRule rule = grammar.rules.get(rules.getInt(0));
      int label =
          rules.size() == 1
              ? rule.kind()
              : labels.numberOf(new IntArrayList(heads.stream().toArray()));
      core.reductions.add(
          new Reduction(rule.length(), grammar.tokenCount + label, rules, variables));
      if (sociable.get(rule.kind())) {
        send(core, pair(label, rule.length()));
      }
    }
  }

  private void send(Core core, long reduction) {
    budget.spend(1);
    if (junctions.get(core.number).known.add(reduction)) {
      junctions.get(core.number).returns.add(reduction);
      arrivals.add(new Arrival(core, reduction));
    }
  }

  private void arrive(Arrival arrival) {
    Junction junction = junctions.get(arrival.core().number);
    if ((int) arrival.reduction() == 0) {
      addGoto(arrival.core(), high(arrival.reduction()), junction.calls);
    } else {
      for (Core predecessor : junction.predecessors) {
        passBack(predecessor, arrival.reduction());
      }
    }
  }

  private void passBack(Core predecessor, long reduction) {
    if ((int) reduction > 0) {
      send(predecessor, reduction - 1);
    }
  }

  private void addGoto(Core core, int label, Int2ObjectMap<LongArrayList> calls) {
    LongArrayList moves = new LongArrayList();
    for (int nonterminal : labels.values.get(label)) {
      LongArrayList waiting = calls.get(nonterminal);
      if (waiting != null) {
        moves.addAll(waiting);
      }
    }
    addEdge(core, grammar.tokenCount + label, moves);
  }

  private void addEdge(Core core, int symbol, LongArrayList moves) {
    budget.spend(moves.size());
    Core known = moves.size() == 1 ? byOnlyItem[high(moves.getLong(0))] : null;
    if (known != null) {
      link(core, new Core.Edge(symbol, known, alone((int) moves.getLong(0))));
      return;
    }
    Arrays.sort(moves.elements(), 0, moves.size());
    int[] kernel = new int[moves.size()];
    int[] sources = new int[moves.size()];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = high(moves.getLong(i));
      sources[i] = (int) moves.getLong(i);
    }
    link(core, new Core.Edge(symbol, coreOf(kernel), sources));
  }

  /** Most edges have one source, so those arrays are shared. */
  private int[] alone(int variable) {
    while (singleSources.size() <= variable) {
      singleSources.add(new int[] {singleSources.size()});
    }
    return singleSources.get(variable);
  }

  private void link(Core core, Core.Edge edge) {
    core.add(edge);
    if (!sociable.isEmpty()) {
      Junction junction = junctions.get(edge.target.number);
      junction.predecessors.add(core);
      for (int i = 0; i < junction.returns.size(); i++) {
        passBack(core, junction.returns.getLong(i));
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
      if (!sociable.isEmpty()) {
        junctions.add(new Junction());
      }
    }
    return core;
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  private static int high(long pair) {
    return (int) (pair >> Integer.SIZE);
  }
}
