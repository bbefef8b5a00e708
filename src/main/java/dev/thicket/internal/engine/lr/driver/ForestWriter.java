package dev.thicket.internal.engine.lr.driver;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.engine.lr.driver.Forks.Fork;
import dev.thicket.internal.engine.lr.driver.Forks.Trail;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.FlatRule.Letter;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Packs the parses of an accepted input into the forest that all engines share.
 *
 * <p>A fork's reductions, the latest first, are a rightmost derivation. It is read top-down and
 * from right to left. That settles which rule of each reduction was meant, since the parent says
 * which nonterminal it wants, and it builds each production's chain of nodes from its end.
 */
final class ForestWriter {
  private final FlatGrammar grammar;
  private final PackedTable table;
  private final Network network;
  private final ForestBuilder forest;
  private final Tokens tokens;

  /** Used only if there are several parses: the nodes by state and span, and the packs. */
  private final Map<IntList, Integer> nodes = new HashMap<>();

  private final Set<IntList> packs = new HashSet<>();
  private boolean isAmbiguous;

  private @Nullable Trail trail;

  /** The token after those still to be read. */
  private int cursor;

  /** A rule being read backwards. */
  private static final class Match {
    final FlatRule rule;

    /** The call of the production from its nonterminal; null in a tail. */
    final @Nullable Transition call;

    /** The state of the network, and that of the production, before each letter and at the end. */
    final int[] states;

    final int[] ownStates;
    final int end;
    int unread;

    /** The node for what has been read. */
    int rest = NONE;

    Match(FlatRule rule, @Nullable Transition call, int end) {
      this.rule = rule;
      this.call = call;
      this.end = end;
      unread = rule.length();
      states = new int[unread + 1];
      ownStates = new int[unread + 1];
    }
  }

  ForestWriter(FlatGrammar grammar, PackedTable table, Network network, Tokens tokens) {
    this.grammar = grammar;
    this.table = table;
    this.network = network;
    this.tokens = tokens;
    forest = new ForestBuilder(network);
  }

  PackedForest write() {
    Forks machine = new Forks(table, Forks.Memory.REDUCTIONS, false);
    List<Fork> alive = machine.start(new int[] {PackedTable.START}, 0);
    for (int token = 0; token < tokens.count; token++) {
      alive = machine.read(alive, tokens.types[token], token);
    }
    isAmbiguous = alive.size() > 1;
    int root = NONE;
    for (Fork fork : alive) {
      trail = fork.trail;
      cursor = tokens.count - 1;
      root = writeDerivation();
    }
    return forest.build(root);
  }

  private int writeDerivation() {
    ArrayDeque<Match> open = new ArrayDeque<>();
    open.push(call(Model.START, network.start()));
    while (true) {
      Match match = open.element();
      if (match.unread == 0) {
        int node = finish(open.pop());
        if (open.isEmpty()) {
          return node;
        }
        prepend(open.element(), node);
        continue;
      }
      int index = match.unread - 1;
      Letter letter = match.rule.body().get(index);
      if (letter.isToken()) {
        cursor--;
        prepend(match, NONE);
      } else if (letter.steps().isEmpty()) {
        open.push(
            begin(nextRule(letter.symbol()), null, match.states[index], match.ownStates[index]));
      } else {
        Step step = letter.steps().get(0);
        open.push(call(step.symbol(), transition(match, index, step).symbol()));
      }
    }
  }

  /** The rule of the next reduction that a nonterminal has. */
  private FlatRule nextRule(int nonterminal) {
    Trail next = Objects.requireNonNull(trail);
    while (isDescent(next.event)) {
      next = Objects.requireNonNull(next.before);
    }
    trail = next.before;
    for (int rule : table.rules.get(next.event)) {
      if (grammar.kinds.get(grammar.rules.get(rule).kind()).contains(nonterminal)) {
        return grammar.rules.get(rule);
      }
    }
    throw new IllegalStateException("no rule of nonterminal " + nonterminal + " was reduced");
  }

  private boolean isDescent(int operation) {
    return grammar.rules.get(table.rules.get(operation).getInt(0)).production()
        == FlatRule.NO_PRODUCTION;
  }

  private Match call(int nonterminal, int state) {
    FlatRule rule = nextRule(nonterminal);
    IntList productions = grammar.model.nonterminals().get(nonterminal).productions();
    Transition call = network.from(state).get(productions.indexOf(rule.production()));
    return begin(rule, call, call.symbol(), 0);
  }

  private Match begin(FlatRule rule, @Nullable Transition call, int state, int ownState) {
    Match match = new Match(rule, call, cursor);
    match.states[0] = state;
    match.ownStates[0] = ownState;
    for (int index = 0; index < rule.length(); index++) {
      List<Step> steps = rule.body().get(index).steps();
      if (steps.isEmpty()) {
        return match;
      }
      match.states[index + 1] = transition(match, index, steps.get(0)).target();
      match.ownStates[index + 1] = steps.get(0).target();
    }
    match.rest = node(transition(match, rule.length(), Step.END), cursor, NONE, NONE);
    return match;
  }

  /** The network lists a state's transitions as the production lists its steps. */
  private Transition transition(Match match, int index, Step step) {
    List<List<Step>> states = grammar.model.productions().get(match.rule.production()).states();
    return network.from(match.states[index]).get(states.get(match.ownStates[index]).indexOf(step));
  }

  /**
   * Reads the last unread letter of a match: the token at the cursor, or else the given child node.
   */
  private void prepend(Match match, int child) {
    Letter letter = match.rule.body().get(--match.unread);
    if (letter.steps().isEmpty()) {
      match.rest = child;
      return;
    }
    int choice =
        letter.isToken() ? grammar.tokens(letter.symbol()).indexOf(tokens.types[cursor]) : 0;
    Transition transition = transition(match, match.unread, letter.steps().get(choice));
    match.rest = node(transition, match.end, child, match.rest);
  }

  private int finish(Match match) {
    if (match.call == null) {
      return match.rest;
    }
    Transition end = network.from(match.call.target()).get(0);
    return node(match.call, match.end, match.rest, node(end, match.end, match.end, NONE, NONE));
  }

  private int node(Transition transition, int end, int left, int right) {
    return node(transition, cursor, end, left, right);
  }

  /** The node of a transition's source over a span, with a pack for the transition. */
  private int node(Transition transition, int start, int end, int left, int right) {
    int state = transition.source();
    int node =
        isAmbiguous
            ? nodes.computeIfAbsent(
                IntList.of(state, start, end), key -> newNode(state, start, end))
            : newNode(state, start, end);
    if (!isAmbiguous || packs.add(IntList.of(node, transition.id(), left, right))) {
      forest.pack(node, transition.id(), left, right);
    }
    return node;
  }

  private int newNode(int state, int start, int end) {
    return start == end ? forest.node(state, NONE, NONE) : forest.node(state, start, end);
  }
}
