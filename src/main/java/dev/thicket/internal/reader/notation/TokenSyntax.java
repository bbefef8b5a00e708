package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.TokenRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link ThicketSyntax} that is about tokens.
 *
 * @param modes the names in all {@code %mode} directives
 * @param lexings the kind that each {@code %lexing} names
 * @param escapes the kind that each {@code %escapes} names
 */
record TokenSyntax(
    List<Token> tokens,
    List<Mode> modes,
    List<Keywords> contextuals,
    List<Keywords> reserved,
    List<Name> lexings,
    List<Split> splits,
    List<Name> escapes,
    LayoutSyntax layout) {
  /** The mode in which the lexer starts. */
  static final String DEFAULT_MODE = "default";

  TokenSyntax() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new LayoutSyntax());
  }

  enum Role {
    TOKEN,
    FRAGMENT,
    SKIP,
    CONTINUATION
  }

  /**
   * A token rule, a fragment, a {@code %skip}, a {@code %continuation}, or one name of a {@code
   * %token}. A {@code %skip} of several names is one of these for each.
   *
   * @param name null only for a skip or a continuation
   * @param body null only for a {@code %token}
   * @param span the name if there is one, and otherwise the body
   */
  record Token(
      Role role,
      @Nullable Name name,
      @Nullable TermSyntax body,
      List<String> modes,
      List<Command> commands,
      Span span) {}

  /**
   * One name of a {@code %mode}.
   *
   * @param base the mode after {@code %extends}
   * @param mustClose whether the directive has {@code %closed}
   * @param endsWithLine whether it has {@code %line}
   */
  record Mode(Name name, @Nullable Name base, boolean mustClose, boolean endsWithLine) {}

  /** A change of mode; a pop has no {@code mode}. */
  record Command(TokenRule.Operation operation, @Nullable Name mode) {}

  /** One {@code %contextual} or {@code %reserved}. */
  record Keywords(Name identifier, List<TermSyntax.Leaf> keywords) {}

  record Split(TermSyntax.Literal whole, List<TermSyntax.Literal> pieces) {}
}
