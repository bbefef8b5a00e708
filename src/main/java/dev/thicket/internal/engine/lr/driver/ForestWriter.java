package dev.thicket.internal.engine.lr.driver;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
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
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Packs the parses of an accepted input into the forest that all engines share.
 *
 * <p>A parse's reductions, the latest first, are a rightmost derivation. It is read top-down and
 * from right to left. That settles which rule of each reduction was meant, since the parent says
 * which nonterminal it wants, and it builds each production's chain of nodes from its end.
 */
final class ForestWriter {
  /** A pack and its node are nine integers while the forest is being built. */
  private static final int BYTES_PER_PACK = 9 * Meter.GROWING_INT;

  private final FlatGrammar grammar;
  private final PackedTable table;
  private final Network network;
  private final ForestBuilder forest;
  private final Tokens tokens;

  /** Null if there is only one parse. */
  private final @Nullable SharedNodes shared;

  /** The reductions of the current parse that are still to be read, the next on top. */
  private IntArrayList reductions = new IntArrayList();

  private int root = NONE;
  private long packCount;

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

  ForestWriter(
      FlatGrammar grammar, PackedTable table, Network network, Tokens tokens, boolean isAmbiguous) {
    this.grammar = grammar;
    this.table = table;
    this.network = network;
    this.tokens = tokens;
    forest = new ForestBuilder(network);
    shared = isAmbiguous ? new SharedNodes() : null;
  }

  /** Adds a parse, and uses up its reductions, which are as {@link Replay} lists them. */
  void add(IntArrayList parse) {
    reductions = parse;
    cursor = tokens.count - 1;
    try {
      root = writeDerivation();
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(cursor);
    }
  }

  PackedForest build() {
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
    int next = reductions.popInt();
    while (isDescent(next)) {
      next = reductions.popInt();
    }
    for (int rule : table.rules.get(next)) {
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
    Interrupts.check();
    int node = shared == null ? SharedNodes.NONE : shared.find(state, start, end);
    if (node == SharedNodes.NONE) {
      node = start == end ? forest.node(state, NONE, NONE) : forest.node(state, start, end);
      if (shared != null) {
        shared.addNode(node, state, start, end);
      }
    }
    if (shared == null || shared.addPack(node, transition.id(), left, right)) {
      forest.pack(node, transition.id(), left, right);
      if (++packCount % Interrupts.INTERVAL == 0) {
        table.limits.checkMemory(BYTES_PER_PACK * packCount);
      }
    }
    return node;
  }
}
