package dev.thicket.internal.result.records;

import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.tree.FlatTree;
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

  /** A method handle takes 255 arguments at most, and needs a few of them for itself. */
  static final int MAX_COMPONENTS = 250;

  /** Gives its one component back. */
  static final RecordFactory IDENTITY = new RecordFactory(MethodHandles.identity(Object.class));

  private final int arity;
  private final MethodHandle constructor;

  private RecordFactory(MethodHandle exact) {
    arity = exact.type().parameterCount();
    MethodHandle generic = exact.asFixedArity().asType(MethodType.genericMethodType(arity));
    constructor = arity <= MAX_DIRECT ? generic : generic.asSpreader(Object[].class, arity);
  }

  static boolean isTooWide(Class<?> record) {
    return Stream.of(record.getRecordComponents())
            .map(RecordComponent::getType)
            .mapToInt(type -> type == long.class || type == double.class ? 2 : 1)
            .sum()
        > MAX_COMPONENTS;
  }

  /**
   * Finds a record's constructor.
   *
   * @param lookup the caller's access, for a record that is not open to this library
   * @throws ReflectiveOperationException if neither can call it
   */
  static RecordFactory of(Class<?> type, MethodHandles.Lookup lookup)
      throws ReflectiveOperationException {
    Class<?>[] parameters =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Constructor<?> canonical = type.getDeclaredConstructor(parameters);
    return new RecordFactory(
        (canonical.trySetAccessible() ? MethodHandles.lookup() : lookup)
            .unreflectConstructor(canonical));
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

  /**
   * Makes the record from a conversion for each component. A single one is joined with the
   * constructor in one handle, which the JIT compiles as a whole, so that a number is never boxed.
   */
  Conversion after(Conversion[] components) throws ReflectiveOperationException {
    if (arity != 1) {
      return (tree, node) -> {
        Object[] values = new Object[arity];
        for (int i = 0; i < arity; i++) {
          values[i] = components[i].apply(tree, node);
        }
        return create(values, 0);
      };
    }
    MethodType type = MethodType.methodType(Object.class, FlatTree.class, int.class);
    MethodHandle value = MethodHandles.lookup().findVirtual(Conversion.class, "apply", type);
    MethodHandle joined = MethodHandles.filterReturnValue(value.bindTo(components[0]), constructor);
    return (tree, node) -> (Object) joined.invokeExact(tree, node);
  }
}
