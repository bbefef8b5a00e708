package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Closures;
import dev.thicket.internal.model.Step;
import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Compiles {@link Script}s for the {@link ScriptPlayer}. What leaves no mark on a tree is dropped,
 * and the common instructions get forms that need no look-up.
 *
 * <p>All programs of a substitution are in one array, since following pointers costs more than
 * playing them. It begins with an entry for each output: 0 if that is not yet compiled, the index
 * of its program, or the negated index of a list of the indices of its {@link Contenders}'
 * programs.
 */
final class Programs {
  /** As {@link Script#INPUT}, but the last instruction of its program. */
  static final int LAST_INPUT = 6;

  /** Reads a token that needs no field and no other type, and ends the program. */
  static final int LAST_TOKEN = 7;

  /** A {@link Script#TAIL_CALL} that only makes a node of the production in its argument. */
  static final int NODE = 8;

  /** A {@link Script#CALL} that leaves no mark. */
  static final int PLAIN_CALL = 9;

  /** A {@link Script#CLOSE} whose state leaves no mark. */
  static final int PLAIN_CLOSE = 10;

  /** Ends the program. */
  static final int RETURN = 11;

  private Programs() {}

  /** The substitution's programs, with those of an output among them. */
  static int[] compile(Substitution phase, int output, Closures closures) {
    int[][] scripts = Contenders.of(phase, output, closures).scripts;
    synchronized (phase) {
      IntArrayList code = new IntArrayList(phase.programs);
      code.size(Math.max(code.size(), phase.outputs.length));
      if (code.getInt(output) == 0) {
        int list = code.size();
        code.set(output, scripts.length == 1 ? list : -list);
        code.size(list + (scripts.length == 1 ? 0 : scripts.length));
        for (int i = 0; i < scripts.length; i++) {
          if (scripts.length > 1) {
            code.set(list + i, code.size());
          }
          append(scripts[i], closures, code);
        }
        phase.programs = code.toIntArray();
      }
      return phase.programs;
    }
  }

  private static void append(int[] script, Closures closures, IntArrayList code) {
    Nulling nulling = closures.nulling();
    for (int i = 0; i < script.length; i++) {
      int operation = Script.operation(script[i]);
      int argument = Script.argument(script[i]);
      boolean isLast = i == script.length - 1;
      if (operation == Script.INPUT && isLast) {
        code.add(Script.of(LAST_INPUT, argument));
        return;
      } else if (operation == Script.INPUT) {
        code.add(script[i]);
      } else if (operation == Script.CLOSE) {
        code.add(nulling.isVisible(argument) ? script[i] : PLAIN_CLOSE);
      } else if (operation != Script.SHIFT) {
        appendCall(script[i], closures, code);
      } else if (isPlain(closures.network().transition(argument))) {
        code.add(LAST_TOKEN); // A phase ends with its shift.
        return;
      } else {
        code.add(script[i]);
      }
    }
    code.add(RETURN);
  }

  private static boolean isPlain(Transition shift) {
    return shift.field() == Step.NO_FIELD && shift.shownAs() == shift.symbol();
  }

  private static void appendCall(int instruction, Closures closures, IntArrayList code) {
    Nulling nulling = closures.nulling();
    Transition call = closures.network().transition(Script.argument(instruction));
    boolean makesNode = nulling.makesNode(call);
    boolean hasField = call.field() != Step.NO_FIELD;
    switch (Script.operation(instruction)) {
      case Script.CALL -> code.add(makesNode || hasField ? instruction : PLAIN_CALL);
      case Script.TAIL_CALL -> {
        if (hasField || nulling.isVisible(call.target())) {
          code.add(instruction);
        } else if (makesNode) {
          code.add(Script.of(NODE, call.production()));
        }
      }
      default -> {
        if (makesNode || nulling.isVisible(call.symbol())) {
          code.add(instruction);
        }
      }
    }
  }
}
