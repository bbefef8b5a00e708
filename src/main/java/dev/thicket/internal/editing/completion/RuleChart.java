package dev.thicket.internal.editing.completion;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.network.FollowSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Earley's algorithm, for the rules that are open after the beginning of a sentence. A {@link
 * Prefix} cannot tell them, since it merges whatever goes on in the same way.
 *
 * <p>This is far slower than the engines, so it is given a {@link SententialForm}, which has few
 * symbols. Only the current column is kept; the open calls link to those before them.
 */
final class RuleChart {
  /** In place of a symbol, and of its first token, after the last. */
  private static final int NONE = Integer.MIN_VALUE;

  /** A nonterminal that began at a position, with all the places that called it there. */
  static final class Call {
    final int nonterminal;
    final int origin;

    /** Following first callers leads to the root, through as few rules as may be. */
    final List<Move> callers = new ArrayList<>();

    private boolean hasMatchedEmpty;

    private Call(int nonterminal, int origin) {
      this.nonterminal = nonterminal;
      this.origin = origin;
    }
  }

  /**
   * A production under way.
   *
   * @param production {@link Transition#NONE} at the root, and for a symbol that was read whole
   * @param call null at the root
   */
  record Item(int production, int state, @Nullable Call call) {}

  /** An item with one of its state's transitions. */
  record Move(Item item, Transition way) {
    Item after() {
      return new Item(item.production(), way.target(), item.call());
    }
  }

  private final Network network;
  private final FollowSets follow;
  private final Meter meter;

  /** The items that the last symbol led to, and the number of symbols so far. */
  private List<Item> kernel = List.of(new Item(Transition.NONE, Network.ROOT, null));

  private int position;

  /** The column that is being filled. */
  private final Set<Item> items = new HashSet<>();

  private final Map<Integer, Call> calls = new HashMap<>();
  private final Deque<Move> pending = new ArrayDeque<>();
  private final List<Move> shifts = new ArrayList<>();

  RuleChart(Network network, FollowSets follow) {
    this.network = network;
    this.follow = follow;
    meter = new Meter(network.model().limits());
  }

  /** A chart at the same position, which goes on by itself. */
  RuleChart fork() {
    RuleChart copy = new RuleChart(network, follow);
    copy.kernel = kernel;
    copy.position = position;
    return copy;
  }

  int position() {
    return position;
  }

  void read(SententialForm form) {
    for (int i = 0; i < form.symbols().size(); i++) {
      kernel = fill(form.symbols().getInt(i), form.firstTypes().getInt(i), true);
      position++;
    }
  }

  void read(int type) {
    kernel = fill(type, type, false);
    position++;
  }

  /** The shifts that may come next, those within the fewest new rules first. */
  List<Move> shifts() {
    fill(NONE, NONE, false);
    return List.copyOf(shifts);
  }

  /**
   * Fills the column before a symbol breadth first, and returns the items after the symbol.
   *
   * @param type the symbol's first token
   * @param isInForm whether each node that ends here has come as a symbol, so that no other counts
   */
  private List<Item> fill(int symbol, int type, boolean isInForm) {
    items.clear();
    calls.clear();
    shifts.clear();
    meter.grant(1);
    List<Item> next = new ArrayList<>();
    kernel.forEach(this::add);
    while (!pending.isEmpty()) {
      Move move = pending.remove();
      Transition way = move.way();
      if (way.isEnd()) {
        complete(move.item(), type, isInForm);
      } else if (way.isCall() && mayBegin(way.symbol(), type)) {
        predict(move, symbol, type, next);
      } else if (way.isShift() && symbol == NONE) {
        shifts.add(move);
      } else if (way.isShift() && way.symbol() == symbol) {
        next.add(move.after());
      }
    }
    return next;
  }

  private void add(Item item) {
    meter.spend(1);
    if (items.add(item)) {
      for (Transition way : network.from(item.state())) {
        pending.add(new Move(item, way));
      }
    }
  }

  private boolean mayBegin(int state, int type) {
    return type == NONE
        || network.first().of(state).get(type)
        || network.nulling().isNullable(state);
  }

  private void predict(Move caller, int symbol, int type, List<Item> next) {
    int nonterminal = caller.way().symbol();
    Call call = calls.get(nonterminal);
    if (call == null) {
      call = new Call(nonterminal, position);
      calls.put(nonterminal, call);
      for (Transition choice : network.from(nonterminal)) {
        if (symbol == ~choice.production()) {
          next.add(new Item(Transition.NONE, choice.target(), call));
        }
        if (mayBegin(choice.symbol(), type)) {
          add(new Item(choice.production(), choice.symbol(), call));
        }
      }
    }
    call.callers.add(caller);
    if (call.hasMatchedEmpty) {
      add(caller.after());
    }
  }

  /**
   * Ends a call. Heeding the next token keeps right recursion linear, and heeding the form keeps a
   * long ambiguous list from being divided in every way.
   */
  private void complete(Item item, int type, boolean isInForm) {
    Call call = item.call();
    if (call == null
        || (type != NONE && !follow.canFollow(call.nonterminal, type))
        || (isInForm && makesNode(item.production(), position - call.origin))) {
      return;
    }
    call.hasMatchedEmpty |= call.origin == position;
    for (Move caller : call.callers) {
      add(caller.after());
    }
  }

  private boolean makesNode(int production, int symbols) {
    if (production == Transition.NONE) {
      return false;
    }
    Display display = network.model().productions().get(production).display();
    return display == Display.NODE ? symbols > 0 : display == Display.COLLAPSE && symbols > 1;
  }
}
