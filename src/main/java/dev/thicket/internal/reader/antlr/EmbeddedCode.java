package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.model.Pattern;

/**
 * Decides what each action and predicate means. Code that is not run gets an error or a warning.
 */
record EmbeddedCode(CodeBindings bindings, Problems problems) {
  static final String SKIPPED = "this action is skipped: embedded code is never run";

  private static final int SHOWN_CODE_POINTS = 60;

  Pattern inLexer(Element.Code code) {
    Pattern bound = bindings.of(code);
    if (bound != null) {
      return bound;
    }
    reportUnbound(code, "lexer");
    return CodeBindings.TRUE;
  }

  /** Whether a parser may pass the code. */
  boolean inParser(Element.Code code) {
    Pattern bound = bindings.of(code);
    if (!code.isPredicate()) {
      if (!isEmpty(code)) {
        problems.warning(code.text().span(), SKIPPED);
      }
    } else if (bound == null) {
      reportUnbound(code, "parser");
    } else if (bound instanceof Pattern.Guard) {
      problems.error(
          code.text().span(),
          "parser predicate " + shown(code) + " can be bound only to true or false");
    }
    return !code.isPredicate() || !CodeBindings.FALSE.equals(bound);
  }

  private void reportUnbound(Element.Code code, String where) {
    String subject = where + (code.isPredicate() ? " predicate " : " action ") + shown(code);
    if (isEmpty(code)) {
      return;
    } else if (bindings.assumes) {
      problems.warning(
          code.text().span(), subject + (code.isPredicate() ? " is assumed true" : " is skipped"));
      return;
    }
    problems.error(
        code.text().span(),
        subject
            + " cannot be run; bind it with Options."
            + (code.isPredicate() ? "predicate, or assume it true" : "action, or skip it")
            + " with Options.assumePredicates (--assume-predicates)");
  }

  private static boolean isEmpty(Element.Code code) {
    return !code.isPredicate() && code.text().text().isBlank();
  }

  private static String shown(Element.Code code) {
    String text = code.text().text().strip().replaceAll("\\s+", " ");
    return "{" + Escapes.shorten(text, SHOWN_CODE_POINTS) + (code.isPredicate() ? "}?" : "}");
  }
}
