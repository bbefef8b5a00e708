package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * The calls at which one derivation can replace another in a finished tree.
 *
 * <p>The caller of a {@link Part} reads on after it, so it never collapses, and what the part
 * leaves in a tree depends on the call alone. There are three exceptions:
 *
 * <ul>
 *   <li>The call has no field, and stands in an inlined rule that is given one.
 *   <li>The call stands in a chain, whose next operator adopts its node.
 *   <li>The callee is inlined, and may leave nodes with no tokens. At the ends of its span, those
 *       cannot be told from its neighbours.
 * </ul>
 *
 * <p>Productions share states, so a call is left out if any production that has it is an exception.
 */
public final class GraftPoints implements Predicate<Transition> {
  private final Network network;
  private final BitSet inChains = new BitSet();
  private final BitSet inheritsField = new BitSet();
  private final BitSet leavesEmptyNodes = new BitSet();

  public static GraftPoints of(ForestGrammar grammar) {
    return grammar.derived(GraftPoints.class, known -> new GraftPoints(known.network()));
  }

  private GraftPoints(Network network) {
    this.network = network;
    List<IntList> inner = new ArrayList<>();
    List<IntList> outer = new ArrayList<>();
    for (int state = 0; state < network.stateCount(); state++) {
      inner.add(sameNodeSuccessors(state));
      outer.add(new IntArrayList(0));
    }
    for (int state = 0; state < network.stateCount(); state++) {
      for (int next : inner.get(state)) {
        outer.get(next).add(state);
      }
    }
    for (Transition call : network.transitions()) {
      if (call.production() != Transition.NONE) {
        RuleAlternative written = production(call).alternative();
        if (written != null && written.isChain()) {
          mark(call.symbol(), inChains, this::targets);
        }
      } else if (call.isCall()) {
        if (call.field() != Step.NO_FIELD) {
          mark(call.symbol(), inheritsField, inner::get);
        }
        if (network.nulling().isNullable(call.symbol())) {
          mark(call.source(), leavesEmptyNodes, outer::get);
        }
      }
    }
  }

  @Override
  public boolean test(Transition call) {
    return call.source() != Network.ROOT
        && !inChains.get(call.source())
        && (call.field() != Step.NO_FIELD || !inheritsField.get(call.source()))
        && !leavesEmptyNodes.get(call.symbol());
  }

  /** The states whose children are the children of the same node as a state's own. */
  private IntList sameNodeSuccessors(int state) {
    IntList next = targets(state);
    for (Transition call : network.from(state)) {
      if (call.isCall()
          && (call.production() == Transition.NONE
              || production(call).display() == Display.INLINE)) {
        next.add(call.symbol());
      }
    }
    return next;
  }

  private IntList targets(int state) {
    IntList targets = new IntArrayList();
    for (Transition way : network.from(state)) {
      if (!way.isEnd()) {
        targets.add(way.target());
      }
    }
    return targets;
  }

  private Production production(Transition call) {
    return network.model().productions().get(call.production());
  }

  private static void mark(int from, BitSet marked, IntFunction<IntList> successors) {
    IntArrayList pending = IntArrayList.of(from);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (!marked.get(state)) {
        marked.set(state);
        pending.addAll(successors.apply(state));
      }
    }
  }
}
