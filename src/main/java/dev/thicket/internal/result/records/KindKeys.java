package dev.thicket.internal.result.records;

import dev.thicket.internal.result.schema.NodeKinds;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /** The key of the text of a keyword or a symbol; null for any other kind. */
  @Nullable String ofText(int kind) {
    String text = kinds.tokens().text(kind);
    return text == null ? null : of("'" + text + "'");
  }
}
