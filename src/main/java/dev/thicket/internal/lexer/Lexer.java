package dev.thicket.internal.lexer;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.AutomatonTooLarge;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.DfaColumns;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.Nfa;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.layout.LayoutStage;
import dev.thicket.internal.lexer.scanning.DfaScanner;
import dev.thicket.internal.lexer.scanning.LazyScanner;
import dev.thicket.internal.lexer.scanning.MatchProbe;
import dev.thicket.internal.lexer.scanning.MatchSource;
import dev.thicket.internal.lexer.scanning.ScannerFactory;
import dev.thicket.internal.lexer.scanning.TokenCollector;
import dev.thicket.internal.lexer.scanning.TypeStream;
import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import dev.thicket.internal.lexer.tokens.StableBoundary;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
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
  private final ScannerFactory scanners;
  private final @Nullable LayoutRoles layout;

  private Lexer(Lexicon lexicon, Problems problems) {
    this.lexicon = lexicon;
    scanners = scanners(lexicon, problems);
    Layout declared = lexicon.layout();
    layout = declared == null ? null : new LayoutRoles(declared, lexicon.types().size());
  }

  private static ScannerFactory scanners(Lexicon lexicon, Problems problems) {
    Nfa nfa = new Nfa(lexicon, problems.limits());
    try {
      if (!LazyDfa.isNeeded(lexicon, nfa)) {
        return scanners(ModeAutomata.of(lexicon, nfa, problems));
      }
    } catch (AutomatonTooLarge e) {
      if (!lexicon.followsAntlr()) {
        throw e;
      }
    }
    LazyDfa dfa = new LazyDfa(lexicon, nfa);
    return (text, continuesAfterInvalid) -> new LazyScanner(dfa, text, continuesAfterInvalid);
  }

  private static ScannerFactory scanners(ModeAutomata automata) {
    List<RestartingDfa> modes = new ArrayList<>();
    DfaColumns columns = new DfaColumns(automata.alphabet());
    for (Dfa dfa : automata.modes()) {
      modes.add(new RestartingDfa(dfa, automata.alphabet(), columns, automata.lexicon()));
    }
    return new ScannerFactory() {
      @Override
      public MatchSource of(String text, boolean continuesAfterInvalid) {
        return new DfaScanner(automata, modes, text, continuesAfterInvalid);
      }

      @Override
      public @Nullable IncompleteMatch overrun(String text, Tokens tokens, int token) {
        return MatchProbe.overrun(automata, text, tokens, token);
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
    } catch (AutomatonTooLarge e) {
      problems.error(
          lexicon.rules().get(e.rule).span(),
          ModeAutomata.subject(lexicon, e.rule) + " " + e.reason + Quota.LEXER_STATES.hint());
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
  public StableBoundary frontier(String text) {
    boolean endsInHalf =
        !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
    String whole = endsInHalf ? text.substring(0, text.length() - 1) : text;
    return scanners.of(whole, false).frontier();
  }

  /** The longer match that was under way at the token with an index, if one was given up. */
  public @Nullable IncompleteMatch overrun(String text, Tokens tokens, int token) {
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
