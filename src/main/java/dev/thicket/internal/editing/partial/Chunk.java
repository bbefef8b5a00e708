package dev.thicket.internal.editing.partial;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of input with its tokens, linked to the stretches before it.
 *
 * @param tokens with offsets into {@code text}; only the first {@code count} belong to it
 */
record Chunk(String text, Tokens tokens, int count, @Nullable Chunk before) {
  /** A skipped token is three integers in {@link Tokens#skipped}: its type, start and end. */
  private static final int SKIPPED_WIDTH = 3;

  private static final int START = 1;
  private static final int END = 2;

  /** The number of a text's tokens, without those that are there only because it ends. */
  static int openCount(Lexicon lexicon, String text, Tokens tokens) {
    int count = tokens.count - 1;
    Layout layout = lexicon.layout();
    if (tokens.types[count] != Lexicon.END) {
      return tokens.count;
    }
    while (layout != null && count > 0 && tokens.starts[count - 1] == tokens.ends[count - 1]) {
      count--;
    }
    boolean endsLine =
        layout != null
            && tokens.types[count] == layout.newline()
            && LineState.lineStartAfter(text, tokens.starts[count], text.length(), -1) >= 0;
    return endsLine ? count + 1 : count;
  }

  /** The text of the whole list. */
  String allText() {
    StringBuilder all = new StringBuilder();
    inOrder().forEach(chunk -> all.append(chunk.text));
    return all.toString();
  }

  /** The tokens of the whole list. */
  Tokens allTokens() {
    IntArrayList types = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    IntList skipped = new IntArrayList();
    Map<Integer, String> faults = new HashMap<>();
    Map<Long, String> texts = new HashMap<>();
    int offset = 0;
    for (Chunk chunk : inOrder()) {
      for (int i = 0; i < chunk.count; i++) {
        types.add(chunk.tokens.types[i]);
        starts.add(offset + chunk.tokens.starts[i]);
        ends.add(offset + chunk.tokens.ends[i]);
      }
      IntList aside = chunk.tokens.skipped;
      for (int i = 0;
          i < aside.size() && aside.getInt(i + END) <= chunk.text.length();
          i += SKIPPED_WIDTH) {
        skipped.add(aside.getInt(i));
        skipped.add(offset + aside.getInt(i + START));
        skipped.add(offset + aside.getInt(i + END));
      }
      for (Map.Entry<Integer, String> fault : chunk.tokens.faults.entrySet()) {
        faults.put(offset + fault.getKey(), fault.getValue());
      }
      chunk.addTexts(offset, texts);
      offset += chunk.text.length();
    }
    return new Tokens(
            types.elements(), starts.elements(), ends.elements(), types.size(), skipped, faults)
        .withTexts(texts);
  }

  /** Adds the texts that lexer actions gave to the tokens of this chunk, which is at an offset. */
  private void addTexts(int offset, Map<Long, String> texts) {
    for (Map.Entry<Long, String> changed : tokens.texts.entrySet()) {
      int start = IntPairs.first(changed.getKey());
      int end = IntPairs.second(changed.getKey());
      if (end <= text.length()) {
        texts.put(Source.spanKey(offset + start, offset + end), changed.getValue());
      }
    }
  }

  private Deque<Chunk> inOrder() {
    Deque<Chunk> chunks = new ArrayDeque<>();
    for (Chunk chunk = this; chunk != null; chunk = chunk.before) {
      chunks.push(chunk);
    }
    return chunks;
  }
}
