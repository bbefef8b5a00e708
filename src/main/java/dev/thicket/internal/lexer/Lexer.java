package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Layout;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.text.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens: the longest match wins, and of those the earliest rule. The empty text is
 * never a token. Time is linear in the text. A lexer is immutable, and safe to share.
 *
 * <p>A lexicon with ANTLR's additions (recursion, code, {@code EOF}, {@code more}, empty tokens
 * that change the mode) runs on a {@link LazyDfa} instead, which is slower and may back up without
 * bound.
 */
public final class Lexer {
  private final Lexicon lexicon;
  private final Function<String, MatchSource> scanners;
  private final @Nullable LayoutRoles layout;

  private Lexer(Lexicon lexicon, Problems problems) {
    this.lexicon = lexicon;
    scanners = scanners(lexicon, problems);
    Layout declared = lexicon.layout();
    layout = declared == null ? null : new LayoutRoles(declared, lexicon.types().size());
  }

  private static Function<String, MatchSource> scanners(Lexicon lexicon, Problems problems) {
    Nfa nfa = new Nfa(lexicon);
    try {
      if (!LazyDfa.isNeeded(lexicon, nfa)) {
        return scanners(Automata.of(lexicon, nfa, problems));
      }
    } catch (TooLarge e) {
      if (!lexicon.followsAntlr()) {
        throw e;
      }
    }
    LazyDfa dfa = new LazyDfa(lexicon, nfa);
    return text -> new LazyScanner(dfa, text);
  }

  private static Function<String, MatchSource> scanners(Automata automata) {
    List<RestartingDfa> modes = new ArrayList<>();
    for (Dfa dfa : automata.modes()) {
      modes.add(new RestartingDfa(dfa, automata.alphabet(), automata.lexicon()));
    }
    return text -> new Scanner(automata, modes, text);
  }

  /**
   * Builds the minimal automaton of each mode, and warns of rules that can never win. If the
   * automata would be too large, it reports an error, and the result matches nothing.
   */
  public static Lexer compile(Lexicon lexicon, Problems problems) {
    try {
      return new Lexer(lexicon, problems);
    } catch (TooLarge e) {
      problems.error(
          lexicon.rules().get(e.rule).span(), Automata.subject(lexicon, e.rule) + " " + e.reason);
      return new Lexer(new Lexicon(lexicon.types(), List.of(), List.of()), problems);
    }
  }

  /** All tokens of a text, up to its end or the first place where no rule matches. */
  public Tokens tokenize(String text) {
    MatchSource scanner = scanners.apply(text);
    return layout == null
        ? new TokenCollector(lexicon, text.length()).collect(scanner)
        : new LayoutStage(layout, lexicon, scanner, text, true).collect();
  }

  /** The types of {@link #tokenize}, found as they are asked for, and not kept. */
  public TokenStream stream(String text) {
    MatchSource scanner = scanners.apply(text);
    return layout == null
        ? new TypeStream(lexicon, scanner)
        : new LayoutStage(layout, lexicon, scanner, text, false);
  }
}
