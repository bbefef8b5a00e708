package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestGrammar;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A network laid out for tables of spans.
 *
 * <p>A <i>row</i> of a table is one span, and has a <i>column</i> for each state but the
 * <i>words</i>: productions that are one token. Those are found by the token's type, so the size of
 * a lexicon costs nothing. A state derives a span in one of three ways: by a <i>split</i>, a call
 * of which both sides have tokens; by a shift or a word; or by a <i>unit</i>, a call with one side
 * nulled. Units stay within a row, so a column comes after those that its units need, except on a
 * cycle.
 */
final class SpanGrammar {
  /** The column of a word. */
  static final int NO_COLUMN = -1;

  /** A production of one token, as the call from its nonterminal and the shift. */
  record Word(Transition call, Transition shift) {}

  /** A call whose source has the span of the column {@code child}, since a state is nulled. */
  record Unit(Transition call, int child, int nulled) {}

  final Network network;

  /** The column of each state, and the state of each column. */
  final int[] columns;

  final int[] states;

  /** By column: the end of the columns on its cycle, or 0 if it is on none. */
  final int[] cycleEnds;

  /** By column: its transitions, without shifts and the calls of words. */
  final List<List<Transition>> callsAndEnds;

  /** The units, in order of their sources, and where those of each column begin. */
  final List<Unit> units = new ArrayList<>();

  final int[] firstUnit;

  /** By unit: its child. */
  final int[] unitChildren;

  /** The columns that splits call, and where the splits of each begin in the next two arrays. */
  final int[] callees;

  final int[] firstSplit;
  final int[] splitSources;
  final int[] splitTargets;

  /** By token type. */
  private final Int2ObjectMap<List<Transition>> shifts = new Int2ObjectOpenHashMap<>();

  private final Int2ObjectMap<List<Word>> words = new Int2ObjectOpenHashMap<>();

  static SpanGrammar of(ForestGrammar grammar) {
    return grammar.derived(SpanGrammar.class, known -> new SpanGrammar(known.network()));
  }

  SpanGrammar(Network network) {
    this.network = network;
    BitSet isWord = findWords();
    Digraph graph = unitGraph(isWord);
    states = graph.sinksFirst().intStream().filter(state -> !isWord.get(state)).toArray();
    columns = new int[network.stateCount()];
    Arrays.fill(columns, NO_COLUMN);
    cycleEnds = new int[states.length];
    for (int column = states.length - 1; column >= 0; column--) {
      columns[states[column]] = column;
      if (column + 1 < states.length && graph.together(states[column], states[column + 1])) {
        cycleEnds[column] = cycleEnds[column + 1];
      } else if (graph.isOnCycle(states[column])) {
        cycleEnds[column] = column + 1;
      }
    }
    callsAndEnds = Network.emptyLists(states.length);
    firstUnit = new int[states.length + 1];
    IntList called = new IntArrayList();
    IntList firsts = IntArrayList.of(0);
    List<Transition> splits = new ArrayList<>();
    for (int column = 0; column < states.length; column++) {
      for (Transition transition : network.from(states[column])) {
        classify(transition, isWord);
      }
      firstUnit[column + 1] = units.size();
      network.callsOf(states[column]).stream()
          .filter(c -> !isSpent(network, c.target()))
          .forEach(splits::add);
      if (splits.size() > firsts.getInt(called.size())) {
        called.add(column);
        firsts.add(splits.size());
      }
    }
    unitChildren = units.stream().mapToInt(Unit::child).toArray();
    callees = called.toIntArray();
    firstSplit = firsts.toIntArray();
    splitSources = splits.stream().mapToInt(call -> columns[call.source()]).toArray();
    splitTargets = splits.stream().mapToInt(call -> columns[call.target()]).toArray();
  }

  /** The number of columns. */
  int width() {
    return states.length;
  }

  /** The shifts of a type from states that have columns. */
  List<Transition> shifts(int type) {
    return shifts.getOrDefault(type, List.of());
  }

  List<Word> words(int type) {
    return words.getOrDefault(type, List.of());
  }

  /** A state's transitions in order, without the shifts and words of types other than one. */
  List<Transition> ways(int state, int type) {
    boolean isWord = columns[state] == NO_COLUMN;
    Stream<Transition> ofWords = words(type).stream().map(isWord ? Word::shift : Word::call);
    Stream<Transition> others =
        isWord
            ? Stream.of()
            : Stream.concat(shifts(type).stream(), callsAndEnds.get(columns[state]).stream());
    return Stream.concat(ofWords, others)
        .filter(way -> way.source() == state)
        .distinct()
        .sorted(Comparator.comparingInt(Transition::id))
        .toList();
  }

  /** Whether a state can only end. */
  static boolean isSpent(Network network, int state) {
    List<Transition> ways = network.from(state);
    return ways.size() == 1 && ways.get(0).isEnd();
  }

  private BitSet findWords() {
    BitSet isWord = new BitSet();
    for (Transition call : network.transitions()) {
      if (call.production() != Transition.NONE) {
        isWord.set(call.symbol());
      }
    }
    for (Transition transition : network.transitions()) {
      if (!transition.isShift() || !isSpent(network, transition.target())) {
        isWord.clear(transition.source());
      }
      if (!transition.isEnd()) {
        isWord.clear(transition.target());
      }
    }
    return isWord;
  }

  private Digraph unitGraph(BitSet isWord) {
    List<IntList> children = new ArrayList<>();
    for (int state = 0; state < network.stateCount(); state++) {
      IntList own = new IntArrayList(0);
      for (Transition call : network.from(state)) {
        if (call.isCall() && !isWord.get(call.symbol()) && isNullable(call.target())) {
          own.add(call.symbol());
        }
        if (call.isCall() && isNullable(call.symbol())) {
          own.add(call.target());
        }
      }
      children.add(own);
    }
    return new Digraph(children);
  }

  private void classify(Transition way, BitSet isWord) {
    if (way.isShift()) {
      shifts.computeIfAbsent(way.symbol(), type -> new ArrayList<>(1)).add(way);
    } else if (way.isCall() && isWord.get(way.symbol())) {
      for (Transition shift : network.from(way.symbol())) {
        words.computeIfAbsent(shift.symbol(), type -> new ArrayList<>(1)).add(new Word(way, shift));
      }
    } else {
      callsAndEnds.get(columns[way.source()]).add(way);
      if (way.isCall() && isNullable(way.target())) {
        units.add(new Unit(way, columns[way.symbol()], way.target()));
      }
      if (way.isCall() && isNullable(way.symbol()) && !isSpent(network, way.target())) {
        units.add(new Unit(way, columns[way.target()], way.symbol()));
      }
    }
  }

  boolean isNullable(int state) {
    return network.nulling().isNullable(state);
  }
}
