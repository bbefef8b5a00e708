package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.text.Problems;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into tokens: the longest match wins, and of those the earliest rule. The empty text is
 * never a token. Time is linear in the text. A lexer is immutable, and safe to share.
 */
public final class Lexer {
  private final Automata automata;
  private final List<RestartingDfa> modes = new ArrayList<>();

  private Lexer(Automata automata) {
    this.automata = automata;
    for (Dfa dfa : automata.modes()) {
      modes.add(new RestartingDfa(dfa, automata.alphabet(), automata.lexicon()));
    }
  }

  /**
   * Builds the minimal automaton of each mode, and warns of rules that can never win. If the
   * automata would be too large, it reports an error, and the result matches nothing.
   */
  public static Lexer compile(Lexicon lexicon, Problems problems) {
    return new Lexer(Automata.of(lexicon, problems));
  }

  /** All tokens of a text, up to its end or the first place where no rule matches. */
  public Tokens tokenize(String text) {
    return new TokenCollector(automata.lexicon(), text.length())
        .collect(new Scanner(automata, modes, text));
  }

  /** The types of {@link #tokenize}, found as they are asked for, and not kept. */
  public TokenStream stream(String text) {
    return new TypeStream(automata.lexicon(), new Scanner(automata, modes, text));
  }
}
