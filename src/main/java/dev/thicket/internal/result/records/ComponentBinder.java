package dev.thicket.internal.result.records;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.records.Component.Wrapper;
import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.records.RecordBinder.Target;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.Occurrence;
import dev.thicket.internal.result.schema.Slot;
import dev.thicket.internal.result.schema.Slots;
import dev.thicket.internal.result.schema.TreeSchema;
import dev.thicket.internal.result.tree.FlatTree;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binds the components of one record to the children of each kind of node that it stands for. A
 * component takes the first of these that there is:
 *
 * <ol>
 *   <li>the field of its name;
 *   <li>the children without a field that come from the rule or token of its name;
 *   <li>the node itself, if it is of the type that stands for a position;
 *   <li>if it is the only component left, all content that is left, or else the node's text.
 * </ol>
 */
final class ComponentBinder {
  /** A component's type, as the wrapper and the class inside it. */
  private record Declared(String name, Wrapper wrapper, Class<?> type) {}

  private final RecordBinder binder;
  private final TreeSchema schema;
  private final NodeKinds kinds;
  private final Variant record;
  private final RecordFactory factory;
  private final List<Declared> components = new ArrayList<>();
  private final Map<Integer, NodeReader> readers = new HashMap<>();

  ComponentBinder(RecordBinder binder, Variant record, RecordFactory factory) {
    this.binder = binder;
    this.record = record;
    this.factory = factory;
    schema = binder.schema;
    kinds = schema.kinds();
    for (RecordComponent component : record.type().getRecordComponents()) {
      components.add(declared(component));
    }
  }

  private static Declared declared(RecordComponent component) {
    Class<?> raw = component.getType();
    Wrapper wrapper =
        raw == List.class ? Wrapper.LIST : raw == Optional.class ? Wrapper.OPTIONAL : Wrapper.NONE;
    if (wrapper != Wrapper.NONE
        && component.getGenericType() instanceof ParameterizedType generic) {
      return new Declared(
          component.getName(), wrapper, erased(generic.getActualTypeArguments()[0]));
    }
    return new Declared(component.getName(), Wrapper.NONE, raw);
  }

  private static Class<?> erased(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof WildcardType wildcard) {
      return erased(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** A token has no children, so each component is a reading of the token itself. */
  NodeReader forToken(int kind, Span place) throws ReflectiveOperationException {
    Conversion[] readings = new Conversion[components.size()];
    for (int i = 0; i < readings.length; i++) {
      readings[i] = readingOfNode(components.get(i), kind, place);
    }
    return factory.after(readings);
  }

  NodeReader forNode(int kind) {
    return readers.computeIfAbsent(kind, this::construction);
  }

  private NodeReader construction(int kind) {
    Slots slots = schema.slots(kind);
    List<Slot> free = new ArrayList<>(slots.list());
    List<Slots> family = family(kind).mapToObj(schema::slots).toList();
    Component[] bound = new Component[components.size()];
    ChildSelector selector = new ChildSelector();
    List<Integer> unnamed = new ArrayList<>();
    for (int i = 0; i < bound.length; i++) {
      Declared component = components.get(i);
      Slot slot = slotOf(component, free);
      if (slot != null) {
        free.remove(slot);
        selector.select(slot, i, schema.model());
        bound[i] = ofChildren(component, describe(slot), slot.count(), kind);
      } else if (family.stream().anyMatch(other -> slotOf(component, other.list()) != null)) {
        bound[i] = ofChildren(component, "'" + component.name() + "'", Occurrence.NEVER, kind);
      } else {
        unnamed.add(i);
      }
    }
    checkLookalikes(free, kind);
    List<String> freeFields = free.stream().filter(Slot::isField).map(Slot::name).toList();
    for (int i : List.copyOf(unnamed)) {
      Declared component = components.get(i);
      if (binder.isPosition(component.type())
          && component.wrapper() == Wrapper.NONE
          && Suggestions.didYouMean(component.name(), freeFields).isEmpty()) {
        bound[i] = ofNode(component, kind, placeOf(kind));
        unnamed.remove((Integer) i);
      }
    }
    for (int i : unnamed) {
      Component rest =
          unnamed.size() == 1 && freeFields.isEmpty() ? ofRest(i, free, selector, kind) : null;
      if (rest == null) {
        reportUnnamed(components.get(i), free, kind);
      } else {
        bound[i] = rest;
      }
    }
    return new NodeReader.Construction(factory, bound, selector);
  }

  /** The kinds that share this record with a kind. A component may be absent from some of them. */
  private IntStream family(int kind) {
    BitSet named = record.kinds(binder.keys);
    if (named.isEmpty()) {
      named = kinds.called(kinds.name(kind));
    }
    return named.stream().filter(other -> !kinds.isToken(other) && other != kind);
  }

  /** A list may have the plural of a name, and a boolean may begin with "is" or "has". */
  private @Nullable Slot slotOf(Declared component, List<Slot> slots) {
    String own = binder.keys.of(component.name());
    return slots.stream()
        .filter(slot -> isCalled(component, slot.name()))
        .min(
            Comparator.comparing((Slot slot) -> !binder.keys.of(slot.name()).equals(own))
                .thenComparing(Slot.BY_CLAIM_TO_A_NAME))
        .orElse(null);
  }

  private boolean isCalled(Declared component, String name) {
    String own = binder.keys.of(component.name());
    String key = binder.keys.of(name);
    return own.equals(key)
        || (component.wrapper() == Wrapper.LIST && own.equals(key + "s"))
        || (isBoolean(component) && (own.equals("is" + key) || own.equals("has" + key)));
  }

  /** Binds the one component that has no namesake; null if nothing is left for it. */
  private @Nullable Component ofRest(int index, List<Slot> free, ChildSelector selector, int kind) {
    Declared component = components.get(index);
    Slots slots = schema.slots(kind);
    boolean isUntouched = free.size() == slots.list().size();
    boolean isSole = isUntouched && slots.all().isExactlyOne();
    List<Slot> rest = isSole ? free : free.stream().filter(slot -> !slot.isFixed()).toList();
    if (rest.isEmpty()) {
      boolean takesText =
          component.wrapper() == Wrapper.NONE && binder.conversion(component.type()) != null;
      if (isUntouched && takesText && !isBoolean(component)) {
        return ofNode(component, kind, placeOf(kind));
      }
      boolean mayBeElsewhere =
          isUntouched && component.wrapper() != Wrapper.NONE && family(kind).findAny().isPresent();
      return mayBeElsewhere ? ofChildren(component, "", Occurrence.NEVER, kind) : null;
    } else if (rest.size() > 1 && !isUntouched) {
      return null;
    }
    rest.forEach(slot -> selector.select(slot, index, schema.model()));
    if (rest.size() == 1) {
      return ofChildren(component, describe(rest.get(0)), rest.get(0).count(), kind);
    }
    return ofChildren(component, "the content", isSole ? slots.all() : slots.content(), kind);
  }

  private Component ofChildren(Declared component, String what, Occurrence count, int kind) {
    if (isBoolean(component) && !isTruthValue(count)) {
      return Component.presenceOf(count.kinds());
    }
    String type = TextConversions.boxed(component.type()).getSimpleName();
    if (count.repeats() && component.wrapper() != Wrapper.LIST) {
      report(component, kind, what + " can repeat, so it must be a List<" + type + ">");
    } else if (!count.isCertain() && component.wrapper() == Wrapper.NONE) {
      report(component, kind, what + " can be absent, so it must be an Optional<" + type + ">");
    }
    Target target =
        component.wrapper() == Wrapper.LIST
            ? new Target(component.type(), true, wholeLists(count, kind))
            : Target.one(component.type());
    return Component.ofChildren(
        component.wrapper(), binder.readers(target, count.kinds(), placeOf(kind)));
  }

  /** The list rules among a node's children that are an only child, or go on with its own list. */
  private Set<String> wholeLists(Occurrence children, int parent) {
    return children.kinds().stream()
        .filter(kind -> !children.repeats() || kinds.name(kind).equals(kinds.name(parent)))
        .filter(schema::isList)
        .mapToObj(kinds::name)
        .collect(Collectors.toSet());
  }

  /**
   * Whether a boolean is to be read from a child's text, as in {@code value=('true' | 'false')}.
   */
  private boolean isTruthValue(Occurrence count) {
    return count.isExactlyOne()
        && count.kinds().stream()
            .allMatch(
                kind ->
                    kinds.isToken(kind)
                        && (!kinds.tokens().isFixed(kind)
                            || TextConversions.isBoolean(kinds.tokens().text(kind))));
  }

  private Component ofNode(Declared component, int kind, Span place) {
    return Component.ofNode(readingOfNode(component, kind, place));
  }

  private Conversion readingOfNode(Declared component, int kind, Span place) {
    Conversion conversion = binder.conversion(component.type());
    if (conversion == null || component.wrapper() != Wrapper.NONE) {
      binder.problems.error(
          place,
          "%s.%s: %s has no children, so this must be a String, a number, a Token or a type with a conversion"
              .formatted(record.name(), component.name(), kinds.describe(kind)));
      return FlatTree::text; // No parser is made after a mismatch.
    }
    return conversion;
  }

  /** A component must not name children that end up in a slot which nothing reads. */
  private void checkLookalikes(List<Slot> free, int kind) {
    for (Slot slot : free) {
      for (Declared component : components) {
        if (slot.lookalikes().stream().anyMatch(name -> isCalled(component, name))) {
          report(
              component,
              kind,
              "a tree cannot tell these children from those of '"
                  + slot.name()
                  + "'; give them a field");
        }
      }
    }
  }

  private void reportUnnamed(Declared component, List<Slot> free, int kind) {
    List<String> names = free.stream().filter(slot -> !slot.isFixed()).map(Slot::name).toList();
    String hint = Suggestions.didYouMean(component.name(), names);
    if (hint.isEmpty() && !names.isEmpty()) {
      hint = "; it has '" + String.join("', '", names) + "'";
    }
    report(
        component, kind, kinds.describe(kind) + " has no field '" + component.name() + "'" + hint);
  }

  private static String describe(Slot slot) {
    if (slot.isField()) {
      return "the field '" + slot.name() + "'";
    }
    String name =
        slot.isFixed() && slot.name().startsWith("'") ? slot.name() : "'" + slot.name() + "'";
    return slot.lookalikes().isEmpty()
        ? name
        : name + ", which a tree cannot tell from " + slot.lookalikes().get(0) + ",";
  }

  private static boolean isBoolean(Declared component) {
    return component.wrapper() == Wrapper.NONE
        && TextConversions.boxed(component.type()) == Boolean.class;
  }

  private Span placeOf(int kind) {
    return kinds.alternative(kind).span();
  }

  private void report(Declared component, int kind, String message) {
    binder.problems.error(placeOf(kind), record.name() + "." + component.name() + ": " + message);
  }
}
