package dev.thicket.internal.result.records;

import dev.thicket.internal.result.schema.NodeKinds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers the {@linkplain JavaNames#key keys} of names, which binding compares in all pairs. */
final class KindKeys {
  private final NodeKinds kinds;
  private final Map<String, String> keys = new HashMap<>();

  KindKeys(NodeKinds kinds) {
    this.kinds = kinds;
  }

  NodeKinds kinds() {
    return kinds;
  }

  String of(String name) {
    return keys.computeIfAbsent(name, JavaNames::key);
  }

  /** The key of a kind's rule or token type, and for a keyword or symbol also that of its text. */
  List<String> ofName(int kind) {
    String text = kinds.tokens().text(kind);
    String key = of(kinds.name(kind));
    return text == null ? List.of(key) : List.of(key, of("'" + text + "'"));
  }
}
