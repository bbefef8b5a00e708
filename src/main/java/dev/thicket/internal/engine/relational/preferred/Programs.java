package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.base.util.IntKey;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What tokens add to a tree, compiled for the {@link ProgramPlayer}. This file explains the layout.
 *
 * <p>The scripts of a phase do two things. They may <i>return</i>: end the annotation of the top
 * edge, with calls that were opened before its first token. Then they <i>shift</i>, after opening
 * more calls. Either begins a new edge, or is nested in the one below. Scripts are in pre-order and
 * a tree is in post-order, so the calls that are opened at one token become a <i>list</i> of the
 * {@link Instructions} that will end them.
 *
 * <p>A program is {@link #WIDTH} integers. Programs and lists are named by their offsets in one
 * array, where each is stored once: many phases have the same, and they stay in the cache.
 */
final class Programs {
  static final int FLAGS = 0;

  /** The list that ends the calls which the return closes; {@link #NONE} if there is no return. */
  static final int CLOSED = 1;

  /** The lists of the calls that the return and the shift leave open, if they need a frame. */
  static final int RETURNED = 2;

  static final int SHIFTED = 3;

  /** For {@link #GIVES_ROLE}: the token's field, and the type that it is shown as. */
  static final int FIELD = 4;

  static final int SHOWN_AS = 5;

  /** For {@link #NULLS_HOLE}: the state. */
  static final int HOLE = 6;

  /**
   * The calls that the return and the shift null before their first tokens, if they leave nodes.
   * Each is a count, and then their ids in order.
   */
  static final int RETURN_NULLS = 7;

  static final int SHIFT_NULLS = 8;
  static final int WIDTH = 9;

  /** No list. */
  static final int NONE = 0;

  /** The flags. */
  static final int GIVES_ROLE = 1;

  static final int NULLS_HOLE = 2;
  static final int RETURN_NESTS = 4;
  static final int SHIFT_NESTS = 8;

  private static final int KEY_BYTES = 80;

  private final Closures closures;
  private final IntArrayList code = IntArrayList.of(NONE);
  private final Map<IntKey, Integer> offsets = new HashMap<>();

  /**
   * The program of each list of scripts. The {@code computeIfAbsent} of this map is too large to
   * inline, so the JIT keeps {@link #compile} out of the code of its callers.
   */
  private final Map<IntKey, Integer> byScripts = new ConcurrentHashMap<>();

  private volatile int[] published = code.elements();
  private volatile boolean hasNulls;
  private volatile long bytes;

  Programs(Closures closures) {
    this.closures = closures;
  }

  /** The array, with all that has been added so far. */
  int[] code() {
    return published;
  }

  /** Whether any program so far has {@link #RETURN_NULLS} or {@link #SHIFT_NULLS}. */
  boolean hasNulls() {
    return hasNulls;
  }

  long bytes() {
    return bytes;
  }

  /** The program for the scripts of a phase's live outputs. The caller is the only writer. */
  int add(int[][] scripts) {
    IntKey key = key(scripts);
    Integer known = byScripts.get(key);
    return known != null ? known : byScripts.computeIfAbsent(key, unused -> compile(scripts));
  }

  /** The scripts without the indices of their inputs, which make no difference to a program. */
  private static IntKey key(int[][] scripts) {
    int length = 0;
    for (int[] script : scripts) {
      length += script.length + 1;
    }
    int[] key = new int[length];
    int at = 0;
    for (int[] script : scripts) {
      key[at++] = script.length;
      for (int instruction : script) {
        key[at++] = Script.operation(instruction) == Script.INPUT ? Script.INPUT : instruction;
      }
    }
    return new IntKey(key);
  }

  private int compile(int[][] scripts) {
    int[] program = new int[WIDTH];
    for (int[] script : scripts) {
      bytes = bytes + KEY_BYTES + (long) Integer.BYTES * script.length;
      int at = Script.operation(script[0]) == Script.INPUT ? 1 : 0;
      int close = Script.indexOf(script, Script.CLOSE, at);
      if (close >= 0) {
        addReturn(script, at, close, program);
        at = close + 1;
      }
      if (at < script.length) {
        addShift(script, at, program);
      }
    }
    hasNulls = hasNulls || program[RETURN_NULLS] != NONE || program[SHIFT_NULLS] != NONE;
    int offset = store(program);
    published = code.elements();
    return offset;
  }

  /** From {@code from} on, a script has calls, among them the one that returns, and an input. */
  private void addReturn(int[] script, int from, int close, int[] program) {
    int call = Script.indexOf(script, Script.CALL, from);
    program[CLOSED] = store(Instructions.of(closures, script, call, close - 1, Instructions.STOP));
    program[RETURNED] = openCalls(script, from, call);
    program[RETURN_NULLS] = nulls(script, from, close - 1);
    program[FLAGS] |= from > 0 ? RETURN_NESTS : 0;
    int hole = Script.argument(script[close]);
    if (closures.nulling().isVisible(hole)) {
      program[FLAGS] |= NULLS_HOLE;
      program[HOLE] = hole;
    }
  }

  private void addShift(int[] script, int from, int[] program) {
    int last = script.length - 1;
    program[SHIFTED] = openCalls(script, from, last);
    program[SHIFT_NULLS] = nulls(script, from, last);
    program[FLAGS] |= from > 0 ? SHIFT_NESTS : 0;
    Transition shift = closures.network().transition(Script.argument(script[last]));
    if (shift.field() != Step.NO_FIELD || shift.shownAs() != shift.symbol()) {
      program[FLAGS] |= GIVES_ROLE;
      program[FIELD] = shift.field();
      program[SHOWN_AS] = shift.shownAs();
    }
  }

  /** Calls at the start of a script begin an edge, which needs a frame even if they do nothing. */
  private int openCalls(int[] script, int from, int to) {
    int end = from == 0 ? Instructions.END_EDGE : Instructions.END_FRAME;
    int[] list = Instructions.of(closures, script, from, to, end);
    return list[0] == Instructions.END_FRAME ? NONE : store(list);
  }

  private int nulls(int[] script, int from, int to) {
    IntList calls = IntArrayList.of(0);
    for (int at = from; at < to; at++) {
      if (Instructions.isVisibleNull(closures, script[at])) {
        calls.add(Script.argument(script[at]));
      }
    }
    calls.set(0, calls.size() - 1);
    return calls.size() == 1 ? NONE : store(calls.toIntArray());
  }

  private int store(int[] integers) {
    IntKey key = new IntKey(integers);
    Integer known = offsets.get(key);
    if (known != null) {
      return known;
    }
    int offset = code.size();
    code.addElements(offset, integers);
    offsets.put(key, offset);
    bytes = bytes + KEY_BYTES + 3L * Integer.BYTES * integers.length;
    return offset;
  }
}
