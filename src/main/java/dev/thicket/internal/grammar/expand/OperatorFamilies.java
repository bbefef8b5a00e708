package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Groups the rules whose operators compete, as if they were alternatives of one rule.
 *
 * <p>A <i>unit</i> alternative is nothing but a rule. In {@code e : ID | sum ; sum : e '+' e #add
 * ;}, the operator has a level, and no operand of its own rule. But a unit alternative leads to it
 * from {@code e}, which is at its ends. That makes {@code e} a <i>host</i>. Its family is all rules
 * on the ways of unit alternatives from it to an alternative that begins or ends with it. Families
 * that overlap are one, and every other rule is a family by itself.
 */
final class OperatorFamilies {
  /** One family. An occurrence of any of its rules, at an end of an alternative, is an operand. */
  static final class Family {
    final IntList rules;

    /** The unit alternatives from one of the rules to another. They pass all bounds on. */
    private final Set<Expression.Reference> links;

    private Family(IntList rules, Set<Expression.Reference> links) {
      this.rules = rules;
      this.links = links;
    }

    boolean isOperand(Position position) {
      return (position.canBeFirst || position.canBeLast)
          && position.leaf instanceof Expression.Reference reference
          && rules.contains(reference.rule())
          && !isLink(position);
    }

    boolean isLink(Position position) {
      return !links.isEmpty() && links.contains(position.leaf);
    }
  }

  private final List<Rule> rules;
  private final @Nullable Family[] families;

  /** By rule: those that its unit alternatives are, and the reverse. Made when first needed. */
  private final List<IntList> unitsOf = new ArrayList<>();

  private final List<IntList> unitUsers = new ArrayList<>();

  OperatorFamilies(List<Rule> rules) {
    this.rules = rules;
    families = new Family[rules.size()];
    BitSet hosts = new BitSet();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (RuleAlternative alternative : rules.get(rule).alternatives()) {
        if (alternative.precedence() != null) {
          addHosts(rule, alternative, hosts);
        }
      }
    }
    for (int host = hosts.nextSetBit(0); host >= 0; host = hosts.nextSetBit(host + 1)) {
      join(members(host));
    }
  }

  Family of(int rule) {
    Family family = families[rule];
    if (family == null) {
      family = new Family(IntList.of(rule), Set.of());
      families[rule] = family;
    }
    return family;
  }

  private void addHosts(int rule, RuleAlternative operator, BitSet hosts) {
    BitSet ends = RuleReferences.atEnds(operator.body());
    if (!ends.get(rule)) {
      indexUnits();
      ends.and(reach(IntList.of(rule), unitUsers));
      hosts.or(ends);
    }
  }

  private void indexUnits() {
    if (!unitsOf.isEmpty()) {
      return;
    }
    for (int rule = 0; rule < rules.size(); rule++) {
      unitsOf.add(new IntArrayList());
      unitUsers.add(new IntArrayList());
    }
    for (int rule = 0; rule < rules.size(); rule++) {
      for (Expression.Reference unit : units(rule)) {
        unitsOf.get(rule).add(unit.rule());
        unitUsers.get(unit.rule()).add(rule);
      }
    }
  }

  private List<Expression.Reference> units(int rule) {
    List<Expression.Reference> units = new ArrayList<>();
    for (RuleAlternative alternative : rules.get(rule).alternatives()) {
      units.addAll(RuleReferences.alone(alternative.body()));
    }
    return units;
  }

  private BitSet members(int host) {
    BitSet members = reach(IntList.of(host), unitsOf);
    IntList operators = new IntArrayList();
    for (int rule : members.stream().toArray()) {
      for (RuleAlternative alternative : rules.get(rule).alternatives()) {
        if (RuleReferences.atEnds(alternative.body()).get(host)) {
          operators.add(rule);
        }
      }
    }
    members.and(reach(operators, unitUsers));
    return members;
  }

  /** Makes one family of some rules and of the families that they are in. */
  private void join(BitSet members) {
    for (int rule : members.stream().toArray()) {
      of(rule).rules.forEach(members::set);
    }
    Set<Expression.Reference> links = Collections.newSetFromMap(new IdentityHashMap<>());
    Family family = new Family(IntArrayList.toList(members.stream()), links);
    for (int rule : family.rules) {
      families[rule] = family;
      for (Expression.Reference unit : units(rule)) {
        if (unit.rule() != rule && members.get(unit.rule())) {
          links.add(unit);
        }
      }
    }
  }

  private static BitSet reach(IntList from, List<IntList> edges) {
    Interrupts.check();
    BitSet reached = new BitSet();
    IntArrayList pending = new IntArrayList(from);
    while (!pending.isEmpty()) {
      int rule = pending.popInt();
      if (!reached.get(rule)) {
        reached.set(rule);
        pending.addAll(edges.get(rule));
      }
    }
    return reached;
  }
}
