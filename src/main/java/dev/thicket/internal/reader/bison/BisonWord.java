package dev.thicket.internal.reader.bison;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.notation.Spelling;

/**
 * A token of a Bison file.
 *
 * @param text without quotes, escapes or brackets; empty for code
 */
record BisonWord(Kind kind, String text, Span span) {
  enum Kind {
    NAME,
    CHARACTER,
    STRING,
    NUMBER,
    /** {@code %token}, with its percent sign. */
    DIRECTIVE,
    /** {@code <type>}. */
    TAG,
    /** {@code [name]}. */
    REFERENCE,
    /** Code in braces. */
    CODE,
    /** {@code %%} or one character. */
    PUNCTUATION,
    END
  }

  boolean is(String spelling) {
    return (kind == Kind.PUNCTUATION || kind == Kind.DIRECTIVE) && text.equals(spelling);
  }

  boolean isSymbol() {
    return kind == Kind.NAME || kind == Kind.CHARACTER || kind == Kind.STRING;
  }

  /** How a symbol is written, the same for all ways to escape it. */
  String spelling() {
    return switch (kind) {
      case CHARACTER -> Spelling.literal(text, false);
      case STRING -> Escapes.json(text);
      default -> text;
    };
  }

  /** What a message calls this. */
  String description() {
    return switch (kind) {
      case CHARACTER, STRING -> spelling();
      case CODE -> "code in braces";
      case TAG -> "'<" + text + ">'";
      case REFERENCE -> "'[" + text + "]'";
      case END -> "the end of the grammar";
      default -> "'" + text + "'";
    };
  }
}
