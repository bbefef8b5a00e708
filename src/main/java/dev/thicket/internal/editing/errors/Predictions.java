package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules that can begin at a place, under the names that a message should give them. */
final class Predictions {
  /** A rule's name as words, and the tokens with which it begins. */
  record Prediction(List<String> words, BitSet first) {}

  private final Network network;
  private final NullDerivations nulling;
  private final FirstSets first;

  /** The states of the rules that have a name in words, by state and by name. */
  private final Map<Integer, List<String>> names = new HashMap<>();

  private final Map<List<String>, IntList> states = new HashMap<>();

  Predictions(Network network) {
    this.network = network;
    nulling = network.nulling();
    first = network.first();
    for (int state = 0; state < network.stateCount(); state++) {
      if (network.isNonterminal(state)) {
        int production = network.from(state).get(0).production();
        RuleAlternative written = network.model().productions().get(production).alternative();
        List<String> words = written == null ? List.of() : EnglishNames.words(written.rule());
        if (String.join("", words).matches("\\p{L}[\\p{L}\\d]{2,}")) {
          names.put(state, words);
          states.computeIfAbsent(words, name -> new IntArrayList()).add(state);
        }
      }
    }
    names.replaceAll(this::generalName);
  }

  /** The rules that some states can begin with, the start rule last. */
  List<Prediction> at(IntList current) {
    List<Prediction> found = new ArrayList<>();
    leftCorners(current).stream()
        .filter(names::containsKey)
        .forEach(
            state ->
                found.add(new Prediction(names.getOrDefault(state, List.of()), first.of(state))));
    Collections.reverse(found);
    return found;
  }

  /** The tokens that go on from a complete left-recursive rule to a larger match of it. */
  BitSet infixes() {
    BitSet types = new BitSet();
    for (int rule : names.keySet()) {
      BitSet leftCorners = leftCorners(IntList.of(rule));
      for (Transition call : network.callsOf(rule)) {
        if (leftCorners.get(call.source())) {
          network.from(call.target()).stream()
              .filter(Transition::isShift)
              .forEach(shift -> types.set(shift.symbol()));
        }
      }
    }
    return types;
  }

  /**
   * The last words of a rule's name, if they name a rule that can begin with this one or that this
   * one can begin with: a {@code unaryExpression} is an {@code expression}.
   */
  private List<String> generalName(int state, List<String> words) {
    for (int from = words.size() - 1; from > 0; from--) {
      List<String> suffix = words.subList(from, words.size());
      IntList namesakes = states.get(suffix);
      if (namesakes != null
          && (leftCorners(namesakes).get(state)
              || namesakes.intStream().anyMatch(leftCorners(IntList.of(state))::get))) {
        return suffix;
      }
    }
    return words;
  }

  /** The states that these can call before they read a token, themselves included. */
  private BitSet leftCorners(IntList roots) {
    BitSet leftCorners = new BitSet();
    IntArrayList pending = new IntArrayList(roots);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (!leftCorners.get(state)) {
        leftCorners.set(state);
        for (Transition call : network.from(state)) {
          if (call.isCall()) {
            pending.push(call.symbol());
            if (nulling.isNullable(call.symbol())) {
              pending.push(call.target());
            }
          }
        }
      }
    }
    return leftCorners;
  }
}
