package dev.thicket.internal.engine.relational.preferred;

import static dev.thicket.internal.engine.relational.preferred.Programs.NONE;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.TreeWriter;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree by playing the {@link Programs} of its tokens in order.
 *
 * <p>The calls that are open lie on a stack of <i>frames</i>. A frame has the list of some calls
 * that begin together, and the mark and token at which they do. An edge is one frame or more.
 */
final class ProgramPlayer {
  /** The integers of a frame. */
  private static final int LIST = 0;

  private static final int MARK = 1;
  private static final int START = 2;
  private static final int FRAME = 3;

  private final Network network;
  private final NullDerivations nulling;
  private final TreeBuilder out;
  private final int[] code;
  private final boolean hasNulls;
  private int[] frames = new int[16 * FRAME];

  /** The mark before each nulled call whose callers are still open. */
  private final IntArrayList beforeNulls = new IntArrayList();

  private final IntArrayList nulls = new IntArrayList();

  ProgramPlayer(Closures closures, Programs programs, TreeBuilder out) {
    this.out = out;
    network = closures.network();
    nulling = closures.nulling();
    code = programs.code();
    hasNulls = programs.hasNulls();
  }

  void play(int[] programs, int count) {
    NulledCalls nulled = hasNulls ? new NulledCalls(code, programs, count) : null;
    int top = 0;
    for (int token = 0; token < count; token++) {
      if (token % Interrupts.INTERVAL == 0) {
        Interrupts.check();
      }
      top = play(programs[token], token, top, nulled);
    }
  }

  /** Plays the program of one token, given the top of the frames, and returns the new top. */
  private int play(int program, int token, int before, @Nullable NulledCalls nulled) {
    int top = before;
    int flags = code[program + Programs.FLAGS];
    if ((flags & Programs.NULLS_HOLE) != 0) {
      nullState(code[program + Programs.HOLE], token);
    }
    if (code[program + Programs.CLOSED] != NONE) {
      top = endEdge(program, top, token);
    }
    if (nulled != null && nulled.first(token) != NONE) {
      nullCalls(nulled, token);
    }
    if (top == frames.length) {
      frames = Arrays.copyOf(frames, 2 * top);
    }
    if ((flags & Programs.GIVES_ROLE) != 0) {
      out.setRole(token, code[program + Programs.SHOWN_AS], code[program + Programs.FIELD]);
    }
    return push(top, code[program + Programs.SHIFTED], out.mark(), token);
  }

  /** Ends the calls of the top edge and those that a program closes, and returns the new top. */
  private int endEdge(int program, int above, int token) {
    int top = above - FRAME;
    int at = frames[top + LIST];
    int mark = frames[top + MARK];
    int start = frames[top + START];
    while (true) {
      int operation = code[at];
      int argument = code[at + 1];
      at += Instructions.WIDTH;
      if (operation == Instructions.NODE) {
        out.add(argument, mark, start, token);
      } else if (operation == Instructions.END_EDGE) {
        at = code[program + Programs.CLOSED];
      } else if (operation == Instructions.STOP) {
        return push(top, code[program + Programs.RETURNED], mark, start);
      } else if (operation == Instructions.END_FRAME) {
        top -= FRAME;
        at = frames[top + LIST];
        mark = frames[top + MARK];
        start = frames[top + START];
      } else if (operation == Instructions.CLOSE) {
        out.close(argument, mark, start, token);
      } else if (operation == Instructions.FIELD) {
        out.setField(argument, mark, start, token);
      } else if (operation == Instructions.NULL) {
        nullState(argument, token);
      } else {
        mark = beforeNulls.popInt();
      }
    }
  }

  /** Pushes a frame unless it has no list, without a branch. */
  private int push(int top, int list, int mark, int start) {
    frames[top + LIST] = list;
    frames[top + MARK] = mark;
    frames[top + START] = start;
    int allOnesIfAny = -list >> (Integer.SIZE - 1); // No list is 0, and any other is positive.
    return top + (allOnesIfAny & FRAME);
  }

  private void nullCalls(NulledCalls nulled, int token) {
    for (int link = nulled.first(token); link != NONE; link = nulled.next(link)) {
      int calls = nulled.calls(link);
      for (int i = 1; i <= code[calls]; i++) {
        Transition call = network.transition(code[calls + i]);
        int mark = out.mark();
        beforeNulls.add(mark);
        nullState(call.symbol(), token);
        TreeWriter.endCall(call, mark, token, token, out);
      }
    }
  }

  /** Writes the nodes of a state's preferred null derivation. */
  private void nullState(int top, int token) {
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
