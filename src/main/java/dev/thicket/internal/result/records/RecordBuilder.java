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

  /** A node whose children are being read. The frame of each depth is used again. */
  private static final class Frame {
    final @Nullable Frame outer;
    @Nullable Frame inner;

    /** The record being filled. A node that is unwrapped fills that of the frame around it. */
    Construction plan;

    ChildSelector selector;
    boolean isUnwrapped;
    int node;

    /** The component of the outer frame's record that this node is for. */
    int component;

    /** The first of the node's tokens that has not been passed. */
    int token;

    /** Where its children begin in {@link #pending}, and its components in {@link #values}. */
    int firstPending;

    int firstValue;

    Frame(@Nullable Frame outer, Construction plan) {
      this.outer = outer;
      this.plan = plan;
      selector = plan.selector();
    }

    /** The component that takes a child, given the one that the selector names. */
    int target(int selected) {
      return isUnwrapped ? component : selected;
    }
  }

  private static final int NODES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  private final FlatTree tree;
  private final NodeKinds kinds;
  private final int[] roles;

  /** The inner children that are yet to be read. The leftmost is on top. */
  private int[] pending = new int[64];

  private int pendingSize;

  /** For each record, its components and then the items of its lists so far. */
  private @Nullable Object[] values = new Object[64];

  /** For each item of a list in {@link #values}, its component. */
  private int[] owners = new int[64];

  private int valueCount;
  private int steps;

  /** The node whose value is being made. */
  private int current;

  private RecordBuilder(FlatTree tree, NodeKinds kinds) {
    this.tree = tree;
    this.kinds = kinds;
    roles = tree.leaves().roles;
  }

  /** The value of a node, by a plan from {@link RecordBinder#bindRoot}. */
  public static Object build(FlatTree tree, int top, Construction root, NodeKinds kinds)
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

  private Object run(int top, Construction root) throws Throwable {
    Frame outermost = new Frame(null, root);
    valueCount = 1;
    for (Frame frame = read(outermost, top, 0); frame != outermost; ) {
      frame = advance(frame);
    }
    return root.factory().create(values, 0);
  }

  /**
   * Reads a frame's children up to one that needs a frame of its own, and returns that. After the
   * last child it returns the outer frame.
   */
  private Frame advance(Frame frame) throws Throwable {
    Component[] components = frame.plan.components();
    ChildSelector selector = frame.selector;
    for (int token = frame.token; ; ) {
      boolean isLast = pendingSize == frame.firstPending;
      int child = isLast ? frame.node : pending[--pendingSize];
      for (int end = isLast ? tree.endToken(child) : tree.startToken(child); token < end; token++) {
        int selected = selector.ofToken(roles[token]);
        if (selected != ChildSelector.SKIPPED) {
          readToken(token, components, frame.target(selected), frame.firstValue);
        }
      }
      if (isLast) {
        return close(frame);
      }
      token = tree.endToken(child);
      int selected = selector.ofNode(tree, child, kinds);
      if (selected != ChildSelector.SKIPPED) {
        Frame next = read(frame, child, frame.target(selected));
        if (next != frame) {
          frame.token = token;
          return next;
        }
      }
    }
  }

  /** Gives a component the value of a child, or else returns the frame that will. */
  private Frame read(Frame frame, int child, int component) throws Throwable {
    visit(child);
    Component target = frame.plan.components()[component];
    NodeReader reader = target.readers[tree.kind(child, kinds)];
    Object value;
    if (reader instanceof Construction plan) {
      if (tree.firstDescendant(child) != child) {
        return open(frame, child, component, plan, null, begin(plan, child));
      }
      value = ofTokens(plan, child);
    } else if (reader instanceof Unwrapping unwrapping) {
      return open(frame, child, component, frame.plan, unwrapping, frame.firstValue);
    } else {
      value = convert(reader, child);
    }
    store(value, target, component, frame.firstValue);
    return frame;
  }

  /** The record of a node whose children are all tokens, which needs no frame. */
  private Object ofTokens(Construction plan, int node) throws Throwable {
    int firstValue = begin(plan, node);
    ChildSelector selector = plan.selector();
    for (int token = tree.startToken(node), end = tree.endToken(node); token < end; token++) {
      int selected = selector.ofToken(roles[token]);
      if (selected != ChildSelector.SKIPPED) {
        readToken(token, plan.components(), selected, firstValue);
      }
    }
    return finish(plan, node, firstValue);
  }

  private void readToken(int token, Component[] components, int component, int firstValue)
      throws Throwable {
    visit(~token);
    Component target = components[component];
    Object value = convert(target.readers[FlatTree.kindOfRole(roles[token])], ~token);
    store(value, target, component, firstValue);
  }

  private void visit(int node) {
    current = node;
    if ((++steps & (NODES_BETWEEN_INTERRUPT_CHECKS - 1)) == 0) {
      Interrupts.check();
    }
  }

  private Object convert(@Nullable NodeReader reader, int node) throws Throwable {
    if (reader == null) {
      throw new IllegalArgumentException("no record is bound to this " + tree.name(node));
    }
    return ((Conversion) reader).apply(tree, node);
  }

  private Frame open(
      Frame outer,
      int node,
      int component,
      Construction plan,
      @Nullable Unwrapping unwrapping,
      int firstValue) {
    Frame frame = outer.inner;
    if (frame == null) {
      frame = new Frame(outer, plan);
      outer.inner = frame;
    }
    frame.plan = plan;
    frame.selector = unwrapping == null ? plan.selector() : unwrapping.selector();
    frame.isUnwrapped = unwrapping != null;
    frame.node = node;
    frame.component = component;
    frame.token = tree.startToken(node);
    frame.firstPending = pendingSize;
    frame.firstValue = firstValue;
    int first = tree.firstDescendant(node);
    for (int child = node - WIDTH; child >= first; child = tree.firstDescendant(child) - WIDTH) {
      push(child);
    }
    return frame;
  }

  private Frame close(Frame frame) throws Throwable {
    Frame outer = Objects.requireNonNull(frame.outer);
    if (!frame.isUnwrapped) {
      Object value = finish(frame.plan, frame.node, frame.firstValue);
      store(value, outer.plan.components()[frame.component], frame.component, outer.firstValue);
    }
    return outer;
  }

  /** Makes room for the components of a node's record, and returns the index of the first. */
  private int begin(Construction plan, int node) throws Throwable {
    Component[] components = plan.components();
    reserveValues(components.length);
    int firstValue = valueCount;
    valueCount += components.length;
    for (int i : plan.preset()) {
      Component each = components[i];
      values[firstValue + i] = each.ofNode == null ? each.absent : each.ofNode.apply(tree, node);
    }
    return firstValue;
  }

  private Object finish(Construction plan, int node, int firstValue) throws Throwable {
    Component[] components = plan.components();
    int firstItem = firstValue + components.length;
    for (int i = 0; valueCount > firstItem && i < components.length; i++) {
      if (components[i].wrapper == Component.Wrapper.LIST) {
        values[firstValue + i] = itemsOf(i, firstItem);
      }
    }
    valueCount = firstValue;
    current = node;
    return plan.factory().create(values, firstValue);
  }

  private void store(Object value, Component target, int component, int firstValue) {
    if (target.wrapper == Component.Wrapper.NONE) {
      values[firstValue + component] = value;
    } else if (target.wrapper == Component.Wrapper.OPTIONAL) {
      values[firstValue + component] = Optional.of(value);
    } else {
      reserveValues(1);
      owners[valueCount] = component;
      values[valueCount++] = value;
    }
  }

  private List<@Nullable Object> itemsOf(int component, int firstItem) {
    int count = 0;
    for (int i = firstItem; i < valueCount; i++) {
      count += owners[i] == component ? 1 : 0;
    }
    @Nullable Object[] items = new Object[count];
    for (int i = firstItem, next = 0; next < count; i++) {
      if (owners[i] == component) {
        items[next++] = values[i];
      }
    }
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  private void push(int node) {
    if (pendingSize == pending.length) {
      pending = Arrays.copyOf(pending, 2 * pendingSize);
    }
    pending[pendingSize++] = node;
  }

  private void reserveValues(int more) {
    if (valueCount + more > values.length) {
      values = Arrays.copyOf(values, 2 * (valueCount + more));
      owners = Arrays.copyOf(owners, values.length);
    }
  }
}
