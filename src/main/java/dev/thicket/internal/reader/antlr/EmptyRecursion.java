package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the lexer rules that can come back to themselves without reading a character. */
final class EmptyRecursion {
  private final Set<String> nullable = new HashSet<>(Set.of(AntlrSyntax.EOF));

  private EmptyRecursion(AntlrSyntax syntax) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (AntlrSyntax.Rule rule : syntax.lexerRules.values()) {
        grew |= matchesEmpty(body(rule), new ArrayList<>()) && nullable.add(rule.name().text());
      }
    }
  }

  /**
   * Reports the left-recursive rules. Every cycle of rules must pass one of the {@code suspects}.
   */
  static void check(AntlrSyntax syntax, List<String> suspects, Problems problems) {
    if (suspects.isEmpty()) {
      return;
    }
    EmptyRecursion search = new EmptyRecursion(syntax);
    for (String suspect : suspects) {
      Set<String> reached = new HashSet<>();
      List<String> pending = new ArrayList<>(List.of(suspect));
      for (int next = 0; next < pending.size(); next++) {
        AntlrSyntax.Rule rule = syntax.lexerRules.get(pending.get(next));
        if (rule == null) {
          continue;
        }
        if (reached.add(rule.name().text())) {
          search.matchesEmpty(body(rule), pending);
        } else if (rule.name().text().equals(suspect)) {
          problems.error(
              rule.name().span(),
              "lexer rule " + rule.name().quoted() + " is left-recursive; use a loop");
        }
      }
    }
  }

  private static Element body(AntlrSyntax.Rule rule) {
    return new Element.Group(
        rule.alternatives().stream().map(AntlrSyntax.Alternative::elements).toList());
  }

  /** Whether an element can match the empty text. Adds the rules that it can begin with. */
  private boolean matchesEmpty(Element element, Collection<String> first) {
    if (element instanceof Element.Name name) {
      first.add(name.name().text());
      return nullable.contains(name.name().text());
    } else if (element instanceof Element.Repeat repeat) {
      return matchesEmpty(repeat.body(), first) || repeat.optional();
    } else if (element instanceof Element.Field field) {
      return matchesEmpty(field.body(), first);
    } else if (element instanceof Element.Group group) {
      boolean any = false;
      for (List<Element> branch : group.branches()) {
        int passed = 0;
        while (passed < branch.size() && matchesEmpty(branch.get(passed), first)) {
          passed++;
        }
        any |= passed == branch.size();
      }
      return any;
    }
    return element instanceof Element.Code;
  }
}
