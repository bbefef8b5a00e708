package dev.thicket.internal.engine.relational.preferred;

import static dev.thicket.internal.engine.relational.preferred.Programs.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the nulled calls that come before each token. A return may tell of such calls before an
 * edge whose nodes are long written, so they are gathered before the tree is begun.
 */
final class NulledCalls {
  /** By token: the first link of its chain, or {@link Programs#NONE}. */
  private final int[] chains;

  /** Two integers a link: the offset of some calls in the programs, and the next link. */
  private final IntArrayList links = IntArrayList.of(NONE);

  NulledCalls(int[] code, int[] programs, int count) {
    chains = new int[count];
    IntArrayList starts = IntArrayList.of(0); // The first token of each edge.
    for (int token = 0; token < count; token++) {
      int program = programs[token];
      int flags = code[program + Programs.FLAGS];
      add(code[program + Programs.RETURN_NULLS], starts.topInt());
      if ((flags & Programs.RETURN_NESTS) != 0) {
        starts.popInt();
      }
      add(code[program + Programs.SHIFT_NULLS], token);
      if ((flags & Programs.SHIFT_NESTS) == 0) {
        starts.add(token);
      }
    }
  }

  /**
   * The first link for a token. Those that later phases told of are further out, and come first.
   */
  int first(int token) {
    return chains[token];
  }

  int next(int link) {
    return links.getInt(link + 1);
  }

  int calls(int link) {
    return links.getInt(link);
  }

  private void add(int calls, int token) {
    if (calls != NONE) {
      links.add(calls);
      links.add(chains[token]);
      chains[token] = links.size() - 2;
    }
  }
}
