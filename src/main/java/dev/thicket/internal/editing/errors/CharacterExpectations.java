package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.CharacterNames;
import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.reader.regex.CodePointSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Says which characters a {@linkplain CharacterTokens character-level} grammar expected, as in
 * {@code DIGIT, newline, '.' or end of input}. A rule that can begin at the place stands for its
 * first characters, and is named as the grammar spells it, so that a reader can look it up.
 */
final class CharacterExpectations {
  private static final int MAX_ITEMS = 10;

  /** A rule that would stand for fewer characters than this is not named. */
  private static final int GROUP = 2;

  private final Network network;
  private final Lexicon lexicon;

  /**
   * By type: the number of its code points, where all beyond ASCII in one range count as a group.
   */
  private final int[] weights;

  CharacterExpectations(Network network) {
    this.network = network;
    lexicon = network.model().lexicon();
    weights = new int[lexicon.types().size()];
    for (int type = CharacterTokens.FIRST_CLASS; type < weights.length; type++) {
      IntList ranges = CharacterTokens.members(lexicon, type).ranges();
      for (int i = 0; i < ranges.size(); i += 2) {
        int length = ranges.getInt(i + 1) - ranges.getInt(i);
        weights[type] += ranges.getInt(i) < 0x80 ? Math.min(length, 0x80) : Math.min(length, GROUP);
      }
    }
  }

  /**
   * A phrase for one type or more.
   *
   * @param states the states that could have read them
   */
  String describe(IntList expected, IntList states) {
    BitSet left = new BitSet();
    expected.forEach(left::set);
    IntList rules = rulesThatBegin(states);
    List<String> items = new ArrayList<>();
    for (int rule = widest(rules, left); rule >= 0; rule = widest(rules, left)) {
      int production = network.from(rule).get(0).production();
      items.add(
          Objects.requireNonNull(network.model().productions().get(production).alternative())
              .rule());
      left.andNot(network.first().of(rule));
    }
    CodePointSet rest = CodePointSet.NONE;
    for (int type : expected) {
      if (left.get(type) && type != Lexicon.END) {
        rest = rest.union(CodePointSet.of(CharacterTokens.members(lexicon, type)));
      }
    }
    items.addAll(CharacterNames.of(rest.toPattern().ranges()));
    if (items.size() > MAX_ITEMS) {
      int more = items.size() - (MAX_ITEMS - 1);
      items.subList(MAX_ITEMS - 1, items.size()).clear();
      items.add("one of " + more + " more");
    }
    if (left.get(Lexicon.END)) {
      items.add(lexicon.types().get(Lexicon.END).name());
    }
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " or " + last;
  }

  /**
   * The states of the rules that can be called before a character is read, outer rules first. The
   * start rule is left out at the start, where it would stand for everything and say nothing.
   */
  private IntList rulesThatBegin(IntList states) {
    Numbering<Integer> reached = new Numbering<>();
    states.forEach(reached::numberOf);
    IntList rules = new IntArrayList();
    for (int i = 0; i < reached.values.size(); i++) {
      int state = reached.values.get(i);
      if (network.isNonterminal(state)
          && !(state == network.start() && states.contains(Network.ROOT))) {
        rules.add(state);
      }
      for (Transition call : network.from(state)) {
        if (call.isCall()) {
          reached.numberOf(call.symbol());
          if (network.nulling().isNullable(call.symbol())) {
            reached.numberOf(call.target());
          }
        }
      }
    }
    return rules;
  }

  /**
   * The rule that begins with the most of some characters, or -1. Of equals it is the innermost,
   * which is {@code DIGIT} and not one of the many rules that begin with a digit.
   */
  private int widest(IntList rules, BitSet left) {
    int best = -1;
    int most = GROUP;
    for (int rule : rules) {
      int weight =
          network.first().of(rule).stream().filter(left::get).map(type -> weights[type]).sum();
      if (weight >= most) {
        best = rule;
        most = weight;
      }
    }
    return best;
  }
}
