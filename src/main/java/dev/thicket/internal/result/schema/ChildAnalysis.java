package dev.thicket.internal.result.schema;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.ChildTally.Heading;
import dev.thicket.internal.result.schema.ChildTally.Origin;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Works out the children that each production's node can have in a displayed tree. It is a
 * data-flow analysis: hidden rules hand their children to their callers, so what each nonterminal
 * leaves in its parent is the least fixed point of its productions' automata.
 */
final class ChildAnalysis {
  private final Model model;
  private final NodeKinds kinds;
  private final BitSet marked;

  /** Whether adjacent tokens are one child, of the type {@link CharacterTokens#TEXT}. */
  private final boolean mergesTokens;

  /** What each nonterminal leaves in its parent. */
  private final ChildSequences[] yields;

  /** The nonterminals that always leave exactly one child. */
  private final BitSet singles = new BitSet();

  /** The nonterminals that call each nonterminal. */
  private final BitSet[] callers;

  /** Analyzes a model, and counts the children of some kinds under {@link ChildTally#MARKED}. */
  ChildAnalysis(Model model, NodeKinds kinds, BitSet marked) {
    this.model = model;
    this.kinds = kinds;
    this.marked = marked;
    mergesTokens = CharacterTokens.isCharacterLevel(model.lexicon());
    int count = model.nonterminals().size();
    yields = new ChildSequences[count];
    Arrays.fill(yields, ChildSequences.IMPOSSIBLE);
    callers = new BitSet[count];
    Arrays.setAll(callers, nonterminal -> new BitSet());
    for (int caller = 0; caller < count; caller++) {
      for (int production : productionsOf(caller)) {
        for (Step call : calls(production)) {
          callers[call.symbol()].set(caller);
        }
      }
    }
    singles.set(0, count);
    solve(this::updateSingle);
    solve(this::updateYield);
  }

  ChildSequences yieldOf(int nonterminal) {
    return yields[nonterminal];
  }

  boolean isSingle(int nonterminal) {
    return singles.get(nonterminal);
  }

  /** The children of the nodes that a production makes. */
  ChildSequences childrenOf(int production) {
    return switch (model.productions().get(production).display()) {
      case NODE -> withTextMerged(run(production));
      case COLLAPSE -> run(production).withoutSingles();
      case EXTEND -> leftOperand(production).then(run(production));
      case INLINE, TOKEN -> ChildSequences.IMPOSSIBLE;
    };
  }

  /** A node that has nothing but characters has at most one child. */
  private ChildSequences withTextMerged(ChildSequences children) {
    BitSet found = children.kinds();
    return mergesTokens && found.cardinality() == 1 && found.get(CharacterTokens.TEXT)
        ? child(CharacterTokens.TEXT)
            .or(children.mayBeEmpty() ? ChildSequences.EMPTY : ChildSequences.IMPOSSIBLE)
        : children;
  }

  /** Updates each nonterminal, and again whenever the update of one that it calls says true. */
  private void solve(IntPredicate update) {
    BitSet pending = new BitSet();
    pending.set(0, yields.length);
    while (!pending.isEmpty()) {
      Interrupts.check();
      int nonterminal = pending.length() - 1; // Callees tend to come after their callers.
      pending.clear(nonterminal);
      if (update.test(nonterminal)) {
        pending.or(callers[nonterminal]);
      }
    }
  }

  private boolean updateSingle(int nonterminal) {
    boolean changes =
        singles.get(nonterminal)
            && !productionsOf(nonterminal).intStream().allMatch(this::leavesOne);
    if (changes) {
      singles.clear(nonterminal);
    }
    return changes;
  }

  private boolean leavesOne(int index) {
    Production production = model.productions().get(index);
    if (production.display() != Display.INLINE || kinds.ofProduction(index) == NodeKinds.NONE) {
      return true;
    }
    for (Step step : production.states().get(0)) {
      if (step.kind() == Step.Kind.END
          || (step.kind() == Step.Kind.CALL ? !singles.get(step.symbol()) : mergesTokens)
          || !production.states().get(step.target()).equals(List.of(Step.END))) {
        return false;
      }
    }
    return true;
  }

  private boolean updateYield(int nonterminal) {
    ChildSequences old = yields[nonterminal];
    for (int production : productionsOf(nonterminal)) {
      yields[nonterminal] = yields[nonterminal].or(yieldOfProduction(production));
    }
    return !yields[nonterminal].equals(old);
  }

  private ChildSequences yieldOfProduction(int production) {
    int kind = kinds.ofProduction(production);
    if (kind == NodeKinds.NONE) {
      // An ANTLR chain leaves the node of its last operator, or else that of its operand.
      ChildSequences any = ChildSequences.IMPOSSIBLE;
      for (Step call : calls(production)) {
        any = any.or(yields[call.symbol()]);
      }
      return any;
    }
    return switch (model.productions().get(production).display()) {
      case NODE, EXTEND, TOKEN -> child(kind);
      case INLINE -> run(production);
      case COLLAPSE -> {
        ChildSequences body = run(production);
        ChildSequences only = ChildSequences.single(body.one());
        yield body.withoutSingles().tally() == null ? only : only.or(child(kind));
      }
    };
  }

  /** The node before an operator of an ANTLR chain, which the operator takes as its first child. */
  private ChildSequences leftOperand(int operator) {
    ChildSequences left = ChildSequences.IMPOSSIBLE;
    for (int chain = 0; chain < model.productions().size(); chain++) {
      if (kinds.ofProduction(chain) == NodeKinds.NONE) {
        for (Step call : calls(chain)) {
          if (productionsOf(call.symbol()).contains(operator)) {
            left = left.or(inField(yieldOfProduction(chain), call));
            break;
          }
        }
      }
    }
    return left;
  }

  /** The children along all paths through a production's automaton. */
  private ChildSequences run(int production) {
    List<List<Step>> states = model.productions().get(production).states();
    ChildSequences[] before = new ChildSequences[states.size()];
    Arrays.fill(before, ChildSequences.IMPOSSIBLE);
    before[0] = ChildSequences.EMPTY;
    ChildSequences result = ChildSequences.IMPOSSIBLE;
    BitSet pending = new BitSet();
    pending.set(0);
    for (int state = 0; state >= 0; state = pending.nextSetBit(0)) {
      Interrupts.check();
      pending.clear(state);
      Map<Integer, ChildSequences> byTarget = new LinkedHashMap<>();
      for (Step step : states.get(state)) {
        if (step.kind() == Step.Kind.END) {
          result = result.or(before[state]);
        } else {
          byTarget.merge(step.target(), inField(read(step), step), ChildSequences::or);
        }
      }
      for (Map.Entry<Integer, ChildSequences> edge : byTarget.entrySet()) {
        int target = edge.getKey();
        ChildSequences after = before[target].or(before[state].then(edge.getValue()));
        if (!after.equals(before[target])) {
          before[target] = after;
          pending.set(target);
        }
      }
    }
    return result;
  }

  /** A child with no field goes by the name that its parent's alternative has for it. */
  private ChildSequences read(Step step) {
    if (step.kind() == Step.Kind.SHIFT) {
      return child(mergesTokens ? CharacterTokens.TEXT : step.shownAs());
    }
    ChildSequences left = yields[step.symbol()];
    int first = productionsOf(step.symbol()).getInt(0);
    boolean isSplitToken = model.productions().get(first).display() == Display.TOKEN;
    if (left.one() == null || !singles.get(step.symbol()) || isSplitToken) {
      return left;
    }
    Heading rule = new Heading(Origin.SYMBOL, model.nonterminals().get(step.symbol()).name());
    return ChildSequences.single(left.one().withUnnamedAs(rule));
  }

  private ChildSequences inField(ChildSequences children, Step step) {
    return step.field() == Step.NO_FIELD
        ? children
        : children.inField(model.fields().get(step.field()));
  }

  private ChildSequences child(int kind) {
    BitSet only = new BitSet();
    only.set(kind);
    Heading key =
        new Heading(kinds.tokens().isFixed(kind) ? Origin.FIXED : Origin.SYMBOL, kinds.name(kind));
    return ChildSequences.single(
        ChildTally.of(key, only, marked.get(kind) ? Occurrence.once(only) : Occurrence.NEVER));
  }

  private IntList productionsOf(int nonterminal) {
    return model.nonterminals().get(nonterminal).productions();
  }

  private List<Step> calls(int production) {
    return model.productions().get(production).states().stream()
        .flatMap(List::stream)
        .filter(step -> step.kind() == Step.Kind.CALL)
        .toList();
  }
}
