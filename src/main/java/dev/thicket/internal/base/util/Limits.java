package dev.thicket.internal.base.util;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /**
   * The work was abandoned, since it passed a limit.
   *
   * <p>The code that notices this seldom knows where in the input it is. So the loop over the
   * tokens catches the exception and adds that, which costs nothing until it happens: {@code throw
   * exceeded.atToken(index)}. The first place and the first rule that are added are kept.
   */
  public static final class Exceeded extends RuntimeException {
    /** In place of a token or an offset that is not known. */
    public static final int UNKNOWN = -1;

    private static final long serialVersionUID = 1L;

    private final Quota quota;
    private final String what;
    private int token = UNKNOWN;
    private int offset = UNKNOWN;
    private @Nullable String rule;

    public Exceeded(Quota quota, String what) {
      super(what + quota.hint(), null, false, false);
      this.quota = quota;
      this.what = what;
    }

    /** Adds the index of the token that was being read. */
    public Exceeded atToken(int index) {
      token = token == UNKNOWN ? index : token;
      return this;
    }

    /** Adds the offset in the text that was reached. It takes precedence over a token. */
    public Exceeded atOffset(int reached) {
      offset = offset == UNKNOWN ? reached : offset;
      return this;
    }

    /** Adds the rule whose ambiguity made the work, if one is known. */
    public Exceeded inRule(@Nullable String name) {
      rule = rule == null ? name : rule;
      return this;
    }

    public Quota quota() {
      return quota;
    }

    /** The message without the hint on raising the limit. */
    public String what() {
      return what;
    }

    public int token() {
      return token;
    }

    public int offset() {
      return offset;
    }

    public @Nullable String rule() {
      return rule;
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
