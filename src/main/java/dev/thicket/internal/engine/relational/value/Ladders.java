package dev.thicket.internal.engine.relational.value;

import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.engine.relational.circuit.Ladder;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Context;
import dev.thicket.internal.result.value.IdCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of ladders. A rung whose callee reads the input puts its alternative and its nulled
 * target after what is below it. A rung whose target reads puts its nulled callee before that.
 */
final class Ladders {
  /** Paths with different prefixes stay apart, and may be exponentially many. */
  private static final int MAX_TERMS = 64;

  private Ladders() {}

  /**
   * The value of a ladder with no cycle; null if it has too many terms. Where the product commutes
   * it is one term, with no prefix.
   */
  static <T> @Nullable Context<T> value(Ladder ladder, Constants<T> constants) {
    IdCache.Entry<Context<T>> known = constants.contexts().find(ladder.id);
    if (known != null) {
      return known.value();
    }
    Context<T> value = compute(ladder, constants);
    return value == null ? null : constants.contexts().keep(ladder.id, value);
  }

  /** What a gate with no cycle multiplies its operand by, where the product commutes. */
  static <T> @Nullable T constant(Gate gate, Constants<T> constants) {
    T value = Objects.requireNonNull(value(gate.ladder(), constants)).suffix();
    return gate.kind() == Gate.Kind.CLOSE
        ? constants.times(value, constants.nulled(gate.hole()))
        : value;
  }

  private static <T> @Nullable Context<T> compute(Ladder ladder, Constants<T> constants) {
    List<@Nullable Context<T>> upTo = new ArrayList<>(ladder.rungs.length + 1);
    Context<T> last = new Context<>(null, null, null);
    upTo.add(last);
    for (int i = 0; i < ladder.rungs.length; i++) {
      Rung rung = ladder.rungs[i];
      T nulled = constants.nulled(rung.nulled());
      T alternative = constants.alternative(rung.call().production());
      boolean isAfter = rung.viaCallee() || constants.commutes();
      T before = isAfter ? null : constants.times(nulled, alternative);
      T after = isAfter ? constants.times(alternative, nulled) : null;
      if (ladder.parents[i] == upTo.size()) {
        upTo.add(null);
      }
      last = upTo.get(ladder.parents[i]);
      for (Context<T> term = upTo.get(ladder.children[i]); term != null; term = term.next()) {
        T prefix = constants.times(before, term.prefix());
        last = plus(last, prefix, constants.times(term.suffix(), after), constants);
      }
      if (length(last) > MAX_TERMS) {
        return null;
      }
      upTo.set(ladder.parents[i], last);
    }
    return last;
  }

  /** Adds a term, and merges it with one that has the very same prefix. */
  @SuppressWarnings("ReferenceEquality") // A semiring's values need have no other equality.
  private static <T> Context<T> plus(
      @Nullable Context<T> terms, @Nullable T prefix, @Nullable T suffix, Constants<T> constants) {
    if (terms == null) {
      return new Context<>(prefix, suffix, null);
    }
    return terms.prefix() == prefix
        ? new Context<>(prefix, constants.plus(terms.suffix(), suffix), terms.next())
        : new Context<>(
            terms.prefix(), terms.suffix(), plus(terms.next(), prefix, suffix, constants));
  }

  private static int length(@Nullable Context<?> terms) {
    return terms == null ? 0 : 1 + length(terms.next());
  }
}
