package dev.thicket.internal;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.result.forest.Derivations;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command line reach what is behind an exported object. Java has no access level between a
 * package and the world, and whatever is public in the exported package is promised forever. So the
 * exported class hands over a getter when it is initialized, which is before it has any instance.
 *
 * <p>The owner is typed as {@code Object}, since no internal package imports the exported one.
 */
public final class Accessor<T> {
  /** What is behind a {@code Grammar}. */
  public static final Accessor<CompiledGrammar> GRAMMAR = new Accessor<>();

  /** What is behind a {@code Forest}. */
  public static final Accessor<Derivations> FOREST = new Accessor<>();

  private volatile @Nullable Function<Object, T> getter;

  private Accessor() {}

  public void provide(Function<Object, T> getter) {
    this.getter = getter;
  }

  public T of(Object owner) {
    return Objects.requireNonNull(getter).apply(owner);
  }
}
