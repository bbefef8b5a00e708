package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.notation.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A reading position in a list of lexemes, which can skip to the next declaration after an error.
 */
final class LexemeCursor {
  /** The directives that stand inside a declaration, here or in Bison, and so begin none. */
  private static final Set<String> INNER_DIRECTIVES =
      Set.of("%sep", "%after", "%extends", "%closed", "%line", "%prec", "%empty");

  /** Gives up on a declaration whose error is reported already. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Unreadable() {
      super(null, null, false, false);
    }
  }

  private final List<Lexeme> lexemes;
  private final Reporter reporter;

  /** The index of the next lexeme; never past the end. */
  private int at;

  LexemeCursor(List<Lexeme> lexemes, Reporter reporter) {
    this.lexemes = lexemes;
    this.reporter = reporter;
  }

  Lexeme peek() {
    return peek(0);
  }

  Lexeme peek(int ahead) {
    return lexemes.get(Math.max(0, Math.min(at + ahead, lexemes.size() - 1)));
  }

  Lexeme take() {
    Lexeme taken = peek();
    at = Math.min(at + 1, lexemes.size() - 1);
    return taken;
  }

  boolean sees(String mark) {
    return peek().is(mark);
  }

  boolean sees(Kind kind) {
    return peek().kind() == kind;
  }

  boolean accept(String mark) {
    boolean found = sees(mark);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected("'" + mark + "'");
    }
  }

  Name name(String what) {
    if (!sees(Kind.NAME)) {
      throw expected(what);
    }
    Lexeme name = take();
    return new Name(name.text(), name.span());
  }

  ThicketSyntax.Bound number() {
    if (!sees(Kind.NUMBER)) {
      throw expected("a number");
    }
    Lexeme number = take();
    try {
      return new ThicketSyntax.Bound(Integer.parseInt(number.text()), number.span());
    } catch (NumberFormatException tooLarge) {
      throw fail(number.span(), "this number is too large");
    }
  }

  /** One or more items with a mark between each two. */
  <T> List<T> separated(String mark, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(mark));
    return items;
  }

  /** From the start of a lexeme to the end of the last one taken; empty if it is not taken yet. */
  Span since(Lexeme first) {
    int start = first.span().start();
    return new Span(first.span().source(), start, Math.max(start, peek(-1).span().end()));
  }

  /** Whether what comes next can only begin a declaration, or is the end of the grammar. */
  boolean atBoundary() {
    Lexeme next = peek();
    return switch (next.kind()) {
      case END -> true;
      case DIRECTIVE -> !INNER_DIRECTIVES.contains(next.text()) && !isMisspelledSep();
      case NAME -> defines(0) || (next.text().equals("fragment") && defines(1) && inOneLine(0));
      default ->
          next.is("%%")
              || (next.is("?") && defines(1) && next.span().end() == peek(1).span().start());
    };
  }

  /** Whether the next directive is unknown, and stands where a {@code %sep} would. */
  private boolean isMisspelledSep() {
    return !ForeignSyntaxHints.isDirective(peek().text())
        && (peek(-1).is("*") || peek(-1).is("+") || peek(-1).is("}"))
        && inOneLine(-1);
  }

  /** Whether a name and a colon begin {@code ahead} lexemes from here. */
  boolean defines(int ahead) {
    Lexeme mark = peek(ahead + 1);
    return peek(ahead).kind() == Kind.NAME && (mark.is(":") || mark.is("::=") || mark.is(":="));
  }

  /**
   * Whether the lexeme {@code ahead} places from here and the one after it are on the same line.
   */
  private boolean inOneLine(int ahead) {
    Span first = peek(ahead).span();
    int next = Math.max(first.end(), peek(ahead + 1).span().start());
    return first
        .source()
        .text()
        .substring(first.end(), next)
        .chars()
        .noneMatch(TextCursor::isLineBreak);
  }

  Unreadable fail(Span span, String message) {
    reporter.error(span, message);
    return new Unreadable();
  }

  /** Reports that the next lexeme is not {@code what} must come here. */
  Unreadable expected(String what) {
    return expected(what, "");
  }

  /** The same, with a hint that is empty or begins with a semicolon. */
  Unreadable expected(String what, String hint) {
    Lexeme found = peek();
    return fail(
        found.span(),
        found.kind() == Kind.ERROR
            ? found.text()
            : "expected " + what + " but found " + found.description() + hint);
  }

  /** The index of the next lexeme. */
  int position() {
    return at;
  }

  /**
   * Passes what is left of an unreadable declaration, which began at a {@link #position}. It stops
   * after a semicolon, after a block such as ANTLR's options, or before the next declaration.
   * Braces may hold another tool's code, so inside them only a declaration that begins a line
   * counts.
   */
  void skipDeclaration(int start) {
    int failure = at;
    int braces = 0;
    at = start;
    String closer = peek(1).is("{") ? "}" : ";";
    while (!sees(Kind.END)) {
      boolean pastError = at >= failure;
      boolean operand = peek(-1).kind() == Kind.DIRECTIVE && inOneLine(-1);
      if (pastError && at > start && atBoundary() && !operand && (braces == 0 || !inOneLine(-1))) {
        return;
      }
      Lexeme skipped = take();
      suppressNames(skipped);
      if (skipped.is("{")) {
        braces++;
      } else if (skipped.is("}") && braces > 0) {
        braces--;
      }
      if (skipped.is(closer) && braces == 0 && pastError) {
        return;
      }
    }
  }

  private void suppressNames(Lexeme skipped) {
    if (skipped.kind() == Kind.NAME || skipped.kind() == Kind.ERROR) {
      for (String word : skipped.spelling().split("[^\\p{L}\\p{Nd}_]+", -1)) {
        reporter.suppressUnknown(word);
      }
    } else if (skipped.kind() == Kind.DIRECTIVE) {
      reporter.suppressUnknown(skipped.text());
    }
  }
}
