package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Compiles the calls that a script opens at one token into the list that ends them, innermost
 * first. An instruction is two integers, an operation and its argument. What is known to leave no
 * mark on a tree is dropped, such as most of a tower of rules that collapse.
 */
final class Instructions {
  static final int WIDTH = 2;

  /** Makes a node whose production and field are the argument. */
  static final int NODE = 0;

  /** Ends a match of a production that may not make a node, or not a plain one. */
  static final int CLOSE = 1;

  /** Gives the match a field. */
  static final int FIELD = 2;

  /** Writes the null derivation of a state. */
  static final int NULL = 3;

  /** From here on the calls begin before a nulled call. */
  static final int BEFORE_NULL = 4;

  /** The last instruction of a list: the edge has more frames, or this was its lowest. */
  static final int END_FRAME = 5;

  static final int END_EDGE = 6;

  /** The last instruction of a list that is in no frame. */
  static final int STOP = 7;

  private final Closures closures;
  private final IntArrayList list = new IntArrayList();

  /** Whether the match so far is known to be one node or token. */
  private boolean isSingle;

  private Instructions(Closures closures) {
    this.closures = closures;
  }

  /** The list for the calls in a part of a script, with a last instruction. */
  static int[] of(Closures closures, int[] script, int from, int to, int end) {
    Instructions instructions = new Instructions(closures);
    for (int at = to - 1; at >= from; at--) {
      instructions.compile(script[at]);
    }
    instructions.add(end, 0);
    return instructions.list.toIntArray();
  }

  /** Whether an instruction of a script nulls a call, and that may leave nodes. */
  static boolean isVisibleNull(Closures closures, int instruction) {
    if (Script.operation(instruction) != Script.NULL_CALL) {
      return false;
    }
    Transition call = closures.network().transition(Script.argument(instruction));
    return closures.nulling().makesNode(call) || closures.nulling().isVisible(call.symbol());
  }

  private void compile(int instruction) {
    Transition call = closures.network().transition(Script.argument(instruction));
    int operation = Script.operation(instruction);
    if (operation != Script.NULL_CALL) {
      end(call);
    }
    if (isVisibleNull(closures, instruction)) {
      add(BEFORE_NULL, 0);
      isSingle = false;
    } else if (operation == Script.TAIL_CALL && closures.nulling().isVisible(call.target())) {
      add(NULL, call.target());
      isSingle = false;
    }
  }

  private void end(Transition call) {
    if (call.production() != Transition.NONE) {
      close(call.production());
    } else if (call.field() != Step.NO_FIELD) {
      int last = list.size() - WIDTH;
      if (isSingle && list.getInt(last) == NODE) {
        list.set(last + 1, TreeBuilder.replaceField(list.getInt(last + 1), call.field()));
      } else {
        add(FIELD, call.field());
      }
    }
  }

  private void close(int production) {
    Display display = closures.network().model().productions().get(production).display();
    if (display != Display.INLINE && !(display == Display.COLLAPSE && isSingle)) {
      add(display == Display.NODE ? NODE : CLOSE, production);
      isSingle = display != Display.EXTEND;
    }
  }

  private void add(int operation, int argument) {
    list.add(operation);
    list.add(argument);
  }
}
