package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Layout;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.text.Problems;
import dev.thicket.internal.util.Quota;
import java.util.ArrayList;
import java.util.List;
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
  private final Scanners scanners;
  private final @Nullable LayoutRoles layout;

  private Lexer(Lexicon lexicon, Problems problems) {
    this.lexicon = lexicon;
    scanners = scanners(lexicon, problems);
    Layout declared = lexicon.layout();
    layout = declared == null ? null : new LayoutRoles(declared, lexicon.types().size());
  }

  private static Scanners scanners(Lexicon lexicon, Problems problems) {
    Nfa nfa = new Nfa(lexicon, problems.limits());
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
    return (text, goesOn) -> new LazyScanner(dfa, text, goesOn);
  }

  private static Scanners scanners(Automata automata) {
    List<RestartingDfa> modes = new ArrayList<>();
    Columns columns = new Columns(automata.alphabet());
    for (Dfa dfa : automata.modes()) {
      modes.add(new RestartingDfa(dfa, automata.alphabet(), columns, automata.lexicon()));
    }
    return new Scanners() {
      @Override
      public MatchSource of(String text, boolean goesOn) {
        return new Scanner(automata, modes, text, goesOn);
      }

      @Override
      public @Nullable Overrun overrun(String text, Tokens tokens, int token) {
        return Probe.overrun(automata, text, tokens, token);
      }
    };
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
          lexicon.rules().get(e.rule).span(),
          Automata.subject(lexicon, e.rule) + " " + e.reason + Quota.LEXER_STATES.hint());
      return new Lexer(new Lexicon(lexicon.types(), List.of(), List.of()), problems);
    }
  }

  /** All tokens of a text, up to its end or the first place where no rule matches. */
  public Tokens tokenize(String text) {
    MatchSource scanner = scanners.of(text, false);
    return layout == null
        ? new TokenCollector(lexicon, text.length()).collect(scanner)
        : new LayoutStage(layout, lexicon, scanner, text, true).collect();
  }

  /** As {@link #tokenize}, but it goes on after invalid text, so the end of input is last. */
  public Tokens tokenizeAll(String text) {
    if (layout == null) {
      return new TokenCollector(lexicon, text.length()).collect(scanners.of(text, true));
    }
    LayoutStage stage = new LayoutStage(layout, lexicon, scanners.of(text, true), text, true);
    Tokens tokens = stage.collect();
    if (stage.unclosedLine() < 0) {
      return tokens;
    }
    LayoutStage again = new LayoutStage(layout, lexicon, scanners.of(text, true), text, true);
    again.distrustBracketsFrom(stage.unclosedLine());
    return again.collect();
  }

  /** How much of {@link #tokenize} would stay the same with more text. */
  public Frontier frontier(String text) {
    boolean endsInHalf =
        !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
    String whole = endsInHalf ? text.substring(0, text.length() - 1) : text;
    return scanners.of(whole, false).frontier();
  }

  /** The longer match that was under way at the token with an index, if one was given up. */
  public @Nullable Overrun overrun(String text, Tokens tokens, int token) {
    return scanners.overrun(text, tokens, token);
  }

  /** The types of {@link #tokenize}, found as they are asked for, and not kept. */
  public TokenStream stream(String text) {
    MatchSource scanner = scanners.of(text, false);
    return layout == null
        ? new TypeStream(lexicon, scanner)
        : new LayoutStage(layout, lexicon, scanner, text, false);
  }
}
