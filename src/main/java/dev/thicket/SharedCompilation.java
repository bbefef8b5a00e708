package dev.thicket;

import dev.thicket.internal.base.util.Lazy;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one compilation of all equal grammars that are deserialized in this JVM.
 *
 * <p>An arrival and its grammar hold each other, and the table holds arrivals weakly. So an entry
 * lasts just as long as someone uses the grammar or waits for it, and the table keeps nothing
 * alive: no tables, no text, no callback's class loader.
 */
final class SharedCompilation {
  /** Each key is its own value. Guarded by itself, but never during a compilation. */
  private static final Map<SharedCompilation, WeakReference<SharedCompilation>> IN_USE =
      new WeakHashMap<>();

  private final Object identity;
  private final Lazy<Grammar> grammar;

  private SharedCompilation(Object identity, Origin origin, Options options) {
    this.identity = identity;
    grammar = new Lazy<>(() -> new Grammar(Readers.compile(origin, options), origin, this));
  }

  /** The grammar in use that has an equal identity, or else a new one. */
  static Grammar grammar(Object identity, Origin origin, Options options) {
    return intern(new SharedCompilation(identity, origin, options)).grammar.get();
  }

  private static SharedCompilation intern(SharedCompilation fresh) {
    synchronized (IN_USE) {
      WeakReference<SharedCompilation> entry = IN_USE.get(fresh);
      SharedCompilation known = entry == null ? null : entry.get();
      if (known != null) {
        return known;
      }
      IN_USE.put(fresh, new WeakReference<>(fresh));
      return fresh;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedCompilation arrival && identity.equals(arrival.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }
}
