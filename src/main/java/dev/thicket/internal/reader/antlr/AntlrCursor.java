package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;

/**
 * A place in a grammar file, always past white space and comments. There are no lexemes, because
 * only the parser knows whether square brackets hold a set or arguments.
 */
final class AntlrCursor {
  /** Ends the reading of a file at its first syntax error. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int start;
    final int end;
    final String reason;

    private Failure(Span span, String reason) {
      super(reason, null, false, false);
      this.start = span.start();
      this.end = span.end();
      this.reason = reason;
    }
  }

  private final Source source;
  private final String text;
  private int at;

  /** Where the last thing taken ends. */
  private int taken;

  AntlrCursor(Source source) {
    this.source = source;
    text = source.text();
    moveTo(0);
  }

  int position() {
    return at;
  }

  /** From a position to the end of the last thing taken. */
  Span from(int start) {
    return new Span(source, start, Math.max(start, taken));
  }

  boolean atEnd() {
    return at == text.length();
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, at);
  }

  boolean seesName() {
    return !atEnd() && Character.isLetter(text.charAt(at));
  }

  boolean take(String symbol) {
    boolean seen = sees(symbol);
    if (seen) {
      moveTo(at + symbol.length());
    }
    return seen;
  }

  boolean takeKeyword(String keyword) {
    return nameEnd() == at + keyword.length() && take(keyword);
  }

  /** Takes a keyword and an opening brace. Without the brace, the keyword is a name. */
  boolean takeSection(String keyword) {
    int start = at;
    if (takeKeyword(keyword) && take("{")) {
      return true;
    }
    at = start;
    return false;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** A name or a number. */
  AntlrWord name(String what) {
    if (nameEnd() == at) {
      throw expected(what);
    }
    return word(nameEnd(), 0);
  }

  /** The literal that begins here. */
  AntlrWord literal() {
    return delimited('\'', "literal");
  }

  /** The set that begins here. */
  AntlrWord charSet() {
    return delimited(']', "set");
  }

  /** Code between a pair of brackets, which nest, except in its strings and comments. */
  AntlrWord code(char open, char close) {
    if (!sees(String.valueOf(open))) {
      throw expected("'" + open + "'");
    }
    int depth = 0;
    int next = at;
    while (next < text.length()) {
      char c = text.charAt(next);
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        return word(next + 1, 1);
      }
      int skipped = c == '"' || c == '\'' ? closing(next, c) : commentEnd(next);
      next = Math.max(skipped, next + (c == '\\' ? 2 : 1));
    }
    throw fail(new Span(source, at, at + 1), "this '" + open + "' is never closed");
  }

  Failure expected(String what) {
    if (atEnd()) {
      return fail(from(taken), "expected " + what + " before the end of the file");
    }
    int end = Math.max(nameEnd(), text.offsetByCodePoints(at, 1));
    return fail(
        new Span(source, at, end), "expected " + what + ", not '" + text.substring(at, end) + "'");
  }

  static Failure fail(Span span, String reason) {
    return new Failure(span, reason);
  }

  private AntlrWord delimited(char close, String kind) {
    int end = closing(at, close);
    if (end < 0) {
      throw fail(new Span(source, at, at + 1), "this " + kind + " is not closed on its line");
    }
    return word(end, 1);
  }

  /** The offset after the first delimiter of the line that is not escaped, or -1. */
  private int closing(int open, char close) {
    int next = open + 1;
    while (next < text.length() && !isLineEnd(next)) {
      if (text.charAt(next) == close) {
        return next + 1;
      }
      next += text.charAt(next) == '\\' ? 2 : 1;
    }
    return -1;
  }

  private AntlrWord word(int end, int delimiter) {
    AntlrWord word =
        new AntlrWord(text.substring(at + delimiter, end - delimiter), new Span(source, at, end));
    moveTo(end);
    return word;
  }

  private int nameEnd() {
    int end = at;
    while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private void moveTo(int end) {
    taken = end;
    at = end;
    while (!atEnd()) {
      int next = Character.isWhitespace(text.charAt(at)) ? at + 1 : commentEnd(at);
      if (next < 0) {
        break;
      }
      at = next;
    }
  }

  /** The offset after the comment that begins at another, or -1. The file's end closes one. */
  private int commentEnd(int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    } else if (!text.startsWith("//", start)) {
      return -1;
    }
    int end = start;
    while (end < text.length() && !isLineEnd(end)) {
      end++;
    }
    return end;
  }

  private boolean isLineEnd(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
