package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.ReadFailure;
import dev.thicket.internal.reader.TextCursor;

/**
 * A place in a grammar file, always past white space and comments. The file is not cut into words
 * ahead of parsing, because only the parser knows whether square brackets hold a set or arguments.
 */
final class AntlrCursor {
  private final TextCursor in;

  /** Where the last thing taken ends. */
  private int taken;

  AntlrCursor(Source source) {
    in = new TextCursor(source);
    skipBlanks();
  }

  int position() {
    return in.offset();
  }

  /** From a position to the end of the last thing taken. */
  Span from(int start) {
    return in.span(start, Math.max(start, taken));
  }

  boolean atEnd() {
    return in.atEnd();
  }

  boolean sees(String symbol) {
    return in.sees(symbol);
  }

  boolean seesName() {
    return Character.isLetter(in.peek());
  }

  boolean take(String symbol) {
    boolean seen = in.accept(symbol);
    if (seen) {
      skipBlanks();
    }
    return seen;
  }

  boolean takeKeyword(String keyword) {
    return sees(keyword) && nameEnd() == position() + keyword.length() && take(keyword);
  }

  /** Takes a keyword and an opening brace. Without the brace, the keyword is a name. */
  boolean takeSection(String keyword) {
    int start = position();
    if (takeKeyword(keyword) && take("{")) {
      return true;
    }
    in.moveTo(start);
    return false;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** A name or a number. */
  AntlrWord name(String what) {
    int start = position();
    in.moveTo(nameEnd());
    if (position() == start) {
      throw expected(what);
    }
    return word(start, 0);
  }

  /** The literal that begins here. */
  AntlrWord literal() {
    return delimited('\'', "literal");
  }

  /** The string of embedded code that begins here, in either kind of quotes. */
  AntlrWord string() {
    return delimited((char) in.peek(), "string");
  }

  /** Takes a keyword if a name follows it. Otherwise the keyword is itself a name. */
  boolean takeModifier(String keyword) {
    int start = position();
    if (takeKeyword(keyword)
        && seesName()
        && !takeSection("options")
        && !takeKeyword("returns")
        && !takeKeyword("locals")
        && !takeKeyword("throws")) {
      return true;
    }
    in.moveTo(start);
    return false;
  }

  /** The set that begins here. */
  AntlrWord charSet() {
    return delimited(']', "set");
  }

  /** Code between a pair of brackets, which nest, except in its strings and comments. */
  AntlrWord code(char open, char close) {
    if (in.peek() != open) {
      throw expected("'" + open + "'");
    }
    int start = position();
    int depth = 0;
    while (!in.atEnd()) {
      if (skipComment()) {
        continue;
      }
      int c = in.next();
      depth += c == open ? 1 : c == close ? -1 : 0;
      int after = position();
      if (depth == 0) {
        return word(start, 1);
      } else if (c == '\\') {
        in.next();
      } else if ((c == '"' || c == '\'') && !in.skipQuoted(c)) {
        in.moveTo(after); // A quote with no partner on its line begins no string.
      }
    }
    throw new ReadFailure(in.span(start, start + 1), "this '" + open + "' is never closed");
  }

  /** The error that something else comes next. It moves the cursor, so it must be thrown. */
  ReadFailure expected(String what) {
    if (atEnd()) {
      return new ReadFailure(from(taken), "expected " + what + " before the end of the file");
    }
    int start = position();
    in.moveTo(Math.max(nameEnd(), start + Character.charCount(in.peek())));
    return in.error(start, "expected " + what + ", not '" + in.since(start) + "'");
  }

  private AntlrWord delimited(char close, String kind) {
    int start = position();
    in.next();
    if (!in.skipQuoted(close)) {
      throw new ReadFailure(
          in.span(start, start + 1), "this " + kind + " is not closed on its line");
    }
    return word(start, 1);
  }

  /** Takes the text from an offset to here, less so many delimiters at each end. */
  private AntlrWord word(int start, int delimiters) {
    String text = in.since(start);
    AntlrWord word =
        new AntlrWord(text.substring(delimiters, text.length() - delimiters), in.spanFrom(start));
    skipBlanks();
    return word;
  }

  private int nameEnd() {
    int start = position();
    in.skipWhile(Character::isUnicodeIdentifierPart);
    int end = position();
    in.moveTo(start);
    return end;
  }

  private void skipBlanks() {
    taken = position();
    do {
      in.skipWhile(Character::isWhitespace);
    } while (skipComment());
  }

  /** Passes a comment if one begins here. As in ANTLR, the end of the file closes it. */
  private boolean skipComment() {
    if (in.accept("/*")) {
      in.skipPast("*/");
    } else if (in.accept("//")) {
      in.skipLine();
    } else {
      return false;
    }
    return true;
  }
}
