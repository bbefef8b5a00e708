package dev.thicket.internal.engine.tagged;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.TokenGraph;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of Earley's algorithm over a network and a {@link TokenGraph}, with one token of
 * lookahead.
 *
 * <p>An <i>item</i> is a state that is wanted at a position. Its <i>links</i> say what follows when
 * it has derived some tokens: a caller goes on to its call's target, or the item whose transition
 * led here is complete as well.
 */
final class EarleyRun {
  /** In place of a position at which to be blind. */
  static final int NOWHERE = -1;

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

    /** The link by which it was first wanted; null for the root. */
    @Nullable Link origin;

    /** The position at which it was last complete, and its node for that. */
    int end = NONE;

    int node = NONE;

    Item(int state, int start) {
      this.state = state;
      this.start = start;
    }
  }

  private final Network network;
  private final TokenGraph graph;
  private final FollowedStates followed;
  private final Meter meter;

  /** The types that are read only as themselves, though they stand for others. */
  private final BitSet unconverted;

  /** Null if only a verdict is wanted. */
  private final @Nullable ForestBuilder forest;

  /** Here and as far on, the types are ignored, so that all that could come there is found. */
  private final int blindAt;

  /** The positions that are reached and not yet read, and the shifts that lead to each. */
  private final IntPriorityQueue reached;

  private final Int2ObjectMap<Link> arrivals = new Int2ObjectOpenHashMap<>();

  private int position;
  private boolean isBlind;
  private IntList types = IntList.of();
  private final BitSet mayEnd = new BitSet();
  private final Int2ObjectMap<Item> items = new Int2ObjectOpenHashMap<>();
  private final Deque<Item> wanted = new ArrayDeque<>();
  private final Deque<Item> completed = new ArrayDeque<>();
  private final Int2ObjectMap<IntList> targets = new Int2ObjectArrayMap<>();
  private boolean isAccepted;
  private final IntList roots = new IntArrayList();
  private final BitSet expected = new BitSet();
  private @Nullable Item blindItem;
  private long links;
  private long steps;

  private EarleyRun(
      ForestGrammar grammar,
      TokenGraph graph,
      BitSet unconverted,
      @Nullable ForestBuilder forest,
      int blindAt) {
    this.graph = graph;
    this.unconverted = unconverted;
    this.forest = forest;
    this.blindAt = blindAt;
    network = grammar.network();
    followed = grammar.derived(FollowedStates.class, FollowedStates::new);
    meter = new Meter(grammar.model().limits());
    reached = new IntHeapPriorityQueue(graph::compare);
  }

  /** A run over tokens with several types, whose indices are the positions. */
  static EarleyRun onTagged(
      ForestGrammar grammar, ForestInput input, @Nullable ForestBuilder forest, int blindAt) {
    return new EarleyRun(grammar, new TaggedTokens(input), new BitSet(), forest, blindAt);
  }

  /**
   * A run over the cuts of a text. It reads a split token only whole, since another cut has the
   * tokens that its pieces stand for.
   */
  static EarleyRun onCuts(
      ForestGrammar grammar, TokenGraph cuts, @Nullable ForestBuilder forest, int blindAt) {
    return new EarleyRun(grammar, cuts, grammar.model().lexicon().pieces(), forest, blindAt);
  }

  /** Reads as far as any sentence goes, and tells whether some path is a whole one. */
  boolean read() {
    IntSet starts = new IntOpenHashSet(graph.starts());
    graph.starts().forEach(reached::enqueue);
    while (!reached.isEmpty()) {
      position = reached.dequeueInt();
      long before = steps;
      try {
        advance(starts.contains(position));
        meter.grant(1);
        meter.spend(steps - before);
        network.model().limits().checkMemory(LINK_BYTES * links);
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atToken(position);
      }
    }
    return isAccepted;
  }

  /** The position that was read last, which is as far on as any. */
  int position() {
    return position;
  }

  /** After a run that was blind where it stopped: the types that could stand there. */
  BitSet expected() {
    return expected;
  }

  /** After acceptance: the nodes of the start rule, one for each pair of a start and an end. */
  IntList roots() {
    return roots;
  }

  /** The number of links that were followed, which is that of the packs. */
  long steps() {
    return steps;
  }

  /**
   * After a run with a forest that was blind where it stopped: adds the positions and the types of
   * a path to there, which is the beginning of a sentence.
   */
  void addPathToBlindSpot(IntList path, IntList pathTypes) {
    PackedForest packed = Objects.requireNonNull(forest).build(NONE);
    Item last = Objects.requireNonNull(blindItem);
    Deque<Link> origins = new ArrayDeque<>();
    for (Link link = last.origin; link != null; link = link.parent.origin) {
      origins.push(link);
    }
    IntArrayList pending = new IntArrayList();
    for (Link link : origins) {
      if (link.transition.isShift()) {
        path.add(link.parent.start);
        pathTypes.add(link.transition.symbol());
      } else if (link.left != CALLEE) {
        pending.push(link.left);
      }
      // A node's first pack has only older nodes, so this ends on a cycle too.
      while (!pending.isEmpty()) {
        int node = pending.popInt();
        if (node != NONE && packed.start(node) != NONE) {
          int pack = packed.firstPack(node);
          if (packed.transition(pack).isShift()) {
            path.add(packed.start(node));
            pathTypes.add(packed.transition(pack).symbol());
          }
          pending.push(packed.right(pack));
          pending.push(packed.left(pack));
        }
      }
    }
    path.add(last.start);
  }

  private void advance(boolean isStart) {
    types = graph.types(position);
    isBlind = blindAt != NOWHERE && graph.compare(position, blindAt) == 0;
    items.clear();
    targets.clear();
    mayEnd.clear();
    types.forEach(type -> mayEnd.or(followed.by(type)));
    if (isStart) {
      item(Network.ROOT, null);
      if (types.contains(Lexicon.END) && network.nulling().isNullable(network.start())) {
        roots.add(emptyNode(network.start()));
      }
    }
    for (Link shift = arrivals.remove(position); shift != null; shift = shift.next) {
      goOn(shift.parent, shift.transition, NONE);
    }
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
        if (link.parent.state == Network.ROOT && types.contains(Lexicon.END)) {
          roots.add(item.node);
        }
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
    if (item.end != position) {
      if (!mayEnd.get(item.state) && !isBlind) {
        return;
      }
      item.end = position;
      item.node = forest == null ? NONE : forest.node(item.state, item.start, position);
      completed.push(item);
    }
    if (forest != null) {
      forest.pack(item.node, transition.id(), left, right);
    }
  }

  private void predict(Item item) {
    for (Transition way : network.from(item.state)) {
      if (way.isShift() && (way.shownAs() == way.symbol() || !unconverted.get(way.symbol()))) {
        shift(item, way);
      } else if (way.isCall()) {
        want(way.symbol(), item, way, CALLEE);
        if (network.nulling().isNullable(way.symbol())) {
          want(way.target(), item, way, emptyNode(way.symbol()));
        }
      }
    }
  }

  private void shift(Item item, Transition way) {
    int type = way.symbol();
    if (isBlind) {
      expected.set(type);
    } else if (type == Lexicon.END) {
      isAccepted |= types.contains(type);
    } else if (types.contains(type)) {
      IntList ends = targets.computeIfAbsent(type, key -> graph.targets(position, key));
      for (int i = 0; i < ends.size(); i++) {
        int target = ends.getInt(i);
        Link others = arrivals.get(target);
        arrivals.put(target, new Link(item, way, NONE, others));
        if (others == null) {
          reached.enqueue(target);
        }
      }
      links += ends.size() - 1;
    }
  }

  /** Links a state at this position to a parent, if it can read a token there. */
  private void want(int state, Item parent, Transition transition, int left) {
    BitSet first = network.first().of(state);
    boolean reads = isBlind;
    for (int i = 0; !reads && i < types.size(); i++) {
      reads = first.get(types.getInt(i));
    }
    if (reads) {
      Item known = items.get(state);
      Link link = new Link(parent, transition, left, known == null ? null : known.links);
      (known != null ? known : item(state, link)).links = link;
      links++;
    }
  }

  private Item item(int state, @Nullable Link origin) {
    Item item = new Item(state, position);
    item.origin = origin;
    items.put(state, item);
    wanted.push(item);
    blindItem = isBlind && blindItem == null ? item : blindItem;
    return item;
  }

  private int emptyNode(int state) {
    return forest == null ? NONE : forest.emptyNode(state);
  }
}
