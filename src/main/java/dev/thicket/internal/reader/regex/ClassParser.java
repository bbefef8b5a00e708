package dev.thicket.internal.reader.regex;

import static dev.thicket.internal.reader.TextCursor.END;
import static dev.thicket.internal.reader.regex.CodePointSet.ranges;

import dev.thicket.internal.base.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of a regular expression that match one code point: characters, escapes and
 * bracketed classes. Other cases are added before any negation, so {@code (?i)[^a]} excludes A.
 */
final class ClassParser {
  static final CodePointSet VERTICAL_SPACE = ranges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029);

  private static final CodePointSet HORIZONTAL_SPACE =
      ranges(
          '\t', '\t', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000, 0x200A, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000);

  private final RegexCursor in;
  private final boolean ignoreCase;

  ClassParser(RegexCursor in, boolean ignoreCase) {
    this.in = in;
    this.ignoreCase = ignoreCase;
  }

  /** A character, an escape or a bracketed class. */
  CodePointSet parse() {
    CodePointSet set = namedOrBracketed();
    return set != null ? set : cased(CodePointSet.of(character()));
  }

  private @Nullable CodePointSet namedOrBracketed() {
    int start = in.offset();
    if (in.accept("[")) {
      return bracketed(start);
    }
    if (!in.accept("\\")) {
      return null;
    }
    int letter = in.next();
    CodePointSet set =
        switch (letter) {
          case 'd', 'D' -> ranges('0', '9');
          case 'w', 'W' -> ranges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
          case 's', 'S' -> ranges('\t', '\r', ' ', ' ');
          case 'h', 'H' -> HORIZONTAL_SPACE;
          case 'v', 'V' -> VERTICAL_SPACE;
          case 'p', 'P' -> cased(property(start));
          default -> null;
        };
    if (set == null) {
      in.moveTo(start);
      return null;
    }
    return Character.isUpperCase(letter) ? set.complement() : set;
  }

  private CodePointSet bracketed(int start) {
    in.open(start);
    rejectPosixClass(start);
    boolean negated = in.accept("^");
    if (in.accept("]")) {
      throw in.error(
          start, "a class cannot be empty; write '\\]' for a bracket, or '[\\s\\S]' for anything");
    }
    CodePointSet set = union();
    while (in.accept("&&")) {
      set = set.intersection(union());
    }
    in.close(start, "]");
    return negated ? set.complement() : set;
  }

  private void rejectPosixClass(int start) {
    if (in.accept(":")) {
      while (Character.isLetter(in.peek())) {
        in.next();
      }
      String name = in.since(start + 2);
      if (name.length() > 2 && in.accept(":]") && UnicodeProperties.named(name) != null) {
        throw in.error(start, "POSIX classes are not supported; write '\\p{" + name + "}'");
      }
      in.moveTo(start + 1);
    }
  }

  private CodePointSet union() {
    int start = in.offset();
    CodePointSet set = CodePointSet.NONE;
    while (in.peek() != END && !in.sees("]") && !in.sees("&&")) {
      CodePointSet named = namedOrBracketed();
      set = set.union(named != null ? named : cased(range()));
    }
    if (in.offset() == start && in.peek() != END) {
      throw in.error(
          in.accept("&&") ? start : start - 2,
          "'&&' needs a set on each side; write '&' once to match it");
    }
    return set;
  }

  private CodePointSet range() {
    int start = in.offset();
    int first = character();
    if (in.sees("-]") || in.sees("-[") || !in.accept("-") || in.peek() == END) {
      return CodePointSet.of(first);
    }
    if (namedOrBracketed() != null) {
      throw in.error(start, "a range must end in one character; write '\\-' to match a hyphen");
    }
    int last = character();
    if (last < first) {
      throw in.error(start, "the range '" + in.since(start) + "' runs backwards");
    }
    return CodePointSet.range(first, last);
  }

  private CodePointSet property(int start) {
    String name;
    if (in.accept("{")) {
      name = braced(start);
    } else if (Character.isLetter(in.peek())) {
      name = Character.toString(in.next());
    } else {
      throw in.error(start, "'" + in.since(start) + "' needs a property, as in '\\p{Letter}'");
    }
    CodePointSet set = UnicodeProperties.named(name);
    if (set == null) {
      String value = name.substring(name.indexOf('=') + 1);
      String hint = Suggestions.didYouMean(value, UnicodeProperties.names());
      throw in.error(start, "unknown Unicode property '" + name + "'" + hint);
    }
    return set;
  }

  private String braced(int start) {
    String content = in.until("}");
    if (!in.accept("}")) {
      throw in.error(start, "this escape has no '}'");
    }
    return content;
  }

  private int character() {
    int start = in.offset();
    int c = in.next();
    if (c != '\\') {
      return c;
    }
    c = in.next();
    return switch (c) {
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 'f' -> '\f';
      case 'e' -> 0x1B;
      case 'a' -> 0x07;
      case '0' -> Math.max(0, in.number(8, in.peek() <= '3' ? 3 : 2));
      case 'x' -> hexadecimal(start, 2);
      case 'u' -> in.sees("{") ? hexadecimal(start, 4) : utf16(start);
      case 'c' -> control(start);
      default -> {
        if (c == END || (c < 0x80 && Character.isLetterOrDigit(c))) {
          throw in.error(start, whyUnsupported(c));
        }
        yield c;
      }
    };
  }

  private static String whyUnsupported(int escaped) {
    return switch (escaped) {
      case END -> "a pattern cannot end in a backslash; write '\\\\' to match one";
      case 'G' -> "'\\G' is not supported; leave it out, as a token starts where the last ended";
      case 'b' -> "'\\b' cannot stand in a class; write '\\x08' for a backspace";
      case 'k' -> "named back-references are not supported; write '\\1' for the first group";
      case 'A', 'B', 'Q', 'R', 'Z', 'z', '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
          "'\\" + (char) escaped + "' cannot stand in a class";
      default -> "unknown escape '\\" + (char) escaped + "'; write '\\\\' to match a backslash";
    };
  }

  private int control(int start) {
    int c = in.next();
    if (c < '?' || c > 'z') {
      throw in.error(start, "'\\c' needs a letter, as in '\\cZ'");
    }
    return Character.toUpperCase(c) ^ '@'; // Each control character is 64 away from its letter.
  }

  /** A code unit, joined with the escape after it if the two are a surrogate pair. */
  private int utf16(int start) {
    char unit = (char) hexadecimal(start, 4);
    int second = in.offset();
    if (Character.isHighSurrogate(unit) && in.accept("\\u") && !in.sees("{")) {
      char low = (char) hexadecimal(second, 4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
    }
    in.moveTo(second);
    return unit;
  }

  /** Exactly {@code digits} digits, or any number of them in braces. */
  private int hexadecimal(int start, int digits) {
    String escape = in.since(start);
    boolean braced = in.accept("{");
    int first = in.offset();
    int value = in.number(16, braced ? Integer.MAX_VALUE : digits);
    boolean complete = braced ? in.accept("}") : in.offset() - first == digits;
    if (value < 0 || !complete) {
      throw in.error(
          start, "'" + escape + "' needs " + digits + " hexadecimal digits, or some in braces");
    }
    if (value > Character.MAX_CODE_POINT) {
      throw in.error(start, "the last code point is 10FFFF");
    }
    return value;
  }

  private CodePointSet cased(CodePointSet set) {
    return ignoreCase ? set.ignoringCase() : set;
  }
}
