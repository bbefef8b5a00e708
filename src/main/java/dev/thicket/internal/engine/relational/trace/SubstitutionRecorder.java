package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.engine.relational.closure.Wrap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a {@link Substitution} while phases run. A phase builds many sums at once, so the terms of
 * each are first chained together, and then copied out.
 */
public final class SubstitutionRecorder {
  /** The chain with no terms. */
  public static final int NO_TERMS = -1;

  /** The number of the wrap that leaves its inner annotation as it is. */
  public static final int COPY = 0;

  /** The integers of a link: the three of a term, the earlier link, and the length of the chain. */
  private static final int WRAP = 0;

  private static final int OUTER = 1;
  private static final int INNER = 2;
  private static final int EARLIER = 3;
  private static final int LENGTH = 4;
  private static final int LINK = 5;

  /** The links of this phase's chains. */
  private int[] links = new int[8 * LINK];

  private int linksSize;

  /** Terms name their wraps by number: a long stretch has many millions, of a few kinds. */
  private final List<Wrap> wraps = new ArrayList<>(List.of(new Wrap.Copy()));

  private final Int2IntMap numbersById = new Int2IntOpenHashMap();

  private final IntArrayList phases = new IntArrayList();
  private final IntArrayList sums = IntArrayList.of(0);
  private final Triples terms = new Triples();
  private final List<Nesting> nestings = new ArrayList<>();
  private long nestingBytes;

  /** The memory that it may need before long, with as much again for reading its terms. */
  public long bytes() {
    return 2 * terms.bytes() + nestingBytes + Meter.GROWING_INT * ((long) linksSize + sums.size());
  }

  public void beginPhase() {
    linksSize = 0;
    phases.add(sums.size() - 1);
  }

  /** The number by which terms name a wrap. */
  public int number(Wrap wrap) {
    int number = numbersById.getOrDefault(wrap.id(), wraps.size());
    if (number == wraps.size()) {
      numbersById.put(wrap.id(), number);
      wraps.add(wrap);
    }
    return number;
  }

  /**
   * A chain with one more term.
   *
   * @param outer an annotation, or what {@link Substitution#withHole} gives
   */
  public int add(int chain, int wrap, int outer, int inner) {
    int link = linksSize;
    if (link == links.length) {
      links = Arrays.copyOf(links, 2 * link);
    }
    links[link + WRAP] = wrap;
    links[link + OUTER] = outer;
    links[link + INNER] = inner;
    links[link + EARLIER] = chain;
    links[link + LENGTH] = chain == NO_TERMS ? 1 : links[chain + LENGTH] + 1;
    linksSize = link + LINK;
    return link;
  }

  /** Whether terms may be left to a {@link Nesting}: not in a phase that the memo might keep. */
  public boolean takesNestings() {
    return phases.size() > 1;
  }

  /** Adds terms to the latest sums. */
  public void add(Nesting nesting) {
    nestings.add(nesting);
    nestingBytes += 8L * nesting.edges().length + 40L * nesting.sources().size();
  }

  /**
   * The annotation that is the sum of a chain's terms.
   *
   * @param isOpen whether a {@link Nesting} will add to it, so that it cannot be an older
   *     annotation
   */
  public int sum(int chain, boolean isOpen) {
    if (!isOpen && links[chain + WRAP] == COPY && links[chain + EARLIER] == NO_TERMS) {
      return links[chain + INNER];
    }
    int term = terms.extend(links[chain + LENGTH]);
    for (int link = chain; link != NO_TERMS; link = links[link + EARLIER]) {
      terms.set(term++, links[link + WRAP], links[link + OUTER], links[link + INNER]);
    }
    sums.add(term);
    return sums.size() - 2;
  }

  /** The widths are the numbers of annotations in the factors taken and left, from the top down. */
  public Substitution finish(int[] inputWidths, int[] outputWidths, int[] outputs) {
    return new Substitution(
        inputWidths,
        outputWidths,
        outputs,
        phases.toIntArray(),
        sums.toIntArray(),
        terms,
        wraps.toArray(new Wrap[0]),
        List.copyOf(nestings));
  }
}
