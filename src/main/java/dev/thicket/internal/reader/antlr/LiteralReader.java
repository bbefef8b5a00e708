package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.regex.CodePointSet;
import dev.thicket.internal.reader.regex.UnicodeProperties;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Reads the inside of one literal or set. */
final class LiteralReader {
  private static final String ESCAPED = "nrtbf";
  private static final String UNESCAPED = "\n\r\t\b\f";
  private final TextCursor in;
  private final Problems problems;

  private LiteralReader(AntlrWord word, Problems problems) {
    Span span = word.span();
    in = new TextCursor(new Span(span.source(), span.start() + 1, span.end() - 1));
    this.problems = problems;
  }

  /** The code points of a literal. Two escapes that are a surrogate pair make one. */
  static IntList literal(AntlrWord word, Problems problems) {
    LiteralReader reader = new LiteralReader(word, problems);
    StringBuilder text = new StringBuilder();
    while (!reader.in.atEnd()) {
      text.appendCodePoint(reader.next("'\\"));
    }
    IntList codePoints = IntArrayList.wrap(text.codePoints().toArray());
    if (codePoints.isEmpty()) {
      problems.error(word.span(), "a literal cannot be empty");
    }
    return codePoints;
  }

  static CodePointSet set(AntlrWord word, boolean ignoreCase, Problems problems) {
    LiteralReader reader = new LiteralReader(word, problems);
    CodePointSet set = CodePointSet.NONE;
    while (!reader.in.atEnd()) {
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
    int start = in.offset();
    boolean negated = in.sees("\\P");
    if (in.accept("\\p{") || in.accept("\\P{")) {
      String name = in.until("}");
      if (in.accept("}")) {
        CodePointSet set = property(name, in.spanFrom(start));
        return negated ? set.complement() : set;
      }
      in.moveTo(start);
    }
    int first = next("]-\\");
    int last = first;
    int dash = in.offset();
    if (in.accept("-") && !in.atEnd()) {
      last = next("]-\\");
    } else {
      in.moveTo(dash);
    }
    if (first > last) {
      problems.error(in.spanFrom(start), backwards(in.spanFrom(start)));
    }
    return range(first, last, ignoreCase);
  }

  private CodePointSet property(String name, Span span) {
    CodePointSet set = UnicodeProperties.namedInAntlr(name);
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
    int start = in.offset();
    int c = in.next();
    if (c != '\\') {
      return c;
    }
    c = in.next();
    int coded = c == 'u' ? hexadecimal() : -1;
    if (coded >= 0) {
      return coded;
    } else if (ESCAPED.indexOf(c) >= 0) {
      return UNESCAPED.charAt(ESCAPED.indexOf(c));
    } else if (plain.indexOf(c) < 0) {
      problems.error(in.spanFrom(start), "'" + in.since(start) + "' is not a valid escape here");
    }
    return c;
  }

  /** Reads four digits, or up to six in braces. If they are no code point, reads nothing: -1. */
  private int hexadecimal() {
    int start = in.offset();
    boolean braced = in.accept("{");
    int value = in.number(16, braced ? 6 : 4);
    if (value >= 0
        && value < CodePointSet.LIMIT
        && (braced ? in.accept("}") : in.offset() - start == 4)) {
      return value;
    }
    in.moveTo(start);
    return -1;
  }
}
