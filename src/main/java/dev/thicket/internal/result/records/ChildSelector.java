package dev.thicket.internal.result.records;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.Slot;
import dev.thicket.internal.result.tree.FlatTree;
import java.util.Arrays;

/** Says which component of a record, if any, each child of a node belongs to. */
public final class ChildSelector {
  /** The component of a child that is not read. */
  static final int SKIPPED = -1;

  // Each holds a component's index plus one, so that zero is SKIPPED. A record has at most 255.
  private byte[] byField = {};
  private byte[] byKind = {};

  /** Sends the children of a slot to a component. */
  void select(Slot slot, int component, Model model) {
    if (slot.isField()) {
      byField = with(byField, model.fields().indexOf(slot.name()), component);
    } else {
      slot.count().kinds().stream().forEach(kind -> byKind = with(byKind, kind, component));
    }
  }

  /** The component of a token with a role. */
  int ofToken(int role) {
    int field = FlatTree.fieldOfRole(role);
    return field == Step.NO_FIELD ? at(byKind, role) : at(byField, field);
  }

  int ofNode(FlatTree tree, int child, NodeKinds kinds) {
    int field = tree.fieldIndex(child);
    return field == Step.NO_FIELD ? at(byKind, tree.kind(child, kinds)) : at(byField, field);
  }

  private static int at(byte[] table, int index) {
    return index < table.length ? Byte.toUnsignedInt(table[index]) - 1 : SKIPPED;
  }

  private static byte[] with(byte[] table, int index, int component) {
    byte[] grown = index < table.length ? table : Arrays.copyOf(table, 2 * index + 1);
    grown[index] = (byte) (component + 1);
    return grown;
  }
}
