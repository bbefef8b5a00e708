package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.automata.LinkedStack;
import dev.thicket.internal.lexer.automata.NfaSimulation;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import dev.thicket.internal.lexer.tokens.StableBoundary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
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

  private static final int INTERRUPT_INTERVAL = 1 << 16;

  private final LazyDfa dfa;
  private final String text;
  private final PendingToken token;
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

  /** The state in which the last search stopped; the dead one unless the text ran out. */
  private State stopped;

  private final boolean continuesAfterInvalid;

  public LazyScanner(LazyDfa dfa, String text, boolean continuesAfterInvalid) {
    this(dfa, text, continuesAfterInvalid, new ModeStack());
  }

  LazyScanner(LazyDfa dfa, String text, boolean continuesAfterInvalid, ModeStack modes) {
    this.continuesAfterInvalid = continuesAfterInvalid;
    stopped = dfa.dead;
    this.dfa = dfa;
    this.text = text;
    token = new PendingToken(dfa, text, modes);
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

  /** With guards or actions, no part of the text is stable, since they may look at any of it. */
  @Override
  public StableBoundary frontier() {
    BitSet restarts = new BitSet();
    restarts.set(0);
    BitSet prospects = new BitSet();
    if (!dfa.nfa.code.isEmpty() || onToken != null) {
      return new StableBoundary(0, restarts, prospects);
    }
    MatchSink unread = new TokenCollector(dfa.lexicon, text.length());
    int lastStart = 0;
    while (!finished) {
      int from = token.start;
      if (from == token.end && from > lastStart) { // Not again after an empty token.
        restarts.set(from, token.modes.isInitial());
        lastStart = from;
      }
      advance(unread);
      if (stopped != dfa.dead) {
        stopped.configurations.stream()
            .mapToInt(configuration -> dfa.lexicon.rules().get(configuration.rule()).type())
            .filter(prospect -> prospect >= 0)
            .forEach(prospects::set);
        return new StableBoundary(from, restarts, prospects);
      }
    }
    return new StableBoundary(text.length(), restarts, prospects);
  }

  /**
   * Moves the token's end past the longest match, and returns its configuration if there is one.
   */
  private @Nullable Configuration search() {
    String input = text;
    char[] columns = dfa.alphabet.columns;
    int surrogate = dfa.alphabet.size;
    int at = token.end;
    int longest = at;
    token.position = at;
    State current = dfa.start(token);
    Configuration winner = current.winner;
    while (current != dfa.dead && at < input.length()) {
      int column = columns[input.charAt(at)];
      State next = column == surrogate ? null : current.successor(column);
      int after = at + 1;
      if (next == null || next.guard != null) {
        int codePoint = input.codePointAt(at);
        after = at + Character.charCount(codePoint);
        token.position = after;
        next = dfa.step(current, codePoint, token);
      }
      current = next;
      if (next != dfa.dead) {
        at = after;
        if (at % INTERRUPT_INTERVAL == 0) {
          Interrupts.check();
        }
        if (next.winner != null) {
          winner = next.winner;
          longest = at;
        }
      }
    }
    token.position = at;
    stopped = current;
    Configuration last =
        current == dfa.dead ? null : dfa.step(current, NfaSimulation.END_OF_TEXT, token).winner;
    token.end = last == null ? longest : at;
    return last == null ? winner : last;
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
