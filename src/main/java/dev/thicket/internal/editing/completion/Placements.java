package dev.thicket.internal.editing.completion;

import dev.thicket.internal.editing.completion.RuleChart.Call;
import dev.thicket.internal.editing.completion.RuleChart.Item;
import dev.thicket.internal.editing.completion.RuleChart.Move;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the placements of the next token from a {@link RuleChart}.
 *
 * <p>A token may have any number, through recursion. An editor wants to know what the token can be
 * by itself: a table, a column, a function. So a placement is listed only if it shows something
 * new: a rule that reads the token, a rule of which the token can be the whole, or a field.
 */
final class Placements {
  /** A path up from a shift, through rules that match just the token. */
  private record Climb(Move move, @Nullable Climb below, int field) {}

  private record Visit(Call call, int field) {}

  private final Network network;
  private final Model model;
  private final int position;
  private final Map<Integer, List<Move>> shifts = new HashMap<>();

  Placements(Network network, RuleChart chart) {
    this.network = network;
    model = network.model();
    position = chart.position();
    for (Move shift : chart.shifts()) {
      shifts.computeIfAbsent(shift.way().symbol(), type -> new ArrayList<>()).add(shift);
    }
  }

  /** Whether the chart can read a type at all. */
  boolean reads(int type) {
    return shifts.containsKey(model.lexicon().spelling(type).getInt(0));
  }

  /**
   * The placements of a type, the most direct first. A contextual keyword has none where it would
   * only be a name.
   */
  List<Placement> of(int type, int most) {
    int first = model.lexicon().spelling(type).getInt(0);
    Deque<Climb> pending = new ArrayDeque<>();
    for (Move shift : shifts.getOrDefault(first, List.of())) {
      if (shift.way().shownAs() == type || first != type) {
        pending.add(climb(shift, null));
      }
    }
    List<Placement> found = new ArrayList<>();
    Set<Visit> visited = new HashSet<>();
    Set<String> rules = new HashSet<>();
    Set<Integer> fields = new HashSet<>(Set.of(Step.NO_FIELD));
    while (!pending.isEmpty() && found.size() < most) {
      Climb climb = pending.pop();
      Call call = climb.move().item().call();
      boolean isWhole =
          call != null
              && call.origin == position
              && network.nulling().isNullable(climb.move().way().target());
      if (call != null && isWhole) {
        if (visited.add(new Visit(call, climb.field()))) {
          for (int i = call.callers.size() - 1; i >= 0; i--) {
            pending.push(climb(call.callers.get(i), climb));
          }
        }
      } else if (!isLeftOperand(climb)) {
        List<String> own = rulesOf(climb.below() == null ? climb : climb.below());
        boolean hasNewRule = rules.addAll(own);
        if (fields.add(climb.field()) || hasNewRule) {
          found.add(placement(climb));
        }
      }
    }
    return found;
  }

  private static Climb climb(Move move, @Nullable Climb below) {
    boolean hasField = below != null && below.field() != Step.NO_FIELD;
    return new Climb(move, below, below != null && hasField ? below.field() : move.way().field());
  }

  /** Whatever is an expression can be the left operand of one, which is no news. */
  private boolean isLeftOperand(Climb climb) {
    Call call = climb.move().item().call();
    Climb below = climb.below();
    return call != null
        && call.origin == position
        && below != null
        && rulesOf(below).contains(ruleOf(climb.move().item()));
  }

  /** Goes on from the top of a climb to the root, by the first callers. */
  private Placement placement(Climb climb) {
    List<String> rules = rulesOf(climb);
    int field = climb.field();
    Call call = climb.move().item().call();
    while (call != null) {
      Move caller = call.callers.get(0);
      field = field == Step.NO_FIELD && call.origin == position ? caller.way().field() : field;
      addRule(caller.item(), rules);
      call = caller.item().call();
    }
    return new Placement(
        List.copyOf(rules), field == Step.NO_FIELD ? null : model.fields().get(field));
  }

  /** The rules of a climb, the innermost first. */
  private List<String> rulesOf(Climb top) {
    List<String> rules = new ArrayList<>();
    for (Climb climb = top; climb != null; climb = climb.below()) {
      addRule(climb.move().item(), rules);
    }
    Collections.reverse(rules);
    return rules;
  }

  private void addRule(Item item, List<String> rules) {
    String rule = ruleOf(item);
    if (rule != null) {
      rules.add(rule);
    }
  }

  /** Null for what is no alternative of the author's: the root, a split token, an ANTLR chain. */
  private @Nullable String ruleOf(Item item) {
    RuleAlternative alternative =
        item.production() == Transition.NONE
            ? null
            : model.productions().get(item.production()).alternative();
    return alternative == null || alternative.isChain() ? null : alternative.rule();
  }
}
