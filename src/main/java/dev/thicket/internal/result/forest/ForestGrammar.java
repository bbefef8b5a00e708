package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.result.tree.NodeShapes;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the forests of one grammar share. Each part is made when first needed, and it is safe to
 * share between threads.
 */
public final class ForestGrammar {
  /** The {@link #wholeType} of a piece of a split token other than the first. */
  public static final int LATER_PIECE = -1;

  private final Model model;
  private final NodeShapes shapes;
  private final Supplier<Network> network;
  private final Lazy<NodeShapes> unabridged;

  private final int[] wholeTypes;
  private final ConcurrentMap<Integer, PackedForest> nullForests = new ConcurrentHashMap<>();
  private final ConcurrentMap<Class<?>, Object> derived = new ConcurrentHashMap<>();

  /** The network is not asked for while every input has one tree that its engine can give. */
  public ForestGrammar(Model model, NodeShapes shapes, Supplier<Network> network) {
    this.model = model;
    this.shapes = shapes;
    this.network = network;
    unabridged = new Lazy<>(() -> NodeShapes.unabridged(model));
    wholeTypes = new int[model.lexicon().types().size()];
    Arrays.setAll(wholeTypes, type -> type);
    for (int type = 0; type < wholeTypes.length; type++) {
      IntList pieces = model.lexicon().types().get(type).pieces();
      for (int i = 0; i < pieces.size(); i++) {
        wholeTypes[pieces.getInt(i)] = i == 0 ? type : LATER_PIECE;
      }
    }
  }

  public Model model() {
    return model;
  }

  public Network network() {
    return network.get();
  }

  public NodeShapes shapes() {
    return shapes;
  }

  /** The shapes that show every rule. */
  public NodeShapes unabridged() {
    return unabridged.get();
  }

  /** The alternative that the author wrote for a production; null for a chain or a split token. */
  public @Nullable RuleAlternative alternative(int production) {
    RuleAlternative alternative = model.productions().get(production).alternative();
    return alternative == null || alternative.isChain() ? null : alternative;
  }

  /**
   * The type of the token that begins with a leaf of some type. That is the same type, except for
   * the pieces of a split token that is read whole.
   */
  public int wholeType(int shownAs) {
    return wholeTypes[shownAs];
  }

  /** The forest of a nullable state's derivations of the empty input. */
  public PackedForest nullForest(int state) {
    return nullForests.computeIfAbsent(
        state,
        root -> {
          ForestBuilder forest = new ForestBuilder(network());
          return forest.build(forest.emptyNode(root));
        });
  }

  /** What a later stage derives from this grammar and keeps with it, one object of each class. */
  public <D> D derived(Class<D> type, Function<ForestGrammar, D> maker) {
    Object known = derived.get(type);
    return type.cast(
        known != null ? known : derived.computeIfAbsent(type, key -> maker.apply(this)));
  }

  /** A forest shares the operators of a chain between left operands, so they have no one start. */
  public static UnsupportedOperationException unknownSpans(String rule) {
    return new UnsupportedOperationException(
        "the spans of rule '"
            + rule
            + "' are not known, since it is a left-recursive rule of an ANTLR grammar");
  }
}
