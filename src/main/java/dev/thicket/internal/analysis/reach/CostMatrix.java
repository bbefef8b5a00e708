package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.PartitionLattice.Coercion;
import dev.thicket.internal.base.util.ShortestDerivations;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A compact cost matrix (5.2), and the equation that defines it.
 *
 * <p>The entry in row p and column q is the least cost of an input w that makes some moves, such
 * that w followed by any token of q begins with some token of p.
 */
abstract sealed class CostMatrix {
  /** So small that the sum of two costs does not overflow. */
  static final int INFINITE = ShortestDerivations.INFINITE;

  final TokenPartition rows;
  final TokenPartition columns;

  /** Row by row. */
  final int[] costs;

  /** For each finite entry, the way that gives its cost; these never lead in a circle. */
  final int[] bestWays;

  /** The equations that this matrix appears in. */
  final List<Use> uses = new ArrayList<>(0);

  /** Its place among all matrices, and that of its first entry among all entries. */
  int number;

  int offset;

  /** An operand's place in an equation. */
  record Use(CostMatrix user, int operand) {}

  record Entry(CostMatrix matrix, int row, int column) {
    int index() {
      return row * matrix.columns.size() + column;
    }

    int cost() {
      return column == TokenPartition.NO_CLASS ? INFINITE : matrix.costs[index()];
    }
  }

  /** Takes a cost that an entry can have. */
  interface Offers {
    void offer(CostMatrix matrix, int index, int cost, int way);
  }

  private CostMatrix(TokenPartition rows, TokenPartition columns) {
    this.rows = rows;
    this.columns = columns;
    costs = new int[rows.size() * columns.size()];
    bestWays = new int[costs.length];
    Arrays.fill(costs, INFINITE);
  }

  /** The cost of one input after another. A cost too great to hold stays finite. */
  static int add(int one, int other) {
    return ShortestDerivations.add(one, other);
  }

  Entry entry(int index) {
    return new Entry(this, index / columns.size(), index % columns.size());
  }

  /** The number of ways in which an entry may be made of others. */
  int ways() {
    return 0;
  }

  /** The entries whose inputs, one after another, are an input of an entry. */
  List<Entry> parts(int row, int column, int way) {
    return List.of();
  }

  /** Offers what follows for this matrix from a new cost in an operand (6.4). */
  void update(int operand, int row, int column, int cost, Offers offers) {}

  /** Reads one token. The best way of an entry is that token. */
  static final class Shift extends CostMatrix {
    Shift(TokenPartition rows, TokenPartition top) {
      super(rows, top);
    }
  }

  /** The paper's creduce: reads nothing, and lets the lookaheads of a reduction through. */
  static final class Filter extends CostMatrix {
    final int state;
    final int reduction;

    Filter(TokenPartition rows, TokenPartition columns, int state, int reduction) {
      super(rows, columns);
      this.state = state;
      this.reduction = reduction;
    }
  }

  /** The least of some terms, whose columns are coarser. A way is a term. */
  static final class Sum extends CostMatrix {
    private final List<CostMatrix> terms = new ArrayList<>();
    private final List<Coercion> coercions = new ArrayList<>();

    Sum(TokenPartition rows, TokenPartition columns) {
      super(rows, columns);
    }

    void add(CostMatrix term, PartitionLattice partitions) {
      term.uses.add(new Use(this, terms.size()));
      terms.add(term);
      coercions.add(partitions.coercion(term.columns, columns));
    }

    @Override
    int ways() {
      return terms.size();
    }

    @Override
    List<Entry> parts(int row, int column, int way) {
      return List.of(new Entry(terms.get(way), row, coercions.get(way).whole().getInt(column)));
    }

    @Override
    void update(int operand, int row, int column, int cost, Offers offers) {
      IntList parts = coercions.get(operand).parts().get(column);
      for (int i = 0; i < parts.size(); i++) {
        offers.offer(this, row * columns.size() + parts.getInt(i), cost, operand);
      }
    }
  }

  /** Left · coerce · right. A way is a row of the right. */
  static final class Product extends CostMatrix {
    private final CostMatrix left;
    private final CostMatrix right;
    private final Coercion coercion;

    Product(CostMatrix left, CostMatrix right, PartitionLattice partitions) {
      super(left.rows, right.columns);
      this.left = left;
      this.right = right;
      coercion = partitions.coercion(left.columns, right.rows);
      left.uses.add(new Use(this, 0));
      right.uses.add(new Use(this, 1));
    }

    @Override
    int ways() {
      return right.rows.size();
    }

    @Override
    List<Entry> parts(int row, int column, int way) {
      return List.of(
          new Entry(left, row, coercion.whole().getInt(way)), new Entry(right, way, column));
    }

    @Override
    void update(int operand, int row, int column, int cost, Offers offers) {
      if (operand == 0) {
        updateRow(row, coercion.parts().get(column), cost, offers);
      } else if (coercion.whole().getInt(row) != TokenPartition.NO_CLASS) {
        updateColumn(column, row, cost, offers);
      }
    }

    private void updateRow(int row, IntList ways, int cost, Offers offers) {
      int width = columns.size();
      for (int i = 0; i < ways.size(); i++) {
        int way = ways.getInt(i);
        for (int column = 0; column < width; column++) {
          int total = add(cost, right.costs[way * width + column]);
          offers.offer(this, row * width + column, total, way);
        }
      }
    }

    private void updateColumn(int column, int way, int cost, Offers offers) {
      int middle = coercion.whole().getInt(way);
      for (int row = 0; row < rows.size(); row++) {
        int total = add(left.costs[row * left.columns.size() + middle], cost);
        offers.offer(this, row * columns.size() + column, total, way);
      }
    }
  }
}
