package dev.thicket.internal.result.records;

import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.result.records.NodeReader.Construction;
import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.records.NodeReader.Unwrapping;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.tree.FlatTree;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Turns one tree into records by the plan of a {@link RecordBinder}. It goes down from the top,
 * since the type that is wanted decides how a node is read, and calls constructors in post-order.
 * It keeps its own stacks, so a tree may be of any depth.
 */
public final class RecordBuilder {
  /** A constructor or a conversion threw, at a node. */
  public static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    public final int node;

    private Failure(int node, Throwable cause) {
      super(null, cause, false, false);
      this.node = node;
    }
  }

  /** A record whose components are being read. The frames of each depth are used again. */
  private static final class Frame {
    Construction plan;
    int node;

    /** The component of the frame below that this record is for. */
    int component;

    /** Where its children begin in {@link #pending}, and its components in {@link #values}. */
    int firstPending;

    int firstValue;

    Frame(Construction plan) {
      this.plan = plan;
    }
  }

  private static final int NODES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  private final FlatTree tree;
  private final NodeKinds kinds;
  private Frame[] frames = new Frame[16];

  /** Pairs of a child that is yet to be read and its component. The leftmost is on top. */
  private int[] pending = new int[64];

  private int pendingSize;

  /** For each frame, its components and then the items of its lists so far. */
  private @Nullable Object[] values = new Object[64];

  /** For each item of a list in {@link #values}, its component. */
  private int[] owners = new int[64];

  private int valueCount;

  /** The node whose value is being made. */
  private int current;

  private RecordBuilder(FlatTree tree, NodeKinds kinds) {
    this.tree = tree;
    this.kinds = kinds;
  }

  /** The value of a node as a component of one value, for which its kind must have a reader. */
  public static Object build(FlatTree tree, int top, Component root, NodeKinds kinds)
      throws Failure {
    RecordBuilder builder = new RecordBuilder(tree, kinds);
    try {
      return builder.run(top, root);
    } catch (Error | CancellationException passed) {
      throw passed;
    } catch (Throwable thrown) {
      throw new Failure(builder.current, thrown);
    }
  }

  private Object run(int top, Component root) throws Throwable {
    Component[] outermost = {root};
    Component[] components = outermost;
    int depth = 0;
    int firstPending = 0;
    int firstValue = 0;
    valueCount = 1;
    push(top, 0);
    for (int steps = 1; ; steps++) {
      if (steps % NODES_BETWEEN_INTERRUPT_CHECKS == 0) {
        Interrupts.check();
      }
      int component;
      Object value;
      if (pendingSize > firstPending) {
        component = pending[--pendingSize];
        int node = pending[--pendingSize];
        current = node;
        NodeReader reader = components[component].readers[tree.kind(node, kinds)];
        if (reader instanceof Construction plan) {
          firstPending = pendingSize;
          firstValue = valueCount;
          components = plan.components();
          open(depth++, plan, node, component);
          continue;
        } else if (reader instanceof Unwrapping unwrapping) {
          unwrap(node, unwrapping.selector(), component);
          continue;
        } else if (reader == null) {
          throw new IllegalArgumentException("no record is bound to this " + tree.name(node));
        }
        value = ((Conversion) reader).apply(tree, node);
      } else if (depth == 0) {
        return Objects.requireNonNull(values[0]);
      } else {
        Frame done = frames[--depth];
        component = done.component;
        value = close(done);
        Frame outer = depth == 0 ? null : frames[depth - 1];
        components = outer == null ? outermost : outer.plan.components();
        firstPending = outer == null ? 0 : outer.firstPending;
        firstValue = outer == null ? 0 : outer.firstValue;
      }
      Component.Wrapper wrapper = components[component].wrapper;
      if (wrapper == Component.Wrapper.LIST) {
        reserveValues(1);
        owners[valueCount] = component;
        values[valueCount++] = value;
      } else {
        values[firstValue + component] =
            wrapper == Component.Wrapper.NONE ? value : Optional.of(value);
      }
    }
  }

  private void open(int depth, Construction plan, int node, int component) throws Throwable {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, 2 * depth);
    }
    if (frames[depth] == null) {
      frames[depth] = new Frame(plan);
    }
    Frame frame = frames[depth];
    frame.plan = plan;
    frame.node = node;
    frame.component = component;
    frame.firstPending = pendingSize;
    frame.firstValue = valueCount;
    reserveValues(plan.components().length);
    for (Component each : plan.components()) {
      values[valueCount++] = each.ofNode == null ? each.absent : each.ofNode.apply(tree, node);
    }
    if (!tree.isToken(node)) {
      pushChildren(node, plan.selector());
    }
  }

  private Object close(Frame frame) throws Throwable {
    Component[] components = frame.plan.components();
    int firstItem = frame.firstValue + components.length;
    for (int i = 0; i < components.length && valueCount > firstItem; i++) {
      if (components[i].wrapper == Component.Wrapper.LIST) {
        values[frame.firstValue + i] = itemsOf(i, firstItem);
      }
    }
    valueCount = frame.firstValue;
    current = frame.node;
    return frame.plan.factory().create(values, frame.firstValue);
  }

  private List<@Nullable Object> itemsOf(int component, int firstItem) {
    int count = 0;
    for (int i = firstItem; i < valueCount; i++) {
      count += owners[i] == component ? 1 : 0;
    }
    @Nullable Object[] items = Arrays.copyOfRange(values, firstItem, firstItem + count);
    if (firstItem + count < valueCount) { // The record has other lists too.
      for (int i = firstItem, next = 0; next < count; i++) {
        if (owners[i] == component) {
          items[next++] = values[i];
        }
      }
    }
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  private void unwrap(int node, ChildSelector selector, int component) {
    int first = pendingSize;
    pushChildren(node, selector);
    for (int pair = first; pair < pendingSize; pair += 2) {
      pending[pair + 1] = component;
    }
  }

  /** As {@link FlatTree#pushChildren}, but only those that a selector wants. */
  private void pushChildren(int node, ChildSelector selector) {
    int first = tree.firstDescendant(node);
    int token = tree.endToken(node);
    for (int child = node - WIDTH; ; child = tree.firstDescendant(child) - WIDTH) {
      int gapStart = child >= first ? tree.endToken(child) : tree.startToken(node);
      while (token > gapStart) {
        offer(~--token, selector);
      }
      if (child < first) {
        return;
      }
      offer(child, selector);
      token = tree.startToken(child);
    }
  }

  private void offer(int child, ChildSelector selector) {
    int component = selector.componentOf(tree, child, kinds);
    if (component != ChildSelector.SKIPPED) {
      push(child, component);
    }
  }

  private void push(int node, int component) {
    if (pendingSize == pending.length) {
      pending = Arrays.copyOf(pending, 2 * pendingSize);
    }
    pending[pendingSize++] = node;
    pending[pendingSize++] = component;
  }

  private void reserveValues(int more) {
    if (valueCount + more > values.length) {
      values = Arrays.copyOf(values, 2 * (valueCount + more));
      owners = Arrays.copyOf(owners, values.length);
    }
  }
}
