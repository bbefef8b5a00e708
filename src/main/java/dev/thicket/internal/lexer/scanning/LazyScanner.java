package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LinkedStack;
import dev.thicket.internal.lexer.automata.NfaSimulation;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts one text into matches with a {@link LazyDfa}, one at a time, and runs their actions. */
public final class LazyScanner implements MatchSource {
  /**
   * This many empty matches in a row count as an endless loop. Those that pop an earlier mode do
   * not count, and one more is allowed for each character that an action gave back.
   */
  private static final int MAX_EMPTY_MATCHES = 1000;

  private final LazyDfa dfa;
  private final String text;
  private final PendingToken token;
  private final RuleMatcher matcher;
  private final @Nullable Consumer<Match> onToken;

  /**
   * The furthest offset at which a match has ended since the tokens last moved on. One that gets no
   * further counts as empty.
   */
  private int furthest;

  /** The least depth of the stack of modes since the last match that was not empty. */
  private int leastDepth;

  private int emptyMatchesLeft = MAX_EMPTY_MATCHES;
  private boolean finished;

  /** Whether the last match reached the end of the text and left no token open. */
  private boolean exhausted;

  private final boolean continuesAfterInvalid;

  public LazyScanner(LazyDfa dfa, String text, boolean continuesAfterInvalid) {
    this(dfa, text, continuesAfterInvalid, new ModeStack());
  }

  LazyScanner(LazyDfa dfa, String text, boolean continuesAfterInvalid, ModeStack modes) {
    this.continuesAfterInvalid = continuesAfterInvalid;
    this.dfa = dfa;
    this.text = text;
    token = new PendingToken(dfa, text, modes);
    matcher = new RuleMatcher(dfa, token);
    onToken = dfa.lexicon.settings().onToken();
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void advance(MatchSink sink) {
    if (token.modes.endsAt(text, token.end)) {
      finished = !token.modes.leave(text, token.end, sink) && !continuesAfterInvalid;
      return;
    }
    Configuration winner = exhausted ? null : search();
    if (winner == null || (token.end <= furthest && emptyMatchesLeft <= 0)) {
      finish(sink);
      return;
    }
    int tokenStart = token.start;
    TokenRule rule = dfa.lexicon.rules().get(winner.rule());
    token.end = token.modes.cut(rule, text, tokenStart, token.end);
    int matchEnd = token.end;
    token.type = rule.type();
    token.skipped |= rule.skipped();
    if (winner.actions() != null) {
      runActions(winner.actions(), sink);
    }
    token.modes.apply(rule, tokenStart, token.end);
    if (onToken != null && token.type >= 0) {
      token.run(onToken, token.end, sink);
    }
    if (token.type != TokenRule.MORE) {
      token.finish(sink);
      exhausted = token.end == text.length();
    }
    if (token.start > tokenStart) {
      noteProgress(token.end);
    } else if (matchEnd > furthest) {
      noteProgress(matchEnd);
    } else if (token.modes.depth() < leastDepth) {
      leastDepth = token.modes.depth();
    } else {
      emptyMatchesLeft--;
    }
  }

  private void noteProgress(int reached) {
    furthest = reached;
    leastDepth = token.modes.depth();
    emptyMatchesLeft = MAX_EMPTY_MATCHES + (reached - token.end);
  }

  /** Goes on at an offset up to which another scanner has read. No token may be open. */
  void skipTo(int offset) {
    if (offset > token.end) {
      token.start = offset;
      token.end = offset;
      noteProgress(offset);
    }
  }

  /** Where the last search stopped. */
  int stop() {
    return matcher.stop;
  }

  /** The token that is being made. */
  PendingToken token() {
    return token;
  }

  private void finish(MatchSink sink) {
    boolean atEnd = token.start == text.length();
    finished = atEnd || !continuesAfterInvalid;
    if (!atEnd) {
      token.end = Math.max(token.position, text.offsetByCodePoints(token.start, 1));
      sink.add(Lexicon.INVALID, token.end);
      token.clear();
      noteProgress(token.end);
      return;
    }
    if (onToken != null) {
      token.type = Lexicon.END;
      token.run(onToken, token.end, sink);
      token.finishEmitted(sink);
    }
    sink.add(Lexicon.END, text.length());
  }

  @Override
  public Map<Long, String> changedTexts() {
    return token.texts;
  }

  @Override
  public boolean continuesAfterInvalid() {
    return continuesAfterInvalid;
  }

  /**
   * Moves the token's end past the longest match, and returns its configuration if there is one.
   */
  private @Nullable Configuration search() {
    matcher.longest(null, token.end);
    token.position = matcher.stop;
    token.end = matcher.end;
    return matcher.matched.winner;
  }

  private void runActions(LinkedStack latest, MatchSink sink) {
    int start = token.start;
    IntArrayList pending = new IntArrayList();
    for (LinkedStack link = latest; link != null; link = link.below) {
      pending.add(link.value);
    }

    while (!pending.isEmpty()) {
      Pattern.Action action = (Pattern.Action) dfa.nfa.code.get(dfa.nfa.other[pending.popInt()]);
      int offset = pending.popInt();
      token.run(action.code(), offset == NfaSimulation.AT_END ? token.end : start + offset, sink);
    }
  }
}
