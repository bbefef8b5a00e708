package dev.thicket.internal.reader;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import java.util.function.IntPredicate;

/**
 * A reading position in a grammar's text, or in a part of it. Every reader reads its characters
 * through one of these. Offsets are those of the whole source, so they can go into messages as they
 * are.
 */
public class TextCursor {
  /** What {@link #peek} and {@link #next} return at the end. */
  public static final int END = -1;

  private final Source source;
  private final String text;
  private final int end;
  private int at;

  /** A cursor at the start of a source. */
  public TextCursor(Source source) {
    this(new Span(source, 0, source.text().length()));
  }

  /** A cursor at the start of a span, which sees nothing after the span. */
  public TextCursor(Span part) {
    source = part.source();
    text = source.text();
    at = part.start();
    end = part.end();
  }

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  public final int offset() {
    return at;
  }

  public final void moveTo(int offset) {
    at = offset;
  }

  public final boolean atEnd() {
    return at >= end;
  }

  /** Whether a line break or the end comes next. */
  public final boolean atLineEnd() {
    return at >= end || isLineBreak(text.charAt(at));
  }

  /** The next code point, or {@link #END}. */
  public final int peek() {
    if (at >= end) {
      return END;
    }
    return at + 1 < end ? text.codePointAt(at) : text.charAt(at);
  }

  /** Reads the next code point, or returns {@link #END}. */
  public final int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  public final boolean sees(String prefix) {
    return at + prefix.length() <= end && text.startsWith(prefix, at);
  }

  /** Whether there is a next code point, and it passes a test. */
  public final boolean sees(IntPredicate test) {
    return at < end && test.test(peek());
  }

  /** Reads a text if it comes next, and tells whether it did. */
  public final boolean accept(String prefix) {
    boolean seen = sees(prefix);
    at += seen ? prefix.length() : 0;
    return seen;
  }

  public final void skipWhile(IntPredicate test) {
    while (sees(test)) {
      next();
    }
  }

  /** Moves to the next line break, or to the end. */
  public final void skipLine() {
    while (!atLineEnd()) {
      at++;
    }
  }

  /** Reads up to {@code closer} or the end, and stops before it. */
  public final String until(String closer) {
    int start = at;
    while (at < end && !sees(closer)) {
      at++;
    }
    return since(start);
  }

  /** Moves past the next {@code closer}, or to the end. Tells whether there was one. */
  public final boolean skipPast(String closer) {
    until(closer);
    return accept(closer);
  }

  /**
   * Moves past the next {@code closer} of this line that no backslash escapes, or else to the end
   * of the line. Tells whether there was one. A backslash before a line break continues the line.
   */
  public final boolean skipQuoted(int closer) {
    while (!atLineEnd()) {
      int c = next();
      if (c == closer) {
        return true;
      } else if (c == '\\' && !accept("\r\n")) {
        next();
      }
    }
    return false;
  }

  /**
   * Reads up to {@code maxDigits} ASCII digits. The result is -1 if there are none, and {@code
   * Integer.MAX_VALUE} if the number is larger than that.
   */
  public final int number(int radix, int maxDigits) {
    long value = -1;
    for (int i = 0; i < maxDigits && peek() < 0x80 && Character.digit(peek(), radix) >= 0; i++) {
      value = Math.max(value, 0) * radix + Character.digit(next(), radix);
      value = Math.min(value, Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** The text from an offset to here. */
  public final String since(int start) {
    return text.substring(start, at);
  }

  /** The span from an offset to here. */
  public final Span spanFrom(int start) {
    return span(start, at);
  }

  public final Span span(int start, int stop) {
    return new Span(source, start, stop);
  }

  /** An error in the text from an offset to here, for the caller to throw. */
  public final ReadFailure error(int start, String message) {
    return new ReadFailure(spanFrom(start), message);
  }
}
