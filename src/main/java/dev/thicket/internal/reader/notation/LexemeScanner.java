package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.notation.Lexeme.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts a grammar's text into lexemes. Only comments span lines. */
final class LexemeScanner {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** The marks of more than one character; some are here only to be explained in a message. */
  private static final List<String> LONG_MARKS =
      List.of("::=", ":=", "->", "<=", ">=", "..", "+=", "%%");

  private final Source source;
  private final String text;
  private final Reporter reporter;

  /** The offset of the lexeme being read. */
  private int start;

  /** The offset of the next character. */
  private int at;

  private LexemeScanner(Source source, Reporter reporter) {
    this.source = source;
    this.text = source.text();
    this.reporter = reporter;
  }

  /** The lexemes of a source. The last, and no other, is an {@link Kind#END}. */
  static List<Lexeme> scan(Source source, Reporter reporter) {
    LexemeScanner scanner = new LexemeScanner(source, reporter);
    scanner.accept(Character.toString(BYTE_ORDER_MARK));
    List<Lexeme> lexemes = new ArrayList<>();
    int end = scanner.at;
    while (scanner.skipBlanks()) {
      lexemes.add(scanner.next());
      end = scanner.at;
    }
    lexemes.add(new Lexeme(Kind.END, "", new Span(source, end, end)));
    return lexemes;
  }

  /** Passes white space and closed comments, and tells whether any text is left. */
  private boolean skipBlanks() {
    while (true) {
      skipWhile(Character::isWhitespace);
      int commentEnd = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
      if (commentEnd >= 0) {
        at = commentEnd + 2;
      } else if (accept("//")) {
        while (inLine()) {
          at++;
        }
      } else {
        return at < text.length();
      }
    }
  }

  private Lexeme next() {
    start = at;
    if (accept("/*")) {
      at = text.length();
      return lexeme(Kind.ERROR, "this comment has no closing '*/'");
    }
    int first = text.codePointAt(at);
    if (!Spelling.startsName(first)) {
      for (String mark : LONG_MARKS) {
        if (accept(mark)) {
          return lexeme(Kind.MARK);
        }
      }
    }
    at += Character.charCount(first);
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
      skipWhile(LexemeScanner::isDigit);
      return lexeme(Kind.NUMBER);
    }
    if (Spelling.startsName(first) || (first == '%' && sees(Spelling::startsName))) {
      skipWhile(Spelling::continuesName);
      return lexeme(first == '%' ? Kind.DIRECTIVE : Kind.NAME);
    }
    return lexeme(Kind.MARK);
  }

  private Lexeme literal(char quote) {
    StringBuilder value = new StringBuilder();
    while (inLine()) {
      char c = text.charAt(at++);
      if (c == quote) {
        acceptFlag();
        return lexeme(Kind.LITERAL, value.toString());
      }
      value.appendCodePoint(c == '\\' && inLine() ? escape() : c);
    }
    return lexeme(Kind.ERROR, "this literal has no closing " + quote + " on its line");
  }

  /** The code point of the escape whose backslash was just read. */
  private int escape() {
    int backslash = at - 1;
    int c = text.codePointAt(at);
    at += Character.charCount(c);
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
              backslash,
              "unknown escape " + text.substring(backslash, at) + "; a backslash is written \\\\");
    };
  }

  private int unicodeEscape(int backslash) {
    boolean braced = accept("{");
    int from = at;
    while (sees(HexFormat::isHexDigit) && (braced || at - from < 4)) {
      at++;
    }
    int to = at;
    boolean wellFormed = braced ? accept("}") && to > from && to - from <= 6 : to - from == 4;
    if (!wellFormed) {
      return badEscape(backslash, "\\u takes four hex digits, or one to six in braces");
    }
    int c = HexFormat.fromHexDigits(text, from, to);
    return Character.isValidCodePoint(c)
        ? c
        : badEscape(backslash, "the last code point is \\u{10FFFF}");
  }

  private int badEscape(int backslash, String message) {
    reporter.error(new Span(source, backslash, at), message);
    return '?';
  }

  /**
   * A slash in a character class does not end a pattern. But where that leaves it open, the first
   * slash does, so that the message is about the class.
   */
  private Lexeme regex() {
    int firstSlash = -1;
    int classes = 0;
    while (inLine()) {
      char c = text.charAt(at++);
      if (c == '\\' && accept("Q")) {
        while (inLine() && !text.startsWith("/", at) && !accept("\\E")) {
          at++;
        }
      } else if (c == '\\' && inLine()) {
        at++;
      } else if (c == '[') {
        classes++;
      } else if (c == ']' && classes > 0) {
        classes--;
      } else if (c == '/' && classes == 0) {
        return closedRegex();
      } else if (c == '/' && firstSlash < 0) {
        firstSlash = at;
      }
    }
    if (firstSlash < 0) {
      return lexeme(Kind.ERROR, "this pattern has no closing '/' on its line");
    }
    at = firstSlash;
    return closedRegex();
  }

  private Lexeme closedRegex() {
    acceptFlag();
    Lexeme regex = lexeme(Kind.REGEX);
    int end = at;
    skipWhile(c -> "gimsux".indexOf(c) >= 0);
    if (at > end && !sees(Spelling::continuesName)) {
      reporter.error(new Span(source, end, at), "the only flag of a pattern is 'i'");
    } else {
      at = end;
    }
    return regex;
  }

  private Lexeme brackets() {
    while (inLine()) {
      char c = text.charAt(at++);
      if (c == ']') {
        return lexeme(Kind.BRACKETS);
      }
      if (c == '\\' && inLine()) {
        at++;
      }
    }
    return lexeme(Kind.ERROR, "this '[' has no closing ']' on its line");
  }

  /** Takes an adjacent {@code i}, unless it begins a longer name. */
  private void acceptFlag() {
    if (accept("i") && sees(Spelling::continuesName)) {
      at--;
    }
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, at);
    if (found) {
      at += expected.length();
    }
    return found;
  }

  private boolean sees(IntPredicate test) {
    return at < text.length() && test.test(text.codePointAt(at));
  }

  private void skipWhile(IntPredicate test) {
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (!test.test(c)) {
        return;
      }
      at += Character.charCount(c);
    }
  }

  private boolean inLine() {
    return at < text.length() && !isLineBreak(text.charAt(at));
  }

  private Lexeme lexeme(Kind kind) {
    return lexeme(kind, text.substring(start, at));
  }

  private Lexeme lexeme(Kind kind, String value) {
    return new Lexeme(kind, value, new Span(source, start, at));
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
