package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.Brackets.Open;
import dev.thicket.internal.editing.errors.ErrorExplainer.Refusal;
import dev.thicket.internal.editing.recovery.Recoverer.Repair;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Splice;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An input with its repairs applied. Its <i>leaves</i> are the tokens that were kept, an empty one
 * for each that was inserted, and one {@link Lexicon#INVALID} for each run that was deleted.
 * Without the invalid ones they are a sentence of the grammar.
 */
public final class RepairedInput {
  /**
   * An error, the indices of the tokens deleted for it, and the tokens inserted.
   *
   * @param read gives the types that the parser had read when it met the error
   */
  public record Fix(
      Refusal refusal, Supplier<IntList> read, IntList deleted, List<Insertion> inserted) {}

  /** A missing token of a type, at an offset. */
  public record Insertion(int type, int offset) {}

  private final RepairVocabulary vocabulary;
  private final Brackets brackets;
  private final Tokens input;
  private final IntArrayList types;
  private final IntArrayList starts;
  private final IntArrayList ends;
  private final BitSet missing = new BitSet();
  private final List<Fix> fixes = new ArrayList<>();

  /** The index of the first token of the input that is neither copied nor deleted yet. */
  private int next;

  /** The brackets that are still open after the first {@link #leavesSeen} leaves. */
  private @Nullable Open open;

  private int leavesSeen;

  RepairedInput(
      RepairVocabulary vocabulary, Brackets brackets, Tokens input, List<Repair> repairs) {
    this.vocabulary = vocabulary;
    this.brackets = brackets;
    this.input = input;
    types = new IntArrayList(input.count + repairs.size());
    starts = new IntArrayList(input.count + repairs.size());
    ends = new IntArrayList(input.count + repairs.size());
    repairs.forEach(this::apply);
    copyTo(input.count);
  }

  /** The errors and their repairs, in the order of the input. */
  public List<Fix> fixes() {
    return fixes;
  }

  /** The tokens to parse, of which only the types matter. */
  public Tokens sentence() {
    int[] read = types.toIntArray();
    int count = 0;
    for (int type : read) {
      read[count] = type;
      count += type == Lexicon.INVALID ? 0 : 1;
    }
    return new Tokens(read, starts.elements(), ends.elements(), count, IntList.of());
  }

  /** The tree of the input, given that of the {@link #sentence}. */
  public FlatTree restore(FlatTree tree) {
    Tokens leaves =
        new Tokens(
            types.elements(), starts.elements(), ends.elements(), types.size(), input.skipped);
    return Splice.of(tree, leaves, missing);
  }

  private void apply(Repair repair) {
    copyTo(repair.edits().get(0).token() < repair.token() ? next : repair.token());
    open = brackets.after(open, types.elements(), starts.elements(), leavesSeen, types.size());
    leavesSeen = types.size();
    Open atError = brackets.after(open, input.types, input.starts, next, repair.token());
    IntList expected = vocabulary.expected(repair.before());
    Fix fix =
        new Fix(
            new Refusal(repair.token(), expected, repair::before, atError),
            read(types.size(), next, repair.token()),
            new IntArrayList(),
            new ArrayList<>());
    for (Edit edit : repair.edits()) {
      copyTo(edit.token());
      if (edit.isDeletion()) {
        fix.deleted().add(next);
        delete();
      } else {
        fix.inserted().add(insert(edit.type()));
      }
    }
    fixes.add(fix);
  }

  /** Gives, on demand, the valid types among the first leaves and then a range of the input. */
  private Supplier<IntList> read(int leaves, int from, int to) {
    return () -> {
      IntArrayList read = new IntArrayList(types.elements(), 0, leaves);
      read.addElements(leaves, input.types, from, to - from);
      read.removeIf(type -> type == Lexicon.INVALID);
      return read;
    };
  }

  private void copyTo(int token) {
    types.addElements(types.size(), input.types, next, token - next);
    starts.addElements(starts.size(), input.starts, next, token - next);
    ends.addElements(ends.size(), input.ends, next, token - next);
    next = token;
  }

  private void delete() {
    if (types.isEmpty() || types.topInt() != Lexicon.INVALID) {
      add(Lexicon.INVALID, input.starts[next]);
    }
    next += vocabulary.width(input.types[next]);
    ends.set(ends.size() - 1, input.ends[next - 1]);
  }

  /** A missing token stands right after the leaf before it, as a forgotten semicolon would. */
  private Insertion insert(int type) {
    int offset = ends.isEmpty() ? input.starts[next] : ends.topInt();
    for (int piece : vocabulary.spelling(type)) {
      missing.set(types.size());
      add(piece, offset);
    }
    return new Insertion(type, offset);
  }

  private void add(int type, int offset) {
    types.add(type);
    starts.add(offset);
    ends.add(offset);
  }
}
