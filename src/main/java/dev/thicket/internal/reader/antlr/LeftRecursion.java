package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a directly left-recursive rule as ANTLR does, so that its choices come in ANTLR's order,
 * and the preferred tree is ANTLR's.
 *
 * <p>The rule becomes a {@linkplain RuleAlternative#isChain chain}: a primary or prefix
 * alternative, and then a loop of the alternatives that begin with the rule, less that beginning.
 * Of n alternatives the first has level n and the last 1. An alternative that ends with the rule
 * has a chain of its own there, which takes only the operators from some level up: its
 * <i>floor</i>.
 *
 * <p>ANTLR's loop is ambiguous, since an operator that the inner chain can take suits the outer one
 * too, and it always lets the inner one win. Here the outer chain does not even try: after an
 * operand it takes only the operators below that operand's floor, its <i>ceiling</i>. That leaves
 * one case to preference alone: a loose prefix operator in the operand of a tighter one, as in
 * {@code a * not b + c}.
 */
final class LeftRecursion {
  /**
   * A rule made of some alternatives, as a move of the chains.
   *
   * @param level what a chain's floor and ceiling must admit
   * @param ceiling the level that the next operator must stay below
   */
  private record Move(Expression.Reference reference, int level, int ceiling) {}

  private final List<Rule> rules;
  private final Rule original;
  private final AntlrSyntax.Rule written;
  private final int number;

  /** Above every level. */
  private final int top;

  private final List<Move> primaries = new ArrayList<>();

  /** In ANTLR's order: those that end with the rule, then the others. */
  private final List<Move> operators = new ArrayList<>();

  /** The number of the chain for each floor. */
  private final Map<Integer, Integer> chains = new HashMap<>();

  private LeftRecursion(List<Rule> rules, int number, AntlrSyntax.Rule written) {
    this.rules = rules;
    this.number = number;
    this.written = written;
    original = rules.get(number);
    top = original.alternatives().size() + 1;
  }

  /** Replaces a rule if it is directly left-recursive, and adds the rules that it then needs. */
  static void rewrite(List<Rule> rules, int number, AntlrSyntax.Rule written) {
    LeftRecursion rewriter = new LeftRecursion(rules, number, written);
    if (rewriter.original.alternatives().stream().anyMatch(rewriter::isOperator)) {
      rewriter.rewrite();
    }
  }

  private void rewrite() {
    chains.put(loosestFrom(0), number);
    addPrimaries();
    for (boolean binary : new boolean[] {true, false}) {
      for (RuleAlternative alternative : original.alternatives()) {
        if (isOperator(alternative) && binary == (lastOperand(alternative) >= 0)) {
          addOperator(alternative);
        }
      }
    }
    chains.forEach((floor, chain) -> rules.set(chain, chain(floor)));
  }

  /** Neighbours with the same ceiling share a rule, which keeps their order. */
  private void addPrimaries() {
    List<RuleAlternative> run = new ArrayList<>();
    for (RuleAlternative alternative : original.alternatives()) {
      if (!isOperator(alternative)) {
        int ceiling = ceilingAfter(alternative);
        if (primaries.isEmpty() || primaries.get(primaries.size() - 1).ceiling() != ceiling) {
          run = new ArrayList<>();
          primaries.add(new Move(add(Display.NODE, run, null), top, ceiling));
        }
        run.add(withOperand(alternative, 0));
      }
    }
  }

  private void addOperator(RuleAlternative alternative) {
    String leftField = ((Expression.Reference) parts(alternative).get(0)).field();
    Expression.Reference tail =
        add(Display.EXTEND, List.of(withOperand(alternative, 1)), leftField);
    operators.add(new Move(tail, level(alternative), ceilingAfter(alternative)));
  }

  /** An alternative from one of its parts on, with the chain that its last operand needs. */
  private RuleAlternative withOperand(RuleAlternative alternative, int from) {
    List<Expression> parts = new ArrayList<>(parts(alternative));
    int last = lastOperand(alternative);
    if (last >= 0 && parts.get(last) instanceof Expression.Reference operand) {
      int chain = chains.computeIfAbsent(ceilingAfter(alternative), floor -> reserve());
      parts.set(last, new Expression.Reference(chain, List.of(), operand.field(), operand.span()));
    }
    return new RuleAlternative(
        alternative.rule(),
        alternative.index(),
        alternative.label(),
        alternative.weight(),
        new Expression.Sequence(parts.subList(from, parts.size())),
        List.of(),
        null,
        alternative.span());
  }

  /** State 0 is the start, and each other state is a ceiling. */
  private Rule chain(int floor) {
    List<Integer> ceilings = new ArrayList<>(List.of(-1));
    List<List<Expression.Arc>> states = new ArrayList<>();
    while (states.size() < ceilings.size()) {
      int ceiling = ceilings.get(states.size());
      List<Expression.Arc> arcs = new ArrayList<>();
      for (Move move : states.isEmpty() ? primaries : operators) {
        if (states.isEmpty() || (floor <= move.level() && move.level() < ceiling)) {
          if (!ceilings.contains(move.ceiling())) {
            ceilings.add(move.ceiling());
          }
          arcs.add(new Expression.Arc(move.reference(), ceilings.indexOf(move.ceiling())));
        }
      }
      states.add(arcs);
    }
    RuleAlternative loop =
        new RuleAlternative(
            original.name(),
            RuleAlternative.CHAIN,
            null,
            OptionalDouble.empty(),
            new Expression.Paths(states),
            List.of(),
            null,
            original.span());
    return new Rule(original.name(), Display.INLINE, List.of(loop), original.span());
  }

  /** The floor of an alternative's last operand, or the top if it has none. */
  private int ceilingAfter(RuleAlternative alternative) {
    if (lastOperand(alternative) < 0) {
      return top;
    }
    AntlrSyntax.Grouping grouping = syntax(alternative).grouping();
    if (grouping == AntlrSyntax.Grouping.ALL) {
      return loosestFrom(0);
    }
    boolean groupsLeft = isOperator(alternative) && grouping == AntlrSyntax.Grouping.LEFT;
    return loosestFrom(level(alternative) + (groupsLeft ? 1 : 0));
  }

  /** The lowest level of an operator from a level up, so that equal floors have one number. */
  private int loosestFrom(int level) {
    for (int at = Math.max(1, level); at < top; at++) {
      if (isOperator(original.alternatives().get(top - 1 - at))) {
        return at;
      }
    }
    return top;
  }

  private int level(RuleAlternative alternative) {
    return top - 1 - alternative.index();
  }

  private boolean isOperator(RuleAlternative alternative) {
    return parts(alternative).size() > 1 && isSelf(parts(alternative).get(0));
  }

  /** The index of the part that is last but for code, if it is the rule and not first; or -1. */
  private int lastOperand(RuleAlternative alternative) {
    List<Element> elements = syntax(alternative).elements();
    int last = elements.size() - 1;
    while (last > 0 && elements.get(last) instanceof Element.Code) {
      last--;
    }
    return last > 0 && isSelf(parts(alternative).get(last)) ? last : -1;
  }

  private boolean isSelf(Expression part) {
    return part instanceof Expression.Reference reference && reference.rule() == number;
  }

  private AntlrSyntax.Alternative syntax(RuleAlternative alternative) {
    return written.alternatives().get(alternative.index());
  }

  private static List<Expression> parts(RuleAlternative alternative) {
    return ((Expression.Sequence) alternative.body()).parts();
  }

  private Expression.Reference add(
      Display display, List<RuleAlternative> alternatives, @Nullable String field) {
    rules.add(new Rule(original.name(), display, alternatives, original.span()));
    return new Expression.Reference(rules.size() - 1, List.of(), field, original.span());
  }

  /** The number of a rule that is made later. */
  private int reserve() {
    rules.add(original);
    return rules.size() - 1;
  }
}
