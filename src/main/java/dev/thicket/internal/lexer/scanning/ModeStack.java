package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.grammar.model.TokenRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The current mode, and those to return to. Popping the last one returns to the first mode.
 *
 * <p>A mode may also end with its line or with the input. So before each match a scanner asks
 * {@link #endsAt}, and if so calls {@link #leave}; and it lets {@link #cut} shorten each match.
 */
public final class ModeStack {
  private static final int SHOWN_CODE_POINTS = 20;

  /**
   * A mode that ended without being closed.
   *
   * @param start where the match that entered it begins
   * @param end where that match ends
   */
  public record Unclosed(int start, int end) {
    /** The error, given the offset at which the mode ended. */
    public String message(String text, int offset) {
      String opener = Escapes.shorten(text.substring(start, end), SHOWN_CODE_POINTS);
      String what = offset == text.length() ? "input" : "line";
      return "unterminated '" + opener + "': the " + what + " ends before it is closed";
    }
  }

  /** An open mode. It never changes, so copies of a stack share it. */
  private static final class Frame {
    final TokenRule.ModeChange entry;
    final @Nullable Frame outer;
    final int depth;
    final int hash;

    /** What to report if the input ends here; null if no open mode must close. */
    final @Nullable Unclosed unclosed;

    Frame(TokenRule.ModeChange entry, @Nullable Frame outer, @Nullable Unclosed unclosed) {
      this.entry = entry;
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
      hash = (outer == null ? 0 : 31 * outer.hash) + entry.mode() + 1;
      this.unclosed = unclosed;
    }
  }

  private static final Frame INITIAL =
      new Frame(new TokenRule.ModeChange(TokenRule.Operation.SET, 0), null, null);

  /** The number of the top mode. Only this class changes it. */
  public int current;

  private Frame top = INITIAL;

  /** A stack that changes apart from this one. It takes constant time. */
  public ModeStack copy() {
    ModeStack copy = new ModeStack();
    copy.moveTo(top);
    return copy;
  }

  /** These modes without the offsets of their openers, for a text that no longer has those. */
  public ModeStack withoutPlaces() {
    Deque<Frame> placed = new ArrayDeque<>();
    Frame frame = top;
    for (;
        frame != null && frame.unclosed != null && frame.unclosed.end() > 0;
        frame = frame.outer) {
      placed.push(frame);
    }
    for (Frame inner : placed) {
      frame = new Frame(inner.entry, frame, new Unclosed(0, 0));
    }
    ModeStack copy = new ModeStack();
    copy.moveTo(Objects.requireNonNull(frame));
    return copy;
  }

  /** Takes the modes of another stack. */
  void become(ModeStack other) {
    moveTo(other.top);
  }

  public int depth() {
    return top.depth;
  }

  /** Whether some open mode must close. Only then does the stack hold offsets into the text. */
  public boolean mustClose() {
    return top.unclosed != null;
  }

  /** Whether a line break ends the current mode. */
  public boolean endsWithLine() {
    return top.entry.endsWithLine();
  }

  /** Whether the two stacks hold the same modes, wherever those were entered. */
  @Override
  @SuppressWarnings("ReferenceEquality") // Shared frames need no comparing.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ModeStack that)) {
      return false;
    }
    Frame mine = top;
    Frame theirs = that.top;
    while (mine != theirs) {
      if (mine == null
          || theirs == null
          || mine.hash != theirs.hash
          || mine.entry.mode() != theirs.entry.mode()) {
        return false;
      }
      mine = mine.outer;
      theirs = theirs.outer;
    }
    return true;
  }

  @Override
  public int hashCode() {
    return top.hash;
  }

  /** Applies the changes of a rule that has matched between two offsets. */
  public void apply(TokenRule rule, int start, int end) {
    for (int i = 0; i < rule.modeChanges().size(); i++) {
      apply(rule.modeChanges().get(i), start, end);
    }
  }

  void apply(TokenRule.ModeChange change, int start, int end) {
    if (change.operation() == TokenRule.Operation.POP) {
      pop();
      return;
    }
    boolean pushes = change.operation() == TokenRule.Operation.PUSH;
    Frame outer = pushes ? top : top.outer;
    Unclosed unclosed = outer == null ? null : outer.unclosed;
    if (change.mustClose()) {
      // A nested comment is blamed on its outermost opener, and so is a mode that takes over.
      boolean continues = top.entry.mustClose() && (!pushes || change.mode() == current);
      unclosed = continues ? top.unclosed : new Unclosed(start, end);
    }
    moveTo(new Frame(change, outer, unclosed));
  }

  /** Whether a mode ends where the next match would begin. */
  public boolean endsAt(String text, int offset) {
    return offset == text.length() ? mustClose() : endsWithLine() && isBreak(text.charAt(offset));
  }

  /** Leaves the modes that end with the line, and returns one of them that had to be closed. */
  public @Nullable Unclosed leaveLine() {
    Unclosed unclosed = null;
    while (endsWithLine()) {
      unclosed = top.entry.mustClose() ? top.unclosed : unclosed;
      pop();
    }
    return unclosed;
  }

  /** Leaves all modes, and returns one of them that had to be closed. */
  public @Nullable Unclosed leaveAll() {
    Unclosed unclosed = top.unclosed;
    moveTo(INITIAL);
    return unclosed;
  }

  /** Leaves the modes that end at an offset. Returns false if it gave the sink an error. */
  boolean leave(String text, int offset, MatchSink sink) {
    Unclosed unclosed = offset == text.length() ? leaveAll() : leaveLine();
    if (unclosed != null) {
      sink.addUnclosed(unclosed.start(), offset, unclosed.message(text, offset));
    }
    return unclosed == null;
  }

  /**
   * Where a rule's match ends in the current mode. Skipped white space stops at a line break that
   * ends the mode, or else a blank before the break would carry the mode on to the next line.
   */
  public int cut(TokenRule rule, String text, int start, int end) {
    if (endsWithLine() && rule.skipped()) {
      for (int at = start; at < end && Character.isWhitespace(text.charAt(at)); at++) {
        if (isBreak(text.charAt(at))) {
          return at;
        }
      }
    }
    return end;
  }

  private void pop() {
    moveTo(top.outer == null ? INITIAL : top.outer);
  }

  private void moveTo(Frame frame) {
    top = frame;
    current = frame.entry.mode();
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
