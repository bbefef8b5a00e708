package dev.thicket.internal.base.util;

/**
 * A refinable partition of the numbers below a size (Valmari and Lehtinen): mark some members, then
 * split every block into its marked and unmarked part, in time linear in the number of marks.
 */
public final class RefinablePartition {
  /** By member. Blocks are numbered from 0 in the order they arise. */
  public final int[] blockOf;

  /** The members block by block, the marked ones first in each; and each member's index there. */
  private final int[] members;

  private final int[] indexOf;

  /** By block: its range in {@link #members}, and how many of those are marked. */
  private final int[] starts;

  private final int[] ends;
  private final int[] marks;

  /** The blocks that have a mark. */
  private final int[] touched;

  private int touchedCount;
  private int blocks = 1;

  /** One block of all members, of which there must be some. */
  public RefinablePartition(int size) {
    blockOf = new int[size];
    members = new int[size];
    for (int i = 0; i < size; i++) {
      members[i] = i;
    }
    indexOf = members.clone();
    starts = new int[size];
    ends = new int[size];
    ends[0] = size;
    marks = new int[size];
    touched = new int[size];
  }

  public int blocks() {
    return blocks;
  }

  public int size(int block) {
    return ends[block] - starts[block];
  }

  public int member(int block, int index) {
    return members[starts[block] + index];
  }

  /** Marks a member that has no mark. */
  public void mark(int member) {
    int block = blockOf[member];
    if (marks[block] == 0) {
      touched[touchedCount++] = block;
    }
    int index = starts[block] + marks[block]++;
    int displaced = members[index];
    members[indexOf[member]] = displaced;
    indexOf[displaced] = indexOf[member];
    members[index] = member;
    indexOf[member] = index;
  }

  /** Splits the blocks and clears the marks. The smaller part gets the new number. */
  public void split() {
    while (touchedCount > 0) {
      int block = touched[--touchedCount];
      int middle = starts[block] + marks[block];
      marks[block] = 0;
      if (middle == ends[block]) {
        continue;
      }
      if (middle - starts[block] <= ends[block] - middle) {
        newBlock(starts[block], middle);
        starts[block] = middle;
      } else {
        newBlock(middle, ends[block]);
        ends[block] = middle;
      }
    }
  }

  private void newBlock(int start, int end) {
    starts[blocks] = start;
    ends[blocks] = end;
    for (int i = start; i < end; i++) {
      blockOf[members[i]] = blocks;
    }
    blocks++;
  }
}
