package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.reader.regex.CodePointSet;
import dev.thicket.internal.reader.regex.UnicodeProperties;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the inside of one literal or set. */
final class LiteralReader {
  private static final String ESCAPED = "nrtbf";
  private static final String UNESCAPED = "\n\r\t\b\f";
  private static final Pattern CODE =
      Pattern.compile("u(?:(\\p{XDigit}{4})|\\{(\\p{XDigit}{1,6})})");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{([^}]*)}");

  private final AntlrWord word;
  private final String text;
  private final Problems problems;
  private int at;

  private LiteralReader(AntlrWord word, Problems problems) {
    this.word = word;
    this.problems = problems;
    text = word.text();
  }

  /** The code points of a literal. Two escaped surrogates stay two, as in ANTLR. */
  static IntList literal(AntlrWord word, Problems problems) {
    LiteralReader reader = new LiteralReader(word, problems);
    IntList codePoints = new IntArrayList();
    while (reader.at < reader.text.length()) {
      codePoints.add(reader.next("'\\"));
    }
    if (codePoints.isEmpty()) {
      problems.error(word.span(), "a literal cannot be empty");
    }
    return codePoints;
  }

  static CodePointSet set(AntlrWord word, boolean ignoreCase, Problems problems) {
    LiteralReader reader = new LiteralReader(word, problems);
    CodePointSet set = CodePointSet.NONE;
    while (reader.at < reader.text.length()) {
      set = set.union(reader.member(ignoreCase));
    }
    if (word.text().isEmpty()) {
      problems.error(word.span(), "a set cannot be empty");
    }
    return set;
  }

  /**
   * A range, which is empty if it runs backwards. As in ANTLR, it gains the other case only if its
   * two ends are of one case, and as far apart in the other.
   */
  static CodePointSet range(int first, int last, boolean ignoreCase) {
    if (first > last) {
      return CodePointSet.NONE;
    }
    if (ignoreCase) {
      int lowerFirst = Character.toLowerCase(first);
      int lowerLast = Character.toLowerCase(last);
      int upperFirst = Character.toUpperCase(first);
      int upperLast = Character.toUpperCase(last);
      if ((lowerFirst == first) == (lowerLast == last)
          && lowerLast - lowerFirst == upperLast - upperFirst
          && lowerFirst <= lowerLast) {
        return CodePointSet.ranges(first, last, lowerFirst, lowerLast, upperFirst, upperLast);
      }
    }
    return CodePointSet.range(first, last);
  }

  static String backwards(Span span) {
    return "the range "
        + span.source().text().substring(span.start(), span.end())
        + " runs backwards";
  }

  private CodePointSet member(boolean ignoreCase) {
    int start = at;
    Matcher property = PROPERTY.matcher(text).region(at, text.length());
    if (property.lookingAt()) {
      at = property.end();
      CodePointSet set = property(property.group(2), from(start));
      return property.group(1).equals("P") ? set.complement() : set;
    }
    int first = next("]-\\");
    int last = first;
    if (at + 1 < text.length() && text.charAt(at) == '-') {
      at++;
      last = next("]-\\");
    }
    if (first > last) {
      problems.error(from(start), backwards(from(start)));
    }
    return range(first, last, ignoreCase);
  }

  private CodePointSet property(String name, Span span) {
    CodePointSet set = UnicodeProperties.named(name);
    if (set == null) {
      problems.error(
          span,
          "unknown Unicode property '"
              + name
              + "'"
              + Suggestions.didYouMean(name, UnicodeProperties.names()));
      return CodePointSet.NONE;
    }
    return set;
  }

  /** The next code point. The {@code plain} characters stand for themselves after a backslash. */
  private int next(String plain) {
    int start = at;
    int c = advance();
    if (c != '\\') {
      return c;
    }
    Matcher code = CODE.matcher(text).region(at, text.length());
    if (code.lookingAt()) {
      int value = Integer.parseInt(code.group(code.group(1) == null ? 2 : 1), 16);
      if (value < CodePointSet.LIMIT) {
        at = code.end();
        return value;
      }
    }
    c = advance();
    if (ESCAPED.indexOf(c) >= 0) {
      return UNESCAPED.charAt(ESCAPED.indexOf(c));
    } else if (plain.indexOf(c) < 0) {
      problems.error(from(start), "'" + text.substring(start, at) + "' is not a valid escape here");
    }
    return c;
  }

  private int advance() {
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private Span from(int start) {
    int inside = word.span().start() + 1;
    return new Span(word.span().source(), inside + start, inside + at);
  }
}
