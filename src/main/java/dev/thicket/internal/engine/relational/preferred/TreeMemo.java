package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.MoveTable;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.ReaderMemo;
import dev.thicket.internal.engine.relational.trace.Substitution;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The moves of the {@link TreePass}. The {@link LiveSets live} annotations are those of the
 * preferred derivation, which are a path through the DAG, and the note of a move is one of the
 * {@link Programs}.
 */
final class TreeMemo implements ReaderMemo {
  private static final int CONTEST_BYTES = 192;

  final MoveTable moves = new MoveTable();
  final ContestedMoves byEarlierSteps = new ContestedMoves();
  final Programs programs;

  private final Closures closures;
  private final LiveSets paths = new LiveSets();

  /** The moves that depend on the input: by substitution, live outputs and their winners. */
  private final Map<IntList, Move> contested = new HashMap<>();

  private volatile long contestedBytes;

  /** By the number of a substitution, the contenders of each of its outputs that were asked for. */
  private final Int2ObjectMap<Contenders[]> contenders = new Int2ObjectOpenHashMap<>();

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
    Contenders[] known = contenders.get(number);
    if (known == null) {
      known = new Contenders[phase.outputCount];
      contenders.put(number, known);
    }
    if (known[output] == null) {
      known[output] = new Contenders(phase, output, closures);
    }
    return known[output].scripts;
  }

  /** The indices of a phase's live outputs, given the set of each factor that it leaves. */
  synchronized IntList liveOutputs(Substitution phase, IntList left) {
    IntList live = paths.outputs(phase, left);
    for (int i = 0; i < live.size(); i++) {
      live.set(i, LiveSets.index(live.getInt(i)));
    }
    return live;
  }

  /** Learns the move for outputs that have one script each. */
  synchronized Move learn(int number, Substitution phase, IntList left, IntList live) {
    Move move = derive(number, phase, live, new int[live.size()]);
    moves.add(left, number, move.pushes(), move.note());
    return move;
  }

  /** The move for outputs, given the index of the script that each takes on this input. */
  synchronized Move contested(int number, Substitution phase, IntList live, int[] winners) {
    IntList key = new IntArrayList(winners);
    key.addAll(live);
    key.add(number);
    Move move = contested.get(key);
    if (move == null) {
      move = derive(number, phase, live, winners);
      contested.put(key, move);
      contestedBytes = contestedBytes + CONTEST_BYTES + (long) Integer.BYTES * key.size();
    }
    return move;
  }

  private Move derive(int number, Substitution phase, IntList live, int[] winners) {
    List<int[]> scripts = new ArrayList<>();
    IntList inputs = new IntArrayList();
    for (int i = 0; i < winners.length; i++) {
      int[] script = scripts(number, phase, live.getInt(i))[winners[i]];
      scripts.add(script);
      for (int instruction : script) {
        if (Script.operation(instruction) == Script.INPUT) {
          inputs.add(LiveSets.member(Script.argument(instruction), false));
        }
      }
    }
    return new Move(
        phase.outputWidths.length, paths.ofInputs(phase, inputs), programs.add(scripts));
  }
}
