package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.Components;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import dev.thicket.internal.result.span.SpanGrammar.Word;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of spans, filled from the shortest up as in the CYK algorithm, and read as a graph whose
 * packs are found on demand. A subclass says what a cell holds.
 *
 * <p>The nodes are numbered as the cells are. Row 0 stands for the empty span, and then come the
 * spans by their ends, the shortest first. After all cells come the words of each token.
 */
abstract class SpanChart implements Hypergraph {
  /** So many multiplications of the inner loop take about as long as a step of a parse. */
  private static final int PRODUCTS_PER_STEP = 8;

  /** A word at a token, which is a node. */
  private record PlacedWord(int state, int token) {}

  final SpanGrammar grammar;
  final ForestInput input;
  final int width;

  /** The value of each cell; null for a span that no state derives. */
  final double[] @Nullable [] rows;

  /** What a cell holds if its state does not derive its span. */
  private final double absent;

  /** By row: its first token, and the token after its last. */
  private final int[] starts;

  private final int[] ends;
  private final int cellCount;
  private final List<PlacedWord> placedWords = new ArrayList<>();
  private final Object2IntMap<PlacedWord> wordNodes = new Object2IntOpenHashMap<>();
  private final Lazy<Components> components = new Lazy<>(this::findComponents);

  /** The input must have tokens, and its cells must be few enough to number. */
  SpanChart(SpanGrammar grammar, ForestInput input, double[] nulls, double absent) {
    this.grammar = grammar;
    this.input = input;
    this.absent = absent;
    width = grammar.width();
    rows = new double[row(0, input.length()) + 1][];
    rows[0] = nulls;
    starts = new int[rows.length];
    ends = new int[rows.length];
    starts[0] = NONE;
    ends[0] = NONE;
    cellCount = rows.length * width;
    for (int token = 0; token < input.length(); token++) {
      for (int type : input.types(token)) {
        for (Word word : grammar.words(type)) {
          PlacedWord placed = new PlacedWord(word.shift().source(), token);
          if (wordNodes.putIfAbsent(placed, cellCount + placedWords.size()) == 0) {
            placedWords.add(placed);
          }
        }
      }
    }
  }

  /** The row of a span that is not empty. */
  static int row(int start, int end) {
    return 1 + end * (end - 1) / 2 + (end - 1 - start);
  }

  /** Fills the table, or says false if its numbers cannot stand for the values. */
  final boolean fill() {
    Meter meter = new Meter(network().model().limits());
    meter.grant(input.length());
    for (int end = 1; end <= input.length(); end++) {
      for (int start = end - 1; start >= 0; start--) {
        starts[row(start, end)] = start;
        ends[row(start, end)] = end;
        begin();
        long products = grammar.units.size();
        for (int split = start + 1; split < end; split++, products++) {
          double[] left = rows[row(start, split)];
          double[] right = rows[row(split, end)];
          if (left != null && right != null) {
            products += addSplits(row(start, split), left, row(split, end), right);
          }
        }
        int rest = start + 1 == end ? 0 : row(start + 1, end);
        double[] restCells = rows[rest];
        if (restCells != null) {
          addToken(start, rest, restCells);
        }
        if (!finish(start, end)) {
          return false;
        }
        spend(meter, products, end - 1);
      }
    }
    return true;
  }

  /** Counts the products of the spans that end with a token against the limit on work. */
  static void spend(Meter meter, long products, int token) {
    try {
      meter.spend(products / PRODUCTS_PER_STEP);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(token);
    }
  }

  /** Begins a row in which nothing is derived yet. */
  abstract void begin();

  /** Adds all splits into two rows, and returns the number of products. */
  abstract int addSplits(int leftRow, double[] left, int rightRow, double[] right);

  /** Adds the shifts of a token before a row, and its words if that row is the empty span's. */
  abstract void addToken(int token, int restRow, double[] rest);

  /** Adds the units and stores the row, or says false as {@link #fill} does. */
  abstract boolean finish(int start, int end);

  /** Whether a transition of a node that starts at a token counts as a derivation. */
  abstract boolean admits(Transition transition, int token);

  /** Whether the start rule derives the input. */
  final boolean hasRoot() {
    return has(root() / width, root() % width);
  }

  final boolean isWord(int node) {
    return node >= cellCount;
  }

  final double cell(int node) {
    double[] row = rows[node / width];
    return row == null ? absent : row[node % width];
  }

  /** The shifts that a word's node has. */
  final List<Transition> shiftsOfWord(int node) {
    List<Transition> shifts = new ArrayList<>(1);
    for (int type : input.types(start(node))) {
      for (Word word : grammar.words(type)) {
        Transition shift = word.shift();
        if (shift.source() == state(node)
            && !shifts.contains(shift)
            && admits(shift, start(node))) {
          shifts.add(shift);
        }
      }
    }
    return shifts;
  }

  private boolean has(int row, int column) {
    double[] cells = rows[row];
    return cells != null && cells[column] != absent;
  }

  @Override
  public final Network network() {
    return grammar.network;
  }

  @Override
  public final int root() {
    return row(0, input.length()) * width + grammar.columns[network().start()];
  }

  @Override
  public final int nodeCount() {
    return cellCount + placedWords.size();
  }

  @Override
  public final int state(int node) {
    return isWord(node) ? placedWords.get(node - cellCount).state() : grammar.states[node % width];
  }

  @Override
  public final int start(int node) {
    return isWord(node) ? placedWords.get(node - cellCount).token() : starts[node / width];
  }

  @Override
  public final int end(int node) {
    return isWord(node) ? start(node) + 1 : ends[node / width];
  }

  @Override
  public final void addPacks(int node, Packs packs) {
    if (isWord(node)) {
      for (Transition shift : shiftsOfWord(node)) {
        packs.add(shift.id(), NONE, grammar.columns[shift.target()]);
      }
      return;
    }
    int row = node / width;
    for (Transition way : grammar.callsAndEnds.get(node % width)) {
      if (way.isEnd() && row == 0) {
        packs.add(way.id(), NONE, NONE);
      } else if (way.isCall() && admits(way, starts[row])) {
        addCalls(way, row, packs);
      }
    }
    if (row != 0) {
      addTokenPacks(state(node), starts[row], ends[row], packs);
    }
  }

  private void addCalls(Transition call, int row, Packs packs) {
    int callee = grammar.columns[call.symbol()];
    int target = grammar.columns[call.target()];
    addCall(call, row, callee, 0, target, packs);
    if (row != 0 && !SpanGrammar.isSpent(network(), call.target())) {
      addCall(call, 0, callee, row, target, packs);
      for (int split = starts[row] + 1; split < ends[row]; split++) {
        addCall(call, row(starts[row], split), callee, row(split, ends[row]), target, packs);
      }
    }
  }

  private void addCall(Transition call, int left, int callee, int right, int target, Packs packs) {
    if (has(left, callee) && has(right, target)) {
      packs.add(call.id(), left * width + callee, right * width + target);
    }
  }

  private void addTokenPacks(int state, int start, int end, Packs packs) {
    int rest = start + 1 == end ? 0 : row(start + 1, end);
    IntSet called = rest == 0 ? new IntOpenHashSet(0) : IntSet.of();
    for (int type : input.types(start)) {
      for (Transition shift : grammar.shifts(type)) {
        int target = grammar.columns[shift.target()];
        if (shift.source() == state && has(rest, target) && admits(shift, start)) {
          packs.add(shift.id(), NONE, rest * width + target);
        }
      }
      for (Word word : rest == 0 ? grammar.words(type) : List.<Word>of()) {
        Transition call = word.call();
        if (call.source() == state
            && admits(call, start)
            && admits(word.shift(), start)
            && called.add(call.id())) {
          int callee = wordNodes.getInt(new PlacedWord(call.symbol(), start));
          packs.add(call.id(), callee, grammar.columns[call.target()]);
        }
      }
    }
  }

  @Override
  public final Components components() {
    return components.get();
  }

  /** A node's children are words or have lower numbers, unless they lie on a cycle with it. */
  private Components findComponents() {
    boolean[] reached = reach();
    Components order = new Components(this);
    int node = 0;
    while (node < cellCount) {
      if (node == width) { // A word needs only the empty span.
        IntStream.range(cellCount, nodeCount()).filter(word -> reached[word]).forEach(order::add);
      }
      int column = node % width;
      int end = node + Math.max(1, grammar.cycleEnds[column] - column);
      if (grammar.cycleEnds[column] != 0) {
        int[] members = IntStream.range(node, end).filter(member -> reached[member]).toArray();
        if (members.length > 0) {
          order.addCycle(members);
        }
      } else if (reached[node]) {
        order.add(node);
      }
      node = end;
    }
    return order;
  }

  private boolean[] reach() {
    boolean[] reached = new boolean[nodeCount()];
    Packs packs = new Packs(this);
    IntArrayList pending = IntArrayList.of(root());
    reached[root()] = true;
    while (!pending.isEmpty()) {
      for (int child = 2 * packs.load(pending.popInt()) - 1; child >= 0; child--) {
        int node = child % 2 == 0 ? packs.left(child / 2) : packs.right(child / 2);
        if (node != NONE && !reached[node]) {
          reached[node] = true;
          pending.add(node);
        }
      }
    }
    return reached;
  }
}
