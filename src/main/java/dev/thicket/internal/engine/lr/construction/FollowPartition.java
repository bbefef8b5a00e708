package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The backward partition of the k-follow strings at each <i>position</i> (<i>Practical LR Parser
 * Generation</i>, Construction 3.27, steps 3 and 4).
 *
 * <p>A position is an item. The first items of a kind's rules are always predicted together, so
 * they are one position, that of the first rule's. Two strings stay in one block for as long as
 * they lead to the same potential conflicts.
 */
final class FollowPartition {
  private final FlatGrammar grammar;
  private final LookaheadStrings strings;
  private final TableBudget budget;

  /** For each position, the block of each follow string of its kind; null if there is one block. */
  private final int[] @Nullable [] blocks;

  private final int[] blockCounts;

  /**
   * Refines the immediately conflicting partition until it is stable.
   *
   * @param contested the potentially conflicting lookaheads of the items that have any
   */
  FollowPartition(
      FlatGrammar grammar,
      LookaheadStrings strings,
      Map<Integer, LongSet> contested,
      TableBudget budget) {
    this.grammar = grammar;
    this.strings = strings;
    this.budget = budget;
    blocks = new int[grammar.itemCount()][];
    blockCounts = new int[grammar.itemCount()];
    Arrays.fill(blockCounts, 1);
    contested.forEach(this::separate);
    refineBackwards();
  }

  int position(int item) {
    return grammar.dot(item) > 0 ? item : positionOfKind(grammar.rule(item).kind());
  }

  int positionOfKind(int kind) {
    return grammar.firstItem(grammar.rulesOf(kind).getInt(0));
  }

  long[] follow(int item) {
    return strings.follow(grammar.rule(item).kind());
  }

  int blockCount(int position) {
    return blockCounts[position];
  }

  /** The block of the follow string with an index. */
  int block(int position, int index) {
    int[] known = blocks[position];
    return known == null ? 0 : known[index];
  }

  /** The blocks of a kind that an item predicts when a string follows its own rule. */
  IntSet predicted(int item, long following, int kind, IntSet always) {
    IntSet hit = new IntOpenHashSet(always);
    addBlocks(strings.completed(item + 1, following), kind, hit);
    return hit;
  }

  /** The blocks of a kind that an item predicts whatever follows its own rule. */
  IntSet alwaysPredicted(int item, int kind) {
    IntSet hit = new IntOpenHashSet();
    addBlocks(strings.full(item + 1), kind, hit);
    return hit;
  }

  private void addBlocks(LongList lookaheads, int kind, IntSet out) {
    budget.spend(lookaheads.size());
    for (int i = 0; i < lookaheads.size(); i++) {
      int index = Arrays.binarySearch(strings.follow(kind), lookaheads.getLong(i));
      out.add(block(positionOfKind(kind), index));
    }
  }

  /** Definition 3.25. */
  private void separate(int item, LongSet lookaheads) {
    long[] follow = follow(item);
    LongSet undecided = new LongOpenHashSet(lookaheads);
    strings.full(item).forEach((long string) -> undecided.remove(string));
    refine(
        position(item),
        index -> {
          LongSet compatible = new LongOpenHashSet(strings.completed(item, follow[index]));
          compatible.retainAll(undecided);
          return compatible;
        });
  }

  /** Definition 3.19. An item is stale when a position that its edges lead to has changed. */
  private void refineBackwards() {
    List<IntList> before = FlatGrammar.emptyLists(grammar.itemCount());
    for (int item = 0; item < grammar.itemCount(); item++) {
      if (grammar.symbol(item) != FlatGrammar.NO_SYMBOL) {
        before.get(item + 1).add(item);
        for (int kind : grammar.callees(item)) {
          before.get(positionOfKind(kind)).add(item);
        }
      }
    }
    var stale = new IntLinkedOpenHashSet();
    IntStream.range(0, blocks.length)
        .filter(position -> blockCounts[position] > 1)
        .forEach(position -> stale.addAll(before.get(position)));
    while (!stale.isEmpty()) {
      int item = stale.removeLastInt();
      int position = position(item);
      int count = blockCounts[position];
      long[] follow = follow(item);
      refine(position, index -> block(item + 1, index));
      for (int kind : grammar.callees(item)) {
        if (blockCounts[positionOfKind(kind)] > 1) {
          IntSet always = alwaysPredicted(item, kind);
          refine(position, index -> predicted(item, follow[index], kind, always));
        }
      }
      if (blockCounts[position] > count) {
        stale.addAll(before.get(position));
      }
    }
  }

  private void refine(int position, IntFunction<Object> signature) {
    Numbering<List<Object>> numbering = new Numbering<>();
    int[] finer = new int[follow(position).length];
    budget.spend(finer.length);
    for (int index = 0; index < finer.length; index++) {
      finer[index] = numbering.numberOf(List.of(block(position, index), signature.apply(index)));
    }
    if (numbering.values.size() > blockCounts[position]) {
      blocks[position] = finer;
      blockCounts[position] = numbering.values.size();
    }
  }
}
