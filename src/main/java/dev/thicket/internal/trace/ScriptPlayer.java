package dev.thicket.internal.trace;

import dev.thicket.internal.forest.TreeWriter;
import dev.thicket.internal.rtn.Network;
import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.Transition;
import dev.thicket.internal.tree.FlatTree;
import dev.thicket.internal.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds the preferred tree straight from a memoized trace, by playing the scripts of its labels.
 */
public final class ScriptPlayer {
  private final Trace trace;
  private final Network network;
  private final Nulling nulling;
  private final TreeBuilder out;
  private @Nullable Arbiter arbiter;

  /** The calls that are open, three integers each: instruction, mark, first token. */
  private int[] calls = new int[3 * 32];

  private int callsSize;

  private final IntArrayList nulls = new IntArrayList();
  private int token;

  private ScriptPlayer(Trace trace, TreeBuilder out) {
    this.trace = trace;
    this.out = out;
    network = trace.closures.network();
    nulling = trace.closures.nulling();
  }

  /** The preferred tree, or null if only the packed forest can tell which that is. */
  public static @Nullable FlatTree preferred(Trace trace, TreeBuilder out) {
    return trace.isMemoized() && new ScriptPlayer(trace, out).play() ? out.build() : null;
  }

  /**
   * The programs of each step. Playing waits on one load after another, while these loads overlap,
   * and bring the programs into the cache.
   */
  private int[][] gather() {
    int[][] programs = new int[trace.stepCount][];
    for (int step = 0; step < programs.length; step++) {
      Substitution phase = trace.steps[step];
      int[] code = phase.programs;
      programs[step] = code.length == 0 ? new int[phase.outputCount] : code;
    }
    return programs;
  }

  private boolean play() {
    int[][] programs = gather();
    int[] suspended = new int[64]; // Pairs: step, index in its programs.
    int depth = 0;
    long label = trace.accepting();
    while (true) {
      int step;
      int at;
      int[] code;
      if (label != Trace.IDENTITY) {
        step = Trace.step(label);
        code = programs[step];
        at = code[Trace.index(label)];
        if (at <= 0) {
          at = findProgram(label);
          if (at < 0) {
            return false;
          }
          code = trace.steps[step].programs;
          programs[step] = code;
        }
      } else if (depth > 0) {
        at = suspended[--depth];
        step = suspended[--depth];
        code = programs[step];
      } else {
        return true;
      }

      at = run(code, at);
      int operation = Script.operation(code[at]);
      if (operation == Script.INPUT) {
        if (depth == suspended.length) {
          suspended = Arrays.copyOf(suspended, 2 * depth);
        }
        suspended[depth++] = step;
        suspended[depth++] = at + 1;
      } else if (operation != Programs.LAST_INPUT) {
        label = Trace.IDENTITY;
        continue;
      }
      label = trace.origin(step, Script.argument(code[at]));
    }
  }

  /** Plays up to an input or the program's end, and returns the index of that instruction. */
  private int run(int[] code, int from) {
    for (int at = from; ; at++) {
      int instruction = code[at];
      switch (Script.operation(instruction)) {
        case Script.INPUT, Programs.LAST_INPUT, Programs.RETURN -> {
          return at;
        }
        case Programs.LAST_TOKEN -> {
          token++;
          return at;
        }
        case Programs.PLAIN_CLOSE -> close();
        case Script.SHIFT, Script.NULL_CALL, Script.CLOSE -> runRare(instruction);
        default -> open(instruction);
      }
    }
  }

  private void runRare(int instruction) {
    int argument = Script.argument(instruction);
    switch (Script.operation(instruction)) {
      case Script.SHIFT -> TreeWriter.shift(network.transition(argument), token++, out);
      case Script.NULL_CALL -> nullCall(network.transition(argument));
      default -> {
        nullState(argument);
        close();
      }
    }
  }

  /** The index of a label's program, where that is not compiled or not the only one; or -1. */
  private int findProgram(long label) {
    Substitution phase = trace.steps[Trace.step(label)];
    int index = Trace.index(label);
    int[] code = phase.programs;
    if (code.length == 0 || code[index] == 0) {
      code = Programs.compile(phase, index, trace.closures);
    }
    if (code[index] > 0) {
      return code[index];
    }
    if (arbiter == null) {
      arbiter = new Arbiter(trace);
    }
    int winner = arbiter.winner(label);
    return winner == Arbiter.UNDECIDED ? -1 : code[winner - code[index]];
  }

  private void open(int instruction) {
    int at = callsSize;
    if (at == calls.length) {
      calls = Arrays.copyOf(calls, 2 * at);
    }
    calls[at] = instruction;
    calls[at + 1] = out.mark();
    calls[at + 2] = token;
    callsSize = at + 3;
  }

  /** Ends the tail calls back to the innermost other call, and that. */
  private void close() {
    int[] open = calls;
    while (true) {
      int at = callsSize -= 3;
      int operation = Script.operation(open[at]);
      if (operation == Programs.NODE) {
        out.close(Script.argument(open[at]), open[at + 1], open[at + 2], token);
      } else if (operation == Programs.PLAIN_CALL) {
        return;
      } else {
        Transition call = network.transition(Script.argument(open[at]));
        TreeWriter.endCall(call, open[at + 1], open[at + 2], token, out);
        if (operation == Script.CALL) {
          return;
        }
        nullState(call.target());
      }
    }
  }

  private void nullCall(Transition call) {
    int mark = out.mark();
    nullState(call.symbol());
    TreeWriter.endCall(call, mark, token, token, out);
  }

  /** Writes the nodes of a state's preferred null derivation. */
  private void nullState(int top) {
    int state = top;
    while (true) {
      while (nulling.isVisible(state)) {
        Transition call = nulling.preferred(state);
        nulls.add(call.id());
        nulls.add(out.mark());
        state = call.symbol();
      }
      if (nulls.isEmpty()) {
        return;
      }
      int mark = nulls.popInt();
      Transition call = network.transition(nulls.popInt());
      TreeWriter.endCall(call, mark, token, token, out);
      state = call.target();
    }
  }
}
