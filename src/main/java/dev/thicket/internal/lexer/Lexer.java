package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Layout;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.text.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens: the longest match wins, and of those the earliest rule. The empty text is
 * never a token. Time is linear in the text. A lexer is immutable, and safe to share.
 */
public final class Lexer {
  private final Automata automata;
  private final List<RestartingDfa> modes = new ArrayList<>();
  private final @Nullable LayoutRoles layout;

  private Lexer(Automata automata) {
    this.automata = automata;
    Lexicon lexicon = automata.lexicon();
    Layout declared = lexicon.layout();
    layout = declared == null ? null : new LayoutRoles(declared, lexicon.types().size());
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
    Scanner scanner = new Scanner(automata, modes, text);
    return layout == null
        ? new TokenCollector(automata.lexicon(), text.length()).collect(scanner)
        : new LayoutStage(layout, automata.lexicon(), scanner, text, true).collect();
  }

  /** The types of {@link #tokenize}, found as they are asked for, and not kept. */
  public TokenStream stream(String text) {
    Scanner scanner = new Scanner(automata, modes, text);
    return layout == null
        ? new TypeStream(automata.lexicon(), scanner)
        : new LayoutStage(layout, automata.lexicon(), scanner, text, false);
  }
}
