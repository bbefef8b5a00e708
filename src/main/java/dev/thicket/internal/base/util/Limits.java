package dev.thicket.internal.base.util;

import java.util.EnumMap;
import java.util.Map;

/**
 * The bound of each {@link Quota}.
 *
 * @param changed the bounds that are not the default
 */
public record Limits(Map<Quota, Long> changed) {
  public static final Limits DEFAULTS = new Limits(Map.of());

  /**
   * Bounds are capped here: far above any that can be reached, but safe to multiply by a few
   * thousand.
   */
  private static final long CEILING = 1L << 50;

  /** The work was abandoned, since it passed a limit. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Quota quota;

    public Exceeded(Quota quota, String what) {
      super(what + quota.hint(), null, false, false);
      this.quota = quota;
    }

    public Quota quota() {
      return quota;
    }
  }

  public long of(Quota quota) {
    Long bound = changed.get(quota);
    return Math.min(CEILING, bound == null ? quota.usual : bound);
  }

  public Limits with(Quota quota, long bound) {
    Map<Quota, Long> more = new EnumMap<>(Quota.class);
    more.putAll(changed);
    more.put(quota, bound);
    return new Limits(Map.copyOf(more));
  }

  /** Refuses a text that is longer than a quota allows. */
  public void checkLength(Quota quota, String what, long length) {
    if (length > of(quota)) {
      throw new Exceeded(
          quota, what + " has " + length + " characters, and the limit is " + of(quota));
    }
  }

  /** Refuses one stage of a parse that needs this many bytes. */
  public void checkMemory(long bytes) {
    if (bytes > of(Quota.PARSE_MEMORY)) {
      throw new Exceeded(
          Quota.PARSE_MEMORY,
          "the input needs more than " + of(Quota.PARSE_MEMORY) + " bytes of memory");
    }
  }
}
