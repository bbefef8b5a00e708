package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;

/**
 * A word of the notation. ("Token" is kept for the words of the language that a grammar defines.)
 *
 * @param text a literal's value, an error's message, and otherwise the spelling
 */
record Lexeme(Kind kind, String text, Span span) {
  enum Kind {
    NAME,
    NUMBER,
    LITERAL,
    REGEX,
    /** A name with its leading {@code %}. */
    DIRECTIVE,
    /** All from {@code [} to {@code ]}: a weight, or another notation's character class. */
    BRACKETS,
    /** Punctuation, or a character that has no meaning. */
    MARK,
    /** A literal, pattern or comment that is never closed. */
    ERROR,
    END
  }

  /** Whether this is the given mark or directive. */
  boolean is(String spelling) {
    return (kind == Kind.MARK || kind == Kind.DIRECTIVE) && text.equals(spelling);
  }

  String spelling() {
    return span.source().text().substring(span.start(), span.end());
  }

  /** Whether a literal or pattern has the flag {@code i}. */
  boolean ignoresCase() {
    return span.source().text().charAt(span.end() - 1) == 'i';
  }

  /** What a message calls this. */
  String description() {
    return switch (kind) {
      case END -> "the end of the grammar";
      case LITERAL -> "the literal " + spelling();
      case REGEX -> "the pattern " + spelling();
      default -> "'" + spelling() + "'";
    };
  }
}
