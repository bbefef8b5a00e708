package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The rules that can begin at a place, under the names that a message should give them. */
final class Predictions {
  /**
   * A rule that a message may name.
   *
   * @param phrase what it is called, with its article
   * @param length the number of words in a phrase that was made from its name, with one more for a
   *     plural; otherwise 0
   * @param first the tokens with which it begins
   */
  record Prediction(int state, String phrase, int length, BitSet first) {
    boolean isDescribed() {
      return length == 0;
    }
  }

  /** After one of these, the last words of a name are not what the whole is a kind of. */
  private static final Set<String> LINKS = Set.of("and", "by", "from", "in", "of", "or", "to");

  private final Network network;
  private final NullDerivations nulling;
  private final FirstSets first;

  /** The rules that have a noun phrase in their name: the phrase by state, and the reverse. */
  private final Map<Integer, List<String>> names = new HashMap<>();

  private final Map<List<String>, IntList> states = new HashMap<>();
  private final Map<Integer, Prediction> predictions = new HashMap<>();

  Predictions(Network network, Wording wording) {
    this.network = network;
    nulling = network.nulling();
    first = network.first();
    for (int state = 0; state < network.stateCount(); state++) {
      RuleAlternative written = network.isNonterminal(state) ? firstOf(state).alternative() : null;
      if (written == null || extendsOperand(state)) {
        continue;
      }
      String described = wording.described(written.rule());
      List<String> words = EnglishNames.nounPhrase(written.rule());
      if (described != null && !described.isEmpty()) {
        predictions.put(state, new Prediction(state, described, 0, first.of(state)));
      } else if (described == null && !words.isEmpty() && !isWholeInput(state)) {
        names.put(state, words);
        states.computeIfAbsent(words, name -> new IntArrayList()).add(state);
      }
    }
    Map<List<String>, BitSet> cornersOfName = new HashMap<>();
    names.forEach(
        (state, own) -> {
          List<String> words = generalName(state, own, cornersOfName);
          String phrase = EnglishNames.any(words);
          boolean isPlural = EnglishNames.withoutArticle(phrase).equals(phrase);
          int length = words.size() + (isPlural ? 1 : 0);
          predictions.put(state, new Prediction(state, phrase, length, first.of(state)));
        });
  }

  private Production firstOf(int nonterminal) {
    return network.model().productions().get(network.from(nonterminal).get(0).production());
  }

  /** Whether a state reads the operators of an ANTLR chain, which carry the name of its rule. */
  private boolean extendsOperand(int state) {
    return network.isNonterminal(state) && firstOf(state).display() == Display.EXTEND;
  }

  /** A start rule that no rule calls is named for the format or the file, as {@code toml} is. */
  private boolean isWholeInput(int state) {
    return state == network.start() && network.callsOf(state).size() == 1;
  }

  /** The rules that some states can begin with, the start rule last. */
  List<Prediction> at(IntList current) {
    List<Prediction> found = new ArrayList<>();
    leftCorners(current).stream()
        .filter(predictions::containsKey)
        .forEach(state -> found.add(predictions.get(state)));
    Collections.reverse(found);
    return found;
  }

  /** Whether one rule can begin with another, and that one not with it. */
  boolean encloses(Prediction outer, Prediction inner) {
    return leftCorners(IntList.of(outer.state())).get(inner.state())
        && !leftCorners(IntList.of(inner.state())).get(outer.state());
  }

  /** The tokens that some states can begin with outside all rules that are called as one is. */
  BitSet firstAround(Prediction avoided, IntList current) {
    BitSet types = new BitSet();
    IntPredicate isOther =
        state ->
            !predictions.containsKey(state)
                || !predictions.get(state).phrase().equals(avoided.phrase());
    leftCorners(current, isOther).stream()
        .mapToObj(network::from)
        .flatMap(List::stream)
        .filter(Transition::isShift)
        .forEach(shift -> types.set(shift.symbol()));
    return types;
  }

  /**
   * The tokens that go on from an operand to a larger match: those after the first call of a
   * left-recursive rule, and those between an alternative's first rule and the same rule again.
   */
  BitSet infixes() {
    BitSet types = new BitSet();
    for (int state = 0; state < network.stateCount(); state++) {
      if (extendsOperand(state)) {
        types.or(first.of(state));
      } else if (network.isNonterminal(state)) {
        for (Transition call : network.callsOf(state)) {
          addInfixesAfter(call, types);
        }
      }
    }
    return types;
  }

  private void addInfixesAfter(Transition call, BitSet types) {
    boolean isLeftRecursive = network.corners().beginnings.together(call.symbol(), call.source());
    if (isLeftRecursive || beginsAlternative(call.source())) {
      for (Transition next : network.from(call.target())) {
        if (isLeftRecursive || leadsTo(next, call.symbol())) {
          addInfixes(call.symbol(), next, types);
        }
      }
    }
  }

  private boolean beginsAlternative(int state) {
    for (Transition call : network.callsOf(state)) {
      if (network.isNonterminal(call.source())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a nonterminal is called right after a transition. */
  private boolean leadsTo(Transition way, int nonterminal) {
    for (Transition next : way.isEnd() ? List.<Transition>of() : network.from(way.target())) {
      if (next.isCall() && next.symbol() == nonterminal) {
        return true;
      }
    }
    return false;
  }

  /** Adds the token after a left operand, or those of a rule of operators. */
  private void addInfixes(int operand, Transition next, BitSet types) {
    if (next.isShift()) {
      types.set(next.symbol());
    } else if (next.isCall()
        && network.shortest().length(next.symbol()) == 1
        && !first.of(next.symbol()).intersects(first.of(operand))
        && !nulling.isNullable(next.target())) {
      types.or(first.of(next.symbol()));
    }
  }

  /** The first token of each shortest input of a state: {@code 'end'} in {@code 'a'? 'end'}. */
  BitSet firstOfShortest(int root) {
    ShortestInputs inputs = network.shortest();
    BitSet types = new BitSet();
    BitSet seen = new BitSet();
    IntArrayList pending = IntArrayList.of(root);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (seen.get(state) || nulling.isNullable(state)) {
        continue;
      }
      seen.set(state);
      for (Transition way : network.from(state)) {
        int own = way.isShift() ? 1 : inputs.length(way.symbol());
        boolean isShortest = own + inputs.length(way.target()) == inputs.length(state);
        if (isShortest && way.isShift()) {
          types.set(way.symbol());
        } else if (isShortest) {
          pending.push(own == 0 ? way.target() : way.symbol());
        }
      }
    }
    return types;
  }

  /**
   * The last words of a rule's name, if they name a rule that can begin with this one or that this
   * one can begin with: a {@code unaryExpression} is an {@code expression}. A {@code listOfValues}
   * is no {@code values}, and a {@code nameOrNumber} no {@code number}.
   */
  private List<String> generalName(
      int state, List<String> words, Map<List<String>, BitSet> cornersOfName) {
    for (int from = words.size() - 1; from > 0; from--) {
      List<String> suffix = words.subList(from, words.size());
      IntList namesakes = states.get(suffix);
      if (namesakes != null
          && !LINKS.contains(words.get(from - 1))
          && (cornersOfName.computeIfAbsent(suffix, name -> leftCorners(namesakes)).get(state)
              || namesakes.intStream().anyMatch(leftCorners(IntList.of(state))::get))) {
        return suffix;
      }
    }
    return words;
  }

  /** The states that these can call before they read a token, themselves included. */
  private BitSet leftCorners(IntList roots) {
    return leftCorners(roots, state -> true);
  }

  private BitSet leftCorners(IntList roots, IntPredicate mayEnter) {
    BitSet leftCorners = new BitSet();
    IntArrayList pending = new IntArrayList(roots);
    while (!pending.isEmpty()) {
      int state = pending.popInt();
      if (!leftCorners.get(state) && mayEnter.test(state)) {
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
