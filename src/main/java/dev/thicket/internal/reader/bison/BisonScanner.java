package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.bison.BisonWord.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts a Bison file into words, up to its epilogue. Prologues are dropped, as comments are. */
final class BisonScanner {
  private static final String ESCAPES = "abfnrtv\\'\"?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\'\"?";

  private final Source source;
  private final String text;
  private final Problems problems;
  private final List<BisonWord> words = new ArrayList<>();
  private int at;

  private BisonScanner(Source source, Problems problems) {
    this.source = source;
    this.problems = problems;
    text = source.text();
    at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** The last word is {@link Kind#END}. */
  static List<BisonWord> scan(Source source, Problems problems) {
    return new BisonScanner(source, problems).run();
  }

  private List<BisonWord> run() {
    boolean inRules = false;
    while (at < text.length() && !(inRules && sees("%%"))) {
      inRules |= sees("%%");
      if (Character.isWhitespace(peek()) || peek() == ',') {
        at++;
      } else if (!skipComment()) {
        word();
      }
    }
    add(Kind.END, "", at);
    return words;
  }

  private void word() {
    int start = at;
    char c = peek();
    if (accept("%{")) {
      skipCode(start, true);
    } else if (accept("%%") || accept("%?")) {
      add(Kind.PUNCTUATION, text.substring(start, at), start);
    } else if (accept("{")) {
      skipCode(start, false);
      add(Kind.CODE, "", start);
    } else if (accept("_(\"")) {
      String alias = quoted('"', start);
      accept(")");
      add(Kind.STRING, alias, start);
    } else if (accept("'") || accept("\"")) {
      literal(c, start);
    } else if (accept("<")) {
      add(Kind.TAG, enclosed('<', '>', start), start);
    } else if (accept("[")) {
      add(Kind.REFERENCE, enclosed('[', ']', start).strip(), start);
    } else if (c == '%' || (continuesName(c) && c != '-')) {
      name(start);
    } else {
      at += Character.charCount(text.codePointAt(at));
      add(Kind.PUNCTUATION, text.substring(start, at), start);
    }
  }

  private void name(int start) {
    char first = text.charAt(at++);
    while (continuesName(peek())) {
      at++;
    }
    String name = text.substring(start, at);
    if (first == '%') {
      add(Kind.DIRECTIVE, name.replace('_', '-'), start);
    } else {
      add(Character.isDigit(first) ? Kind.NUMBER : Kind.NAME, name, start);
    }
  }

  private static boolean continuesName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }

  private void literal(char quote, int start) {
    String content = quoted(quote, start);
    if (quote == '\'' && content.codePointCount(0, content.length()) != 1) {
      error(start, at, "single quotes hold one character; write a longer token in double quotes");
    }
    add(quote == '"' ? Kind.STRING : Kind.CHARACTER, content, start);
  }

  private String quoted(char quote, int start) {
    StringBuilder content = new StringBuilder();
    while (!atLineEnd()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return content.toString();
      }
      content.appendCodePoint(c == '\\' ? escape() : c);
    }
    error(start, start + 1, "this quote is never closed");
    return "?";
  }

  private int escape() {
    int start = at - 1;
    int simple = ESCAPES.indexOf(peek());
    if (simple >= 0) {
      at++;
      return ESCAPED.charAt(simple);
    }
    boolean isOctal = !(accept("x") || accept("u") || accept("U"));
    int most = isOctal ? 3 : text.charAt(at - 1) == 'u' ? 4 : 8;
    int radix = isOctal ? 8 : 16;
    long value = 0;
    int digits = 0;
    for (; digits < most && Character.digit(peek(), radix) >= 0; digits++) {
      value = value * radix + Character.digit(text.charAt(at++), radix);
    }
    if (digits == 0 || value > Character.MAX_CODE_POINT) {
      error(start, at, "this escape is no character");
      return '?';
    }
    return (int) value;
  }

  /** The text up to the matching bracket. An arrow, as in {@code <a->b>}, closes nothing. */
  private String enclosed(char open, char close, int start) {
    for (int depth = 1; at < text.length(); ) {
      char c = accept("->") ? ' ' : text.charAt(at++);
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        return text.substring(start + 1, at - 1);
      }
    }
    error(start, start + 1, "this '" + open + "' is never closed");
    return "";
  }

  private void skipCode(int start, boolean isPrologue) {
    int depth = 1;
    while (at < text.length()) {
      if (skipComment()) {
        continue;
      }
      if (isPrologue && accept("%}")) {
        return;
      }
      char c = text.charAt(at++);
      if (c == '"' || (c == '\'' && !separatesDigits())) {
        skipQuoted(c);
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0 && !isPrologue) {
        return;
      }
    }
    error(start, start + 1, "this code is never closed by '" + (isPrologue ? "%}'" : "}'"));
  }

  /** Whether the quote just read is within a number, as in C++'s {@code 1'000}. */
  private boolean separatesDigits() {
    int first = at - 1;
    while (Character.isLetterOrDigit(text.charAt(first - 1)) && at - first < 20) {
      first--;
    }
    return Character.isDigit(text.charAt(first));
  }

  private void skipQuoted(char quote) {
    while (!atLineEnd()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return;
      }
      if (c == '\\' && !accept("\r\n") && at < text.length()) {
        at++;
      }
    }
  }

  private boolean skipComment() {
    int start = at;
    if (peek() != '/' || !(accept("//") || accept("/*"))) {
      return false;
    }
    if (text.charAt(at - 1) == '/') {
      while (!atLineEnd()) {
        at++;
      }
      return true;
    }
    int end = text.indexOf("*/", at);
    if (end < 0) {
      error(start, at, "this comment is never closed");
    }
    at = end < 0 ? text.length() : end + 2;
    return true;
  }

  private boolean atLineEnd() {
    return at == text.length() || peek() == '\n' || peek() == '\r';
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  private boolean accept(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  private void add(Kind kind, String content, int start) {
    words.add(new BisonWord(kind, content, new Span(source, start, at)));
  }

  private void error(int start, int end, String message) {
    problems.error(new Span(source, start, end), message);
  }
}
