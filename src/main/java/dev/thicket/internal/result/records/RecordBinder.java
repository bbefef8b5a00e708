package dev.thicket.internal.result.records;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.schema.NodeKinds;
import dev.thicket.internal.result.schema.Slot;
import dev.thicket.internal.result.schema.Slots;
import dev.thicket.internal.result.schema.TreeSchema;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a caller's types against a grammar, and makes the plan that a {@link RecordBuilder}
 * follows. It starts from the root's type, and finds a {@link NodeReader} for each pair of a type
 * that is wanted somewhere and a kind of node that can stand there. A record's reader wants further
 * types for its components; see {@link ComponentBinder}.
 */
public final class RecordBinder {
  /**
   * What the caller has set.
   *
   * @param conversions by boxed type, with the built-in ones
   * @param names the names in the grammar of those classes that do not go by their own
   * @param position the type of a component that takes the record's own node
   */
  public record Settings(
      Map<Class<?>, Conversion> conversions,
      Map<Class<?>, Set<String>> names,
      Class<?> position,
      MethodHandles.Lookup lookup) {}

  /**
   * A type that is wanted, either as one value or as the items of a list.
   *
   * @param lists the rules that hold the whole list, and whose nodes are therefore never an item.
   *     The node of another list rule is an item if the type can stand for it, as a {@code String}
   *     can for each {@code a.b} in {@code names=dotted+}.
   */
  record Target(Class<?> type, boolean isItem, Set<String> lists) {
    static Target one(Class<?> type) {
      return new Target(type, false, Set.of());
    }
  }

  /** The readers of a target, and the kinds for which one has been asked. */
  private static final class Readers {
    final @Nullable NodeReader[] byKind;
    final BitSet asked = new BitSet();

    Readers(int kinds) {
      byKind = new NodeReader[kinds];
    }
  }

  final TreeSchema schema;
  final KindKeys keys;
  final Problems problems;
  private final NodeKinds kinds;
  private final Settings settings;
  private final Map<Target, Readers> targets = new HashMap<>();
  private final Map<Class<?>, List<Variant>> variants = new HashMap<>();
  private final Map<Class<?>, ComponentBinder> records = new HashMap<>();
  private final Map<Class<?>, Boolean> hasNamesake = new HashMap<>();
  private final Set<Class<?>> reported = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  public RecordBinder(TreeSchema schema, Settings settings, Problems problems) {
    this.schema = schema;
    this.settings = settings;
    this.problems = problems;
    kinds = schema.kinds();
    keys = new KindKeys(kinds);
  }

  /**
   * The plan for the roots of trees, as that of a record whose one component is the root. It means
   * nothing if a mismatch was reported.
   */
  public NodeReader.Construction bindRoot(Class<?> type, Span place) {
    settings
        .names()
        .forEach((named, names) -> names.forEach(name -> checkGiven(named, name, place)));
    @Nullable NodeReader[] readers = readers(Target.one(type), schema.roots(), place);
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    Component[] root = {Component.ofChildren(Component.Wrapper.NONE, readers)};
    return new NodeReader.Construction(RecordFactory.IDENTITY, root, new ChildSelector());
  }

  private void checkGiven(Class<?> type, String name, Span place) {
    if (kinds.called(name).isEmpty()) {
      problems.error(place, type.getSimpleName() + " is bound to nothing: " + schema.unknown(name));
    }
  }

  boolean isPosition(Class<?> type) {
    return type == settings.position();
  }

  @Nullable Conversion conversion(Class<?> type) {
    return settings.conversions().get(TextConversions.boxed(type));
  }

  /**
   * The readers of a type by kind, which will include those for some kinds.
   *
   * @param place the alternative that has children of these kinds
   */
  @Nullable NodeReader[] readers(Target target, BitSet wanted, Span place) {
    Readers readers = targets.computeIfAbsent(target, key -> new Readers(kinds.count()));
    for (int kind : wanted.stream().filter(each -> !readers.asked.get(each)).toArray()) {
      readers.asked.set(kind);
      pending.add(() -> readers.byKind[kind] = reader(target, kind, place));
    }
    return readers.byKind;
  }

  private @Nullable NodeReader reader(Target target, int kind, Span usedAt) {
    Class<?> type = target.type();
    Span place = kinds.isToken(kind) ? usedAt : kinds.alternative(kind).span();
    boolean isItems = target.isItem() && schema.isList(kind);
    boolean isWholeList = isItems && target.lists().contains(kinds.name(kind));
    Conversion conversion = conversion(type);
    if (conversion != null) {
      return isWholeList ? unwrap(target, kind) : conversion;
    }
    List<Variant> known = variants(type, usedAt);
    Variant best = bestFit(known, kind, place);
    boolean isPlainRule = !kinds.isToken(kind) && kinds.label(kind) == null;
    if (best != null) {
      return readerOf(best, kind, place);
    } else if (type.isRecord() && !hasNamesake(known.get(0)) && !isWholeList) {
      return readerOf(known.get(0), kind, place); // The component's type leaves no choice.
    } else if (isItems || (isPlainRule && schema.slots(kind).wrapsOne())) {
      return unwrap(target, kind);
    } else if (type.isEnum() && kinds.isToken(kind) && !kinds.tokens().isFixed(kind)) {
      return constantByText(known);
    } else if (!known.isEmpty()) {
      problems.error(place, missing(type, known, kind));
    }
    return null;
  }

  /** The variant that is named for a kind, if any. Two that fit equally well are a mismatch. */
  private @Nullable Variant bestFit(List<Variant> known, int kind, Span place) {
    Comparator<Variant> byFit =
        Comparator.comparing((Variant variant) -> variant.fit(keys, kind))
            .thenComparing(variant -> !variant.isSpelledAs(kinds.title(kind)));
    List<Variant> fitting =
        known.stream()
            .filter(variant -> variant.fit(keys, kind) != Variant.Fit.NONE)
            .distinct()
            .sorted(byFit)
            .toList();
    if (fitting.size() > 1 && byFit.compare(fitting.get(0), fitting.get(1)) == 0) {
      problems.error(
          place,
          "%s could be %s or %s; rename one, or bind it to another name"
              .formatted(kinds.describe(kind), fitting.get(0).name(), fitting.get(1).name()));
    }
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private NodeReader unwrap(Target target, int kind) {
    Slots slots = schema.slots(kind);
    ChildSelector selector = new ChildSelector();
    for (Slot slot : slots.list()) {
      if (!slot.isFixed() || (slots.all().isExactlyOne() && !slots.isBare())) {
        selector.select(slot, 0, schema.model());
        readers(target, slot.count().kinds(), kinds.alternative(kind).span());
      }
    }
    return new NodeReader.Unwrapping(selector);
  }

  private @Nullable NodeReader readerOf(Variant variant, int kind, Span place) {
    Enum<?> constant = variant.constant();
    Conversion conversion =
        constant == null ? conversion(variant.type()) : (tree, node) -> constant;
    if (conversion != null) {
      return conversion;
    } else if (!records.containsKey(variant.type()) && RecordFactory.isTooWide(variant.type())) {
      reportOnce(
          variant.type(),
          place,
          "%s has more than %d components, where a long or a double counts as two"
              .formatted(variant.name(), RecordFactory.MAX_COMPONENTS));
      return null;
    }
    try {
      ComponentBinder binder = records.get(variant.type());
      if (binder == null) {
        RecordFactory factory = RecordFactory.of(variant.type(), settings.lookup());
        binder = new ComponentBinder(this, variant, factory);
        records.put(variant.type(), binder);
      }
      return kinds.isToken(kind) ? binder.forToken(kind, place) : binder.forNode(kind);
    } catch (ReflectiveOperationException closed) {
      reportOnce(
          variant.type(),
          place,
          "the constructor of %s is not accessible; open its package to dev.thicket, or give the builder a MethodHandles.lookup()"
              .formatted(variant.type().getName()));
      return null;
    }
  }

  /** For a token such as a name, whose text chooses the constant only when it is read. */
  private static Conversion constantByText(List<Variant> constants) {
    Map<String, Object> byText = new HashMap<>();
    for (Variant variant : constants) {
      Enum<?> constant = Objects.requireNonNull(variant.constant());
      byText.put(constant.toString(), constant);
      byText.putIfAbsent(JavaNames.key(constant.name()), constant);
    }
    List<String> names = constants.stream().map(Variant::name).toList();
    return (tree, node) -> {
      String text = tree.text(node);
      Object constant =
          byText.get(byText.containsKey(text) ? text : JavaNames.key("'" + text + "'"));
      if (constant == null) {
        throw new IllegalArgumentException("expected one of " + String.join(", ", names));
      }
      return constant;
    };
  }

  private String missing(Class<?> type, List<Variant> known, int kind) {
    String title = kinds.title(kind);
    String wanted = type.isEnum() ? JavaNames.constantName(title) : JavaNames.typeName(title);
    if (type.isRecord()) {
      return "%s can stand where a %s is wanted, but is none; use a sealed interface there"
          .formatted(kinds.describe(kind), type.getSimpleName());
    }
    List<String> unused =
        known.stream().filter(variant -> variant.kinds(keys).isEmpty()).map(Variant::name).toList();
    return "%s has no %s %s in %s%s"
        .formatted(
            kinds.describe(kind),
            type.isEnum() ? "constant" : "record",
            wanted,
            type.getSimpleName(),
            Suggestions.didYouMean(wanted, unused));
  }

  /** Everything that a value of a type can be. What cannot be bound is reported, and left out. */
  private List<Variant> variants(Class<?> type, Span place) {
    List<Variant> found = variants.get(type);
    if (found == null) {
      found = new ArrayList<>();
      collect(type, type, place, found);
      variants.put(type, found);
    }
    return found;
  }

  private void collect(Class<?> type, Class<?> top, Span place, List<Variant> found) {
    if (type.isRecord() || conversion(type) != null) {
      Variant variant = Variant.ofClass(type, givenNames(type));
      found.add(variant);
      if (type != top && variant.given().isEmpty() && !hasNamesake(variant)) {
        reportOnce(
            type,
            place,
            "%s of %s is named for no label, rule or token%s"
                .formatted(
                    variant.name(),
                    top.getSimpleName(),
                    Suggestions.didYouMean(variant.name(), kinds.names())));
      }
    } else if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        found.add(Variant.ofConstant((Enum<?>) constant));
      }
    } else if (type.isSealed()) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        collect(permitted, top, place, found);
      }
    } else {
      reportOnce(
          type,
          place,
          type.getName()
              + " is not a record, an enum or a sealed interface, and has no conversion");
    }
  }

  private Set<String> givenNames(Class<?> type) {
    return settings.names().getOrDefault(type, Set.of());
  }

  /** Whether a class is named for some kind of node. */
  private boolean hasNamesake(Variant variant) {
    return hasNamesake.computeIfAbsent(variant.type(), type -> !variant.kinds(keys).isEmpty());
  }

  private void reportOnce(Class<?> type, Span place, String message) {
    if (reported.add(type)) {
      problems.error(place, message);
    }
  }
}
