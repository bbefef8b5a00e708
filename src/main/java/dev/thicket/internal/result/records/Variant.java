package dev.thicket.internal.result.records;

import dev.thicket.internal.result.schema.NodeKinds;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a value of a Java type can be: a record, an enum's constant, or a class for which
 * the caller has a conversion.
 *
 * @param constant null unless {@code type} is an enum
 * @param given the names in the grammar that the caller has set for it, in place of its own
 * @param shortKeys the keys of its name without a word that only says what family it is in
 */
record Variant(
    Class<?> type, @Nullable Enum<?> constant, Set<String> given, Set<String> shortKeys) {
  /** How well a variant's name fits a kind of node, the best first. */
  enum Fit {
    GIVEN_LABEL,
    LABEL,
    SHORT_LABEL,
    GIVEN_NAME,
    TOKEN_SUFFIX,
    NAME,
    SHORT_NAME,
    /** By a token's text, as {@code MINUS} fits {@code DASH : '-'} if nothing is named for that. */
    TEXT_WITH_SUFFIX,
    TEXT,
    SHORT_TEXT,
    NONE
  }

  /** A class, which may begin or end with {@code Node} or a word of its interface's name. */
  static Variant ofClass(Class<?> type, Set<String> given) {
    Set<String> familyWords = new HashSet<>(Set.of("node"));
    Deque<Class<?>> above = new ArrayDeque<>(List.of(type.getInterfaces()));
    while (!above.isEmpty()) {
      Class<?> family = above.remove();
      if (family.isSealed()) {
        familyWords.addAll(JavaNames.words(family.getSimpleName()));
        above.addAll(List.of(family.getInterfaces()));
      }
    }
    List<String> words = JavaNames.words(type.getSimpleName());
    Set<String> shortKeys = new HashSet<>();
    if (words.size() > 1 && familyWords.contains(words.get(0))) {
      shortKeys.add(String.join("", words.subList(1, words.size())));
    }
    if (words.size() > 1 && familyWords.contains(words.get(words.size() - 1))) {
      shortKeys.add(String.join("", words.subList(0, words.size() - 1)));
    }
    return new Variant(type, null, given, shortKeys);
  }

  static Variant ofConstant(Enum<?> constant) {
    return new Variant(constant.getDeclaringClass(), constant, Set.of(), Set.of());
  }

  String name() {
    return constant == null ? type.getSimpleName() : constant.name();
  }

  /** Whether the name has the very words of another, which tells {@code A_B} from {@code AB}. */
  boolean isSpelledAs(String other) {
    return JavaNames.words(name()).equals(JavaNames.words(other));
  }

  Fit fit(KindKeys keys, int kind) {
    NodeKinds kinds = keys.kinds();
    String label = kinds.label(kind);
    if (!given.isEmpty()) {
      if (label != null && given.contains(label)) {
        return Fit.GIVEN_LABEL;
      }
      return given.contains(kinds.name(kind)) ? Fit.GIVEN_NAME : Fit.NONE;
    }
    String key = keys.of(name());
    if (label != null && (key.equals(keys.of(label)) || shortKeys.contains(keys.of(label)))) {
      return key.equals(keys.of(label)) ? Fit.LABEL : Fit.SHORT_LABEL;
    } else if (constant != null && constant.toString().equals(kinds.tokens().text(kind))) {
      return Fit.GIVEN_NAME;
    }
    String name = keys.of(kinds.name(kind));
    if (kinds.isToken(kind) && key.equals(name + "token")) {
      return Fit.TOKEN_SUFFIX;
    } else if (key.equals(name) || shortKeys.contains(name)) {
      return key.equals(name) ? Fit.NAME : Fit.SHORT_NAME;
    }
    String text = keys.ofText(kind);
    if (text == null) {
      return Fit.NONE;
    } else if (key.equals(text + "token")) {
      return Fit.TEXT_WITH_SUFFIX;
    }
    return key.equals(text) ? Fit.TEXT : shortKeys.contains(text) ? Fit.SHORT_TEXT : Fit.NONE;
  }

  /** The kinds that this variant's name fits. */
  BitSet kinds(KindKeys keys) {
    BitSet fitting = new BitSet();
    for (int kind = 0; kind < keys.kinds().count(); kind++) {
      fitting.set(kind, keys.kinds().isShown(kind) && fit(keys, kind) != Fit.NONE);
    }
    return fitting;
  }
}
