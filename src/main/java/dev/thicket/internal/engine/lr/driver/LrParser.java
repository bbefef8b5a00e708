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
import org.jspecify.annotations.Nullable;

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
  private final ForkBudget budget;
  private final Lazy<Network> network;
  private final PackedTables tables;
  private volatile @Nullable NodeShapes unabridged;

  /** The network is needed only for forests. */
  public LrParser(LrTable table, NodeShapes shapes, Lazy<Network> network, ForkBudget budget) {
    this.shapes = shapes;
    this.network = network;
    grammar = table.grammar;
    this.budget = budget;
    tables = new PackedTables(table);
  }

  @Override
  public boolean recognizes(TokenStream tokens) {
    LrRecognizer recognizer = recognizer(budget);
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
    TreeDriver driver = new TreeDriver(tables.get(Purpose.TREE), tokens.types, tree, budget);
    boolean isBuilt = false;
    try {
      isBuilt = driver.build();
    } finally {
      if (!isBuilt) {
        tree.restoreTokens();
      }
    }
    if (isBuilt) {
      return tree.build();
    } else if (!driver.isAmbiguous()) {
      throw rejection(tokens, driver.refused());
    }
    admitAmbiguity();
    return new Derivations(pack(tokens), shapes, source, tokens).preferred();
  }

  @Override
  public Parses parseAll(Source source, Tokens tokens) {
    LrRecognizer recognizer = recognizer(budget);
    int refused = recognizer.read(tokens.types, tokens.count);
    if (refused < tokens.count) {
      throw rejection(tokens, refused);
    }
    int count = recognizer.parses();
    if (count > 1) {
      admitAmbiguity();
    }
    return new Parses() {
      @Override
      public Optional<BigInteger> quickCount() {
        return Optional.of(BigInteger.valueOf(count));
      }

      @Override
      public Optional<FlatTree> quickPreferred() {
        return count == 1 ? Optional.of(tree(tables.get(Purpose.TREE), shapes)) : Optional.empty();
      }

      @Override
      public Optional<FlatTree> onlyTree() {
        return count == 1
            ? Optional.of(tree(tables.get(Purpose.UNABRIDGED_TREE), unabridged()))
            : Optional.empty();
      }

      private FlatTree tree(PackedTable table, NodeShapes shown) {
        TreeBuilder tree = TreeBuilder.of(shown, source, tokens, tokens.count);
        if (!new TreeDriver(table, tokens.types, tree, ForkBudget.NONE).build()) {
          throw new IllegalStateException("the tables disagree on an input");
        }
        return tree.build();
      }

      @Override
      public PackedForest pack() {
        return LrParser.this.pack(tokens);
      }
    };
  }

  /** Two threads may each make these shapes, which does no harm. */
  private NodeShapes unabridged() {
    NodeShapes known = unabridged;
    if (known == null) {
      known = NodeShapes.unabridged(grammar.model);
      unabridged = known;
    }
    return known;
  }

  /** Each tree costs XLR a pass of its own, where another engine would share the work. */
  private void admitAmbiguity() {
    if (budget == ForkBudget.THRIFTY) {
      throw new ForkBudgetExceeded(budget);
    }
  }

  private Rejection rejection(Tokens tokens, int refused) {
    // Trying every type takes steps, but says nothing of whether the forks die.
    LrRecognizer before = recognizer(budget == ForkBudget.THRIFTY ? ForkBudget.GENEROUS : budget);
    before.read(tokens.types, refused);
    return new Rejection(grammar.model.lexicon(), refused, before::canRead);
  }

  /**
   * The forest of an input that is known to be within the budget. The forks run on the table for
   * verdicts, and only those that accept are replayed with every reduction. There a list takes
   * stack for each item, so a fork that ended it too early would pay for all the items each time.
   */
  private PackedForest pack(Tokens tokens) {
    LrRecognizer recognizer = new LrRecognizer(tables.get(Purpose.VERDICT), ForkBudget.NONE, true);
    recognizer.read(tokens.types, tokens.count);
    PackedTable table = tables.get(Purpose.DERIVATION);
    ForestWriter writer =
        new ForestWriter(grammar, table, network.get(), tokens, recognizer.parses() > 1);
    for (int parse = 0; parse < recognizer.parses(); parse++) {
      writer.add(Replay.reductions(table, tokens.types, recognizer.choices(parse)));
    }
    return writer.build();
  }

  /**
   * The parser before the first token, given that of the grammar with no conflict resolved.
   *
   * @param giveUp makes what it throws when XLR exceeds its budget
   */
  public Prefix emptyPrefix(
      Prefix unresolved, Function<ForkBudgetExceeded, RuntimeException> giveUp) {
    return new LrPrefix(
        new LrPrefix.Engine(tables.get(Purpose.VERDICT), budget, giveUp), unresolved);
  }

  private LrRecognizer recognizer(ForkBudget allowed) {
    return new LrRecognizer(tables.get(Purpose.VERDICT), allowed, false);
  }
}
