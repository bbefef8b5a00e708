package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Every stack that a machine can have after some tokens, as a graph. It is slower than an engine,
 * but keeps to the machine's own states, and ends on any table. It never changes.
 */
public final class StackGraph {
  private final LrMachine machine;
  private final TableBudget budget;
  private final IntList states;
  private final List<List<Node>> below;

  /** A state on top of any of some stacks. Nodes are equal only if they are the same. */
  private static final class Node {
    final int state;
    final List<Node> below;

    Node(int state, List<Node> below) {
      this.state = state;
      this.below = below;
    }
  }

  /** A reduction that has come to a node with {@code pops} states left to pop. */
  private record Return(Node node, int symbol, int pops) {}

  private StackGraph(LrMachine machine, TableBudget budget, Int2ObjectMap<List<Node>> tops) {
    this.machine = machine;
    this.budget = budget;
    states = new IntArrayList(tops.keySet());
    below = List.copyOf(tops.values());
  }

  /** The stacks after some tokens. This and later steps throw {@link TableBudget.Exceeded}. */
  public static StackGraph after(LrMachine machine, IntList tokens, TableBudget budget) {
    Int2ObjectMap<List<Node>> start = new Int2ObjectLinkedOpenHashMap<>();
    start.put(0, List.of());
    StackGraph stacks = new StackGraph(machine, budget, start);
    for (int token : tokens) {
      stacks = stacks.read(token);
    }
    return stacks;
  }

  /** Whether every parse has failed. */
  public boolean isEmpty() {
    return states.isEmpty();
  }

  public StackGraph read(int token) {
    Int2ObjectMap<List<Node>> tops = new Int2ObjectLinkedOpenHashMap<>();
    for (Node node : new Level(token).nodes.values()) {
      int target = machine.shift(node.state, token);
      if (target >= 0) {
        tops.computeIfAbsent(target, key -> new ArrayList<>()).add(node);
      }
    }
    return new StackGraph(machine, budget, tops);
  }

  /** The states that come to the top with a token next. */
  public IntList statesBefore(int token) {
    return new IntArrayList(new Level(token).nodes.keySet());
  }

  /** The states in which parses fail with a token next. */
  public IntList failingStates(int token) {
    IntList failing = statesBefore(token);
    failing.removeIf((int state) -> !machine.fails(state, token));
    return failing;
  }

  /** The tops after all reductions on one token. */
  private final class Level {
    final Int2ObjectMap<Node> nodes = new Int2ObjectLinkedOpenHashMap<>();
    private final int token;
    private final Set<Return> seen = new HashSet<>();
    private final ArrayDeque<Return> open = new ArrayDeque<>();

    /** By state: the returns that have gone through its node, and must take its new edges too. */
    private final Int2ObjectMap<List<Return>> passed = new Int2ObjectLinkedOpenHashMap<>();

    Level(int token) {
      this.token = token;
      for (int i = 0; i < states.size(); i++) {
        node(states.getInt(i)).below.addAll(below.get(i));
      }
      while (!open.isEmpty()) {
        arrive(open.remove());
      }
    }

    private Node node(int state) {
      Node node = nodes.get(state);
      if (node == null) {
        node = new Node(state, new ArrayList<>(1));
        nodes.put(state, node);
        passed.put(state, new ArrayList<>());
        List<Reduction> reductions = machine.table.automaton.core(state).reductions;
        for (int i = 0; i < reductions.size(); i++) {
          if (machine.lookaheads(state, i).get(token)) {
            send(node, reductions.get(i).symbol(), reductions.get(i).length());
          }
        }
      }
      return node;
    }

    private void arrive(Return reduction) {
      Node from = reduction.node();
      if (reduction.pops() == 0) {
        Node top = node(machine.table.automaton.successor(from.state, reduction.symbol()));
        top.below.add(from);
        passed.get(top.state).forEach(earlier -> send(from, earlier.symbol(), earlier.pops() - 1));
        return;
      }
      if (nodes.get(from.state) == from) {
        passed.get(from.state).add(reduction);
      }
      from.below.forEach(next -> send(next, reduction.symbol(), reduction.pops() - 1));
    }

    private void send(Node node, int symbol, int pops) {
      budget.spend(1);
      Return reduction = new Return(node, symbol, pops);
      if (seen.add(reduction)) {
        open.add(reduction);
      }
    }
  }
}
