package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.dag.DagStretch;
import dev.thicket.internal.engine.relational.dag.Factorization;
import dev.thicket.internal.engine.relational.dag.NextShifts;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.descent.SpanRecognizer;
import dev.thicket.internal.engine.relational.memo.ForwardPass;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** The forward pass of a {@link Recognizer}, for one thread. It notes where the input could end. */
public final class RecognizerPass extends ForwardPass implements SpanRecognizer {
  private static final int CANNOT_END = 0;
  private static final int CAN_END = 1;

  private final Recognizer recognizer;
  private final Meter meter;
  private int @Nullable [] notes;

  public RecognizerPass(Recognizer recognizer) {
    super(recognizer.memo);
    this.recognizer = recognizer;
    meter = recognizer.newMeter();
  }

  /** The note of the move that leads to a top vertex. */
  static int note(Vertex top) {
    return NextShifts.canRead(top, Lexicon.END) ? CAN_END : CANNOT_END;
  }

  @Override
  public int ends(int[] stack, int[] types, int from, int limit, IntList ends) {
    restart(recognizer.beforeEnd);
    int[] pushes = new int[stack.length];
    boolean isNullable = true;
    for (int i = 0; i < pushes.length; i++) {
      pushes[i] = BooleanPhase.push(stack[i]);
      isNullable &= recognizer.closures.nulling().isNullable(stack[i]);
    }
    int[] noted = notes != null ? notes : new int[types.length];
    notes = null;
    read(pushes, 0, pushes.length, null);
    notes = noted;
    int reached = read(types, from, limit, noted);
    if (isNullable) {
      ends.add(from);
    }
    for (int token = from; token < reached; token++) {
      if (noted[token] == CAN_END) {
        ends.add(token + 1);
      }
    }
    return reached;
  }

  @Override
  public boolean accepts(int[] types, int count) {
    restart(recognizer.initial);
    return read(types, 0, count, null) == count;
  }

  @Override
  public long extraSteps() {
    return edges();
  }

  @Override
  protected Phase newPhase(UnfoldedStack unfolding) {
    return recognizer.newPhase(unfolding, meter);
  }

  @Override
  protected int note(DagStretch single, Factorization result) {
    return note(single.top());
  }

  @Override
  protected boolean mayTake(int symbol) {
    return BooleanPhase.isPush(symbol)
        || NextShifts.of(this, recognizer.closures.first()).types().get(symbol);
  }

  @Override
  protected boolean computed(DagStretch current, int index) {
    if (notes != null) {
      notes[index] = note(current.top());
    }
    return true;
  }
}
