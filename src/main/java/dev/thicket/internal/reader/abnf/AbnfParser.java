package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.reader.ReadFailure;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.abnf.AbnfTerm.Alternation;
import dev.thicket.internal.reader.abnf.AbnfTerm.Concatenation;
import dev.thicket.internal.reader.abnf.AbnfTerm.OneOf;
import dev.thicket.internal.reader.abnf.AbnfTerm.Prose;
import dev.thicket.internal.reader.abnf.AbnfTerm.Repetition;
import dev.thicket.internal.reader.abnf.AbnfTerm.RuleName;
import dev.thicket.internal.reader.regex.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the rules of an ABNF file by recursive descent. After an error it goes to the next rule.
 */
final class AbnfParser {
  private static final String ELEMENT = "a rule's name, a string, a value such as %x41, '(' or '['";

  private final AbnfCursor cursor;
  private final boolean ignoresCase;
  private final Problems problems;

  private AbnfParser(Source source, boolean ignoresCase, Problems problems) {
    cursor = new AbnfCursor(source);
    this.ignoresCase = ignoresCase;
    this.problems = problems;
  }

  /**
   * The definitions that have no syntax error, in the order of the file.
   *
   * @param ignoresCase whether numeric values and {@code %s} strings match in either case too
   */
  static List<AbnfRule> parse(Source source, boolean ignoresCase, Problems problems) {
    AbnfParser parser = new AbnfParser(source, ignoresCase, problems);
    List<AbnfRule> rules = new ArrayList<>();
    while (parser.cursor.beginRule()) {
      try {
        rules.add(parser.rule());
      } catch (ReadFailure failure) {
        failure.reportTo(problems);
        parser.cursor.skipRule();
      }
    }
    return rules;
  }

  private AbnfRule rule() {
    int start = cursor.offset();
    if (!cursor.sees(AbnfCursor::isLetter)) {
      throw cursor.expected("a rule's name");
    }
    String name = cursor.name();
    Span span = cursor.spanFrom(start);
    if (!cursor.acceptInRule("=")) {
      throw cursor.expected("'=' or '=/' after the name '" + name + "'");
    }
    boolean isIncremental = cursor.accept("/");
    List<AbnfTerm> alternatives = alternatives(0);
    if (cursor.skipSpace()) {
      throw cursor.expected("an element, '/' or the end of the rule");
    }
    return new AbnfRule(name, isIncremental, alternatives, span);
  }

  private List<AbnfTerm> alternatives(int depth) {
    List<AbnfTerm> branches = new ArrayList<>();
    do {
      branches.add(concatenation(depth));
    } while (cursor.acceptInRule("/"));
    return branches;
  }

  private AbnfTerm concatenation(int depth) {
    if (!seesRepetition()) {
      throw cursor.expected(ELEMENT);
    }
    int start = cursor.offset();
    List<AbnfTerm> parts = new ArrayList<>();
    while (seesRepetition()) {
      parts.add(repetition(depth));
    }
    return concatenate(parts, start);
  }

  private AbnfTerm concatenate(List<AbnfTerm> parts, int start) {
    return parts.size() == 1 ? parts.get(0) : new Concatenation(parts, cursor.spanOfRead(start));
  }

  private boolean seesRepetition() {
    int c = cursor.skipSpace() ? cursor.peek() : TextCursor.END;
    return AbnfCursor.isLetter(c) || AbnfCursor.isDigit(c) || "*([\"%<".indexOf(c) >= 0;
  }

  private AbnfTerm repetition(int depth) {
    int start = cursor.offset();
    int least = cursor.number(10, Integer.MAX_VALUE);
    boolean isRange = cursor.accept("*");
    if (least < 0 && !isRange) {
      return element(depth);
    }
    int most = isRange ? cursor.number(10, Integer.MAX_VALUE) : least;
    if (most >= 0 && most < least) {
      throw cursor.error(start, "this repetition's least count is above its greatest");
    }
    AbnfTerm body = element(depth);
    Span span = cursor.spanFrom(start);
    return most == 0
        ? new Concatenation(List.of(), span)
        : new Repetition(body, Math.max(least, 0), most < 0 ? AbnfTerm.UNBOUNDED : most, span);
  }

  private AbnfTerm element(int depth) {
    if (!cursor.skipSpace()) {
      throw cursor.expected(ELEMENT);
    }
    int start = cursor.offset();
    if (cursor.sees(AbnfCursor::isLetter)) {
      return new RuleName(cursor.name(), cursor.spanFrom(start));
    } else if (cursor.accept("(")) {
      return group(start, ")", depth + 1);
    } else if (cursor.accept("[")) {
      return new Repetition(group(start, "]", depth + 1), 0, 1, cursor.spanFrom(start));
    } else if (cursor.sees("\"")) {
      return string(start, false);
    } else if (cursor.accept("%")) {
      return value(start);
    } else if (cursor.accept("<")) {
      cursor.skipWhile(c -> c != '>' && !TextCursor.isLineBreak(c));
      if (!cursor.accept(">")) {
        throw cursor.error(start, "this '<' is never closed on its line");
      }
      return new Prose(cursor.spanFrom(start));
    }
    throw cursor.expected(ELEMENT);
  }

  private AbnfTerm group(int start, String closer, int depth) {
    Span opener = cursor.spanFrom(start);
    String bracket = cursor.since(start);
    long limit = problems.limits().of(Quota.NESTING); // It bounds every recursion on a term.
    if (depth > limit) {
      throw new ReadFailure(
          opener, "brackets nest more than " + limit + " deep" + Quota.NESTING.hint());
    }
    List<AbnfTerm> branches = alternatives(depth);
    if (!cursor.skipSpace()) {
      throw new ReadFailure(opener, "this '" + bracket + "' is never closed");
    } else if (!cursor.accept(closer)) {
      throw cursor.expected("'" + closer + "'");
    }
    return branches.size() == 1
        ? branches.get(0)
        : new Alternation(branches, cursor.spanFrom(start));
  }

  /** Reads what follows a {@code %}. */
  private AbnfTerm value(int start) {
    int letter = cursor.sees(AbnfCursor::isLetter) ? Character.toLowerCase(cursor.next()) : ' ';
    return switch (letter) {
      case 's', 'i' -> string(start, letter == 's');
      case 'b' -> numbers(start, 2, "binary");
      case 'd' -> numbers(start, 10, "decimal");
      case 'x' -> numbers(start, 16, "hexadecimal");
      default ->
          throw cursor.error(start, "a value begins with %x, %d or %b, and a string with %s or %i");
    };
  }

  private AbnfTerm string(int start, boolean isCaseSensitive) {
    if (!cursor.accept("\"")) {
      throw cursor.error(start, "a string in double quotes must follow at once");
    }
    List<AbnfTerm> characters = new ArrayList<>();
    while (!cursor.accept("\"")) {
      if (cursor.atLineEnd()) {
        throw cursor.error(start, "this string is never closed; a double quote is written DQUOTE");
      }
      int at = cursor.offset();
      int c = cursor.next();
      if (c < ' ' || c > '~') {
        throw cursor.error(
            at,
            "a string holds only printable ASCII; write this character as %%x%02X".formatted(c));
      }
      CodePointSet set = CodePointSet.of(c);
      if (!isCaseSensitive && AbnfCursor.isLetter(c)) {
        set = set.union(CodePointSet.of(c ^ ('a' - 'A')));
      }
      characters.add(oneOf(set, at));
    }
    return new Concatenation(characters, cursor.spanFrom(start));
  }

  /** Reads a range such as {@code 30-39}, or a series such as {@code 0D.0A}. */
  private AbnfTerm numbers(int start, int radix, String digits) {
    int first = codePoint(start, radix, digits);
    if (cursor.accept("-")) {
      // A range may be written for wider integers than Unicode has, which no input can hold.
      int last = Math.min(number(start, radix, digits), Character.MAX_CODE_POINT);
      if (last < first) {
        throw cursor.error(start, "this range ends before it begins");
      }
      return oneOf(CodePointSet.range(first, last), start);
    }
    List<AbnfTerm> series = new ArrayList<>(List.of(oneOf(CodePointSet.of(first), start)));
    while (cursor.accept(".")) {
      series.add(oneOf(CodePointSet.of(codePoint(start, radix, digits)), start));
    }
    return concatenate(series, start);
  }

  private int codePoint(int start, int radix, String digits) {
    int value = number(start, radix, digits);
    if (value > Character.MAX_CODE_POINT) {
      throw cursor.error(start, "this value is above %x10FFFF, the last code point");
    }
    return value;
  }

  private int number(int start, int radix, String digits) {
    int value = cursor.number(radix, Integer.MAX_VALUE);
    if (value < 0 || cursor.sees(AbnfCursor::isDigit) || cursor.sees(AbnfCursor::isLetter)) {
      cursor.name();
      throw cursor.error(start, "this value needs " + digits + " digits");
    }
    return value;
  }

  private AbnfTerm oneOf(CodePointSet set, int start) {
    return new OneOf(ignoresCase ? set.ignoringCase() : set, cursor.spanFrom(start));
  }
}
