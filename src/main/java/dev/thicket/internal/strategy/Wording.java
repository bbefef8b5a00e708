package dev.thicket.internal.strategy;

import dev.thicket.internal.model.RuleAlternative;
import dev.thicket.internal.tables.Choice;
import dev.thicket.internal.tables.FlatRule;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Conflicts in a few words, for reasons and refusals. */
final class Wording {
  private Wording() {}

  /** As in "1 shift/reduce and 2 reduce/reduce conflicts". */
  static String conflicts(Table table) {
    List<String> kinds = new ArrayList<>();
    if (table.shiftReduce() > 0) {
      kinds.add(table.shiftReduce() + " shift/reduce");
    }
    if (table.reduceReduce() > 0) {
      kinds.add(table.reduceReduce() + " reduce/reduce");
    }
    boolean isOne = table.shiftReduce() + table.reduceReduce() == 1;
    return String.join(" and ", kinds) + (isOne ? " conflict" : " conflicts");
  }

  /** Two of the things that a parser could do. */
  static String choice(Table table, Choice choice) {
    String token = table.grammar.model.lexicon().types().get(choice.token()).name();
    String rival = choice.shifts() ? "read on" : reduction(table, rule(table, choice, 1));
    return "before "
        + token
        + " it could "
        + reduction(table, rule(table, choice, 0))
        + ", or "
        + rival;
  }

  /** The first alternative that a choice could end. */
  static Span place(Table table, Choice choice, Span otherwise) {
    RuleAlternative alternative = table.grammar.alternative(rule(table, choice, 0));
    return alternative == null ? otherwise : alternative.span();
  }

  private static String reduction(Table table, FlatRule rule) {
    RuleAlternative alternative = table.grammar.alternative(rule);
    if (alternative != null) {
      return "end alternative " + (alternative.index() + 1) + " of '" + alternative.rule() + "'";
    }
    return switch (rule.role()) {
      case RECUR -> "descend into a rule marked with '@'";
      case RETURN -> "return from a rule marked with '@'";
      default -> "join a split token";
    };
  }

  private static FlatRule rule(Table table, Choice choice, int index) {
    int reduction = choice.reductions().getInt(index);
    return table.grammar.rules.get(
        table.automaton.core(choice.state()).reductions.get(reduction).rule());
  }
}
