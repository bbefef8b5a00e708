package dev.thicket.internal.strategy;

import dev.thicket.internal.model.RuleAlternative;
import dev.thicket.internal.tables.Choice;
import dev.thicket.internal.tables.FlatRule;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** What the parser cannot decide, said of the alternative at {@link #place}. */
  static String choice(Table table, Choice choice) {
    String token = table.grammar.model.lexicon().types().get(choice.token()).name();
    RuleAlternative other = choice.shifts() ? null : reduced(table, choice, 1);
    String rival =
        choice.shifts()
            ? "read on"
            : other == null
                ? "read a split token"
                : "end alternative " + (other.index() + 1) + " of '" + other.rule() + "'";
    return "before " + token + ", it could end this alternative or " + rival;
  }

  /** The first alternative that a choice could end. */
  static Span place(Table table, Choice choice, Span otherwise) {
    RuleAlternative alternative = reduced(table, choice, 0);
    return alternative == null ? otherwise : alternative.span();
  }

  private static @Nullable RuleAlternative reduced(Table table, Choice choice, int index) {
    int reduction = choice.reductions().getInt(index);
    FlatRule rule =
        table.grammar.rules.get(
            table.automaton.core(choice.state()).reductions.get(reduction).rule());
    return table.grammar.alternative(rule);
  }
}
