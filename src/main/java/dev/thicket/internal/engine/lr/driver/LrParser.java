package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;

/**
 * LR on a deterministic table, and XLR on any other. With XLR, each method may throw {@link
 * ForkBudgetExceeded}; what {@link #parseAll} has returned never does.
 *
 * <p>The fast loops keep nothing for errors, and may reduce on a token that they then refuse. So a
 * bad input is read again, up to that token, and each type is tried from there.
 */
public final class LrParser implements Parser {
  private final FlatGrammar grammar;
  private final NodeShapes shapes;
  private final boolean hasBudget;
  private final Lazy<Network> network;
  private final Lazy<PackedTable> forVerdicts;
  private final Lazy<PackedTable> forTrees;
  private final Lazy<PackedTable> forDerivations;

  /** The network is needed only for forests. */
  public LrParser(LrTable table, NodeShapes shapes, Lazy<Network> network) {
    this.shapes = shapes;
    this.network = network;
    grammar = table.grammar;
    hasBudget = !table.isDeterministic();
    forVerdicts = new Lazy<>(() -> TablePacker.pack(table, Purpose.VERDICT));
    forTrees = new Lazy<>(() -> TablePacker.pack(table, Purpose.TREE));
    forDerivations = new Lazy<>(() -> TablePacker.pack(table, Purpose.DERIVATION));
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    LrRecognizer recognizer = recognizer();
    while (recognizer.parses() == 0) {
      int count = tokens.advance();
      if (recognizer.read(tokens.batch(), count) < count) {
        return false;
      }
    }
    return true;
  }

  @Override
  public FlatTree parse(Source source, Tokens tokens) {
    TreeBuilder tree = TreeBuilder.overwriting(shapes, source, tokens);
    boolean isBuilt = false;
    try {
      isBuilt = new TreeDriver(forTrees.get(), tokens.types, tree, hasBudget).build();
    } finally {
      if (!isBuilt) {
        tree.restoreTokens();
      }
    }
    return isBuilt
        ? tree.build()
        : new Derivations(parseAll(source, tokens).pack(), shapes, source, tokens).preferred();
  }

  @Override
  public Parses parseAll(Source source, Tokens tokens) {
    LrRecognizer recognizer = recognizer();
    int refused = recognizer.read(tokens.types, tokens.count);
    if (refused < tokens.count) {
      LrRecognizer before = recognizer();
      before.read(tokens.types, refused);
      throw new Rejection(grammar.model.lexicon(), refused, before::canRead);
    }
    BigInteger count = BigInteger.valueOf(recognizer.parses());
    return new Parses() {
      @Override
      public Optional<BigInteger> quickCount() {
        return Optional.of(count);
      }

      @Override
      public PackedForest pack() {
        return new ForestWriter(grammar, forDerivations.get(), network.get(), tokens).write();
      }
    };
  }

  /**
   * The parser before the first token, given that of the grammar with no conflict resolved.
   *
   * @param giveUp makes what it throws when XLR exceeds its budget
   */
  public Prefix emptyPrefix(
      Prefix unresolved, Function<ForkBudgetExceeded, RuntimeException> giveUp) {
    return new LrPrefix(new LrPrefix.Engine(forVerdicts.get(), hasBudget, giveUp), unresolved);
  }

  private LrRecognizer recognizer() {
    return new LrRecognizer(forVerdicts.get(), hasBudget);
  }
}
