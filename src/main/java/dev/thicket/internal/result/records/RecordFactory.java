package dev.thicket.internal.result.records;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls a record's canonical constructor through a method handle. */
public final class RecordFactory {
  /** Up to this many arguments are passed one by one, and more in an array. */
  private static final int MAX_DIRECT = 3;

  private final Class<?> type;
  private final int arity;
  private final MethodHandle constructor;

  /**
   * Finds the constructor.
   *
   * @param lookup the caller's access, for a record that is not open to this library
   * @throws ReflectiveOperationException if neither can call it
   */
  RecordFactory(Class<?> type, MethodHandles.Lookup lookup) throws ReflectiveOperationException {
    this.type = type;
    Class<?>[] parameters =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    arity = parameters.length;
    Constructor<?> canonical = type.getDeclaredConstructor(parameters);
    MethodHandle generic =
        (canonical.trySetAccessible() ? MethodHandles.lookup() : lookup)
            .unreflectConstructor(canonical)
            .asFixedArity()
            .asType(MethodType.genericMethodType(arity));
    constructor = arity <= MAX_DIRECT ? generic : generic.asSpreader(Object[].class, arity);
  }

  Class<?> type() {
    return type;
  }

  /** The record whose components are in an array, from an index on. */
  Object create(@Nullable Object[] values, int from) throws Throwable {
    return switch (arity) {
      case 0 -> (Object) constructor.invokeExact();
      case 1 -> (Object) constructor.invokeExact(values[from]);
      case 2 -> (Object) constructor.invokeExact(values[from], values[from + 1]);
      case 3 -> (Object) constructor.invokeExact(values[from], values[from + 1], values[from + 2]);
      default -> (Object) constructor.invokeExact(Arrays.copyOfRange(values, from, from + arity));
    };
  }

  /** The record with one component. */
  Object create(Object only) throws Throwable {
    return (Object) constructor.invokeExact(only);
  }
}
