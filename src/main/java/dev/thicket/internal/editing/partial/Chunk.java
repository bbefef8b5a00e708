package dev.thicket.internal.editing.partial;

import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of input with its tokens, at the end of a list of such.
 *
 * @param tokens with offsets into {@code text}; only the first {@code count} belong to it
 */
record Chunk(String text, Tokens tokens, int count, @Nullable Chunk before) {
  /** The text of the whole list. */
  String allText() {
    StringBuilder all = new StringBuilder();
    inOrder().forEach(batch -> all.append(batch.text));
    return all.toString();
  }

  /** The tokens of the whole list. */
  Tokens allTokens() {
    IntArrayList types = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    IntList skipped = new IntArrayList();
    Map<Integer, String> faults = new HashMap<>();
    int offset = 0;
    for (Chunk batch : inOrder()) {
      for (int i = 0; i < batch.count; i++) {
        types.add(batch.tokens.types[i]);
        starts.add(offset + batch.tokens.starts[i]);
        ends.add(offset + batch.tokens.ends[i]);
      }
      IntList aside = batch.tokens.skipped;
      for (int i = 0; i < aside.size() && aside.getInt(i + 2) <= batch.text.length(); i += 3) {
        skipped.add(aside.getInt(i));
        skipped.add(offset + aside.getInt(i + 1));
        skipped.add(offset + aside.getInt(i + 2));
      }
      for (Map.Entry<Integer, String> fault : batch.tokens.faults.entrySet()) {
        faults.put(offset + fault.getKey(), fault.getValue());
      }
      offset += batch.text.length();
    }
    return new Tokens(
        types.elements(), starts.elements(), ends.elements(), types.size(), skipped, faults);
  }

  private Deque<Chunk> inOrder() {
    Deque<Chunk> batches = new ArrayDeque<>();
    for (Chunk batch = this; batch != null; batch = batch.before) {
      batches.push(batch);
    }
    return batches;
  }
}
