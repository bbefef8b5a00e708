package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Wrap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;

/**
 * Writes a {@link Substitution} while phases run. A phase builds many sums at once, so the terms of
 * each are first chained together, and then copied out.
 */
public final class Recorder {
  /** The chain with no terms. */
  public static final int NO_TERMS = -1;

  private static final Wrap COPY = new Wrap.Copy();

  /** The links of this phase's chains: a wrap, and three integers: outer, inner, earlier link. */
  private final ObjectArrayList<Wrap> linkWraps = new ObjectArrayList<>();

  private final IntArrayList links = new IntArrayList();

  private final IntArrayList phases = new IntArrayList();
  private final IntArrayList terms = IntArrayList.of(0);
  private final ObjectArrayList<Wrap> wraps = new ObjectArrayList<>();
  private final IntArrayList outers = new IntArrayList();
  private final IntArrayList inners = new IntArrayList();
  private boolean stopped;

  /** Records nothing more, as when only a verdict is wanted. */
  public void stop() {
    stopped = true;
  }

  public void beginPhase() {
    if (!stopped) {
      linkWraps.clear();
      links.clear();
      phases.add(terms.size() - 1);
    }
  }

  /** A chain with one more term. */
  public int add(int chain, Wrap wrap, int outer, int inner) {
    if (stopped) {
      return 0;
    }
    linkWraps.add(wrap);
    links.add(outer);
    links.add(inner);
    links.add(chain);
    return linkWraps.size() - 1;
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
    if (linkWraps.get(chain) instanceof Wrap.Copy && links.getInt(3 * chain + 2) == NO_TERMS) {
      return links.getInt(3 * chain + 1);
    }
    for (int link = chain; link != NO_TERMS; link = links.getInt(3 * link + 2)) {
      wraps.add(linkWraps.get(link));
      outers.add(links.getInt(3 * link));
      inners.add(links.getInt(3 * link + 1));
    }
    terms.add(wraps.size());
    return terms.size() - 2;
  }

  public Substitution finish(int inputCount, int[] outputs) {
    return new Substitution(
        inputCount,
        outputs,
        phases.toIntArray(),
        terms.toIntArray(),
        wraps.toArray(new Wrap[0]),
        outers.toIntArray(),
        inners.toIntArray());
  }
}
