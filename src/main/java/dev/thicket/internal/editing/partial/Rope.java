package dev.thicket.internal.editing.partial;

import org.jspecify.annotations.Nullable;

/** A text to which a chunk can be added with nothing copied. It never changes. */
final class Rope {
  static final Rope EMPTY = new Rope(null, "");

  final int length;
  private final @Nullable Rope before;
  private final String last;

  private Rope(@Nullable Rope before, String last) {
    this.before = before;
    this.last = last;
    length = (before == null ? 0 : before.length) + last.length();
  }

  Rope append(String chunk) {
    return new Rope(this, chunk);
  }

  /** The text from an offset on, in time linear in its length. */
  String from(int offset) {
    char[] text = new char[length - offset];
    for (Rope rope = this; rope != null && rope.length > offset; rope = rope.before) {
      int start = rope.length - rope.last.length();
      int skipped = Math.max(0, offset - start);
      rope.last.getChars(skipped, rope.last.length(), text, start + skipped - offset);
    }
    return new String(text);
  }
}
