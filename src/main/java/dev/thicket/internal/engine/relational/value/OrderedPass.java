package dev.thicket.internal.engine.relational.value;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.engine.relational.circuit.Gate;
import dev.thicket.internal.engine.relational.circuit.Ladder;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Context;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates trees in any semiring by the {@link Circuit} of each token, and keeps the factors of
 * each product in post-order.
 *
 * <p>An annotation's value is a sum of terms {@code prefix * hole * suffix}. Terms with different
 * suffixes cannot be added before the hole is filled, and multiplying them out would be
 * exponential. So an annotation that is nested in one of several terms only refers to it, and a
 * close follows those references.
 */
public final class OrderedPass<T> {
  /** A term, which with those after it is an annotation. A closed callee is a prefix alone. */
  private static final class Term<T> {
    final @Nullable T prefix;
    final @Nullable T suffix;

    /** The annotation in whose hole this term stands, if any. */
    final @Nullable Term<T> outer;

    final @Nullable Term<T> next;

    /** Greater than that of every annotation that this refers to. */
    final int age;

    /** While a close is at work: whether this annotation is queued, and the value for its hole. */
    boolean isQueued;

    @Nullable T hole;

    Term(@Nullable T prefix, @Nullable T suffix, @Nullable Term<T> outer, @Nullable Term<T> next) {
      this.prefix = prefix;
      this.suffix = suffix;
      this.outer = outer;
      this.next = next;
      age = Math.max(outer == null ? 0 : outer.age + 1, next == null ? 0 : next.age);
    }
  }

  private final Constants<T> constants;
  private final ForestInput input;
  private final Meter meter;
  private final PriorityQueue<Term<T>> queue = new PriorityQueue<>((a, b) -> b.age - a.age);
  private final Term<T> identity = new Term<>(null, null, null, null);

  /** Set at a ladder with too many terms. */
  private boolean hasGivenUp;

  private OrderedPass(Constants<T> constants, ForestInput input) {
    this.constants = constants;
    this.input = input;
    meter = new Meter(constants.grammar().model().limits());
    meter.grant(input.tokens().count);
  }

  /** Empty if the trees may go through a cycle. The semiring must not see spans. */
  public static <T> Optional<T> evaluate(
      Circuits circuits, Constants<T> constants, ForestInput input) {
    return new OrderedPass<>(constants, input).evaluate(circuits);
  }

  private Optional<T> evaluate(Circuits circuits) {
    @SuppressWarnings("unchecked") // Java has no generic arrays.
    Term<T>[] stack = (Term<T>[]) new Term<?>[] {identity};
    int height = 1;
    for (int token = 0; token < circuits.count; token++) {
      Circuit circuit = circuits.circuit(token);
      if (circuit.isUnbounded || hasGivenUp) {
        return Optional.empty();
      }
      stack = ObjectArrays.grow(stack, height + circuit.room());
      try {
        for (int i = 0; i < circuit.gates.length; i++) {
          stack[height + i] = run(circuit.gates[i], stack, height, token);
        }
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atToken(token);
      }
      height = circuit.settle(stack, height);
    }
    return hasGivenUp ? Optional.empty() : Optional.of(constants.orOne(fill(stack[0], null)));
  }

  private Term<T> run(Gate gate, Term<T>[] stack, int height, int token) {
    if (gate.kind() == Gate.Kind.SHIFT) {
      Transition shift = gate.step();
      T value = constants.token(input, token, shift.symbol(), shift.shownAs());
      return climb(gate.ladder(), value == null ? identity : new Term<>(value, null, null, null));
    }
    Term<T> first = stack[height + gate.first()];
    return switch (gate.kind()) {
      case CLOSE -> close(first, gate);
      case NEST -> nest(first, stack[height + gate.second()]);
      case SUM -> sum(first, stack[height + gate.second()]);
      default -> climb(gate.ladder(), first);
    };
  }

  private Term<T> climb(Ladder ladder, Term<T> inner) {
    Term<T> all = null;
    for (Context<T> path = paths(ladder); path != null; path = path.next()) {
      if (path.prefix() == null && path.suffix() == null && all == null) {
        all = inner;
        continue;
      }
      for (Term<T> term = inner; term != null; term = term.next) {
        all = around(path.prefix(), term, path.suffix(), null, all);
      }
    }
    return all == null ? inner : all;
  }

  /** Null for a level ladder. */
  private @Nullable Context<T> paths(Ladder ladder) {
    if (ladder.isLevel()) {
      return null;
    }
    Context<T> paths = Ladders.value(ladder, constants);
    hasGivenUp |= paths == null;
    return paths;
  }

  private Term<T> nest(Term<T> outer, Term<T> inner) {
    if (inner == identity) {
      return outer;
    }
    Term<T> all = null;
    for (Term<T> term = inner; term != null; term = term.next) {
      all =
          outer.next == null
              ? around(outer.prefix, term, outer.suffix, outer.outer, all)
              : new Term<>(term.prefix, term.suffix, outer, all);
    }
    return Objects.requireNonNull(all);
  }

  private Term<T> around(
      @Nullable T prefix,
      Term<T> term,
      @Nullable T suffix,
      @Nullable Term<T> outer,
      @Nullable Term<T> next) {
    return new Term<>(
        constants.times(prefix, term.prefix), constants.times(term.suffix, suffix), outer, next);
  }

  /** Copies the second list, which a circuit keeps the shorter. Terms that end alike are added. */
  @SuppressWarnings("ReferenceEquality") // A semiring's values need have no other equality.
  private Term<T> sum(Term<T> first, Term<T> second) {
    Term<T> all = first;
    for (Term<T> term = second; term != null; term = term.next) {
      all =
          all.suffix == term.suffix && all.outer == term.outer
              ? new Term<>(constants.plus(all.prefix, term.prefix), all.suffix, all.outer, all.next)
              : new Term<>(term.prefix, term.suffix, term.outer, all);
    }
    return all;
  }

  private Term<T> close(Term<T> annotation, Gate gate) {
    T value = fill(annotation, constants.nulled(gate.hole()));
    Context<T> first = paths(gate.ladder());
    T sum = first == null ? value : apply(first.prefix(), value, first.suffix());
    for (Context<T> path = first == null ? null : first.next(); path != null; path = path.next()) {
      sum = constants.plus(sum, apply(path.prefix(), value, path.suffix()));
    }
    return sum == null ? identity : new Term<>(sum, null, null, null);
  }

  /**
   * The value of an annotation, given that of its hole. What reaches one outer annotation in
   * several ways is added first, so each is visited once: the youngest first.
   */
  private @Nullable T fill(Term<T> annotation, @Nullable T hole) {
    if (annotation.next == null && annotation.outer == null) {
      return apply(annotation.prefix, hole, annotation.suffix);
    }
    T sum = null;
    boolean hasSum = false;
    long steps = 0;
    annotation.hole = hole;
    for (Term<T> current = annotation; current != null; current = queue.poll()) {
      current.isQueued = false;
      for (Term<T> term = current; term != null; term = term.next, steps++) {
        T value = apply(term.prefix, current.hole, term.suffix);
        Term<T> outer = term.outer;
        if (outer == null) {
          sum = hasSum ? constants.plus(sum, value) : value;
          hasSum = true;
        } else if (outer.isQueued) {
          outer.hole = constants.plus(outer.hole, value);
        } else {
          outer.hole = value;
          outer.isQueued = true;
          queue.add(outer);
        }
      }
    }
    meter.spend(steps);
    return sum;
  }

  private @Nullable T apply(@Nullable T prefix, @Nullable T hole, @Nullable T suffix) {
    return constants.times(constants.times(prefix, hole), suffix);
  }
}
