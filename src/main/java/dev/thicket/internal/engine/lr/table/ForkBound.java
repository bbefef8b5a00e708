package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.Core.Member;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves a bound on the forks that XLR can have alive (<i>Practical LR Parser Generation</i>,
 * Definitions 3.51 to 3.53 and Theorem 3.54).
 *
 * <p>A <i>fork point</i> of a conflict is here a kind that is not recursive, such that every way to
 * the conflict lies within one match of it, and each action is reached through rules of its own. If
 * these sets of rules pass the {@link JoinSafety}, only one fork outlives that match.
 *
 * <p>The paper takes the largest degree among a point's conflicts. But forks may part again within
 * one match, so here a point's degree is the number of classes into which all its conflicts cut its
 * rules. The bound is the largest product of degrees along a chain of calls.
 */
public final class ForkBound {
  private static final long STEPS = 2_000_000;

  private final LrAutomaton automaton;
  private final FlatGrammar grammar;
  private final TableBudget budget = new TableBudget(STEPS);
  private final List<IntList> callees;
  private final Digraph calls;
  private final List<List<Entry>> entries = new ArrayList<>();

  /** For each kind, the sets of rules that the actions of its conflicts commit to. */
  private final List<Set<BitSet>> commitments = new ArrayList<>();

  private record Entry(int from, Core.Edge edge) {}

  private record Visit(int state, Member member) {}

  private ForkBound(LrTable table) {
    automaton = table.automaton;
    grammar = table.grammar;
    callees = FlatGrammar.emptyLists(grammar.kinds.size());
    for (int item = 0; item < grammar.itemCount(); item++) {
      callees.get(grammar.rule(item).kind()).addAll(grammar.callees(item));
    }
    calls = new Digraph(callees);
    grammar.kinds.forEach(kind -> commitments.add(new HashSet<>()));
    for (int state = 0; state < automaton.size(); state++) {
      entries.add(new ArrayList<>());
    }
    for (int state = 0; state < automaton.size(); state++) {
      List<Core.Edge> edges = automaton.core(state).edges;
      for (int edge = 0; edge < edges.size(); edge++) {
        entries.get(automaton.target(state, edge)).add(new Entry(state, edges.get(edge)));
      }
    }
  }

  /** The most parses that any input has under way after a token; empty if no proof was found. */
  public static OptionalLong of(LrTable table) {
    if (table.isDeterministic()) {
      // With further lookahead, forks live on until it has been read.
      return table.lookahead == 1 ? OptionalLong.of(1) : OptionalLong.empty();
    }
    try {
      ForkBound proof = new ForkBound(table);
      return table.lookahead == 1 && table.conflicts().stream().allMatch(proof::assign)
          ? proof.largestProduct()
          : OptionalLong.empty();
    } catch (TableBudget.Exceeded e) {
      return OptionalLong.empty();
    }
  }

  /** Finds the innermost join-safe fork point of a conflict. */
  private boolean assign(ConflictCell conflict) {
    List<List<Member>> actions = conflict.members(automaton.core(conflict.state()), grammar);
    for (int kind : calls.sinksFirst()) {
      List<BitSet> sets = new ArrayList<>();
      for (int i = 0; i == sets.size() && i < actions.size() && !calls.isOnCycle(kind); i++) {
        BitSet rules = rulesLeadingTo(conflict.state(), actions.get(i), kind);
        if (rules != null && sets.stream().allMatch(other -> areApart(rules, other))) {
          sets.add(rules);
        }
      }
      if (sets.size() == actions.size()) {
        commitments.get(kind).addAll(sets);
        return true;
      }
    }
    return false;
  }

  private boolean areApart(BitSet rules, BitSet others) {
    return !rules.intersects(others) && new JoinSafety(grammar, budget).isSafe(rules, others);
  }

  /**
   * The rules of a kind through which some items are reached; null if a way avoids the last state
   * that predicts the kind.
   */
  private @Nullable BitSet rulesLeadingTo(int state, List<Member> members, int kind) {
    BitSet rules = new BitSet();
    Set<Visit> seen = new HashSet<>();
    ArrayDeque<Visit> open = new ArrayDeque<>();
    members.forEach(member -> open.add(new Visit(state, member)));
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      Core core = automaton.core(visit.state());
      int item = visit.member().item();
      budget.spend(core.variableCount());
      if (!seen.add(visit)) {
        continue;
      }
      if (visit.member().variable() < core.kernel.length) {
        if (visit.state() == 0 || core.predicted.stream().anyMatch(each -> each.kind() == kind)) {
          return null;
        }
        for (Entry entry : entries.get(visit.state())) {
          int source = entry.edge().sources[visit.member().variable()];
          open.add(new Visit(entry.from(), new Member(item - 1, source)));
        }
      } else if (grammar.rule(item).kind() == kind) {
        rules.set(grammar.ruleIndex(item));
      } else {
        addCallers(visit.state(), grammar.rule(item).kind(), open);
      }
    }
    return rules;
  }

  private void addCallers(int state, int kind, ArrayDeque<Visit> open) {
    Core core = automaton.core(state);
    for (Core.Edge edge : core.edges) {
      for (int i = 0; edge.symbol >= grammar.tokenCount && i < edge.sources.length; i++) {
        int caller = edge.target.kernel[i] - 1;
        budget.spend(1);
        if (grammar.callees(caller).contains(kind)) {
          open.add(new Visit(state, new Member(caller, edge.sources[i])));
        }
      }
    }
  }

  private OptionalLong largestProduct() {
    double[] products = new double[grammar.kinds.size()];
    double largest = 1;
    for (int kind : calls.sinksFirst()) {
      int component = calls.component(kind);
      products[component] = Math.max(1, products[component]);
      for (int callee : callees.get(kind)) {
        products[component] = Math.max(products[component], products[calls.component(callee)]);
      }
      products[component] *= degree(kind);
      largest = Math.max(largest, products[component]);
    }
    return largest < Integer.MAX_VALUE ? OptionalLong.of((long) largest) : OptionalLong.empty();
  }

  private int degree(int kind) {
    Set<List<BitSet>> classes = new HashSet<>();
    for (int rule : grammar.rulesOf(kind)) {
      classes.add(commitments.get(kind).stream().filter(set -> set.get(rule)).toList());
    }
    classes.remove(List.of());
    return Math.max(1, classes.size());
  }
}
