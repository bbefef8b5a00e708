package dev.thicket.internal.reader.regex;

import static dev.thicket.internal.reader.TextCursor.END;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.Pattern.Anchor;
import dev.thicket.internal.reader.ReadFailure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the regular expressions of {@code docs/patterns.md} by recursive descent. */
public final class RegexParser {
  private final RegexCursor in;

  /**
   * The flags {@code i}, {@code s} and {@code m}. A change lasts to the end of the enclosing group.
   */
  private boolean ignoreCase;

  private boolean dotAll;

  private boolean multiline;
  private final CaptureGroups groups;

  private RegexParser(Span body, boolean ignoreCase, long maxNesting, CaptureGroups groups) {
    this.groups = groups;
    this.in = new RegexCursor(body, maxNesting);
    this.ignoreCase = ignoreCase;
  }

  /**
   * The pattern that {@code body}, the text between the slashes, denotes. If it is malformed, its
   * first error is reported, and the result is a stand-in that causes no further problems.
   */
  public static Pattern parse(Span body, boolean ignoreCase, Problems problems) {
    try {
      long maxNesting = problems.limits().of(Quota.NESTING);
      CaptureGroups groups = new CaptureGroups();
      Pattern pattern = new RegexParser(body, ignoreCase, maxNesting, groups).whole();
      if (!groups.hasReferences()) {
        return pattern;
      }
      // Only the groups that are referred to capture, and only now are they known.
      return new Pattern.CaptureScope(
          new RegexParser(body, ignoreCase, maxNesting, groups.again()).whole());
    } catch (ReadFailure failure) {
      failure.reportTo(problems);
      return Patterns.literal("\0" + body.place(), false);
    }
  }

  private Pattern whole() {
    Pattern pattern = choice();
    int start = in.offset();
    if (in.accept(")")) {
      throw in.error(start, "this ')' has no '('; write '\\)' to match it");
    }
    return pattern;
  }

  private Pattern choice() {
    List<Pattern> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (in.accept("|"));
    return branches.size() == 1 ? branches.get(0) : new Pattern.Choice(List.copyOf(branches));
  }

  private Pattern sequence() {
    List<Pattern> parts = new ArrayList<>();
    while (in.peek() != END && in.peek() != '|' && in.peek() != ')') {
      if (in.accept("\\Q")) {
        quoted(parts);
      } else if (in.peek() == '(') {
        group(parts);
      } else {
        parts.add(repeated(atom()));
      }
    }
    return Patterns.sequence(parts);
  }

  /** Adds the text up to {@code \E}. A repeat after it takes the last character only. */
  private void quoted(List<Pattern> parts) {
    String text = in.until("\\E").replace("\\/", "/");
    in.accept("\\E");
    if (!text.isEmpty()) {
      int last = text.offsetByCodePoints(text.length(), -1);
      parts.add(Patterns.literal(text.substring(0, last), ignoreCase));
      parts.add(repeated(Patterns.literal(text.substring(last), ignoreCase)));
    }
  }

  private Pattern atom() {
    int start = in.offset();
    if (in.accept(".")) {
      CodePointSet lineEnds = CodePointSet.ranges('\n', '\n', '\r', '\r');
      return (dotAll ? CodePointSet.ALL : lineEnds.complement()).toPattern();
    }
    if (in.accept("\\R")) {
      return new Pattern.Choice(
          List.of(Patterns.literal("\r\n", false), ClassParser.VERTICAL_SPACE.toPattern()));
    }
    Anchor anchor = anchor();
    if (anchor != null) {
      return anchor;
    }
    if (in.accept("\\") && in.peek() >= '1' && in.peek() <= '9') {
      return new Pattern.BackReference(groups.reference(in, start), ignoreCase);
    }
    in.moveTo(start);
    if (seesRepeat()) {
      in.next();
      throw in.error(start, "there is nothing to repeat; " + escapeHint(start));
    }
    return new ClassParser(in, ignoreCase).parse().toPattern();
  }

  private @Nullable Anchor anchor() {
    int start = in.offset();
    Anchor anchor =
        switch (in.next()) {
          case '^' -> multiline ? Anchor.LINE_START : Anchor.INPUT_START;
          case '$' -> multiline ? Anchor.LINE_END : Anchor.LAST_LINE_END;
          case '\\' ->
              switch (in.next()) {
                case 'A' -> Anchor.INPUT_START;
                case 'Z' -> Anchor.LAST_LINE_END;
                case 'z' -> Anchor.INPUT_END;
                case 'b' -> Anchor.WORD_BOUNDARY;
                case 'B' -> Anchor.NO_WORD_BOUNDARY;
                default -> null;
              };
          default -> null;
        };
    if (anchor == null) {
      in.moveTo(start);
    }
    return anchor;
  }

  private String escapeHint(int start) {
    return "write '\\" + in.since(start) + "' to match the character";
  }

  /** Adds a group, or nothing if the brackets only set flags. */
  private void group(List<Pattern> parts) {
    int start = in.offset();
    boolean outerIgnoreCase = ignoreCase;
    boolean outerDotAll = dotAll;
    boolean outerMultiline = multiline;
    in.next();
    in.open(start);
    Pattern body;
    if (in.sees("?=") || in.sees("?!")) {
      body = lookAhead();
    } else if (!in.accept("?")) {
      int group = groups.open();
      body = groups.close(group, choice());
    } else if (groupPrefix(start)) {
      body = choice();
    } else {
      in.close(start, ")");
      return;
    }
    in.close(start, ")");
    ignoreCase = outerIgnoreCase;
    dotAll = outerDotAll;
    multiline = outerMultiline;
    parts.add(repeated(body));
  }

  private Pattern lookAhead() {
    in.next();
    boolean negated = in.next() == '!';
    int groupsBefore = groups.count();
    Pattern body = choice();
    groups.hideAfter(groupsBefore);
    return new Pattern.LookAhead(body, negated);
  }

  /** Reads what follows {@code (?}, and tells whether a pattern comes next. */
  private boolean groupPrefix(int start) {
    if (in.accept("<=") || in.accept("<!")) {
      throw in.error(
          start, "look-behind is not supported; use '\\b', '(?m)^', a mode or contextual lexing");
    }
    if (in.accept(">") || in.accept("<") || in.accept("P<")) {
      throw in.error(start, "atomic and named groups are not supported; write a plain '('");
    }
    boolean on = true;
    while (in.peek() != END && in.peek() != ')') {
      int flag = in.offset();
      switch (in.next()) {
        case ':' -> {
          return true;
        }
        case '-' -> on = false;
        case 'i' -> ignoreCase = on;
        case 's' -> dotAll = on;
        case 'm' -> multiline = on;
        default ->
            throw in.error(
                flag, "unknown flag '" + in.since(flag) + "'; the flags are 'i', 'm' and 's'");
      }
    }
    return false;
  }

  private boolean seesRepeat() {
    return "*+?{".indexOf(in.peek()) >= 0;
  }

  private Pattern repeated(Pattern body) {
    if (!seesRepeat()) {
      return body;
    }
    int start = in.offset();
    int operator = in.next();
    Pattern repeat;
    if (operator == '{') {
      repeat = counted(body, start);
    } else {
      int max = operator == '?' ? 1 : Pattern.UNBOUNDED;
      repeat = new Pattern.Repeat(body, operator == '+' ? 1 : 0, max, !in.accept("?"));
    }
    String written = in.since(start);
    if (in.accept("+")) {
      throw in.error(start, "possessive repeats are not supported; write '" + written + "'");
    }
    if (seesRepeat()) {
      in.next();
      throw in.error(start, "a repeat cannot follow a repeat; put the first in parentheses");
    }
    return repeat;
  }

  private Pattern counted(Pattern body, int start) {
    int min = in.number(10, Integer.MAX_VALUE);
    int max = in.accept(",") ? in.number(10, Integer.MAX_VALUE) : min;
    if (!in.accept("}") || min < 0) {
      throw in.error(start, "a count is '{n}', '{n,}' or '{n,m}'; write '\\{' to match a brace");
    }
    if (max >= 0 && max < min) {
      throw in.error(start, "the count '" + in.since(start) + "' runs backwards");
    }
    return new Pattern.Repeat(body, min, max < 0 ? Pattern.UNBOUNDED : max, !in.accept("?"));
  }
}
