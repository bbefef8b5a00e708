package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.layout.LineState.Inserted;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import dev.thicket.internal.lexer.stepwise.LexerState.Queued;
import dev.thicket.internal.lexer.tokens.ParserState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tokens of one text one at a time, from any {@link LexerState}. It serves one thread.
 *
 * <p>Under contextual lexing each token is a {@link ContextualMatch}. Where there is none, and
 * under longest-match lexing, it is the longest match of all rules, as the scanners find it. A
 * layout's tokens come before the token whose place decides them, so the parser is asked what it
 * can read once it has read those.
 */
public final class TokenReader {
  /** This many empty matches in a row count as an endless loop. Those that pop do not count. */
  private static final int MAX_EMPTY_MATCHES = 1000;

  /** The most characters that tell whether one is the start of an escape or of a pair. */
  private static final int ESCAPE_LENGTH = 12;

  private final RuleChoice choice;
  private final Lexicon lexicon;
  private final @Nullable LayoutRoles layout;
  private final boolean isContextual;
  private final Map<Integer, IntList> sharedTypes;
  private final @Nullable UnicodeEscapes escapes;
  private final int givenLength;

  /** The text with its escapes translated. The offsets in the fields below are into this. */
  private final String text;

  private final ContextualMatch match;

  /** The state within a call, which has read up to {@link #at}. */
  private ModeStack modes = LexerState.START.modes;

  private int at;
  private int emptyMatches;
  private IntList skipped = IntList.of();

  /** The last place in the current gap from which the same token would be read, if any. */
  private int restart;

  private @Nullable ModeStack restartModes;
  private boolean hasBrokenLine;

  public TokenReader(RuleChoice choice, String given) {
    this.choice = choice;
    lexicon = choice.lexicon;
    layout = choice.layout;
    isContextual = lexicon.settings().policy().kind() != LexingKind.LONGEST;
    sharedTypes = lexicon.settings().policy().shared();
    escapes = lexicon.settings().readsEscapes() ? UnicodeEscapes.in(given) : null;
    givenLength = given.length();
    text = escapes == null ? given : escapes.text;
    match = new ContextualMatch(choice, text);
  }

  /**
   * The token after a state. Reading may go on after an invalid one, and at the end of the text the
   * end of input comes again and again.
   *
   * @param parser has read the tokens before the state; null to take the longest match
   */
  public ReadToken next(LexerState state, @Nullable ParserState parser) {
    restartModes = null;
    if (!state.queue.isEmpty()) {
      return dequeue(state, IntList.of(), state.offset());
    }
    int gapStart = escapes == null ? state.offset() : escapes.toTranslated(state.offset());
    at = gapStart;
    modes = state.modes;
    emptyMatches = state.emptyMatches;
    skipped = IntList.of();
    match.furthest = at;
    boolean isGuided = isContextual && parser != null;
    int lineStart = LineState.SAME_LINE;
    while (true) {
      int start = at;
      ModeStack.Unclosed unclosed = modes.endsAt(text, start) ? leaveModes() : null;
      if (unclosed != null) {
        return unclosedToken(unclosed, state, gapStart);
      }
      ModeStack modesBefore = modes;
      Inserted inserted =
          layout == null
              ? null
              : state.line.before(layout, text, gapStart, lineStart, start, start == text.length());
      hasBrokenLine = lineStart != LineState.SAME_LINE;
      ParserState asked = isGuided ? afterLayout(parser, inserted) : null;
      boolean isSettled = horizon() <= givenLength;
      int rule = readMatch(state.previousType, isGuided, asked);
      if (rule != Dfa.NO_RULE && choice.isHidden(rule)) {
        if (layout != null && !choice.isContinuation(rule)) {
          lineStart = LineState.lineStartAfter(text, start, at, lineStart);
        }
        keepAside(choice.rule(rule), start);
        // A layout needs the last line break of a gap, and the indentation after it.
        boolean staysInLine = lineStart == LineState.SAME_LINE && state.line.inLine();
        if (isSettled && (layout == null || lineStart > start || staysInLine)) {
          restart = start;
          restartModes = modesBefore;
        }
      } else if (inserted != null && !inserted.tokens().isEmpty()) {
        // The token after these is matched again in its turn.
        int offset = given(start);
        List<Queued> queue = queued(inserted, offset);
        LexerState after =
            new LexerState(offset, modesBefore, inserted.after(), queue, state.previousType, 0);
        return dequeue(after, skipped, horizon());
      } else {
        int type = rule != Dfa.NO_RULE ? narrowed(choice.rule(rule).type(), asked) : noMatch(start);
        return token(type, start, inserted == null ? state.line : inserted.after());
      }
    }
  }

  /** As {@link RuleMatcher#beOptimistic}. */
  public void beOptimistic() {
    match.matcher.beOptimistic();
  }

  /** The searches so far that ran into the end of the text, in order. */
  public List<OpenMatch> openMatches() {
    return match.matcher.open.stream()
        .map(open -> new OpenMatch(given(open.tokenStart()), open.state()))
        .toList();
  }

  /** Whether skipped text has broken a line, in the last gap that was read. */
  public boolean hasBrokenLine() {
    return hasBrokenLine;
  }

  /**
   * The state of the last call of {@link #next}, moved past skipped text that no further text can
   * change. The same types follow it, but a layout's tokens may then have other offsets.
   */
  public LexerState inGap(LexerState state) {
    return restartModes == null
        ? state
        : new LexerState(
            given(restart), restartModes, state.line, List.of(), state.previousType, 0);
  }

  /** Null if the parser refuses what a layout inserts. */
  private static @Nullable ParserState afterLayout(
      @Nullable ParserState parser, @Nullable Inserted inserted) {
    ParserState after = parser;
    for (int i = 0; inserted != null && after != null && i < inserted.tokens().size(); i += 3) {
      after = after.read(inserted.tokens().getInt(i));
    }
    return after;
  }

  /** Moves past one token or skipped text, and returns the rule that ends it, if any does. */
  private int readMatch(int previousType, boolean isGuided, @Nullable ParserState parser) {
    int start = at;
    // Only in an empty text can a match begin at the end.
    if (start == text.length() && (start > 0 || emptyMatches > 0)) {
      match.furthest = start;
      return Dfa.NO_RULE;
    }
    while (true) {
      int mode = modes.current;
      match.matcher.beginToken(start, modes, previousType);
      boolean found = (isGuided && match.inContext(mode, at, parser)) || match.longest(mode, at);
      if (!found || (match.end == at && emptyMatches >= MAX_EMPTY_MATCHES)) {
        at = match.end;
        return Dfa.NO_RULE;
      }
      TokenRule rule = choice.rule(match.rule);
      int end = modes.cut(rule, text, at, match.end);
      int depth = modes.depth();
      if (!rule.modeChanges().isEmpty()) {
        modes = modes.copy();
        modes.apply(rule, start, end);
      }
      boolean pops = modes.depth() < depth && !text.isEmpty();
      emptyMatches = end > at ? 0 : emptyMatches + (pops ? 0 : 1);
      at = end;
      if (rule.type() != TokenRule.MORE) {
        return match.rule;
      }
    }
  }

  /** The type of the token where no rule matches, which has one code point at least. */
  private int noMatch(int start) {
    if (start == text.length()) {
      return Lexicon.END;
    }
    at = Math.max(at, text.offsetByCodePoints(start, 1));
    emptyMatches = 0;
    return Lexicon.INVALID;
  }

  /** In place of a shared type, the one of its tokens that the parser can read, if only one is. */
  private int narrowed(int type, @Nullable ParserState parser) {
    IntList members = parser == null || sharedTypes.isEmpty() ? null : sharedTypes.get(type);
    int only = type;
    for (int i = 0; parser != null && members != null && i < members.size(); i++) {
      if (parser.allows(members.getInt(i))) {
        if (only != type) {
          return type;
        }
        only = members.getInt(i);
      }
    }
    return only;
  }

  private void keepAside(TokenRule rule, int start) {
    if (rule.skipped() && rule.type() >= 0) {
      skipped = skipped.isEmpty() ? new IntArrayList() : skipped;
      skipped.add(rule.type());
      skipped.add(given(start));
      skipped.add(given(at));
    }
  }

  /** Leaves the modes that end at {@link #at}, and returns one of them that had to be closed. */
  private ModeStack.@Nullable Unclosed leaveModes() {
    match.furthest = Math.max(match.furthest, at);
    modes = modes.copy();
    return at == text.length() ? modes.leaveAll() : modes.leaveLine();
  }

  /**
   * The invalid token for a mode that was not closed, or the first of a layout's before it. If all
   * since the mode was entered is skipped, as a comment is, the token covers that.
   */
  private ReadToken unclosedToken(ModeStack.Unclosed unclosed, LexerState state, int gapStart) {
    int start = gapStart <= unclosed.start() ? unclosed.start() : at;
    while (!skipped.isEmpty() && skipped.getInt(skipped.size() - 1) > given(start)) {
      skipped.size(skipped.size() - 3);
    }
    int offset = given(at);
    LineState line = state.line;
    List<Queued> queue = new ArrayList<>();
    if (layout != null) {
      int lineStart = LineState.lineStartAfter(text, gapStart, start, LineState.SAME_LINE);
      Inserted inserted = line.before(layout, text, gapStart, lineStart, start, false);
      queue.addAll(inserted == null ? List.of() : queued(inserted, offset));
      line = (inserted == null ? line : inserted.after()).after(layout, Lexicon.INVALID);
    }
    queue.add(new Queued(Lexicon.INVALID, given(start) - offset, 0, unclosed.message(text, at)));
    LexerState after = new LexerState(offset, modes, line, queue, state.previousType, 0);
    return dequeue(after, skipped, horizon());
  }

  /** The tokens that a layout inserts, for a state at an offset of the text as given. */
  private List<Queued> queued(Inserted inserted, int offset) {
    IntList tokens = inserted.tokens();
    List<Queued> queue = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i += 3) {
      int type = tokens.getInt(i);
      queue.add(
          new Queued(
              type,
              given(tokens.getInt(i + 1)) - offset,
              given(tokens.getInt(i + 2)) - offset,
              type == Lexicon.INVALID ? inserted.fault() : null));
    }
    return queue;
  }

  /** The token from an offset up to {@link #at}, or its first piece. */
  private ReadToken token(int type, int start, LineState before) {
    int end = given(at);
    IntList pieces = lexicon.types().get(type).pieces();
    LineState line = layout == null || !pieces.isEmpty() ? before : before.after(layout, type);
    List<Queued> queue = pieces.isEmpty() ? List.of() : new ArrayList<>();
    for (int i = 0, from = start; i < pieces.size(); i++) {
      int piece = pieces.getInt(i);
      int to = from + Objects.requireNonNull(lexicon.types().get(piece).literal()).length();
      queue.add(new Queued(piece, given(from) - end, given(to) - end, null));
      line = layout == null ? line : line.after(layout, piece);
      from = to;
    }
    int previous = choice.dfa.nfa.code.isEmpty() ? TokenType.NONE : type;
    LineState kept = type == Lexicon.END ? before : line;
    LexerState after = new LexerState(end, modes, kept, queue, previous, emptyMatches);
    return pieces.isEmpty()
        ? new ReadToken(type, given(start), end, null, skipped, after, horizon())
        : dequeue(after, skipped, horizon());
  }

  private static ReadToken dequeue(LexerState state, IntList skipped, int horizon) {
    Queued first = state.queue.get(0);
    return new ReadToken(
        first.type(),
        state.offset() + first.start(),
        state.offset() + first.end(),
        first.fault(),
        skipped,
        state.withQueue(state.queue.subList(1, state.queue.size())),
        horizon);
  }

  /** A guard may look at any of the text. */
  private int horizon() {
    if (match.furthest == text.length() || !choice.dfa.nfa.code.isEmpty()) {
      return givenLength + 1;
    }
    char last = text.charAt(match.furthest);
    boolean isOpen =
        Character.isSurrogate(last) || (last == '\\' && lexicon.settings().readsEscapes());
    return Math.min(givenLength + 1, given(match.furthest + 1) + (isOpen ? ESCAPE_LENGTH : 0));
  }

  private int given(int offset) {
    return escapes == null ? offset : escapes.toGiven(offset);
  }
}
