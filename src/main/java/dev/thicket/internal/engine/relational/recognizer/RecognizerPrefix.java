package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.Prefix;
import org.jspecify.annotations.Nullable;

/** A prefix of a {@link Recognizer}. Each call has a budget of work of its own. */
abstract sealed class RecognizerPrefix implements Prefix permits StackPrefix, DagPrefix {
  final Recognizer recognizer;

  RecognizerPrefix(Recognizer recognizer) {
    this.recognizer = recognizer;
  }

  @Override
  public abstract @Nullable RecognizerPrefix read(int type, @Nullable Meter meter);

  /** Reads some of a range of tokens, or none, if that is quicker than one at a time. */
  abstract Reach skim(int[] types, int from, int to);

  @Override
  public final @Nullable Prefix read(int type) {
    return read(type, null);
  }

  @Override
  public final Reach reach(int[] types, int from, int to) {
    Meter meter = recognizer.newMeter();
    RecognizerPrefix prefix = this;
    int at = from;
    try {
      while (at < to) {
        Reach skimmed = prefix.skim(types, at, to - 1);
        prefix = (RecognizerPrefix) skimmed.prefix();
        at = skimmed.index();
        Interrupts.check();
        RecognizerPrefix next = prefix.read(types[at], meter);
        if (next == null) {
          break;
        }
        prefix = next;
        at++;
      }
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(at);
    }
    return new Reach(prefix, at);
  }
}
