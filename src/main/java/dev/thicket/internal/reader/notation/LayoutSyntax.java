package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a {@link TokenSyntax} that is about lines. Each span is that of a directive's name.
 *
 * @param dependents the directives that mean nothing without a {@code %newline}
 */
record LayoutSyntax(
    List<Newline> newlines, List<Indent> indents, List<Pair> brackets, List<Lexeme> dependents) {

  LayoutSyntax() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** A {@code %newline}; {@code after} is empty if any token may end a line. */
  record Newline(TermSyntax.Leaf token, List<TermSyntax.Leaf> after, Span span) {}

  record Indent(Pair tokens, Span span) {}

  /** The tokens that open and close a block or a bracket. */
  record Pair(TermSyntax.Leaf open, TermSyntax.Leaf close) {}

  /** The tokens that the lexer is to insert. */
  List<TermSyntax.Leaf> inserted() {
    List<TermSyntax.Leaf> tokens = new ArrayList<>();
    for (Newline newline : newlines) {
      tokens.add(newline.token);
    }
    for (Indent indent : indents) {
      tokens.add(indent.tokens.open);
      tokens.add(indent.tokens.close);
    }
    return tokens;
  }
}
