package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.reader.notation.ThicketSyntax.Constraint;
import java.util.ArrayList;
import java.util.List;

/** The declared attributes, against which caps and demands are resolved and checked. */
final class AttributeTable {
  private static final int UNKNOWN = -1;

  private final List<ThicketSyntax.Attribute> declared = new ArrayList<>();

  /** The names of {@link #declared}, in the same order. */
  private final List<String> names = new ArrayList<>();

  private final Reporter reporter;

  AttributeTable(List<ThicketSyntax.Attribute> attributes, Reporter reporter) {
    this.reporter = reporter;
    for (ThicketSyntax.Attribute attribute : attributes) {
      int first = names.indexOf(attribute.name().text());
      if (first == UNKNOWN) {
        declared.add(attribute);
        names.add(attribute.name().text());
      } else {
        reporter.duplicate("attribute", attribute.name(), declared.get(first).name().span());
      }
    }
  }

  List<Attribute> attributes() {
    List<Attribute> attributes = new ArrayList<>();
    for (ThicketSyntax.Attribute each : declared) {
      attributes.add(new Attribute(each.name().text(), each.max()));
    }
    return List.copyOf(attributes);
  }

  Attribute.Cap cap(Constraint cap) {
    int attribute = indexOf(cap.attribute());
    return new Attribute.Cap(attribute, value(cap, attribute, "<=", 0));
  }

  Attribute.Demand demand(Constraint demand) {
    int attribute = indexOf(demand.attribute());
    return demand.parent() == null
        ? new Attribute.AtLeast(attribute, value(demand, attribute, ">=", 1))
        : new Attribute.Inherit(attribute, indexOf(demand.parent()));
  }

  private int indexOf(Name name) {
    int index = names.indexOf(name.text());
    if (index == UNKNOWN) {
      reporter.unknown("attribute", name, names);
    }
    return index;
  }

  /**
   * A constraint's bound. For a boolean attribute it may be left out, and is then {@code implied}.
   */
  private int value(Constraint constraint, int attribute, String relation, int implied) {
    if (attribute == UNKNOWN) {
      return implied;
    }
    Name name = constraint.attribute();
    int max = declared.get(attribute).max();
    String range = name.quoted() + " ranges over 0.." + max;
    ThicketSyntax.Bound bound = constraint.bound();
    if (bound == null) {
      if (max > 1) {
        String example = name.text() + " " + relation + " " + implied;
        reporter.error(name.span(), range + ", so it needs a bound, as in " + example);
      }
      return implied;
    }
    if (bound.value() > max) {
      reporter.error(bound.span(), bound.value() + " is out of range: " + range);
    }
    return bound.value();
  }
}
