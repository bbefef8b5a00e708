package dev.thicket.internal.grammar.predicate;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Refinements;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.model.TokenWindow;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The refinements of one token type: one for each combination of outcomes that the conditions on
 * the type can have. A condition that the type alone decides, such as {@code _input.LA(1) != LEFT},
 * needs none. Comparisons of the token's text with constants exclude each other, so n of them need
 * n + 1 refinements. Each other condition doubles the number.
 */
final class TypeRefinement {
  private final List<Predicate<TokenWindow>> predicates;
  private final List<Condition> conditions;
  private final long limit;

  /** For each refinement, the conditions that hold. */
  private final Set<BitSet> outcomes = new LinkedHashSet<>();

  /** The type of each refinement. The first is the plain type. */
  private final Map<BitSet, Integer> types = new LinkedHashMap<>();

  /** Stops once there are more than {@code limit} refinements. */
  TypeRefinement(
      Lexicon lexicon,
      int type,
      Collection<Condition> conditions,
      List<Predicate<TokenWindow>> predicates,
      long limit) {
    this.predicates = predicates;
    this.conditions = List.copyOf(conditions);
    this.limit = limit;
    Probe probe = new Probe(lexicon, type);
    for (int i = 0; i < probe.textClasses.size() && !isTooLarge(); i++) {
      addOutcomes(probe, probe.textClasses.get(i));
    }
  }

  boolean isTooLarge() {
    return outcomes.size() > limit;
  }

  private void addOutcomes(Probe probe, Probe.TextClass text) {
    BitSet holding = new BitSet();
    IntList open = new IntArrayList();
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      int side = condition.place() == Refinements.Place.BEFORE ? 1 : -1;
      Optional<Boolean> answer =
          condition.place() == Refinements.Place.END
              ? Optional.empty()
              : probe.ask(predicates.get(condition.predicate()), side, text);
      holding.set(i, answer.orElse(true));
      if (answer.isEmpty()) {
        open.add(i);
      }
    }
    // The bits of the counter tell which of the open conditions fail.
    for (long failing = 0;
        failing >> Math.min(open.size(), Integer.SIZE) == 0 && !isTooLarge();
        failing++) {
      BitSet outcome = (BitSet) holding.clone();
      BitSet.valueOf(new long[] {failing}).stream().forEach(bit -> outcome.clear(open.getInt(bit)));
      outcomes.add(outcome);
      Interrupts.check();
    }
  }

  /** Appends the new types, and returns how to choose among them; null if there are none. */
  Refinements.@Nullable Decision number(int type, List<TokenType> all) {
    TokenType plain = all.get(type);
    for (BitSet outcome : outcomes) {
      types.put(outcome, types.isEmpty() ? type : all.size());
      if (types.size() > 1) {
        all.add(new TokenType(plain.name(), plain.literal(), type, IntList.of(), true));
      }
    }
    return types.size() == 1 ? null : decide(List.copyOf(outcomes), 0);
  }

  /** Tells apart some outcomes that agree on the conditions before {@code from}. */
  private Refinements.Decision decide(List<BitSet> left, int from) {
    for (int i = from; i < conditions.size(); i++) {
      List<BitSet> yes = new ArrayList<>();
      List<BitSet> no = new ArrayList<>();
      for (BitSet outcome : left) {
        (outcome.get(i) ? yes : no).add(outcome);
      }
      if (!yes.isEmpty() && !no.isEmpty()) {
        Condition condition = conditions.get(i);
        return new Refinements.Question(
            predicates.get(condition.predicate()),
            condition.place(),
            decide(yes, i + 1),
            decide(no, i + 1));
      }
    }
    return new Refinements.Refined(Objects.requireNonNull(types.get(left.get(0))));
  }

  /** The types of the tokens that meet some of the conditions. */
  IntList meeting(Set<Condition> demanded) {
    BitSet wanted = new BitSet();
    demanded.forEach(condition -> wanted.set(conditions.indexOf(condition)));
    IntList meeting = new IntArrayList();
    types.forEach(
        (outcome, type) -> {
          if (wanted.stream().allMatch(outcome::get)) {
            meeting.add(type.intValue());
          }
        });
    return meeting;
  }
}
