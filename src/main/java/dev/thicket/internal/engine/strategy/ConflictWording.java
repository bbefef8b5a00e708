package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayList;
import java.util.List;

/** Conflicts in a few words, for reasons and refusals. */
final class ConflictWording {
  private ConflictWording() {}

  /** As in "1 shift/reduce and 2 reduce/reduce conflicts". */
  static String conflicts(LrTable table) {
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
  static String actions(LrTable table, ConflictCell cell) {
    String token = table.grammar.model.lexicon().types().get(cell.token()).name();
    String rival = cell.shifts() ? "read on" : reduction(table, rule(table, cell, 1));
    return "before "
        + token
        + " it could "
        + reduction(table, rule(table, cell, 0))
        + ", or "
        + rival;
  }

  /** The first alternative that a cell could reduce. */
  static Span place(LrTable table, ConflictCell cell, Span otherwise) {
    RuleAlternative alternative = table.grammar.alternative(rule(table, cell, 0));
    return alternative == null ? otherwise : alternative.span();
  }

  private static String reduction(LrTable table, FlatRule rule) {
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

  private static FlatRule rule(LrTable table, ConflictCell cell, int index) {
    int reduction = cell.reductions().getInt(index);
    return table.grammar.rules.get(
        table.automaton.core(cell.state()).reductions.get(reduction).rule());
  }
}
