package dev.thicket.internal.compile;

import dev.thicket.internal.base.util.Lazy;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets all equal grammars that are deserialized in this JVM share one compilation.
 *
 * <p>An instance and its grammar refer to each other, and the table refers to instances weakly. So
 * an entry lasts just as long as someone uses the grammar or waits for it, and the table keeps
 * nothing alive: no parse tables, no text, no callback's class loader.
 */
public final class SharedCompilation {
  /** Each key is its own value. Its lock guards it, and is never held during a compilation. */
  private static final Map<SharedCompilation, WeakReference<SharedCompilation>> IN_USE =
      new WeakHashMap<>();

  private final Object identity;
  private final Lazy<Object> grammar;

  private SharedCompilation(Object identity, Function<SharedCompilation, Object> compile) {
    this.identity = identity;
    grammar = new Lazy<>(() -> compile.apply(this));
  }

  /**
   * The grammar in use that has an equal identity, or else a new one.
   *
   * @param compile makes the grammar, which must keep a reference to the argument
   */
  public static Object grammar(Object identity, Function<SharedCompilation, Object> compile) {
    return intern(new SharedCompilation(identity, compile)).grammar.get();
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
    return other instanceof SharedCompilation that && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }
}
