package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.notation.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts a grammar's text into lexemes. Only comments span lines. */
final class LexemeScanner {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** The marks of more than one character; some are here only to be explained in a message. */
  private static final List<String> LONG_MARKS =
      List.of("::=", ":=", "->", "<=", ">=", "..", "+=", "%%");

  private final TextCursor in;
  private final Reporter reporter;

  /** The offset of the lexeme being read. */
  private int start;

  private LexemeScanner(Source source, Reporter reporter) {
    in = new TextCursor(source);
    this.reporter = reporter;
  }

  /** The lexemes of a source. The last, and no other, is an {@link Kind#END}. */
  static List<Lexeme> scan(Source source, Reporter reporter) {
    LexemeScanner scanner = new LexemeScanner(source, reporter);
    scanner.in.accept(Character.toString(BYTE_ORDER_MARK));
    List<Lexeme> lexemes = new ArrayList<>();
    int end = scanner.in.offset();
    while (scanner.skipBlanks()) {
      lexemes.add(scanner.next());
      end = scanner.in.offset();
    }
    lexemes.add(new Lexeme(Kind.END, "", new Span(source, end, end)));
    return lexemes;
  }

  /** Passes white space and closed comments, and tells whether any text is left. */
  private boolean skipBlanks() {
    while (true) {
      while (Character.isWhitespace(in.peek())) {
        in.next();
      }
      int before = in.offset();
      if (in.accept("//")) {
        in.skipLine();
      } else if (!(in.accept("/*") && in.skipPast("*/"))) {
        in.moveTo(before);
        return !in.atEnd();
      }
    }
  }

  private Lexeme next() {
    start = in.offset();
    if (in.accept("/*")) {
      in.skipPast("*/");
      return lexeme(Kind.ERROR, "this comment has no closing '*/'");
    }
    if (!Spelling.startsName(in.peek())) {
      for (String mark : LONG_MARKS) {
        if (in.accept(mark)) {
          return lexeme(Kind.MARK);
        }
      }
    }
    int first = in.next();
    if (first == '\'' || first == '"') {
      return literal((char) first);
    }
    if (first == '/') {
      return regex();
    }
    if (first == '[') {
      return brackets();
    }
    if (isDigit(first)) {
      while (isDigit(in.peek())) {
        in.next();
      }
      return lexeme(Kind.NUMBER);
    }
    if (Spelling.startsName(first) || (first == '%' && Spelling.startsName(in.peek()))) {
      while (Spelling.continuesName(in.peek())) {
        in.next();
      }
      return lexeme(first == '%' ? Kind.DIRECTIVE : Kind.NAME);
    }
    return lexeme(Kind.MARK);
  }

  private Lexeme literal(char quote) {
    StringBuilder value = new StringBuilder();
    while (!in.atLineEnd()) {
      int c = in.next();
      if (c == quote) {
        acceptFlag();
        return lexeme(Kind.LITERAL, value.toString());
      }
      value.appendCodePoint(c == '\\' && !in.atLineEnd() ? escape() : c);
    }
    return lexeme(Kind.ERROR, "this literal has no closing " + quote + " on its line");
  }

  /** The code point of the escape whose backslash was just read. */
  private int escape() {
    int backslash = in.offset() - 1;
    int c = in.next();
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'f' -> '\f';
      case 'b' -> '\b';
      case '\\', '\'', '"' -> c;
      case 'u' -> unicodeEscape(backslash);
      default ->
          badEscape(
              backslash, "unknown escape " + in.since(backslash) + "; a backslash is written \\\\");
    };
  }

  private int unicodeEscape(int backslash) {
    boolean braced = in.accept("{");
    int from = in.offset();
    int c = in.number(16, braced ? Integer.MAX_VALUE : 4);
    int digits = in.offset() - from;
    boolean wellFormed = braced ? in.accept("}") && digits > 0 && digits <= 6 : digits == 4;
    if (!wellFormed) {
      return badEscape(backslash, "\\u takes four hex digits, or one to six in braces");
    }

    return Character.isValidCodePoint(c)
        ? c
        : badEscape(backslash, "the last code point is \\u{10FFFF}");
  }

  private int badEscape(int backslash, String message) {
    reporter.error(in.spanFrom(backslash), message);
    return '?';
  }

  /**
   * A slash in a character class does not end a pattern. But where that leaves it open, the first
   * slash does, so that the message is about the class.
   */
  private Lexeme regex() {
    int firstSlash = -1;
    int classes = 0;
    while (!in.atLineEnd()) {
      int c = in.next();
      if (c == '\\' && in.accept("Q")) {
        while (!in.atLineEnd() && !in.sees("/") && !in.accept("\\E")) {
          in.next();
        }
      } else if (c == '\\' && !in.atLineEnd()) {
        in.next();
      } else if (c == '[') {
        classes++;
      } else if (c == ']' && classes > 0) {
        classes--;
      } else if (c == '/' && classes == 0) {
        return closedRegex();
      } else if (c == '/' && firstSlash < 0) {
        firstSlash = in.offset();
      }
    }
    if (firstSlash < 0) {
      return lexeme(Kind.ERROR, "this pattern has no closing '/' on its line");
    }
    in.moveTo(firstSlash);
    return closedRegex();
  }

  private Lexeme closedRegex() {
    acceptFlag();
    Lexeme regex = lexeme(Kind.REGEX);
    int end = in.offset();
    while ("gimsux".indexOf(in.peek()) >= 0) {
      in.next();
    }
    if (in.offset() > end && !Spelling.continuesName(in.peek())) {
      reporter.error(in.spanFrom(end), "the only flag of a pattern is 'i'");
    } else {
      in.moveTo(end);
    }
    return regex;
  }

  private Lexeme brackets() {
    while (!in.atLineEnd()) {
      int c = in.next();
      if (c == ']') {
        return lexeme(Kind.BRACKETS);
      }
      if (c == '\\' && !in.atLineEnd()) {
        in.next();
      }
    }
    return lexeme(Kind.ERROR, "this '[' has no closing ']' on its line");
  }

  /** Takes an adjacent {@code i}, unless it begins a longer name. */
  private void acceptFlag() {
    if (in.accept("i") && Spelling.continuesName(in.peek())) {
      in.moveTo(in.offset() - 1);
    }
  }

  private Lexeme lexeme(Kind kind) {
    return lexeme(kind, in.since(start));
  }

  private Lexeme lexeme(Kind kind, String value) {
    return new Lexeme(kind, value, in.spanFrom(start));
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
