package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.bison.BisonWord.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts a Bison file into words, up to its epilogue. Prologues are dropped, as comments are. */
final class BisonScanner {
  private static final String ESCAPES = "abfnrtv\\'\"?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\'\"?";

  /** How far back a quote looks for the digit that begins its number. */
  private static final int LONGEST_NUMBER = 20;

  private final TextCursor in;
  private final Problems problems;
  private final List<BisonWord> words = new ArrayList<>();

  private BisonScanner(Source source, Problems problems) {
    in = new TextCursor(source);
    this.problems = problems;
    in.accept("\uFEFF");
  }

  /** The last word is {@link Kind#END}. */
  static List<BisonWord> scan(Source source, Problems problems) {
    return new BisonScanner(source, problems).run();
  }

  private List<BisonWord> run() {
    boolean inRules = false;
    while (!in.atEnd() && !(inRules && in.sees("%%"))) {
      inRules |= in.sees("%%");
      if (Character.isWhitespace(in.peek()) || in.peek() == ',') {
        in.next();
      } else if (in.sees("#line")) {
        in.skipLine();
      } else if (!skipComment()) {
        word();
      }
    }
    add(Kind.END, "", in.offset());
    return words;
  }

  private void word() {
    int start = in.offset();
    int c = in.peek();
    if (in.accept("%{")) {
      skipCode(start, true);
    } else if (in.accept("%%") || in.accept("%?")) {
      add(Kind.PUNCTUATION, in.since(start), start);
    } else if (in.accept("{")) {
      skipCode(start, false);
      add(Kind.CODE, "", start);
    } else if (in.accept("_(\"")) {
      String alias = quoted('"', start);
      in.accept(")");
      add(Kind.STRING, alias, start);
    } else if (in.accept("'") || in.accept("\"")) {
      literal(c, start);
    } else if (in.accept("<")) {
      add(Kind.TAG, enclosed('<', '>', start), start);
    } else if (in.accept("[")) {
      add(Kind.REFERENCE, enclosed('[', ']', start).strip(), start);
    } else if (c == '%' || (continuesName(c) && c != '-')) {
      name(start);
    } else {
      in.next();
      add(Kind.PUNCTUATION, in.since(start), start);
    }
  }

  private void name(int start) {
    int first = in.next();
    in.skipWhile(BisonScanner::continuesName);
    String name = in.since(start);
    if (first == '%') {
      add(Kind.DIRECTIVE, name.replace('_', '-'), start);
    } else {
      add(Character.isDigit(first) ? Kind.NUMBER : Kind.NAME, name, start);
    }
  }

  private static boolean continuesName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }

  private void literal(int quote, int start) {
    String content = quoted(quote, start);
    if (quote == '\'' && content.codePointCount(0, content.length()) != 1) {
      error(
          start,
          in.offset(),
          "single quotes hold one character; write a longer token in double quotes");
    }
    add(quote == '"' ? Kind.STRING : Kind.CHARACTER, content, start);
  }

  private String quoted(int quote, int start) {
    StringBuilder content = new StringBuilder();
    while (!in.atLineEnd()) {
      int c = in.next();
      if (c == quote) {
        return content.toString();
      }
      content.appendCodePoint(c == '\\' ? escape() : c);
    }
    error(start, start + 1, "this quote is never closed");
    return "?";
  }

  /** The code point of the escape whose backslash was just read. */
  private int escape() {
    int start = in.offset() - 1;
    int simple = ESCAPES.indexOf(in.peek());
    if (simple >= 0) {
      in.next();
      return ESCAPED.charAt(simple);
    }
    int value =
        in.accept("u")
            ? in.number(16, 4)
            : in.accept("x") || in.accept("U") ? in.number(16, 8) : in.number(8, 3);
    if (!Character.isValidCodePoint(value)) {
      error(start, in.offset(), "this escape is no character");
      return '?';
    }
    return value;
  }

  /** The text up to the matching bracket. An arrow, as in {@code <a->b>}, closes nothing. */
  private String enclosed(char open, char close, int start) {
    for (int depth = 1; !in.atEnd(); ) {
      int c = in.accept("->") ? ' ' : in.next();
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        String rest = in.since(start + 1);
        return rest.substring(0, rest.length() - 1);
      }
    }
    error(start, start + 1, "this '" + open + "' is never closed");
    return "";
  }

  private void skipCode(int start, boolean isPrologue) {
    int depth = 1;
    while (!in.atEnd()) {
      if (skipComment()) {
        continue;
      }
      if (isPrologue && in.accept("%}")) {
        return;
      }
      if (in.accept("<<")) {
        continue;
      } else if (in.accept("<%")) {
        depth++; // C's other way to write a brace.
        continue;
      } else if (in.accept("%>")) {
        depth--;
        continue;
      }
      int c = in.next();
      if (c == '"' || (c == '\'' && !separatesDigits(start))) {
        in.skipQuoted(c);
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == '}' && depth <= 0 && !isPrologue) {
        return;
      }
    }
    error(start, start + 1, "this code is never closed by '" + (isPrologue ? "%}'" : "}'"));
  }

  /** Whether the quote just read is within a number, as in C++'s {@code 1'000}. */
  private boolean separatesDigits(int codeStart) {
    String before = in.since(Math.max(codeStart, in.offset() - LONGEST_NUMBER));
    int first = before.length() - 1;
    while (first > 0 && Character.isLetterOrDigit(before.charAt(first - 1))) {
      first--;
    }
    return Character.isDigit(before.charAt(first));
  }

  private boolean skipComment() {
    int start = in.offset();
    if (in.accept("//")) {
      in.skipLine();
    } else if (!in.accept("/*")) {
      return false;
    } else if (!in.skipPast("*/")) {
      error(start, start + 2, "this comment is never closed");
    }
    return true;
  }

  private void add(Kind kind, String content, int start) {
    words.add(new BisonWord(kind, content, in.spanFrom(start)));
  }

  private void error(int start, int end, String message) {
    problems.error(in.span(start, end), message);
  }
}
