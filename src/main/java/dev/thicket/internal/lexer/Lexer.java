package dev.thicket.internal.lexer;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.Pattern;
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
import dev.thicket.internal.lexer.scanning.MixedScanner;
import dev.thicket.internal.lexer.scanning.ScannerFactory;
import dev.thicket.internal.lexer.scanning.TokenCollector;
import dev.thicket.internal.lexer.scanning.TypeStream;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import dev.thicket.internal.lexer.stepwise.GuidedScan;
import dev.thicket.internal.lexer.stepwise.RuleChoice;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import dev.thicket.internal.lexer.tokens.IncompleteMatch;
import dev.thicket.internal.lexer.tokens.ParserState;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens: the longest match wins, and of those the earliest rule. The empty text is
 * never a token. Time is linear in the text. A lexer is safe to share between threads.
 *
 * <p>A match that is not regular (recursion, a test of the text, or ANTLR's code, {@code EOF},
 * {@code more} and empty tokens) is found by a {@link LazyDfa}, which is slower, and where it
 * cannot be linear is held to the limit on work. So is every match, if a callback sees each token
 * or the automata are too large.
 *
 * <p>A lexer that is {@linkplain #guidedBy guided} by a parser lexes contextually instead.
 */
public final class Lexer {
  private final Lexicon lexicon;
  private final ScannerFactory scanners;
  private final @Nullable ModeAutomata automata;
  private final @Nullable LayoutRoles layout;

  private final @Nullable TokenRefiner refiner;
  private final Lazy<RuleChoice> choice;

  /**
   * Gives the parsers that a text may be for, before any token; null if tokens are the longest
   * matches.
   */
  private final @Nullable Supplier<List<? extends ParserState>> guide;

  /** The last translation that {@link #overrun} needed, since recovery asks again at each error. */
  private volatile WeakReference<Translated> lastTranslated = new WeakReference<>(null);

  private record Translated(String given, @Nullable UnicodeEscapes escapes) {}

  private Lexer(
      Lexer plain,
      @Nullable TokenRefiner refiner,
      @Nullable Supplier<List<? extends ParserState>> guide) {
    lexicon = plain.lexicon;
    scanners = plain.scanners;
    automata = plain.automata;
    layout = plain.layout;
    choice = plain.choice;
    this.refiner = refiner;
    this.guide = guide;
  }

  private Lexer(Lexicon lexicon, Problems problems) {
    refiner = null;
    guide = null;
    this.lexicon = lexicon;
    Nfa nfa = new Nfa(lexicon, problems.limits());
    automata = lexicon.settings().onToken() == null ? automata(lexicon, nfa, problems) : null;
    scanners = scanners(lexicon, nfa, automata);
    Layout declared = lexicon.layout();
    layout = declared == null ? null : new LayoutRoles(declared, lexicon.types().size());
    Limits limits = problems.limits();
    choice =
        new Lazy<>(
            new Supplier<RuleChoice>() {
              @Override
              public RuleChoice get() {
                return new RuleChoice(
                    new LazyDfa(lexicon, new Nfa(lexicon, limits)), layout, limits);
              }
            });
  }

  private static ScannerFactory scanners(
      Lexicon lexicon, Nfa nfa, @Nullable ModeAutomata automata) {
    if (automata != null && !nfa.needsLazyDfa(lexicon)) {
      return scanners(automata);
    }
    LazyDfa dfa = new LazyDfa(lexicon, nfa);
    List<RestartingDfa> modes = automata == null ? null : restarting(automata);
    return new ScannerFactory() {
      @Override
      public MatchSource of(String text, boolean continuesAfterInvalid) {
        return modes == null
            ? new LazyScanner(dfa, text, continuesAfterInvalid)
            : new MixedScanner(dfa, modes, text, continuesAfterInvalid);
      }

      @Override
      public @Nullable IncompleteMatch overrun(String text, int type, int start) {
        return lexicon.followsAntlr() ? null : MatchProbe.overrun(dfa, text, type, start);
      }
    };
  }

  /** The automata, or null if they are too large and may be built on demand instead. */
  private static @Nullable ModeAutomata automata(Lexicon lexicon, Nfa nfa, Problems problems) {
    try {
      return ModeAutomata.of(lexicon, nfa, problems);
    } catch (AutomatonTooLarge e) {
      if (lexicon.followsAntlr() || nfa.needsLazyDfa(lexicon)) {
        return null;
      }
      throw e;
    }
  }

  private static List<RestartingDfa> restarting(ModeAutomata automata) {
    List<RestartingDfa> modes = new ArrayList<>();
    DfaColumns columns = new DfaColumns(automata.alphabet());
    for (Dfa dfa : automata.modes()) {
      modes.add(new RestartingDfa(dfa, automata.alphabet(), columns, automata.lexicon()));
    }
    return modes;
  }

  private static ScannerFactory scanners(ModeAutomata automata) {
    List<RestartingDfa> modes = restarting(automata);
    return new ScannerFactory() {
      @Override
      public MatchSource of(String text, boolean continuesAfterInvalid) {
        return new DfaScanner(automata, modes, text, continuesAfterInvalid);
      }

      @Override
      public @Nullable IncompleteMatch overrun(String text, int type, int start) {
        return MatchProbe.overrun(automata, text, type, start);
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

  /** This lexer with another pass for parser predicates, or with none. They share the automata. */
  public Lexer refining(@Nullable TokenRefiner pass) {
    return new Lexer(this, pass, guide);
  }

  /**
   * This lexer asking a parser before each token: of several, the one that gets furthest in the
   * text. They share the automata.
   */
  public Lexer guidedBy(Supplier<List<? extends ParserState>> parsers) {
    return new Lexer(this, refiner, parsers);
  }

  /** The lexicon whose rules it matches. */
  public Lexicon lexicon() {
    return lexicon;
  }

  /** Whether the grammar asks for contextual lexing. */
  public boolean isContextual() {
    return lexicon.settings().policy().kind() == LexingKind.CONTEXTUAL;
  }

  /** Whether the grammar asks for exhaustive lexing. The tokens here are then only one cut. */
  public boolean isExhaustive() {
    return lexicon.settings().policy().kind() == LexingKind.EXHAUSTIVE;
  }

  /** The automata that were built ahead, if any were. */
  public @Nullable ModeAutomata automata() {
    return automata;
  }

  /** Which rules compete where. */
  public RuleChoice choice() {
    return choice.get();
  }

  /** Whether a {@link #reader} can stand in for this lexer: no code has to see tokens in order. */
  public boolean hasReader() {
    return refiner == null
        && lexicon.settings().onToken() == null
        && choice().dfa.nfa.code.stream().noneMatch(Pattern.Action.class::isInstance);
  }

  /** Reads the tokens of a text one at a time, from any place. Only if it {@link #hasReader}. */
  public TokenReader reader(String text) {
    return new TokenReader(choice(), text);
  }

  /** Whether a token's type may depend on any other token, for the sake of parser predicates. */
  public boolean refines() {
    return refiner != null;
  }

  /** Tokens from another lexer, with the types that this one would give them. */
  public Tokens refine(String text, Tokens tokens) {
    if (refiner != null) {
      refiner.refine(text, tokens);
    }
    return tokens;
  }

  /** All tokens of a text, up to its end or the first place where no rule matches. */
  public Tokens tokenize(String text) {
    return tokenize(text, false);
  }

  /** As {@link #tokenize}, but it goes on after invalid text, so the end of input is last. */
  public Tokens tokenizeAll(String text) {
    return tokenize(text, true);
  }

  private Tokens tokenize(String text, boolean continuesAfterInvalid) {
    if (guide == null) {
      return longestMatches(text, continuesAfterInvalid);
    }
    Tokens draft = choice().isStateless() ? longestMatches(text, true) : null;
    return GuidedScan.of(choice(), text, guide.get()).collect(draft, continuesAfterInvalid);
  }

  private Tokens longestMatches(String text, boolean continuesAfterInvalid) {
    UnicodeEscapes escapes = escapesIn(text);
    return refine(
        text,
        escapes == null
            ? scan(text, continuesAfterInvalid)
            : escapes.toGiven(scan(escapes.text, continuesAfterInvalid)));
  }

  private @Nullable UnicodeEscapes escapesIn(String text) {
    return lexicon.settings().readsEscapes() ? UnicodeEscapes.in(text) : null;
  }

  private Tokens scan(String text, boolean continuesAfterInvalid) {
    MatchSource scanner = scanners.of(text, continuesAfterInvalid);
    if (layout == null) {
      return new TokenCollector(lexicon, text.length())
          .collect(scanner)
          .withTexts(scanner.changedTexts());
    }
    LayoutStage stage = new LayoutStage(layout, lexicon, scanner, text, true);
    Tokens tokens = stage.collect();
    if (!continuesAfterInvalid || stage.unclosedLine() < 0) {
      return tokens;
    }
    LayoutStage again = new LayoutStage(layout, lexicon, scanners.of(text, true), text, true);
    again.distrustBracketsFrom(stage.unclosedLine());
    return again.collect();
  }

  /** The longer match that was under way at the token with an index, if one was given up. */
  public @Nullable IncompleteMatch overrun(String text, Tokens tokens, int token) {
    int start = tokens.starts[token];
    if (start == tokens.ends[token]) {
      return null;
    }
    int refined = tokens.types[token];
    int type = lexicon.wholeType(refiner == null ? refined : refiner.plainType(refined));
    UnicodeEscapes escapes = lexicon.settings().readsEscapes() ? rememberedEscapesIn(text) : null;
    if (escapes == null) {
      return scanners.overrun(text, type, start);
    }
    IncompleteMatch match = scanners.overrun(escapes.text, type, escapes.toTranslated(start));
    return match == null ? null : new IncompleteMatch(match.rule(), escapes.toGiven(match.end()));
  }

  private @Nullable UnicodeEscapes rememberedEscapesIn(String text) {
    Translated last = lastTranslated.get();
    if (last == null || !last.given().equals(text)) {
      last = new Translated(text, UnicodeEscapes.in(text));
      lastTranslated = new WeakReference<>(last);
    }
    return last.escapes();
  }

  /** The types of {@link #tokenize}, found as they are asked for, and not kept. */
  public TokenStream stream(String given) {
    if (guide != null || refiner != null) {
      return tokenize(given).stream();
    }
    UnicodeEscapes escapes = escapesIn(given);
    String text = escapes == null ? given : escapes.text;
    MatchSource scanner = scanners.of(text, false);
    return layout == null
        ? new TypeStream(lexicon, scanner)
        : new LayoutStage(layout, lexicon, scanner, text, false);
  }
}
