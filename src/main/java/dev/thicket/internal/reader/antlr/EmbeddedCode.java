package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenWindow;
import java.util.Map;
import java.util.function.Predicate;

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
    Predicate<Match> understood =
        code.isPredicate() ? new CharacterConditions(code.text().text()).parse() : null;
    if (understood instanceof ConditionParser.Constant<Match> constant) {
      return constant.value() ? CodeBindings.TRUE : CodeBindings.FALSE;
    } else if (understood != null) {
      return new Pattern.Guard(understood);
    }
    reportUnbound(code, "lexer", code.isPredicate() ? "predicate" : "action");
    return CodeBindings.TRUE;
  }

  /**
   * Where a parser may pass the code. A binding wins over what the code says.
   *
   * @param arguments the known values of the rule's boolean parameters
   */
  Predicate<TokenWindow> inParser(
      Element.Code code, AntlrVocabulary vocabulary, Map<String, Boolean> arguments) {
    if (!code.isPredicate()) {
      if (!isEmpty(code)) {
        problems.warning(code.text().span(), SKIPPED);
      }
      return new ConditionParser.Constant<>(true);
    }
    Pattern bound = bindings.of(code);
    Predicate<TokenWindow> test = bindings.parserTest(code);
    if (test == null && bound == null) {
      test = new TokenConditions(code.text().text(), vocabulary, arguments).parse();
    }
    if (test != null) {
      return test;
    } else if (bound == null) {
      reportUnbound(code, "parser", "parserPredicate");
    } else if (bound instanceof Pattern.Guard) {
      problems.error(
          code.text().span(),
          "parser predicate "
              + shown(code)
              + " is bound to a test of the lexer; use Options.parserPredicate");
    }
    return new ConditionParser.Constant<>(!CodeBindings.FALSE.equals(bound));
  }

  private void reportUnbound(Element.Code code, String where, String option) {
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
            + option
            + (code.isPredicate() ? ", or assume it true" : ", or skip it")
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
