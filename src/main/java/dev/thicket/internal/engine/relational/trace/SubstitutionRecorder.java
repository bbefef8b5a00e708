package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Triples;
import dev.thicket.internal.engine.relational.closure.Wraps;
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

  /** The integers of a link: the three of a term, the earlier link, and the length of the chain. */
  private static final int WRAP = 0;

  private static final int OUTER = 1;
  private static final int INNER = 2;
  private static final int EARLIER = 3;
  private static final int LENGTH = 4;
  private static final int LINK = 5;

  /** Most phases have no more terms than this. */
  private static final int USUAL_TERMS = 12;

  /** The links of this phase's chains. */
  private int[] links = new int[2 * USUAL_TERMS * LINK];

  private int linksSize;

  private final Wraps wraps;

  private final IntArrayList phases = new IntArrayList(1);
  private final IntArrayList sums = new IntArrayList(USUAL_TERMS);
  private final Triples terms = new Triples(USUAL_TERMS);
  private final List<Nesting> nestings = new ArrayList<>();
  private long nestingBytes;

  public SubstitutionRecorder(Wraps wraps) {
    this.wraps = wraps;
    sums.add(0);
  }

  /** The memory that it may need before long, with as much again for reading its terms. */
  public long bytes() {
    return 2 * terms.bytes() + nestingBytes + Meter.GROWING_INT * ((long) linksSize + sums.size());
  }

  public void beginPhase() {
    linksSize = 0;
    phases.add(sums.size() - 1);
  }

  /**
   * A chain with one more term.
   *
   * @param wrap the id of a wrap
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
    if (!isOpen && links[chain + WRAP] == Wraps.COPY && links[chain + EARLIER] == NO_TERMS) {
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
        wraps.all(),
        List.copyOf(nestings));
  }
}
