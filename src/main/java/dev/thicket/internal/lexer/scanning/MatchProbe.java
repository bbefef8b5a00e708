package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one mode's automaton from an offset as far as it goes, to ask what might have matched. */
public final class MatchProbe {
  private final Lexicon lexicon;
  private final Dfa dfa;

  /** The last state before the dead one, and the offset at which it was reached. */
  private int state;

  private int end;

  private MatchProbe(ModeAutomata automata, int mode, String text, int start) {
    lexicon = automata.lexicon();
    dfa = automata.modes().get(mode);
    state = dfa.start;
    end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      int next = dfa.step(state, automata.alphabet().classOf(c));
      if (next == Dfa.DEAD) {
        break;
      }
      state = next;
      end += Character.charCount(c);
    }
  }

  /**
   * The longer match that began with a token and was given up, if any. Tokens do not record their
   * mode, so this asks the first mode that has a rule for the token's type.
   */
  public static @Nullable IncompleteMatch overrun(
      ModeAutomata automata, String text, int type, int start) {
    int mode = firstMode(automata.lexicon(), type);
    if (mode < 0) {
      return null;
    }
    MatchProbe probe = new MatchProbe(automata, mode, text, start);
    boolean isUnderWay = probe.end > start && probe.dfa.rules[probe.state] == Dfa.NO_RULE;
    return isUnderWay ? new IncompleteMatch(probe.reachableRules().get(0), probe.end) : null;
  }

  /** The same on an automaton that is built on demand, and has no guards or actions. */
  public static @Nullable IncompleteMatch overrun(LazyDfa dfa, String text, int type, int start) {
    int mode = firstMode(dfa.lexicon, type);
    if (mode < 0) {
      return null;
    }
    ModeStack modes = new ModeStack();
    modes.apply(new TokenRule.ModeChange(TokenRule.Operation.SET, mode), start, start);
    RuleMatcher matcher = new RuleMatcher(dfa, text);
    matcher.beginToken(start, modes, TokenType.NONE);
    matcher.longest(null, start);
    if (matcher.stop == start || matcher.stopped.winner != null) {
      return null;
    }
    // A name that lacks only the bracket that it looks ahead for is not unterminated.
    int last = text.codePointBefore(matcher.stop);
    List<Configuration> live = matcher.stopped.configurations;
    return live.stream().anyMatch(configuration -> dfa.lacksOnlyTest(configuration, last))
        ? null
        : new IncompleteMatch(dfa.lexicon.rules().get(live.get(0).rule()), matcher.stop);
  }

  /** The first mode with a rule for a type, or for any type if it is invalid; or -1. */
  private static int firstMode(Lexicon lexicon, int type) {
    BitSet modes = new BitSet();
    for (TokenRule rule : lexicon.rules()) {
      if (type == Lexicon.INVALID || rule.type() == type) {
        if (rule.modes().contains(0)) {
          return 0;
        }
        rule.modes().forEach(modes::set);
      }
    }
    return modes.nextSetBit(0);
  }

  /** The rules that match with some more text or none, the nearest first. */
  private List<TokenRule> reachableRules() {
    List<TokenRule> rules = new ArrayList<>();
    BitSet seen = new BitSet();
    seen.set(Dfa.DEAD);
    seen.set(state);
    IntArrayList queue = IntArrayList.of(state);
    for (int i = 0; i < queue.size(); i++) {
      int from = queue.getInt(i);
      if (dfa.rules[from] != Dfa.NO_RULE) {
        rules.add(lexicon.rules().get(dfa.rules[from]));
      }
      for (int c = 0; c < dfa.classes; c++) {
        int next = dfa.step(from, c);
        if (!seen.get(next)) {
          seen.set(next);
          queue.add(next);
        }
      }
    }
    return rules;
  }
}
