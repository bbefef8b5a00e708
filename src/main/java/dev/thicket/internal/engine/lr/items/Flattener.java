package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.engine.lr.items.FlatRule.Letter;
import dev.thicket.internal.engine.lr.items.FlatRule.Role;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes each production's automaton as rules in continuation-passing style (<i>Practical LR Parser
 * Generation</i>, 3.1 and 3.2), one derivation for each path.
 *
 * <p>The paper flattens expressions and then appends each group's continuation to it. A state of an
 * automaton is that continuation already, so here a state becomes a <i>tail</i> nonterminal that
 * derives the rest of the production. Nothing is reduced before the production ends, so groups,
 * options and repetitions add no conflict. Most tails are written out in place: only the head of a
 * loop, and a long rest on which several paths meet, cost a reduction.
 *
 * <p>Recursive descent (3.6) needs no actions of its own either. A marked call of Y reads the
 * paper's {@code #Y}, with the rules {@code #Y → R Y} and {@code R → ε}. Reducing R is its Recur,
 * the edge on R its RecurStep, and reducing {@code #Y} its Return. Direct left recursion is
 * unfolded.
 */
final class Flattener {
  /** The most symbols that are copied into each path that meets others, to save a tail. */
  private static final int COPY_LIMIT = 8;

  private final Model model;
  private final TableBudget budget;
  private final List<FlatRule> rules = new ArrayList<>();
  private final Numbering<IntList> kinds = new Numbering<>();
  private final Numbering<IntList> tokenClasses = new Numbering<>();
  private final Numbering<List<Object>> shapes = new Numbering<>();

  /** The nonterminal R of each rule's name, and {@code #Y} of each nonterminal. */
  private final Map<String, Integer> recurs = new HashMap<>();

  private final Map<Integer, Integer> returns = new HashMap<>();
  private int nonterminalCount;

  private Flattener(Model model, TableBudget budget) {
    this.model = model;
    this.budget = budget;
    nonterminalCount = model.nonterminals().size();
  }

  static FlatGrammar flatten(Model model, TableBudget budget) {
    return new Flattener(model, budget).run();
  }

  private FlatGrammar run() {
    Letter start = new Letter(Model.START, List.of());
    Letter end = new Letter(~tokenClasses.numberOf(IntList.of(Lexicon.END)), List.of());
    add(Role.ACCEPT, IntList.of(nonterminalCount++), List.of(start, end), FlatRule.NO_PRODUCTION);
    List<IntList> heads = FlatGrammar.emptyLists(model.productions().size());
    for (int nonterminal = 0; nonterminal < model.nonterminals().size(); nonterminal++) {
      for (int production : model.nonterminals().get(nonterminal).productions()) {
        heads.get(production).add(nonterminal);
      }
    }
    for (int production = 0; production < heads.size(); production++) {
      if (!heads.get(production).isEmpty()) {
        flatten(production, heads.get(production));
      }
    }
    return new FlatGrammar(model, rules, nonterminalCount, kinds.values, tokenClasses.values);
  }

  private void flatten(int production, IntList heads) {
    List<List<Step>> states = model.productions().get(production).states();
    List<List<Letter>> letters = new ArrayList<>(states.size());
    RuleAlternative alternative = model.productions().get(production).alternative();
    for (List<Step> steps : states) {
      letters.add(
          letters(steps, letters.isEmpty() && alternative != null ? alternative.rule() : null));
    }
    boolean[] isTail = chooseTails(letters);
    Letter[] tails = new Letter[states.size()];
    for (int state = 0; state < tails.length; state++) {
      if (isTail[state]) {
        tails[state] = new Letter(nonterminalCount++, List.of());
      }
    }
    Paths paths = new Paths(states, letters, tails);
    for (List<Letter> body : isTail[0] ? List.of(List.of(tails[0])) : paths.from(0)) {
      add(Role.PRODUCTION, heads, body, production);
    }
    for (int state = 0; state < tails.length; state++) {
      if (isTail[state]) {
        for (List<Letter> body : paths.from(state)) {
          add(Role.TAIL, IntList.of(tails[state].symbol()), body, production);
        }
      }
    }
  }

  /**
   * A state's steps as letters. Shifts that differ only in their token become one letter.
   *
   * @param unfolded the rule whose mark for descent is ignored here, as it is left-recursive
   */
  private List<Letter> letters(List<Step> steps, @Nullable String unfolded) {
    List<Letter> letters = new ArrayList<>();
    Map<IntList, List<Step>> shifts = new LinkedHashMap<>();
    Map<IntList, Integer> readings = new HashMap<>();
    for (Step step : steps) {
      if (step.kind() == Step.Kind.CALL) {
        String rule = model.nonterminals().get(step.symbol()).name();
        boolean descends = step.descends() && !rule.equals(unfolded);
        letters.add(
            new Letter(descends ? descent(step.symbol(), rule) : step.symbol(), List.of(step)));
      } else if (step.kind() == Step.Kind.SHIFT) {
        // Shifts of one type that show it as different ones are different readings.
        IntList shift = IntList.of(step.target(), step.field(), step.symbol());
        int reading = readings.getOrDefault(shift, 0);
        readings.put(shift, reading + 1);
        IntList letter = IntList.of(step.target(), step.field(), reading);
        shifts.putIfAbsent(letter, new ArrayList<>());
        shifts.get(letter).add(step);
      }
    }
    for (List<Step> alike : shifts.values()) {
      IntList tokens = new IntArrayList();
      for (Step step : alike) {
        tokens.add(step.symbol());
      }
      letters.add(new Letter(~tokenClasses.numberOf(tokens), alike));
    }
    return letters;
  }

  private int descent(int nonterminal, String rule) {
    int recur = recurs.computeIfAbsent(rule, key -> define(Role.RECUR, rule, List.of()));
    List<Letter> body = List.of(new Letter(recur, List.of()), new Letter(nonterminal, List.of()));
    return returns.computeIfAbsent(nonterminal, key -> define(Role.RETURN, rule, body));
  }

  /** A new nonterminal with one rule. */
  private int define(Role role, String name, List<Letter> body) {
    int kind = kinds.numberOf(IntList.of(nonterminalCount));
    int shape = shapes.numberOf(List.of(role, name));
    rules.add(new FlatRule(role, kind, body, FlatRule.NO_PRODUCTION, shape));
    return nonterminalCount++;
  }

  /** Visits the states depth first. A step to a state that is still open closes a loop. */
  private static boolean[] chooseTails(List<List<Letter>> letters) {
    int count = letters.size();
    int[] entries = new int[count];
    for (List<Letter> ofState : letters) {
      for (Letter letter : ofState) {
        entries[target(letter)]++;
      }
    }
    boolean[] isTail = new boolean[count];
    boolean[] open = new boolean[count];
    int[] followed = new int[count];
    int[] symbols = new int[count];
    IntArrayList path = IntArrayList.of(0);
    while (!path.isEmpty()) {
      int state = path.topInt();
      open[state] = true;
      if (followed[state] < letters.get(state).size()) {
        int target = target(letters.get(state).get(followed[state]++));
        if (open[target]) {
          isTail[target] = true;
        } else if (followed[target] == 0) {
          path.push(target);
        }
      } else {
        for (Letter letter : letters.get(state)) {
          symbols[state] += 1 + (isTail[target(letter)] ? 1 : symbols[target(letter)]);
        }
        isTail[state] |= entries[state] > 1 && symbols[state] > COPY_LIMIT;
        open[path.popInt()] = false;
      }
    }
    return isTail;
  }

  private static int target(Letter letter) {
    return letter.steps().get(0).target();
  }

  private void add(Role role, IntList heads, List<Letter> body, int production) {
    int shape = shapes.numberOf(shape(role, body, production));
    rules.add(new FlatRule(role, kinds.numberOf(heads), body, production, shape));
  }

  /** Everything about a rule that shows in a tree, apart from its children. */
  private List<Object> shape(Role role, List<Letter> body, int index) {
    IntList children = new IntArrayList();
    for (Letter letter : body) {
      int renamed = 0;
      for (Step step : letter.steps()) {
        if (letter.isToken() && step.shownAs() != step.symbol()) {
          children.add(step.symbol());
          children.add(step.shownAs());
          renamed++;
        }
      }
      children.add(letter.steps().isEmpty() ? -1 : renamed);
      children.add(letter.field());
    }
    Production production = index < 0 ? null : model.productions().get(index);
    RuleAlternative alternative = production == null ? null : production.alternative();
    return production == null || alternative == null
        ? List.of(role, children, index)
        : List.of(role, children, alternative.rule(), alternative.index(), production.display());
  }

  /** A sequence of letters, the last first. */
  private record Path(Letter last, @Nullable Path before) {}

  /** Lists the paths through one automaton that stop at its end or at a tail. */
  private final class Paths {
    private final List<List<Step>> states;
    private final List<List<Letter>> letters;
    private final @Nullable Letter[] tails;

    Paths(List<List<Step>> states, List<List<Letter>> letters, @Nullable Letter[] tails) {
      this.states = states;
      this.letters = letters;
      this.tails = tails;
    }

    List<List<Letter>> from(int start) {
      List<List<Letter>> bodies = new ArrayList<>();
      ArrayDeque<Path> open = new ArrayDeque<>();
      extend(null, start, bodies, open);
      while (!open.isEmpty()) {
        Path path = open.remove();
        Letter tail = tails[target(path.last())];
        if (tail == null) {
          extend(path, target(path.last()), bodies, open);
        } else {
          bodies.add(body(new Path(tail, path)));
        }
      }
      return bodies;
    }

    private void extend(
        @Nullable Path path, int state, List<List<Letter>> bodies, ArrayDeque<Path> open) {
      for (Step step : states.get(state)) {
        if (step.kind() == Step.Kind.END) {
          bodies.add(body(path));
        }
      }
      for (Letter letter : letters.get(state)) {
        open.add(new Path(letter, path));
      }
    }

    private List<Letter> body(@Nullable Path path) {
      List<Letter> body = new ArrayList<>();
      for (Path rest = path; rest != null; rest = rest.before()) {
        body.add(rest.last());
      }
      Collections.reverse(body);
      budget.spend(1L + body.size());
      return body;
    }
  }
}
