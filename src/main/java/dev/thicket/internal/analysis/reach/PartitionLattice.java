package dev.thicket.internal.analysis.reach;

import static dev.thicket.internal.analysis.reach.TokenPartition.NO_CLASS;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The lattice of partitions. A table has few distinct ones, so where the paper makes each meet fast
 * (6.1), this makes each only once.
 */
final class PartitionLattice {
  /** The paper's ⊤: one class of all tokens. */
  final TokenPartition top;

  /** No class at all, which changes nothing in a meet. */
  final TokenPartition empty;

  private final int tokenCount;
  private final TableBudget budget;
  private final Map<IntList, TokenPartition> known = new HashMap<>();
  private final Long2ObjectMap<TokenPartition> meets = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<Coercion> coercions = new Long2ObjectOpenHashMap<>();

  /**
   * The zeros of coerce(P, Q) by column and by row (6.5).
   *
   * @param whole for each fine class, the coarse class that has it, or {@link
   *     TokenPartition#NO_CLASS}
   * @param parts for each coarse class, the fine classes in it
   */
  record Coercion(IntList whole, List<IntList> parts) {}

  PartitionLattice(int tokenCount, TableBudget budget) {
    this.tokenCount = tokenCount;
    this.budget = budget;
    top = byKey(token -> 0);
    empty = byKey(token -> NO_CLASS);
  }

  /** The coarsest partition that refines both, of the tokens that are in either. */
  TokenPartition meet(TokenPartition one, TokenPartition other) {
    if (one == other || one == empty) {
      return other;
    }
    TokenPartition meet = meets.get(pair(one, other));
    if (meet == null) {
      int width = other.size() + 1;
      meet = byKey(token -> (one.classOf(token) + 1) * width + other.classOf(token));
      meets.put(pair(one, other), meet);
    }
    return meet;
  }

  /** The paper's P ↓ Z. */
  TokenPartition inside(TokenPartition partition, BitSet tokens) {
    return tokens.cardinality() == tokenCount
        ? partition
        : byKey(token -> tokens.get(token) ? partition.classOf(token) : NO_CLASS);
  }

  Coercion coercion(TokenPartition coarse, TokenPartition fine) {
    Coercion coercion = coercions.get(pair(coarse, fine));
    if (coercion == null) {
      coercion =
          new Coercion(
              new IntArrayList(),
              Stream.<IntList>generate(IntArrayList::new).limit(coarse.size()).toList());
      for (int part = 0; part < fine.size(); part++) {
        int whole = coarse.classOf(fine.member(part));
        coercion.whole().add(whole);
        if (whole != NO_CLASS) {
          coercion.parts().get(whole).add(part);
        }
      }
      coercions.put(pair(coarse, fine), coercion);
    }
    return coercion;
  }

  private TokenPartition byKey(IntUnaryOperator keyOfToken) {
    budget.spend(1 + tokenCount / Long.BYTES);
    var numbers = new Int2IntOpenHashMap();
    int[] classes = new int[tokenCount];
    for (int token = 0; token < tokenCount; token++) {
      int key = keyOfToken.applyAsInt(token);
      classes[token] = key == NO_CLASS ? key : numbers.computeIfAbsent(key, k -> numbers.size());
    }
    return known.computeIfAbsent(
        IntArrayList.wrap(classes), key -> new TokenPartition(known.size(), classes));
  }

  private static long pair(TokenPartition one, TokenPartition other) {
    return IntPairs.of(one.number, other.number);
  }
}
