package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.automata.LinkedStack;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.NfaSimulation;
import dev.thicket.internal.lexer.automata.NfaSimulation.Configuration;
import dev.thicket.internal.lexer.tokens.StableBoundary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts one text into matches with a {@link LazyDfa}, one at a time, and runs their actions. */
public final class LazyScanner implements MatchSource, Match {
  /** This many empty matches in a row, plus one for each mode to pop, count as an endless loop. */
  private static final int MAX_EMPTY_MATCHES = 1000;

  private final LazyDfa dfa;
  private final String text;
  private final ModeStack modes = new ModeStack();
  private final Map<Class<?>, Object> state = new HashMap<>();

  /** Where the token begins, and where its next match does; they differ after {@code more}. */
  private int start;

  private int end;

  /** Where a guard or an action stands; after a search, where that stopped. */
  private int position;

  private int type;
  private boolean skipped;
  private int previousType = TokenType.NONE;
  private int emptyMatchesLeft = MAX_EMPTY_MATCHES;
  private boolean inAction;
  private boolean finished;

  /** Whether the last match reached the end of the text and left no token open. */
  private boolean exhausted;

  /** The state in which the last search stopped; the dead one unless the text ran out. */
  private State stopped;

  private final boolean continuesAfterInvalid;

  public LazyScanner(LazyDfa dfa, String text, boolean continuesAfterInvalid) {
    this.continuesAfterInvalid = continuesAfterInvalid;
    stopped = dfa.dead;
    this.dfa = dfa;
    this.text = text;
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void advance(MatchSink sink) {
    int from = end;
    Configuration winner = exhausted ? null : search();
    emptyMatchesLeft = end > from ? MAX_EMPTY_MATCHES + modes.depth() : emptyMatchesLeft - 1;
    if (winner == null || emptyMatchesLeft < 0) {
      finish(sink);
      return;
    }
    TokenRule rule = dfa.lexicon.rules().get(winner.rule());
    type = rule.type();
    skipped |= rule.skipped();
    if (winner.actions() != null) {
      runActions(winner.actions());
    }
    for (int i = 0; i < rule.modeChanges().size(); i++) {
      modes.apply(rule.modeChanges().get(i));
    }
    if (type != TokenRule.MORE) {
      sink.add(MatchCode.of(type, skipped, dfa.lexicon), end);
      previousType = type == TokenType.NONE || skipped ? previousType : type;
      start = end;
      skipped = false;
      exhausted = end == text.length();
    }
  }

  private void finish(MatchSink sink) {
    finished = !continuesAfterInvalid || start == text.length();
    if (start == text.length()) {
      sink.add(Lexicon.END, start);
    } else {
      end = Math.max(position, text.offsetByCodePoints(start, 1));
      sink.add(Lexicon.INVALID, end);
      start = end;
      skipped = false;
      emptyMatchesLeft = MAX_EMPTY_MATCHES;
    }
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
    if (!dfa.nfa.code.isEmpty()) {
      return new StableBoundary(0, restarts, prospects);
    }
    MatchSink unread = new TokenCollector(dfa.lexicon, text.length());
    int lastStart = 0;
    while (!finished) {
      int from = start;
      if (from == end && from > lastStart) { // Not again after an empty token.
        restarts.set(from, modes.isInitial());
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

  /** Moves {@link #end} past the longest match, and returns its configuration if there is one. */
  private @Nullable Configuration search() {
    String input = text;
    char[] columns = dfa.alphabet.columns;
    int surrogate = dfa.alphabet.size;
    int at = end;
    int longest = at;
    position = at;
    State current = dfa.start(this);
    Configuration winner = current.winner;
    while (current != dfa.dead && at < input.length()) {
      int column = columns[input.charAt(at)];
      State next = column == surrogate ? null : current.successor(column);
      int after = at + 1;
      if (next == null || next.guard != null) {
        int codePoint = input.codePointAt(at);
        after = at + Character.charCount(codePoint);
        position = after;
        next = dfa.step(current, codePoint, this);
      }
      current = next;
      if (next != dfa.dead) {
        at = after;
        if (next.winner != null) {
          winner = next.winner;
          longest = at;
        }
      }
    }
    position = at;
    stopped = current;
    Configuration last =
        current == dfa.dead ? null : dfa.step(current, NfaSimulation.END_OF_TEXT, this).winner;
    end = last == null ? longest : at;
    return last == null ? winner : last;
  }

  private void runActions(LinkedStack latest) {
    IntArrayList pending = new IntArrayList();
    for (LinkedStack link = latest; link != null; link = link.below) {
      pending.add(link.value);
    }
    inAction = true;
    while (!pending.isEmpty()) {
      Pattern.Action action = (Pattern.Action) dfa.nfa.code.get(dfa.nfa.other[pending.popInt()]);
      int offset = pending.popInt();
      position = offset == NfaSimulation.AT_END ? end : start + offset;
      action.code().accept(this);
    }
    inAction = false;
  }

  @Override
  public Lexicon lexicon() {
    return dfa.lexicon;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public int previousType() {
    return previousType;
  }

  @Override
  public int mode() {
    return modes.current;
  }

  @Override
  public Map<Class<?>, Object> state() {
    return state;
  }

  @Override
  public void setType(int replacement) {
    checkInAction();
    type = replacement;
  }

  @Override
  public void setSkipped(boolean replacement) {
    checkInAction();
    skipped = replacement;
  }

  @Override
  public void change(TokenRule.ModeChange change) {
    checkInAction();
    modes.apply(change);
  }

  private void checkInAction() {
    if (!inAction) {
      throw new IllegalStateException("only an action can change the token or the mode");
    }
  }
}
