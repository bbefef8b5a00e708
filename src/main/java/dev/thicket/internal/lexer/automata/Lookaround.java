package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.model.Pattern.Anchor;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One text, as the tests in patterns see it. It notes how far they have looked, and counts the work
 * of searches on a {@link LazyDfa}, which can be more than linear.
 */
public final class Lookaround {
  /** What {@link #codePointAt} gives at the end of the text. */
  static final int END = -1;

  /**
   * One more than the furthest offset that a test has examined. It is greater than the length of
   * the text if a test has seen the end. A scanner may reset it.
   */
  public int reach;

  /** Whether a test that sees the end of the text holds, since more text might make it hold. */
  public boolean isOptimistic;

  final String text;

  /** By a place that a long look-ahead has passed: how that ended. */
  final Map<LazyDfa.Place, LookAheadCondition.Outcome> outcomes = new HashMap<>();

  private @Nullable Meter meter;

  public Lookaround(String text) {
    this.text = text;
  }

  /**
   * Counts steps for the match that starts at an offset. Each character has a token's free steps.
   */
  public void spend(LazyDfa dfa, long steps, int start) {
    if (meter == null) {
      meter = new Meter(dfa.nfa.limits);
      meter.grant(text.length());
    }
    try {
      meter.spend(steps);
    } catch (Limits.Exceeded exceeded) {
      throw new Limits.Exceeded(exceeded.quota(), exceeded.what() + " to be cut into tokens")
          .atOffset(start);
    }
  }

  /** Whether a test holds if one that sees the end of the text does. */
  boolean mayHold(BooleanSupplier test) {
    int before = reach;
    reach = 0;
    isOptimistic = false;
    boolean holds = test.getAsBoolean() || reach > text.length();
    isOptimistic = true;
    reach = Math.max(reach, before);
    return holds;
  }

  /** The code point at an offset, or {@link #END}. */
  int codePointAt(int offset) {
    if (offset >= text.length()) {
      reach = text.length() + 1;
      return END;
    }
    reach = Math.max(reach, offset + (Character.isHighSurrogate(text.charAt(offset)) ? 2 : 1));
    return text.codePointAt(offset);
  }

  boolean isAt(Anchor anchor, int offset) {
    int before = offset == 0 ? END : text.codePointBefore(offset);
    return switch (anchor) {
      case INPUT_START -> offset == 0;
      case LINE_START ->
          (offset == 0 || isBreak(before)) && codePointAt(offset) != END && !splitsBreak(offset);
      case INPUT_END -> codePointAt(offset) == END;
      case LINE_END -> endsLine(offset);
      case LAST_LINE_END ->
          endsLine(offset) && codePointAt(offset + (splitsBreak(offset + 1) ? 2 : 1)) == END;
      case WORD_BOUNDARY -> isInWord(before) != isInWord(codePointAt(offset));
      case NO_WORD_BOUNDARY -> isInWord(before) == isInWord(codePointAt(offset));
    };
  }

  private boolean endsLine(int offset) {
    int next = codePointAt(offset);
    return next == END || (isBreak(next) && !splitsBreak(offset));
  }

  /** Whether an offset is in the middle of a carriage return and a line feed. */
  private boolean splitsBreak(int offset) {
    return text.startsWith("\r", offset - 1) && codePointAt(offset) == '\n';
  }

  private static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isInWord(int c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** How many {@code char}s from {@code start} up to {@code end} come again at an offset. */
  int repeatedLength(int start, int end, int offset, boolean ignoresCase) {
    int length = 0;
    while (start + length < end) {
      int wanted = text.codePointAt(start + length);
      int found = codePointAt(offset + length);
      if (found != wanted && !(ignoresCase && differInCaseOnly(wanted, found))) {
        break;
      }
      length += Character.charCount(wanted);
    }
    return length;
  }

  /** As in a class that ignores case, an ASCII letter pairs only with another. */
  private static boolean differInCaseOnly(int one, int other) {
    return (one < 0x80) == (other < 0x80)
        && Character.toLowerCase(Character.toUpperCase(one))
            == Character.toLowerCase(Character.toUpperCase(other));
  }
}
