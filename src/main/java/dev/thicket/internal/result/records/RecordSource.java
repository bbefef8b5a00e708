package dev.thicket.internal.result.records;

import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.Occurrence;
import dev.thicket.internal.result.schema.Slot;
import dev.thicket.internal.result.schema.Slots;
import dev.thicket.internal.result.schema.TreeSchema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes Java records for a grammar, named so that a {@link RecordBinder} accepts them as they are.
 * Each label, and each rule with an alternative that has no label, gets a record. Where a child can
 * be one of several, a sealed interface joins them.
 */
public final class RecordSource {
  private static final Set<String> TAKEN_TYPES =
      Set.of(
          "List",
          "Optional",
          "String",
          "Object",
          "Record",
          "Enum",
          "Boolean",
          "Class",
          "Tree",
          "Token");

  private static final Set<String> RESERVED_WORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do"
                  + " double else enum extends false final finally float for goto if implements"
                  + " import instanceof int interface long native new null package private protected"
                  + " public return short static strictfp super switch synchronized this throw throws"
                  + " transient true try void volatile while clone finalize getClass hashCode notify"
                  + " notifyAll toString wait")
              .split(" "));

  /** A component, over all alternatives of its record. */
  private record Member(String name, boolean isFixed, Occurrence count) {}

  private final TreeSchema schema;
  private final NodeKinds kinds;
  private final String outerName;
  private final Consumer<String> warnings;

  /** The components of each record that is needed, by its name. */
  private final Map<String, List<Member>> records = new LinkedHashMap<>();

  /** The records of each choice that a child has, with a name to fall back on. */
  private final Map<Set<String>, String> choices = new LinkedHashMap<>();

  private final Map<String, Set<String>> interfaces = new LinkedHashMap<>();
  private final Map<Set<String>, String> enums = new LinkedHashMap<>();
  private final Map<Integer, String> recordKeys = new HashMap<>();
  private final Map<String, String> recordNames = new HashMap<>();
  private final Set<String> typeNames = new HashSet<>(TAKEN_TYPES);

  /** The keys of the rules whose names are left to their interfaces. */
  private final Set<String> choiceRules = new HashSet<>();

  private RecordSource(TreeSchema schema, String outerName, Consumer<String> warnings) {
    this.warnings = warnings;
    this.schema = schema;
    this.outerName = outerName;
    kinds = schema.kinds();
    typeNames.add(outerName);
    for (int kind = 0; kind < kinds.count(); kind++) {
      if (!kinds.isToken(kind) && (kinds.label(kind) != null || !kinds.isShown(kind))) {
        choiceRules.add(JavaNames.key(kinds.name(kind)));
      }
    }
  }

  /** The text of a Java file with the records of a grammar that goes by some name. */
  public static String of(TreeSchema schema, String grammarName, Consumer<String> warnings) {
    return new RecordSource(schema, JavaNames.typeName(grammarName + "_syntax"), warnings).write();
  }

  private String write() {
    Deque<Integer> pending = new ArrayDeque<>();
    note(schema.roots(), "Root", pending);
    while (!pending.isEmpty()) {
      int kind = pending.remove();
      String name = recordName(kind);
      if (!records.containsKey(name)) {
        List<Member> members = members(kind);
        records.put(name, members);
        for (Member member : members) {
          if (!member.count().kinds().stream().allMatch(kinds::isToken)) {
            note(member.count().kinds(), name + JavaNames.typeName(member.name()), pending);
          }
        }
      }
    }
    nameInterfaces();
    List<String> lines = new ArrayList<>();
    interfaces.keySet().forEach(name -> lines.add("sealed interface " + name + " {}"));
    records.forEach((name, members) -> lines.add(declaration(name, members)));
    enums.forEach(
        (constants, name) ->
            lines.add("enum " + name + " { " + String.join(", ", constants) + " }"));
    return """
        import java.util.List;
        import java.util.Optional;

        /** Parse with {@code RecordParser.of(grammar, %s.%s.class)}. */
        public interface %s {
          %s
        }"""
        .formatted(outerName, typeOfNodes(schema.roots()), outerName, String.join("\n\n  ", lines));
  }

  private void note(BitSet children, String fallback, Deque<Integer> pending) {
    children.stream().forEach(pending::add);
    if (recordsOf(children).size() != 1) {
      choices.putIfAbsent(recordsOf(children), fallback);
    }
  }

  private Set<String> recordsOf(BitSet children) {
    return children.stream().mapToObj(this::recordName).collect(Collectors.toSet());
  }

  /** Kinds whose names have one key share a record, since a binder cannot tell them apart. */
  private String recordKey(int kind) {
    return recordKeys.computeIfAbsent(
        kind, any -> JavaNames.key(kinds.title(kind)) + (kinds.isToken(kind) ? " token" : ""));
  }

  private String recordName(int kind) {
    return recordNames.computeIfAbsent(
        recordKey(kind),
        key -> {
          String name = JavaNames.typeName(kinds.title(kind));
          boolean isTaken = typeNames.contains(name) || choiceRules.contains(key);
          String free = kinds.isToken(kind) ? name + "Token" : isTaken ? name + "Node" : name;
          typeNames.add(free);
          return free;
        });
  }

  private List<Member> members(int kind) {
    if (kinds.isToken(kind)) {
      BitSet self = new BitSet();
      self.set(kind);
      Member text = new Member("text", false, new Occurrence(true, false, self));
      return kinds.tokens().isFixed(kind) ? List.of() : List.of(text);
    }
    List<Slots> family =
        IntStream.range(0, kinds.count())
            .filter(other -> !kinds.isToken(other) && kinds.isShown(other))
            .filter(other -> recordKey(other).equals(recordKey(kind)))
            .mapToObj(schema::slots)
            .toList();
    Occurrence all = family.stream().map(Slots::all).reduce(Occurrence::or).orElseThrow();
    List<Slot> slots = family.stream().flatMap(each -> each.list().stream()).toList();
    Map<String, Slot> byKey = new LinkedHashMap<>();
    slots.forEach(slot -> byKey.putIfAbsent(JavaNames.key(slot.name()), slot));
    if (all.isExactlyOne() && byKey.size() > 1 && slots.stream().noneMatch(Slot::isField)) {
      return List.of(new Member(byKey.containsKey("value") ? "only" : "value", false, all));
    }
    List<Member> members = new ArrayList<>();
    byKey.forEach((key, first) -> member(key, first.name(), family).ifPresent(members::add));
    return members;
  }

  /** The component for the slots of one name; none if they are punctuation, or always the same. */
  private Optional<Member> member(String key, String name, List<Slots> family) {
    Occurrence count = null;
    boolean isFixed = true;
    for (Slots slots : family) {
      Optional<Slot> own =
          slots.list().stream()
              .filter(slot -> JavaNames.key(slot.name()).equals(key))
              .min(Slot.BY_CLAIM_TO_A_NAME);
      Occurrence here = own.map(Slot::count).orElse(Occurrence.NEVER);
      count = count == null ? here : count.or(here);
      isFixed &= own.map(Slot::isFixed).orElse(true);
    }
    Occurrence total = Objects.requireNonNull(count);
    boolean saysNothing =
        isFixed
            && (total.isCertain()
                || total.kinds().stream().allMatch(kinds.tokens()::isPunctuation));
    return saysNothing ? Optional.empty() : Optional.of(new Member(name, isFixed, total));
  }

  /** A choice that is part of a larger one uses that one's interface, which keeps them few. */
  private void nameInterfaces() {
    Map<Set<String>, String> rules = new HashMap<>();
    for (Nonterminal rule : schema.model().nonterminals()) {
      Set<String> keys = new HashSet<>();
      schema.leftBy(rule.name()).stream()
          .forEach(kind -> keys.add(recordNames.get(recordKey(kind))));
      rules.putIfAbsent(keys, JavaNames.typeName(rule.name()));
    }
    choices.forEach(
        (members, fallback) -> {
          if (choices.keySet().stream()
              .noneMatch(other -> other.size() > members.size() && other.containsAll(members))) {
            interfaces.put(unique(rules.getOrDefault(members, fallback)), members);
          }
        });
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int tries = 1; !typeNames.add(name); tries++) {
      name = wanted + "Choice" + (tries == 1 ? "" : tries);
    }
    return name;
  }

  private String declaration(String name, List<Member> members) {
    List<String> families =
        interfaces.entrySet().stream()
            .filter(family -> family.getValue().contains(name))
            .map(Map.Entry::getKey)
            .toList();
    List<String> components =
        members.stream()
            .map(member -> typeOf(member, name) + " " + componentName(member.name()))
            .toList();
    int kept = Math.min(components.size(), RecordFactory.MAX_COMPONENTS);
    String remark = "";
    if (kept < components.size()) {
      String warning =
          "%s leaves out %d of its %d components, since a record can have only %d"
              .formatted(name, components.size() - kept, components.size(), kept);
      warnings.accept(warning);
      remark =
          "// %s:\n  // %s\n  "
              .formatted(warning, String.join(", ", components.subList(kept, components.size())));
    }
    return remark
        + ("record " + name + "(" + String.join(", ", components.subList(0, kept)) + ")")
        + (families.isEmpty() ? "" : " implements " + String.join(", ", families))
        + " {}";
  }

  private String typeOf(Member member, String owner) {
    Occurrence count = member.count();
    BitSet children = count.kinds();
    boolean areFixed = children.stream().allMatch(kind -> kinds.tokens().text(kind) != null);
    if (member.isFixed() || (areFixed && children.cardinality() == 1 && !count.isCertain())) {
      return "boolean";
    }
    String type;
    if (areFixed && children.cardinality() > 1) {
      Set<String> constants = new LinkedHashSet<>();
      children.stream().forEach(kind -> constants.add(JavaNames.constantName(kinds.name(kind))));
      type =
          enums.computeIfAbsent(
              constants, key -> unique(owner + JavaNames.typeName(member.name())));
    } else {
      type = children.stream().allMatch(kinds::isToken) ? "String" : typeOfNodes(children);
    }
    return count.repeats()
        ? "List<" + type + ">"
        : count.isCertain() ? type : "Optional<" + type + ">";
  }

  private String typeOfNodes(BitSet children) {
    Set<String> members = recordsOf(children);
    if (members.size() == 1) {
      return members.iterator().next();
    }
    return interfaces.entrySet().stream()
        .filter(family -> family.getValue().containsAll(members))
        .min(Comparator.comparingInt(family -> family.getValue().size()))
        .orElseThrow()
        .getKey();
  }

  private static String componentName(String name) {
    String type = JavaNames.typeName(name);
    int second = type.offsetByCodePoints(0, 1);
    String plain = type.substring(0, second).toLowerCase(Locale.ROOT) + type.substring(second);
    return RESERVED_WORDS.contains(plain) ? plain + "_" : plain;
  }
}
