package dev.thicket.internal.result.records;

import dev.thicket.internal.result.tree.FlatTree;
import java.util.stream.IntStream;

/** How the nodes of one kind become values of one Java type. */
public sealed interface NodeReader {
  /** Makes the value from the node alone, without reading its children as values first. */
  @FunctionalInterface
  non-sealed interface Conversion extends NodeReader {
    Object apply(FlatTree tree, int node) throws Throwable;
  }

  /**
   * Makes a record from the children of a node that is not a token.
   *
   * @param preset the components that have a value before any child is read
   */
  @SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
  record Construction(
      RecordFactory factory, Component[] components, ChildSelector selector, int[] preset)
      implements NodeReader {
    Construction(RecordFactory factory, Component[] components, ChildSelector selector) {
      this(
          factory,
          components,
          selector,
          IntStream.range(0, components.length)
              .filter(i -> components[i] != null && components[i].isPreset())
              .toArray());
    }
  }

  /** Reads some of the node's children in its place: the one that it wraps, or a list's items. */
  record Unwrapping(ChildSelector selector) implements NodeReader {}
}
