package dev.thicket.internal.result.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one component of a record gets its value from a node of one kind. */
public final class Component {
  /** What the component's type puts around the values of children. */
  enum Wrapper {
    NONE,
    OPTIONAL,
    LIST
  }

  final Wrapper wrapper;

  /** The value if no child gives one. */
  final @Nullable Object absent;

  /** By kind: the reader of a child. Every kind that the child can have has one. */
  final @Nullable NodeReader[] readers;

  /** Null, unless the value comes from the record's own node and not from a child. */
  final NodeReader.@Nullable Conversion ofNode;

  private Component(
      Wrapper wrapper,
      @Nullable Object absent,
      @Nullable NodeReader[] readers,
      NodeReader.@Nullable Conversion ofNode) {
    this.wrapper = wrapper;
    this.absent = absent;
    this.readers = readers;
    this.ofNode = ofNode;
  }

  /** False if every node has a child that gives the value. */
  boolean isPreset() {
    return absent != null || ofNode != null;
  }

  static Component ofChildren(Wrapper wrapper, @Nullable NodeReader[] readers) {
    Object absent =
        switch (wrapper) {
          case NONE -> null;
          case OPTIONAL -> Optional.empty();
          case LIST -> List.of();
        };
    return new Component(wrapper, absent, readers, null);
  }

  /** A boolean that says whether the node has a child of some kinds. */
  static Component presenceOf(BitSet kinds) {
    NodeReader.Conversion present = (tree, node) -> true;
    NodeReader[] readers = new NodeReader[kinds.length()];
    Arrays.fill(readers, present);
    return new Component(Wrapper.NONE, false, readers, null);
  }

  static Component ofNode(NodeReader.Conversion conversion) {
    return new Component(Wrapper.NONE, null, new NodeReader[0], conversion);
  }
}
