package dev.thicket.internal.engine.relational.closure;

import dev.thicket.internal.base.util.IntKey;
import dev.thicket.internal.grammar.network.Transition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The numbered {@link Wrap}s of a network. Equal wraps are one, whichever closures use them, so a
 * construct leaves the same substitution in many contexts. It is safe to share between threads.
 */
public final class Wraps {
  /** The id of {@link Wrap.Copy}. */
  public static final int COPY = 0;

  private static final int NONE = -1;

  /** By the transition and the ids of the climbs above and below it. */
  private final Map<IntKey, Wrap> known = new HashMap<>();

  private volatile Wrap[] byId = {new Wrap.Copy()};

  /** By id, those made so far. */
  public Wrap[] all() {
    return byId;
  }

  synchronized Wrap shift(Climb above, Transition shift) {
    IntKey key = new IntKey(shift.id(), above.id(), NONE);
    Wrap wrap = known.get(key);
    return wrap != null ? wrap : add(key, new Wrap.Shift(nextId(), above, shift));
  }

  synchronized Wrap back(Climb above, Transition call, Climb below) {
    IntKey key = new IntKey(call.id(), above.id(), below.id());
    Wrap wrap = known.get(key);
    return wrap != null ? wrap : add(key, new Wrap.Return(nextId(), above, call, below));
  }

  synchronized Wrap nest(Climb climb) {
    IntKey key = new IntKey(NONE, climb.id(), NONE);
    Wrap wrap = known.get(key);
    return wrap != null ? wrap : add(key, new Wrap.Nest(nextId(), climb));
  }

  private int nextId() {
    return COPY + 1 + known.size();
  }

  private Wrap add(IntKey key, Wrap wrap) {
    Wrap[] all = wrap.id() < byId.length ? byId : Arrays.copyOf(byId, 2 * wrap.id());
    all[wrap.id()] = wrap;
    byId = all;
    known.put(key, wrap);
    return wrap;
  }
}
