package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Closures;
import dev.thicket.internal.forest.TreeWriter;
import dev.thicket.internal.model.Step;
import dev.thicket.internal.rtn.Network;
import dev.thicket.internal.rtn.Nulling;
import dev.thicket.internal.rtn.Transition;
import dev.thicket.internal.tree.FlatTree;
import dev.thicket.internal.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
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
  private final IntArrayList calls = new IntArrayList();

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

  /** Drops the tail calls and null calls that leave no node and no field. */
  static int[] abridge(int[] script, Closures closures) {
    return Arrays.stream(script).filter(instruction -> shows(instruction, closures)).toArray();
  }

  private static boolean shows(int instruction, Closures closures) {
    int operation = Script.operation(instruction);
    if (operation != Script.TAIL_CALL && operation != Script.NULL_CALL) {
      return true;
    }
    Transition call = closures.network().transition(Script.argument(instruction));
    boolean isTail = operation == Script.TAIL_CALL;
    return closures.nulling().makesNode(call)
        || closures.nulling().isVisible(isTail ? call.target() : call.symbol())
        || (isTail && call.field() != Step.NO_FIELD);
  }

  private boolean play() {
    ObjectArrayList<int[]> suspended = new ObjectArrayList<>();
    IntArrayList resumeAt = new IntArrayList(); // Pairs: step, index in the script.
    int step = Trace.step(trace.accepting());
    int[] script = script(trace.accepting());
    int at = 0;
    while (script != null) {
      if (at == script.length) {
        if (suspended.isEmpty()) {
          return true;
        }
        script = suspended.pop();
        at = resumeAt.popInt();
        step = resumeAt.popInt();
        continue;
      }
      int instruction = script[at++];
      int argument = Script.argument(instruction);
      switch (Script.operation(instruction)) {
        case Script.INPUT -> {
          long label = trace.origin(step, argument);
          if (label != Trace.IDENTITY) {
            suspended.push(script);
            resumeAt.add(step);
            resumeAt.add(at);
            script = script(label);
            step = Trace.step(label);
            at = 0;
          }
        }
        case Script.SHIFT -> TreeWriter.shift(network.transition(argument), token++, out);
        case Script.NULL_CALL -> nullCall(network.transition(argument));
        case Script.CLOSE -> close(argument);
        default -> open(instruction);
      }
    }
    return false;
  }

  private int @Nullable [] script(long label) {
    Substitution phase = trace.steps[Trace.step(label)];
    int[][] scripts = Contenders.of(phase, Trace.index(label), trace.closures).abridged;
    if (scripts.length == 1) {
      return scripts[0];
    }
    if (arbiter == null) {
      arbiter = new Arbiter(trace);
    }
    int winner = arbiter.winner(label);
    return winner == Arbiter.UNDECIDED ? null : scripts[winner];
  }

  private void open(int instruction) {
    calls.add(instruction);
    calls.add(out.mark());
    calls.add(token);
  }

  private void close(int hole) {
    nullState(hole);
    while (true) {
      int start = calls.popInt();
      int mark = calls.popInt();
      int instruction = calls.popInt();
      Transition call = network.transition(Script.argument(instruction));
      TreeWriter.endCall(call, mark, start, token, out);
      if (Script.operation(instruction) == Script.CALL) {
        return;
      }
      nullState(call.target());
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
