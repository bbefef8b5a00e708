package dev.thicket.internal.grammar.network;

import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the author's rule that some states of a network lie in, for a message. */
public final class EnclosingRules {
  private EnclosingRules() {}

  /**
   * The rule that has the most of some states, counting each as often as it is listed; null if none
   * has any. Equal tails of several rules are one state, which counts for each of them. This walks
   * the whole network, so it is for failures only.
   */
  public static @Nullable String commonest(Network network, IntList states) {
    int[] weights = new int[network.stateCount()];
    for (int state : states) {
      weights[state]++;
    }
    Map<String, BitSet> statesOfRule = new LinkedHashMap<>();
    for (Transition call : network.transitions()) {
      RuleAlternative alternative =
          call.production() == Transition.NONE
              ? null
              : network.model().productions().get(call.production()).alternative();
      if (alternative != null) {
        BitSet own = statesOfRule.computeIfAbsent(alternative.rule(), rule -> new BitSet());
        own.set(call.source());
        addReachable(network, call.symbol(), own);
      }
    }
    String best = null;
    long bestWeight = 0;
    for (Map.Entry<String, BitSet> rule : statesOfRule.entrySet()) {
      long weight = rule.getValue().stream().mapToLong(state -> weights[state]).sum();
      if (weight > bestWeight) {
        best = rule.getKey();
        bestWeight = weight;
      }
    }
    return best;
  }

  /** Adds the states of a production, without entering the rules that it calls. */
  private static void addReachable(Network network, int start, BitSet states) {
    IntArrayList pending = IntArrayList.of(start);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (!states.get(state)) {
        states.set(state);
        for (Transition transition : network.from(state)) {
          if (!transition.isEnd()) {
            pending.add(transition.target());
          }
        }
      }
    }
  }
}
