package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Turns transitions into a tree. */
public final class TreeWriter {
  private TreeWriter() {}

  /** The tree of a nonterminal's derivation, which begins at the token {@code start}. */
  public static FlatTree write(Network network, IntList derivation, int start, TreeBuilder out) {
    IntArrayList calls = new IntArrayList(); // Triples: transition, mark, first token.
    int token = start;
    for (int i = 0; i < derivation.size(); i++) {
      Transition transition = network.transition(derivation.getInt(i));
      if (transition.isShift()) {
        shift(transition, token++, out);
      } else if (transition.isCall()) {
        calls.add(transition.id());
        calls.add(out.mark());
        calls.add(token);
      } else if (!calls.isEmpty()) {
        int first = calls.popInt();
        int mark = calls.popInt();
        endCall(network.transition(calls.popInt()), mark, first, token, out);
      }
    }
    return out.build();
  }

  private static void shift(Transition shift, int token, TreeBuilder out) {
    if (shift.shownAs() != shift.symbol() || shift.field() != Step.NO_FIELD) {
      out.setRole(token, shift.shownAs(), shift.field());
    }
  }

  /** Gives a match what its call says of it. */
  public static void endCall(Transition call, int mark, int start, int end, TreeBuilder out) {
    if (call.production() != Transition.NONE) {
      out.close(call.production(), mark, start, end);
    } else if (call.field() != Step.NO_FIELD) {
      out.setField(call.field(), mark, start, end);
    }
  }
}
