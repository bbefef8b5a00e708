package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.Lookaround;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.TextMatch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The token that a {@link LazyScanner} is making, as guards and actions see and change it. */
final class PendingToken implements TextMatch {
  final ModeStack modes;

  /** The texts that actions gave to the finished tokens. */
  final Map<Long, String> texts = new HashMap<>();

  /** Where the token begins, and where its last match ends. */
  int start;

  int end;

  /** Where a guard or an action stands; after a search, where that stopped. */
  int position;

  int type = TokenType.NONE;
  boolean skipped;

  /** The type of the last token that was not skipped. */
  int previousType = TokenType.NONE;

  private final LazyDfa dfa;
  private final String text;
  private final Lookaround lookaround;
  private final Map<Class<?>, Object> state = new HashMap<>();
  private final IntArrayList emittedAfter = new IntArrayList();
  private @Nullable String changedText;

  /** Where tokens go while an action runs; null at other times. */
  private @Nullable MatchSink sink;

  PendingToken(LazyDfa dfa, String text, ModeStack modes) {
    this.modes = modes;
    this.dfa = dfa;
    this.text = text;
    lookaround = new Lookaround(text);
  }

  /** Runs an action that stands at an offset. */
  void run(Consumer<Match> action, int offset, MatchSink to) {
    position = Math.max(start, Math.min(offset, end));
    sink = to;
    action.accept(this);
    sink = null;
  }

  /** Gives the token to the sink, with those that actions emitted after it. */
  void finish(MatchSink to) {
    if (changedText != null) {
      texts.put(Source.spanKey(start, end), changedText);
    }
    emit(type, skipped, end, to);
    finishEmitted(to);
  }

  /** Gives the sink only the tokens that actions emitted after this one, and starts on the next. */
  void finishEmitted(MatchSink to) {
    for (int i = 0; i < emittedAfter.size(); i++) {
      emit(emittedAfter.getInt(i), false, end, to);
    }
    clear();
  }

  /** Starts on the next token, which begins at {@link #end}. */
  void clear() {
    emittedAfter.clear();
    start = end;
    type = TokenType.NONE;
    skipped = false;
    changedText = null;
  }

  private void emit(int emitted, boolean isSkipped, int to, MatchSink out) {
    out.add(MatchCode.of(emitted, isSkipped, dfa.lexicon), to);
    previousType = emitted == TokenType.NONE || isSkipped ? previousType : emitted;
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
  public Lookaround lookaround() {
    return lookaround;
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
  public int typeNamed(String name) {
    return dfa.typeNamed(name);
  }

  @Override
  public int type() {
    return sink == null ? TokenType.NONE : type;
  }

  @Override
  public boolean isSkipped() {
    return skipped;
  }

  @Override
  public @Nullable String changedText() {
    return changedText;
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
    modes.apply(change, start, end);
  }

  @Override
  public void setText(String replacement) {
    checkInAction();
    changedText = replacement;
  }

  @Override
  public void giveBack(int length) {
    checkInAction();
    checkWithinToken(length);
    end -= length;
    position = Math.min(position, end);
  }

  @Override
  public void emitBefore(int emitted, int length) {
    MatchSink out = checkInAction();
    checkWithinToken(length);
    start += length;
    position = Math.max(position, start);
    emit(emitted, false, start, out);
  }

  @Override
  public void emitAfter(int emitted) {
    checkInAction();
    emittedAfter.add(emitted);
  }

  private void checkWithinToken(int length) {
    if (length < 0 || length > end - start) {
      throw new IllegalArgumentException(
          "the token has " + (end - start) + " characters, so " + length + " is out of range");
    }
  }

  private MatchSink checkInAction() {
    if (sink == null) {
      throw new IllegalStateException("only an action can change the token or the mode");
    }
    return sink;
  }
}
