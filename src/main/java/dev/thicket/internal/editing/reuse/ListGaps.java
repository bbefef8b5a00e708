package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells which runs of tokens can be left out of a sentence without changing the rest of its
 * preferred tree. It is safe to share between threads.
 *
 * <p>The answer comes from the innermost bracket around the run and from the two tokens at each of
 * its ends. Between the braces of a Java class, for example, no member has a {@code ;} with a
 * {@code public} right after it, so every derivation is between two members there. Each {@link
 * Region} that the bracket may open must pass a test:
 *
 * <ul>
 *   <li>The region of the old tree has one and the same stack at both ends of the run, and at the
 *       gap that is left. So the run can be put back into any derivation that uses this region, and
 *       its old derivation is still the preferred one for it.
 *   <li>Any other region that can read the run has one stack at both of its ends too, or is ruled
 *       out by what precedes the bracket. So no derivation is lost, and as one of these differs
 *       from those of the first kind before the bracket, it keeps its rank against them.
 * </ul>
 */
final class ListGaps {
  /** In place of an opening bracket, for what is in none. */
  static final int TOP_LEVEL = Lexicon.END;

  /**
   * What is around a gap.
   *
   * @param opener the type of the innermost open bracket
   * @param production that of the bracket's parent in the tree, or of the root
   * @param token the bracket's index among the new tokens, or -1 if it is none of them
   * @param inside the parser after that token
   */
  record Surroundings(int opener, int production, int token, Lazy<Prefix> inside) {}

  /** The gap between two types, with its sites in each region of a bracket. */
  private record Gap(List<Region> regions, List<LongList> sites) {}

  private final BracketDepths depths;
  private final EdgeTokens edges;
  private final Int2ObjectMap<List<Region>> regions = new Int2ObjectOpenHashMap<>();
  private final Map<Long, Gap> gaps = new ConcurrentHashMap<>();

  ListGaps(Model model, Brackets brackets) {
    depths = new BracketDepths(model, brackets);
    edges = new EdgeTokens(model);
    for (int production : model.nonterminals().get(Model.START).productions()) {
      add(TOP_LEVEL, new Region(model, depths, production, IntList.of(0)));
    }
    for (int production = 0; production < model.productions().size(); production++) {
      Int2ObjectMap<IntList> entries = new Int2ObjectOpenHashMap<>();
      for (List<Step> state : model.productions().get(production).states()) {
        for (Step step : state) {
          if (step.kind() == Step.Kind.SHIFT && nesting(step.symbol()) > 0) {
            entries.computeIfAbsent(step.symbol(), type -> new IntArrayList()).add(step.target());
          }
        }
      }
      for (int opener : entries.keySet()) {
        add(opener, new Region(model, depths, production, entries.get(opener)));
      }
    }
  }

  private void add(int opener, Region region) {
    regions.computeIfAbsent(opener, type -> new ArrayList<>()).add(region);
  }

  /** 1 if a type opens a bracket, -1 if it closes one, and otherwise 0. */
  int nesting(int type) {
    return depths.nesting[type];
  }

  /** Whether a run may begin or end before the token at an index. */
  boolean mayCut(Surroundings around, int[] types, int index) {
    if (types[index - 1] == Lexicon.INVALID || types[index] == Lexicon.INVALID) {
      return false;
    }
    return onlyRegion(around, gap(around, types[index - 1], types[index])) >= 0;
  }

  /** Whether the tokens between two places at which one {@link #mayCut} may be left out. */
  boolean mayLeaveOut(Surroundings around, int[] types, int from, int to) {
    Gap first = gap(around, types[from - 1], types[from]);
    Gap last = gap(around, types[to - 1], types[to]);
    Gap left = gap(around, types[from - 1], types[to]);
    int own = onlyRegion(around, left);
    if (own < 0
        || !first.sites.get(own).equals(left.sites.get(own))
        || !last.sites.get(own).equals(left.sites.get(own))) {
      return false;
    }
    for (int i = 0; i < left.sites.size(); i++) {
      Region region = left.regions.get(i);
      LongList start = first.sites.get(i);
      LongList end = last.sites.get(i);
      boolean isHarmless =
          start.isEmpty()
              || end.isEmpty()
              || (start.size() == 1 && start.equals(end) && region.hasOneStack(start.getLong(0)))
              || (around.token >= 0 && !region.mayBeOpen(edges, around.inside.get()));
      if (!isHarmless) {
        return false;
      }
    }
    return true;
  }

  /**
   * The index of the region that a tree has at a gap, if only one can be that, and has only one
   * stack there; otherwise -1.
   */
  private static int onlyRegion(Surroundings around, Gap gap) {
    int found = -1;
    for (int i = 0; i < gap.sites.size(); i++) {
      Region region = gap.regions.get(i);
      LongList sites = gap.sites.get(i);
      if (!sites.isEmpty() && (region.isHidden || region.production == around.production)) {
        if (found >= 0 || sites.size() > 1 || !region.hasOneStack(sites.getLong(0))) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  private Gap gap(Surroundings around, int before, int after) {
    long types = depths.nesting.length;
    Long key = (around.opener * types + before) * types + after;
    Gap known = gaps.get(key);
    if (known == null) {
      List<Region> opened = regions.get(around.opener);
      known = new Gap(opened, new ArrayList<>());
      for (int i = 0; i < opened.size(); i++) {
        known.sites.add(opened.get(i).sites(edges, before, after));
      }
      gaps.put(key, known);
    }
    return known;
  }
}
