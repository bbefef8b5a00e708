package dev.thicket.internal.lr;

import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.forest.Derivations;
import dev.thicket.internal.forest.PackedForest;
import dev.thicket.internal.lexer.TokenStream;
import dev.thicket.internal.lexer.Tokens;
import dev.thicket.internal.lr.PackedTable.Purpose;
import dev.thicket.internal.rtn.Network;
import dev.thicket.internal.tables.FlatGrammar;
import dev.thicket.internal.tables.Table;
import dev.thicket.internal.text.Source;
import dev.thicket.internal.tree.FlatTree;
import dev.thicket.internal.tree.Shapes;
import dev.thicket.internal.tree.TreeBuilder;
import dev.thicket.internal.util.Lazy;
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
  private final Shapes shapes;
  private final boolean hasBudget;
  private final Lazy<Network> network;
  private final Lazy<PackedTable> forVerdicts;
  private final Lazy<PackedTable> forTrees;
  private final Lazy<PackedTable> forDerivations;

  /** The network is needed only for forests. */
  public LrParser(Table table, Shapes shapes, Lazy<Network> network) {
    this.shapes = shapes;
    this.network = network;
    grammar = table.grammar;
    hasBudget = !table.isDeterministic();
    forVerdicts = new Lazy<>(() -> Packer.pack(table, Purpose.VERDICT));
    forTrees = new Lazy<>(() -> Packer.pack(table, Purpose.TREE));
    forDerivations = new Lazy<>(() -> Packer.pack(table, Purpose.DERIVATION));
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    Recognizer recognizer = recognizer();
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
    Recognizer recognizer = recognizer();
    int refused = recognizer.read(tokens.types, tokens.count);
    if (refused < tokens.count) {
      Recognizer before = recognizer();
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

  private Recognizer recognizer() {
    return new Recognizer(forVerdicts.get(), hasBudget);
  }
}
