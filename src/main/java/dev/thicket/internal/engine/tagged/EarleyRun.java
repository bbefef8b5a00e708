package dev.thicket.internal.engine.tagged;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One run of Earley's algorithm over a network, with one token of lookahead.
 *
 * <p>An <i>item</i> is a state that is wanted at a token. Its <i>links</i> say what follows when it
 * has derived some tokens: a caller goes on to its call's target, or the item whose transition led
 * here is complete as well.
 */
final class EarleyRun {
  private static final int LINK_BYTES = 40;

  /** In place of a link's left child: the linked item is the callee. */
  private static final int CALLEE = -2;

  private static final class Link {
    final Item parent;
    final Transition transition;
    final int left;
    final @Nullable Link next;

    Link(Item parent, Transition transition, int left, @Nullable Link next) {
      this.parent = parent;
      this.transition = transition;
      this.left = left;
      this.next = next;
    }
  }

  private static final class Item {
    final int state;
    final int start;
    @Nullable Link links;

    /** The token before which it was last complete, and its node for that. */
    int end = NONE;

    int node = NONE;

    Item(int state, int start) {
      this.state = state;
      this.start = start;
    }
  }

  private final Network network;
  private final ForestInput input;
  private final FollowedStates followed;
  private final Meter meter;

  /** Null if only a verdict is wanted. */
  private final @Nullable ForestBuilder forest;

  /** The token whose type is ignored, so that all that could come in its place is found. */
  private final int blindAt;

  private int token;
  private IntList types = IntList.of();
  private final BitSet mayEnd = new BitSet();
  private final Int2ObjectMap<Item> items = new Int2ObjectOpenHashMap<>();
  private final Deque<Item> wanted = new ArrayDeque<>();
  private final Deque<Item> completed = new ArrayDeque<>();
  private @Nullable Link shifts;
  private int root = NONE;
  private long links;
  private long steps;

  EarleyRun(ForestGrammar grammar, ForestInput input, @Nullable ForestBuilder forest, int blindAt) {
    this.input = input;
    this.forest = forest;
    this.blindAt = blindAt;
    network = grammar.network();
    followed = grammar.derived(FollowedStates.class, FollowedStates::new);
    meter = new Meter(grammar.model().limits());
  }

  /** Returns the index of the first token that no sentence has, or the number of tokens. */
  int read() {
    for (token = 0; token < input.tokens().count; token++) {
      long before = steps;
      try {
        advance();
        meter.grant(1);
        meter.spend(steps - before);
        network.model().limits().checkMemory(LINK_BYTES * links);
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atToken(token);
      }
      if (shifts == null) {
        break;
      }
    }
    return token;
  }

  /** After a run that was blind at the token that it refused: whether a type could stand there. */
  boolean expects(int type) {
    return items.values().stream().anyMatch(item -> network.first().of(item.state).get(type));
  }

  /** After acceptance: the node of the start rule. */
  int root() {
    return input.length() == 0 ? emptyNode(network.start()) : root;
  }

  /** The number of links that were followed, which is that of the packs. */
  long steps() {
    return steps;
  }

  private void advance() {
    types = input.types(token);
    items.clear();
    mayEnd.clear();
    types.forEach(type -> mayEnd.or(followed.by(type)));
    if (token == 0) {
      item(Network.ROOT);
    }
    for (Link shift = shifts; shift != null; shift = shift.next) {
      goOn(shift.parent, shift.transition, NONE);
    }
    shifts = null;
    while (!completed.isEmpty()) {
      followLinks(completed.pop());
    }
    while (!wanted.isEmpty()) {
      predict(wanted.pop());
    }
    if (forest != null) {
      forest.seal();
    }
  }

  private void followLinks(Item item) {
    for (Link link = item.links; link != null; link = link.next) {
      steps++;
      if (link.left == CALLEE) {
        root = link.parent.state == Network.ROOT ? item.node : root;
        goOn(link.parent, link.transition, item.node);
      } else {
        complete(link.parent, link.transition, link.left, item.node);
      }
    }
  }

  /** Goes on to the target of a transition that has read tokens. */
  private void goOn(Item parent, Transition transition, int left) {
    want(transition.target(), parent, transition, left);
    if (network.nulling().isNullable(transition.target())) {
      complete(parent, transition, left, emptyNode(transition.target()));
    }
  }

  private void complete(Item item, Transition transition, int left, int right) {
    if (item.end != token) {
      if (!mayEnd.get(item.state) && token != blindAt) {
        return;
      }
      item.end = token;
      item.node = forest == null ? NONE : forest.node(item.state, item.start, token);
      completed.push(item);
    }
    if (forest != null) {
      forest.pack(item.node, transition.id(), left, right);
    }
  }

  private void predict(Item item) {
    for (Transition way : network.from(item.state)) {
      if (way.isShift() && types.contains(way.symbol())) {
        shifts = new Link(item, way, NONE, shifts);
      } else if (way.isCall()) {
        want(way.symbol(), item, way, CALLEE);
        if (network.nulling().isNullable(way.symbol())) {
          want(way.target(), item, way, emptyNode(way.symbol()));
        }
      }
    }
  }

  /** Links a state at this token to a parent, if it can read the token. */
  private void want(int state, Item parent, Transition transition, int left) {
    BitSet first = network.first().of(state);
    boolean reads = token == blindAt;
    for (int i = 0; !reads && i < types.size(); i++) {
      reads = first.get(types.getInt(i));
    }
    if (reads) {
      Item item = item(state);
      item.links = new Link(parent, transition, left, item.links);
      links++;
    }
  }

  private Item item(int state) {
    Item item = items.get(state);
    if (item == null) {
      item = new Item(state, token);
      items.put(state, item);
      wanted.push(item);
    }
    return item;
  }

  private int emptyNode(int state) {
    return forest == null ? NONE : forest.emptyNode(state);
  }
}
