package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;

/**
 * The LR(k) NFA over a backward partition, with the vertices that are always reached together made
 * one (<i>Practical LR Parser Generation</i>, Construction 3.27, steps 5 to 7).
 *
 * <p>A vertex is a position and a set of follow strings. An edge needs no symbol, because the
 * position that it leads to tells what it is: a prediction leads to a first item, and a step to a
 * later one.
 */
final class FollowNfa {
  private final FlatGrammar grammar;
  private final FollowPartition partition;
  private final TableBudget budget;

  /** Each position's first block, among the blocks of all positions. */
  private final int[] firstBlocks;

  private final IntList positionOfBlock = new IntArrayList();
  private final List<IntSet> blocksBefore = new ArrayList<>();
  private final int[] vertexOfBlock;
  private final IntList positions = new IntArrayList();
  private final List<IntSet> predictions = new ArrayList<>();
  private final List<IntSet> steps = new ArrayList<>();
  private final List<IntList> vertices;

  FollowNfa(FlatGrammar grammar, FollowPartition partition, TableBudget budget) {
    this.grammar = grammar;
    this.partition = partition;
    this.budget = budget;
    firstBlocks = new int[grammar.itemCount()];
    for (int item = 0; item < firstBlocks.length; item++) {
      firstBlocks[item] = positionOfBlock.size();
      for (int i = 0; partition.position(item) == item && i < partition.blockCount(item); i++) {
        positionOfBlock.add(item);
        blocksBefore.add(new IntOpenHashSet(0));
      }
    }
    for (int item = 0; item < firstBlocks.length; item++) {
      if (grammar.symbol(item) != FlatGrammar.NO_SYMBOL) {
        addEdges(item);
      }
    }
    vertexOfBlock = refineForwards();
    vertices = FlatGrammar.emptyLists(firstBlocks.length);
    for (int block = 0; block < vertexOfBlock.length; block++) {
      if (vertexOfBlock[block] == positions.size()) {
        vertices.get(positionOfBlock.getInt(block)).add(positions.size());
        positions.add(positionOfBlock.getInt(block));
        predictions.add(new IntOpenHashSet(0));
        steps.add(new IntOpenHashSet(0));
      }
    }
    for (int block = 0; block < vertexOfBlock.length; block++) {
      List<IntSet> edges = grammar.dot(positionOfBlock.getInt(block)) == 0 ? predictions : steps;
      for (int before : blocksBefore.get(block)) {
        edges.get(vertexOfBlock[before]).add(vertexOfBlock[block]);
      }
    }
  }

  /** The partition is stable, so any one string of a block has the same edges as the others. */
  private void addEdges(int item) {
    int position = partition.position(item);
    long[] follow = partition.follow(item);
    IntList samples = new IntArrayList();
    for (int i = 0; i < follow.length && samples.size() < partition.blockCount(position); i++) {
      if (partition.block(position, i) == samples.size()) {
        blocksBefore.get(block(item + 1, i)).add(block(position, i));
        samples.add(i);
      }
    }
    for (int kind : grammar.callees(item)) {
      IntSet always = partition.alwaysPredicted(item, kind);
      int first = firstBlocks[partition.positionOfKind(kind)];
      for (int index : samples) {
        for (int hit : partition.predicted(item, follow[index], kind, always)) {
          blocksBefore.get(first + hit).add(block(position, index));
        }
      }
    }
  }

  private int block(int position, int index) {
    return firstBlocks[position] + partition.block(position, index);
  }

  /** Definition 3.12, from one group for each position. Groups are numbered as they are met. */
  private int[] refineForwards() {
    int[] groups = positionOfBlock.toIntArray();
    for (int count = 0; ; ) {
      Numbering<List<Object>> numbering = new Numbering<>();
      int[] finer = new int[groups.length];
      for (int block = 0; block < groups.length; block++) {
        IntSet sources = new IntOpenHashSet(0);
        if (partition.blockCount(positionOfBlock.getInt(block)) > 1) {
          for (int before : blocksBefore.get(block)) {
            sources.add(groups[before]);
          }
        }
        budget.spend(1L + sources.size());
        finer[block] = numbering.numberOf(List.of(groups[block], sources));
      }
      if (numbering.values.size() == count) {
        return finer;
      }
      count = numbering.values.size();
      groups = finer;
    }
  }

  int position(int vertex) {
    return positions.getInt(vertex);
  }

  IntList verticesAt(int position) {
    return vertices.get(position);
  }

  IntSet predictions(int vertex) {
    return predictions.get(vertex);
  }

  IntSet steps(int vertex) {
    return steps.get(vertex);
  }

  /** The follow strings of a vertex. */
  LongList strings(int vertex) {
    int position = position(vertex);
    long[] follow = partition.follow(position);
    LongList found = new LongArrayList();
    budget.spend(follow.length);
    for (int index = 0; index < follow.length; index++) {
      if (vertexOfBlock[block(position, index)] == vertex) {
        found.add(follow[index]);
      }
    }
    return found;
  }
}
