package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.base.util.IntKey;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.pushdown.BackwardMoves;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.ReaderMemo;
import dev.thicket.internal.engine.relational.trace.Substitution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * The moves of the {@link TreePass}. The {@link LiveSets live} annotations are those of the
 * preferred derivation, which are a path through the DAG, and the note of a move is one of the
 * {@link Programs}.
 */
final class TreeMemo implements ReaderMemo {
  private static final int CONTEST_BYTES = 192;

  final BackwardMoves moves = new BackwardMoves();
  final ContestedMoves byEarlierSteps = new ContestedMoves();
  final Programs programs;

  private final Closures closures;
  private final LiveSets paths = new LiveSets();

  /** The moves that depend on the input: by substitution, live outputs and their winners. */
  private final Map<IntKey, Move> contested = new HashMap<>();

  private volatile long contestedBytes;

  /** By the number of a substitution and an output, the {@link Contenders} that were asked for. */
  private final Map<IntKey, int[][]> contenders = new HashMap<>();

  TreeMemo(Closures closures) {
    this.closures = closures;
    programs = new Programs(closures);
  }

  @Override
  public long bytes() {
    return paths.bytes()
        + moves.bytes()
        + programs.bytes()
        + byEarlierSteps.bytes()
        + contestedBytes;
  }

  /** The scripts that may be the preferred one for an output of a numbered substitution. */
  synchronized int[][] scripts(int number, Substitution phase, int output) {
    IntKey key = new IntKey(number, output);
    int[][] known = contenders.get(key);
    if (known == null) {
      known = Contenders.of(phase, output, closures);
      contenders.put(key, known);
    }
    return known;
  }

  /** The indices of a phase's live outputs, given the set of each factor that it leaves. */
  synchronized int[] liveOutputs(Substitution phase, int[] left) {
    int[] live = paths.outputs(phase, left);
    for (int i = 0; i < live.length; i++) {
      live[i] = LiveSets.index(live[i]);
    }
    return live;
  }

  /** Learns the move for outputs that have one script each. */
  synchronized Move learn(int number, Substitution phase, int[] left, int[][] scripts) {
    Move move = derive(phase, scripts);
    moves.add(left, number, move.pushes(), move.note());
    return move;
  }

  /** The move for outputs, given the script that each takes on this input, and its index. */
  synchronized Move contested(
      int number, Substitution phase, int[] live, int[] winners, int[][] scripts) {
    IntList values = new IntArrayList(winners);
    values.addElements(values.size(), live);
    values.add(number);
    IntKey key = new IntKey(values.toIntArray());
    Move move = contested.get(key);
    if (move == null) {
      move = derive(phase, scripts);
      contested.put(key, move);
      contestedBytes = contestedBytes + CONTEST_BYTES + (long) Integer.BYTES * values.size();
    }
    return move;
  }

  private Move derive(Substitution phase, int[][] scripts) {
    IntArrayList inputs = new IntArrayList(2 * scripts.length);
    for (int[] script : scripts) {
      for (int instruction : script) {
        if (Script.operation(instruction) == Script.INPUT) {
          inputs.add(LiveSets.member(Script.argument(instruction), false));
        }
      }
    }
    return new Move(
        phase.outputWidths.length,
        paths.ofInputs(phase, inputs.toIntArray()),
        programs.add(scripts));
  }
}
