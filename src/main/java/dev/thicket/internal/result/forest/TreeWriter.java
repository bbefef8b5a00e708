package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Turns transitions into a tree. */
public final class TreeWriter {
  private static final int CHECK_INTERVAL = 1 << 12;

  private final Network network;
  private final IntList derivation;
  private final TreeBuilder out;

  /** Triples: transition, mark, first token. */
  private final IntArrayList calls = new IntArrayList();

  private int next;

  /** A writer of one derivation, or of those of a {@linkplain ForestBuilder#join join}. */
  TreeWriter(Network network, IntList derivation, TreeBuilder out) {
    this.network = network;
    this.derivation = derivation;
    this.out = out;
  }

  /** The tree of a nonterminal's derivation, which begins at the token {@code start}. */
  public static FlatTree write(Network network, IntList derivation, int start, TreeBuilder out) {
    new TreeWriter(network, derivation, out).writeNext(start);
    return out.build();
  }

  /** Adds a transition to a derivation, which can be far larger than its forest. */
  public static void extend(Network network, IntList derivation, int transition) {
    derivation.add(transition);
    if (derivation.size() % CHECK_INTERVAL == 0) {
      Interrupts.check();
      network.model().limits().checkMemory((long) Meter.GROWING_INT * derivation.size());
    }
  }

  /** Writes the derivation of the next state, which begins at the token {@code start}. */
  void writeNext(int start) {
    while (derivation.getInt(next) == ForestBuilder.JOIN) {
      next++;
    }
    int token = start;
    while (next < derivation.size()) {
      if (next % CHECK_INTERVAL == 0) {
        Interrupts.check();
      }
      Transition transition = network.transition(derivation.getInt(next++));
      if (transition.isShift()) {
        shift(transition, token++, out);
      } else if (transition.isCall()) {
        calls.add(transition.id());
        calls.add(out.mark());
        calls.add(token);
      } else if (calls.isEmpty()) {
        return;
      } else {
        int first = calls.popInt();
        int mark = calls.popInt();
        endCall(network.transition(calls.popInt()), mark, first, token, out);
      }
    }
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
