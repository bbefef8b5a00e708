package dev.thicket.internal.grammar.predicate;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Refinements;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.model.TokenWindow;
import dev.thicket.internal.grammar.predicate.PendingConditions.Move;
import dev.thicket.internal.grammar.predicate.PendingConditions.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns each parser predicate into a constraint on the type of a token.
 *
 * <p>A predicate depends only on the input and the place. So a pass after the lexer can ask it, and
 * {@linkplain TypeRefinement refine} the type of the next token by the outcome. In the grammar, the
 * predicate is {@linkplain PendingConditions pending} until that token is read, and the shift then
 * takes only the refinements in which it holds. A nonterminal gets a copy for each set that is
 * pending when it begins and when it ends.
 *
 * <p>A rule's {@code EOF} is one more predicate, which holds before the end of input.
 *
 * <p>What is pending at the end of the input has no next token, since engines accept on {@link
 * Lexicon#END} alone. The first token of the input records those outcomes.
 *
 * <p>A caller chooses the copy of a callee before the callee makes its own choices. So if a rule
 * can end with different predicates pending, its trees are preferred by that set first, in the
 * order of the alternatives that bring each about.
 */
public final class PredicateLowering {
  /** The predicates of a grammar can occur in too many combinations. */
  public static final class TooManyCopies extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyCopies(String what) {
      super(
          "the parser predicates need "
              + what
              + "; bind some to constants"
              + Quota.RULE_COPIES.hint());
    }
  }

  /**
   * A model without predicates, parts of which may be useless.
   *
   * @param refinements null if the plain types decide every predicate
   */
  public record Lowered(Model draft, @Nullable Refinements refinements) {}

  /** A nonterminal, or a state of a production, with what must be pending when it ends. */
  private record Copy(Point point, Set<Condition> exit) {}

  /** A shift of the tokens of a type that meet some conditions. */
  private record Shift(int type, Set<Condition> conditions) {}

  private final Model model;
  private final List<Predicate<TokenWindow>> predicates;
  private final PendingConditions pending;

  /** The copies after the root, which is nonterminal 0. */
  private final Numbering<Copy> copies = new Numbering<>();

  /** Until the types are refined, the symbol of a shift is its number here. */
  private final Numbering<Shift> shifts = new Numbering<>();

  private final List<Nonterminal> nonterminals = new ArrayList<>();
  private final List<Production> productions = new ArrayList<>();

  private PredicateLowering(Model model, Map<String, Predicate<TokenWindow>> predicates) {
    this.model = model;
    this.predicates = new ArrayList<>(predicates.values());
    this.predicates.add(window -> window.type(1) == Lexicon.END);
    pending = new PendingConditions(model, List.copyOf(predicates.keySet()));
  }

  /** Lowers the predicates, which are the nonterminals with their keys as names. */
  public static Lowered lower(Model model, Map<String, Predicate<TokenWindow>> predicates) {
    PredicateLowering lowering = new PredicateLowering(model, predicates);
    lowering.add(Model.START, lowering.rootEntries());
    for (int i = 0; i < lowering.copies.values.size(); i++) {
      Copy copy = lowering.copies.values.get(i);
      lowering.add(
          copy.point().index(),
          List.of(new Copy(new Point(0, copy.point().pending()), copy.exit())));
      lowering.pending.checkCopies(lowering.copies.values.size());
    }
    return lowering.refine();
  }

  /** The ways to begin the start rule: one for each set that may be pending at the end. */
  private List<Copy> rootEntries() {
    List<Copy> entries = new ArrayList<>();
    Probe end = new Probe(model.lexicon(), Lexicon.END);
    for (Set<Condition> exit : pending.exits(new Point(Model.START, Set.of()))) {
      Set<Condition> onFirstToken = new LinkedHashSet<>();
      boolean canHold = true;
      for (Condition condition : exit) {
        Optional<Boolean> answer =
            end.ask(predicates.get(condition.predicate()), 1, Probe.TextClass.OTHER);
        canHold &= answer.orElse(true);
        if (answer.isEmpty()) {
          onFirstToken.add(new Condition(condition.predicate(), Refinements.Place.END));
        }
      }
      if (canHold) {
        Point start = new Point(0, onFirstToken);
        entries.add(new Copy(start, exit));
        // In an input with no token, these conditions are still pending at the end.
        Set<Condition> unread = new LinkedHashSet<>(exit);
        if (unread.addAll(onFirstToken)
            && pending.exits(new Point(Model.START, onFirstToken)).contains(unread)
            && exit.stream().allMatch(this::holdsOnEmptyInput)) {
          entries.add(new Copy(start, unread));
        }
      }
    }
    return entries;
  }

  private boolean holdsOnEmptyInput(Condition condition) {
    return Probe.holdsOnEmptyInput(model.lexicon(), predicates.get(condition.predicate()));
  }

  /** Adds a copy of a nonterminal, whose productions begin in any of some ways. */
  private void add(int nonterminal, List<Copy> entries) {
    Nonterminal original = model.nonterminals().get(nonterminal);
    IntList own = new IntArrayList();
    for (int index : original.productions()) {
      Production old = model.productions().get(index);
      Numbering<Copy> reached = new Numbering<>();
      List<List<Step>> states = new ArrayList<>();
      states.add(steps(old.states(), entries, reached));
      for (int i = 0; i < reached.values.size(); i++) {
        states.add(steps(old.states(), List.of(reached.values.get(i)), reached));
      }
      own.add(productions.size());
      productions.add(new Production(old.alternative(), old.display(), old.joinedType(), states));
    }
    nonterminals.add(new Nonterminal(original.name(), own));
  }

  /**
   * The steps of a new state. State 0 is the start, so each number in {@code reached} is 1 less.
   */
  private List<Step> steps(List<List<Step>> old, List<Copy> states, Numbering<Copy> reached) {
    Set<Step> steps = new LinkedHashSet<>();
    for (Copy state : states) {
      for (Move move : pending.moves(old, state.point())) {
        Step step = move.step();
        if (step.kind() == Step.Kind.SHIFT) {
          int target =
              1 + reached.numberOf(new Copy(new Point(step.target(), Set.of()), state.exit()));
          steps.add(
              step.renumbered(
                  shifts.numberOf(new Shift(step.symbol(), move.conditions())), target));
        } else if (step.kind() == Step.Kind.CALL) {
          Point callee = new Point(step.symbol(), move.conditions());
          for (Set<Condition> after : pending.exits(callee)) {
            int target =
                1 + reached.numberOf(new Copy(new Point(step.target(), after), state.exit()));
            steps.add(step.renumbered(1 + copies.numberOf(new Copy(callee, after)), target));
          }
        } else if (move.conditions().equals(state.exit())) {
          steps.add(step);
        }
      }
    }
    return new ArrayList<>(steps);
  }

  /** Refines the types, and replaces each shift by those of the types that meet its conditions. */
  private Lowered refine() {
    List<TokenType> types = new ArrayList<>(model.lexicon().types());
    List<Set<Condition>> conditions = new ArrayList<>();
    types.forEach(type -> conditions.add(new LinkedHashSet<>()));
    shifts.values.forEach(shift -> conditions.get(shift.type()).addAll(shift.conditions()));
    long limit = model.limits().of(Quota.RULE_COPIES);
    List<TypeRefinement> refinements = new ArrayList<>();
    List<Refinements.@Nullable Decision> decisions = new ArrayList<>();
    for (int type = 0; type < conditions.size(); type++) {
      long room = limit - (types.size() - conditions.size());
      TypeRefinement refinement =
          new TypeRefinement(
              model.lexicon(), type, conditions.get(type), predicates, Math.max(1, room));
      if (refinement.isTooLarge()) {
        throw new TooManyCopies(
            "more than " + limit + " kinds of token, most of all for " + types.get(type).name());
      }
      refinements.add(refinement);
      decisions.add(refinement.number(type, types));
    }
    List<IntList> shifted =
        shifts.values.stream()
            .map(shift -> refinements.get(shift.type()).meeting(shift.conditions()))
            .toList();
    productions.forEach(
        production -> production.states().replaceAll(steps -> expand(steps, shifted)));
    Lexicon lexicon = model.lexicon().withTypes(types);
    return new Lowered(
        new Model(lexicon, nonterminals, productions, model.fields(), model.limits()),
        types.size() == conditions.size() ? null : new Refinements(lexicon, decisions));
  }

  private static List<Step> expand(List<Step> steps, List<IntList> shifted) {
    Set<Step> expanded = new LinkedHashSet<>();
    for (Step step : steps) {
      if (step.kind() != Step.Kind.SHIFT) {
        expanded.add(step);
        continue;
      }
      for (int type : shifted.get(step.symbol())) {
        expanded.add(step.renumbered(type, step.target()));
      }
    }
    return List.copyOf(expanded);
  }
}
