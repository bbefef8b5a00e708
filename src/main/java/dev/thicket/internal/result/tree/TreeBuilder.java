package dev.thicket.internal.result.tree;

import static dev.thicket.internal.result.tree.FlatTree.END;
import static dev.thicket.internal.result.tree.FlatTree.FIELD_SHIFT;
import static dev.thicket.internal.result.tree.FlatTree.FIRST;
import static dev.thicket.internal.result.tree.FlatTree.KIND_MASK;
import static dev.thicket.internal.result.tree.FlatTree.START;
import static dev.thicket.internal.result.tree.FlatTree.WIDTH;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Growth;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.base.util.ScratchInts;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link FlatTree} bottom-up. A match is described by three numbers: the {@link #mark}
 * taken before its first child, its first token, and the token after its last. Tokens are not added
 * one by one: a token needs a call only if it gets a field or another type.
 */
public final class TreeBuilder {
  private static final int SCRATCH_INTS = 1 << 16;
  private static final ScratchInts SCRATCH = new ScratchInts(SCRATCH_INTS);

  /** The longest array that every JVM can make. */
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private final NodeShapes shapes;
  private final Display[] displays;
  private final Source source;
  private final Tokens tokens;
  private int[] nodes;
  private int size;
  private int @Nullable [] roles;
  private boolean hasJoins;

  /** Pairs of a token that {@link #setType} has changed and its old type, to undo the change. */
  private @Nullable IntArrayList oldTypes;

  private TreeBuilder(NodeShapes shapes, Source source, Tokens tokens, int length) {
    this.shapes = shapes;
    this.source = source;
    this.tokens = tokens;
    displays = shapes.displays;
    nodes =
        SCRATCH.take(Math.min(WIDTH * likelyNodes(Math.min(length, SCRATCH_INTS)), SCRATCH_INTS));
  }

  /** A first guess at the size of a tree: five inner nodes for eight tokens, and a few to spare. */
  private static int likelyNodes(int tokens) {
    return tokens * 5 / 8 + 8;
  }

  /** A builder for a tree of {@code length} tokens. It does not change {@code tokens}. */
  public static TreeBuilder of(NodeShapes shapes, Source source, Tokens tokens, int length) {
    return new TreeBuilder(shapes, source, tokens, length);
  }

  /** A builder for a tree of all tokens. To save a copy, it writes into their array of types. */
  public static TreeBuilder overwriting(NodeShapes shapes, Source source, Tokens tokens) {
    TreeBuilder builder = new TreeBuilder(shapes, source, tokens, tokens.count);
    builder.roles = tokens.types;
    return builder;
  }

  /**
   * Abandons an {@link #overwriting} builder, and gives the tokens their types back. This works
   * only if {@link #setRole} was not called.
   */
  public void restoreTokens() {
    for (int token = 0; token < tokens.count; token++) {
      tokens.types[token] &= KIND_MASK;
    }
    for (int i = 0; oldTypes != null && i < oldTypes.size(); i += 2) {
      tokens.types[oldTypes.getInt(i)] = oldTypes.getInt(i + 1);
    }
  }

  /** Where the next node will go. */
  public int mark() {
    return size;
  }

  /** Ends a match of a production, and makes a node of it if its display says so. */
  public void close(int production, int mark, int start, int end) {
    reserve(end);
    closeReserved(production, mark, start, end);
  }

  /** As {@link #close}, when the builder is not {@linkplain #isFull full}. */
  public void closeReserved(int production, int mark, int start, int end) {
    Display display = displays[production];
    if (display != Display.NODE) {
      if (display == Display.INLINE
          || (display == Display.COLLAPSE && isSingle(mark, size, start, end))) {
        return;
      }
      if (display == Display.EXTEND) {
        addReserved(production, nodes[mark - WIDTH + FIRST], nodes[mark - WIDTH + START], end);
        return;
      }
      hasJoins |= display == Display.TOKEN;
    }
    addReserved(production, mark, start, end);
  }

  /** Makes a plain node. Its production may have a {@linkplain #replaceField field}. */
  public void add(int production, int mark, int start, int end) {
    reserve(end);
    addReserved(production, mark, start, end);
  }

  /** As {@link #add}, when the builder is not {@linkplain #isFull full}. */
  public void addReserved(int production, int mark, int start, int end) {
    int node = size;
    int[] out = nodes;
    out[node] = production;
    out[node + START] = start;
    out[node + END] = end;
    out[node + FIRST] = mark;
    size = node + WIDTH;
  }

  /** Whether there is no room for a node. */
  public boolean isFull() {
    return size == nodes.length;
  }

  /** Makes room for a node. The number of tokens read so far tells how much more to expect. */
  public void reserve(int read) {
    if (isFull()) {
      grow(read);
    }
  }

  /** A large tree gets room for the rest of the tokens, if they are as dense as those read. */
  private void grow(int read) {
    Interrupts.check();
    Limits limits = shapes.model.limits();
    limits.checkMemory((long) Meter.GROWING_INT * (size + WIDTH));
    long most = Math.min(limits.of(Quota.PARSE_MEMORY) / Meter.GROWING_INT, MAX_ARRAY);
    long wanted = size < SCRATCH_INTS ? 2L * size : Growth.capacity(size, read, tokens.count);
    int[] full = nodes;
    nodes = Arrays.copyOf(full, (int) Math.min(wanted, most) / WIDTH * WIDTH);
    SCRATCH.give(full);
  }

  /** Whether a match is exactly one child: one token, or one node that covers all its tokens. */
  private boolean isSingle(int mark, int endMark, int start, int end) {
    if (mark == endMark) {
      return end - start == 1;
    }
    int last = endMark - WIDTH;
    return nodes[last + FIRST] == mark && nodes[last + START] == start && nodes[last + END] == end;
  }

  /**
   * Gives a field to the nodes and tokens at the top of the latest match. If they are several, as
   * from an inlined rule, those that have a field keep it.
   */
  public void setField(int field, int mark, int start, int end) {
    setField(field, mark, size, start, end);
  }

  /** As {@link #setField(int, int, int, int)}, for an earlier match that ended at a mark. */
  public void setField(int field, int mark, int endMark, int start, int end) {
    if (isSingle(mark, endMark, start, end)) {
      int[] holder = mark == endMark ? roles() : nodes;
      int at = mark == endMark ? start : endMark - WIDTH;
      holder[at] = replaceField(holder[at], field);
    } else {
      setFields(field, mark, endMark, start, end);
    }
  }

  private void setFields(int field, int mark, int endMark, int start, int end) {
    // An operator of an ANTLR rule has adopted the node before it (Display.EXTEND). That node is
    // its left operand, and gets the field.
    if (mark < endMark && nodes[endMark - WIDTH + FIRST] < mark) {
      nodes[mark - WIDTH] = withFieldIfNone(nodes[mark - WIDTH], field);
      return;
    }
    int token = end;
    for (int node = endMark - WIDTH; node >= mark; node = nodes[node + FIRST] - WIDTH) {
      setTokenFields(field, nodes[node + END], token);
      nodes[node] = withFieldIfNone(nodes[node], field);
      token = nodes[node + START];
    }
    setTokenFields(field, start, token);
  }

  /** Gives a field to each token from {@code start} up to {@code end} that has none. */
  private void setTokenFields(int field, int start, int end) {
    for (int token = start; token < end; token++) {
      int[] known = roles();
      known[token] = withFieldIfNone(known[token], field);
    }
  }

  /** Gives a token that has just been read the type that it is shown as, and a field or none. */
  public void setRole(int token, int shownAs, int field) {
    roles()[token] = replaceField(shownAs, field);
  }

  /** Shows a token that has no field yet as one of a type. */
  public void setType(int token, int shownAs) {
    int[] known = roles();
    if (known[token] != shownAs) {
      if (oldTypes == null) {
        oldTypes = new IntArrayList();
      }
      oldTypes.add(token);
      oldTypes.add(known[token]);
      known[token] = shownAs;
    }
  }

  /** The tree whose root was closed last. The builder must not be used again. */
  public FlatTree build() {
    Leaves leaves = new Leaves(tokens, roles == null ? tokens.types : roles);
    int[] kept = SCRATCH.keeps(nodes) ? Arrays.copyOf(nodes, size) : Leaves.trimmed(nodes, size);
    SCRATCH.give(nodes);
    return new FlatTree(shapes, source, leaves, kept, size - WIDTH, hasJoins, null);
  }

  private int[] roles() {
    if (roles == null) {
      roles = Arrays.copyOf(tokens.types, tokens.count);
    }
    return roles;
  }

  /** A production or a type, with this field in place of any that it has. */
  public static int replaceField(int role, int field) {
    return (role & KIND_MASK) | (field + 1) << FIELD_SHIFT;
  }

  /** A production or a type, with this field unless it already has one. */
  private static int withFieldIfNone(int role, int field) {
    return (role & ~KIND_MASK) == 0 ? role | (field + 1) << FIELD_SHIFT : role;
  }
}
