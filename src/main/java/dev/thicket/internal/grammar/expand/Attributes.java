package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Passes lower bounds on attributes from a tree to its children (<i>Practical LR Parser
 * Generation</i>, section 3.5). Bounds that admit the same trees are made equal, so that they need
 * only one copy of the rule: if its trees can only have the values 1 and 5, then "at least 4"
 * becomes "at least 2", and "at least 1" is dropped.
 */
final class Attributes {
  /** One attribute of one rule. */
  private static final class Slot {
    /** Includes every value below the attribute's maximum that a tree of the rule can have. */
    final NavigableSet<Integer> values = new TreeSet<>();

    /** The slots that inherit from this one. */
    final List<Slot> heirs = new ArrayList<>();
  }

  private record Value(Slot slot, int value) {}

  private final List<Attribute> attributes;
  private final Map<Long, Slot> slots = new HashMap<>();

  Attributes(Definition definition) {
    attributes = definition.attributes();
    if (attributes.isEmpty()) {
      return;
    }
    Deque<Value> pending = new ArrayDeque<>();
    for (int rule = 0; rule < definition.rules().size(); rule++) {
      for (RuleAlternative alternative : definition.rules().get(rule).alternatives()) {
        addConstraints(rule, alternative, pending);
      }
    }
    while (!pending.isEmpty()) {
      Value next = pending.remove();
      if (next.slot().values.add(next.value())) {
        for (Slot heir : next.slot().heirs) {
          pending.add(new Value(heir, next.value()));
        }
      }
    }
  }

  private void addConstraints(int rule, RuleAlternative alternative, Deque<Value> pending) {
    for (Attribute.Cap cap : alternative.caps()) {
      pending.add(new Value(slot(rule, cap.attribute()), cap.value()));
    }
    for (Expression.Reference reference : RuleReferences.in(alternative.body())) {
      for (Attribute.Demand demand : reference.demands()) {
        if (demand instanceof Attribute.Inherit inherit) {
          Slot heir = slot(rule, inherit.parentAttribute());
          slot(reference.rule(), inherit.attribute()).heirs.add(heir);
          pending.add(new Value(heir, max(inherit.attribute())));
        }
      }
    }
  }

  /** Whether an alternative's own caps let its trees meet the bounds. */
  boolean admit(RuleAlternative alternative, Map<Integer, Integer> bounds) {
    if (bounds.isEmpty()) {
      return true;
    }
    for (Attribute.Cap cap : alternative.caps()) {
      if (cap.value() < bounds.getOrDefault(cap.attribute(), 0)) {
        return false;
      }
    }
    for (Map.Entry<Integer, Integer> bound : bounds.entrySet()) {
      if (max(bound.getKey()) < bound.getValue()) {
        return false;
      }
    }
    return true;
  }

  /** The bounds on the child that an occurrence matches, given those on its parent. */
  Map<Integer, Integer> ofChild(Expression.Reference reference, Map<Integer, Integer> parent) {
    if (reference.demands().isEmpty()) {
      return Map.of();
    }
    Map<Integer, Integer> bounds = new HashMap<>();
    for (Attribute.Demand demand : reference.demands()) {
      if (demand instanceof Attribute.AtLeast atLeast) {
        raise(bounds, reference.rule(), atLeast.attribute(), atLeast.value());
      } else if (demand instanceof Attribute.Inherit inherit) {
        int value = parent.getOrDefault(inherit.parentAttribute(), 0);
        raise(bounds, reference.rule(), inherit.attribute(), value);
      }
    }
    return bounds;
  }

  private void raise(Map<Integer, Integer> bounds, int rule, int attribute, int least) {
    Integer refused = slot(rule, attribute).values.lower(least);
    if (least > max(attribute)) {
      refused = max(attribute);
    }
    if (refused != null) {
      bounds.merge(attribute, refused + 1, Math::max);
    }
  }

  private int max(int attribute) {
    return attributes.get(attribute).max();
  }

  private Slot slot(int rule, int attribute) {
    return slots.computeIfAbsent((long) rule * attributes.size() + attribute, key -> new Slot());
  }
}
