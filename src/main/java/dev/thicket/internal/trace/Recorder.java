package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import dev.thicket.internal.util.Meter;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a {@link Substitution} while phases run. A phase builds many sums at once, so the terms of
 * each are first chained together, and then copied out.
 */
public final class Recorder {
  /** The chain with no terms. */
  public static final int NO_TERMS = -1;

  private static final Wrap COPY = new Wrap.Copy();

  /** The links of this phase's chains: a term, and then the earlier link. */
  private final IntArrayList links = new IntArrayList();

  /** Terms name their wraps by number: a long stretch has many millions, of a few kinds. */
  private final List<Wrap> wraps = new ArrayList<>(List.of(COPY));

  private final Int2IntMap numbersById = new Int2IntOpenHashMap();

  private final IntArrayList phases = new IntArrayList();
  private final IntArrayList sums = IntArrayList.of(0);
  private final IntArrayList terms = new IntArrayList();
  private boolean stopped;

  /** Records nothing more, as when only a verdict is wanted. */
  public void stop() {
    stopped = true;
  }

  /** The memory that it may need before long. */
  public long bytes() {
    return Meter.GROWING_INT * ((long) terms.size() + sums.size());
  }

  public void beginPhase() {
    if (!stopped) {
      links.clear();
      phases.add(sums.size() - 1);
    }
  }

  /** A chain with one more term. */
  public int add(int chain, Wrap wrap, int outer, int inner) {
    if (stopped) {
      return 0;
    }
    int number = wrap instanceof Wrap.Copy ? 0 : numbersById.getOrDefault(wrap.id(), wraps.size());
    if (number == wraps.size()) {
      numbersById.put(wrap.id(), number);
      wraps.add(wrap);
    }
    int link = links.size();
    links.add(number);
    links.add(outer);
    links.add(inner);
    links.add(chain);
    return link;
  }

  /** A chain with one more term, which is a label as it is. */
  public int add(int chain, int label) {
    return add(chain, COPY, Substitution.NO_LABEL, label);
  }

  /** The label that is the sum of a chain's terms. */
  public int sum(int chain) {
    if (stopped) {
      return Substitution.NO_LABEL;
    }
    int[] chained = links.elements();
    if (chained[chain] == 0 && chained[chain + Substitution.TERM] == NO_TERMS) {
      return chained[chain + 2];
    }
    for (int link = chain; link != NO_TERMS; link = chained[link + Substitution.TERM]) {
      terms.add(chained[link]);
      terms.add(chained[link + 1]);
      terms.add(chained[link + 2]);
    }
    sums.add(terms.size());
    return sums.size() - 2;
  }

  /** The widths are the numbers of labels in the factors taken and left, from the top down. */
  public Substitution finish(int[] inputWidths, int[] outputWidths, int[] outputs) {
    return new Substitution(
        inputWidths,
        outputWidths,
        outputs,
        phases.toIntArray(),
        sums.toIntArray(),
        phases.size() == 1
            ? terms.toIntArray()
            : terms.elements(), // Only one phase is kept for long.
        wraps.toArray(new Wrap[0]));
  }
}
