package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.ReadFailure;
import dev.thicket.internal.reader.TextCursor;

/**
 * Finds where the rules of an ABNF file begin and end.
 *
 * <p>A rule goes on over the lines that are indented more than its name, so a file may have the
 * margin of an RFC's text. No element contains {@code =}, so a line that begins with {@code name =}
 * begins a rule whatever its indent is.
 */
final class AbnfCursor extends TextCursor {
  private static final int TAB_WIDTH = 8;

  /** The indent of the line that the cursor is on. */
  private int indent;

  /** The indent of the current rule's name. */
  private int margin;

  /** The offset after the last part of a rule that was read. */
  private int lastEnd;

  /** The offset at which {@link #skipSpace} last stopped. */
  private int afterSpace = -1;

  private boolean atRuleEnd;

  AbnfCursor(Source source) {
    super(source);
    accept("\uFEFF");
    readIndent();
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  /** Moves to the next rule, and tells whether there is one. */
  boolean beginRule() {
    skipSpace();
    margin = indent;
    atRuleEnd = false;
    return !atEnd();
  }

  /** Skips blanks, comments and line breaks, and tells whether the current rule goes on. */
  boolean skipSpace() {
    if (offset() != afterSpace) {
      lastEnd = offset();
      boolean isNewLine = false;
      for (skipComment(); sees(TextCursor::isLineBreak); skipComment()) {
        next();
        readIndent();
        isNewLine = true;
      }
      afterSpace = offset();
      atRuleEnd = atEnd() || (isNewLine && (indent <= margin || seesDefinition()));
    }
    return !atRuleEnd;
  }

  /** Reads a text if it comes next in the current rule, and tells whether it did. */
  boolean acceptInRule(String text) {
    return skipSpace() && accept(text);
  }

  /** Moves past what is left of a rule that has an error. */
  void skipRule() {
    while (skipSpace()) {
      skipLine();
    }
  }

  /** Reads a name, of which the first letter comes next. */
  String name() {
    int start = offset();
    skipWhile(c -> isLetter(c) || isDigit(c) || c == '-');
    return since(start);
  }

  /** The span from an offset to the end of what was read last, without the space after it. */
  Span spanOfRead(int start) {
    return span(start, offset() == afterSpace ? lastEnd : offset());
  }

  /** An error that says what should have come next, for the caller to throw. */
  ReadFailure expected(String what) {
    if (!skipSpace()) {
      boolean isCutOff = !atEnd() && !seesDefinition();
      return new ReadFailure(
          span(lastEnd, lastEnd),
          "expected "
              + what
              + ", but the rule ends here"
              + (isCutOff ? "; to go on with it, indent the next line more than its name" : ""));
    }
    String found = Character.toString(peek());
    return new ReadFailure(
        span(offset(), offset() + found.length()),
        "expected " + what + ", but found '" + found + "'" + hint(peek()));
  }

  /** Advice on a character that means something in a notation that looks like ABNF. */
  private static String hint(int found) {
    return switch (found) {
      case '|' -> "; ABNF separates alternatives with '/'";
      case '#' ->
          "; lists with '#' are an extension of HTTP's, so write 1#x as x *(OWS \",\" OWS x)";
      case '\'' -> "; a string has double quotes, and %s before it if its case matters";
      case '_' -> "; a name has only letters, digits and '-'";
      case ':' -> "; ABNF defines a rule with '='";
      case '=' -> "; each rule begins on a line of its own";
      case '+', '?' -> "; ABNF writes x+ as 1*x, and x? as [x]";
      default -> "";
    };
  }

  private void skipComment() {
    skipWhile(AbnfCursor::isBlank);
    if (sees(";")) {
      skipLine();
    }
  }

  private void readIndent() {
    indent = 0;
    while (sees(AbnfCursor::isBlank)) {
      int blank = next();
      indent += blank == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : blank == ' ' ? 1 : 0;
    }
  }

  private boolean seesDefinition() {
    int start = offset();
    boolean hasName = sees(AbnfCursor::isLetter) && !name().isEmpty();
    skipWhile(AbnfCursor::isBlank);
    boolean isDefinition = hasName && sees("=");
    moveTo(start);
    return isDefinition;
  }
}
