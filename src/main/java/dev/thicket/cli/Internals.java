package dev.thicket.cli;

import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.internal.example.Subject;
import dev.thicket.internal.forest.Derivations;
import java.lang.reflect.Method;

/**
 * What the author's tools need from behind the exported classes. Java has no access level between a
 * package and the world, and whatever is public there is promised forever. So these are
 * package-private methods, which reflection may call within one module.
 */
public final class Internals {
  private Internals() {}

  public static Subject of(Grammar grammar) {
    return call(grammar, "subject", Subject.class);
  }

  static Derivations of(Forest forest) {
    return call(forest, "derivations", Derivations.class);
  }

  private static <T> T call(Object owner, String name, Class<T> result) {
    try {
      Method method = owner.getClass().getDeclaredMethod(name);
      method.setAccessible(true);
      return result.cast(method.invoke(owner));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError("cannot call " + name, e);
    }
  }
}
