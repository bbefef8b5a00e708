package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.errors.ModeTokens;
import dev.thicket.internal.editing.recovery.Fix.Blame;
import dev.thicket.internal.editing.recovery.Fix.Culprit;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The places between the last repair and a refused token, which are read again from checkpoints as
 * they are asked for. No answer depends on where the checkpoints lie.
 */
final class ReadHistory {
  /** The most signs of one drift that are given, and how far apart they may be in tokens. */
  private static final int SIGNS = 4;

  private static final int SIGN_RANGE = 4096;

  /** How many tokens before a refused one its message may depend on. */
  private static final int CONTEXT = 3;

  /**
   * A token that does not fit its line.
   *
   * @param place the place before it
   * @param gap the place after the last text before it, and so before any tokens of a layout
   */
  record Sign(ReadPlace place, ReadPlace gap) {}

  final ReadPlace refusal;

  /** The first leaf that any answer has depended on. */
  int oldestLeaf;

  private final TokenWalk walk;
  private final List<Checkpoint> checkpoints;

  /** The places read so far, by their distance from the refusal. */
  private final List<ReadPlace> places = new ArrayList<>();

  /** The index of the checkpoint from which the last of those was read. */
  private int oldest;

  ReadHistory(TokenWalk walk, List<Checkpoint> checkpoints, ReadPlace refusal) {
    this.walk = walk;
    this.checkpoints = checkpoints;
    this.refusal = refusal;
    places.add(refusal);
    oldest = checkpoints.size();
    oldestLeaf = refusal.leaf();
  }

  /** The place so many tokens before the refused one; null if the last repair is nearer. */
  @Nullable ReadPlace back(int distance) {
    ReadPlace place = upTo(distance);
    return place.leaf() == refusal.leaf() - distance ? place : null;
  }

  /** As {@link #back}, but the place right after the last repair if that is nearer. */
  ReadPlace upTo(int distance) {
    long steps = walk.steps;
    while (distance >= places.size() && !(oldest < checkpoints.size() && isFloor(oldest))) {
      int end = places.get(places.size() - 1).leaf();
      int first = places.size();
      for (ReadPlace at = start(--oldest); at.leaf() < end; at = after(at)) {
        places.add(at);
      }
      Collections.reverse(places.subList(first, places.size()));
    }
    walk.steps = steps;
    oldestLeaf = Math.min(oldestLeaf, refusal.leaf() - distance);
    return places.get(Math.min(distance, places.size() - 1));
  }

  /** Whether the place at a distance is right after a whole token of the text, or a repair. */
  boolean followsText(int distance) {
    ReadPlace before = back(distance + 1);
    return StateEdits.isAtText(upTo(distance).state().lexer())
        && (before == null || before.token().start() < before.token().end());
  }

  /** The place before the refused token, or before its first piece. */
  ReadPlace wholeToken() {
    int distance = 0;
    while (walk.vocabulary.isLaterPiece(upTo(distance).token().type())
        && back(distance + 1) != null) {
      distance++;
    }
    return upTo(distance);
  }

  /** Whether the lexer has come to the end of the text for one of the last tokens. */
  boolean hasSeenEnd() {
    for (int distance = 0; distance <= CONTEXT; distance++) {
      if (upTo(distance).token().horizon() > walk.text.length()) {
        return true;
      }
    }
    return false;
  }

  /** The refused token as the culprit, with the tokens before it from a leaf on, or from a few. */
  Culprit culprit(int firstLeaf) {
    List<ReadToken> before = new ArrayList<>();
    int first = Math.min(firstLeaf, upTo(CONTEXT).leaf());
    for (int distance = refusal.leaf() - first; distance > 0; distance--) {
      before.add(upTo(distance).token());
    }
    return culprit(Blame.REFUSED, before, refusal);
  }

  /** The culprit of a repair that was made at a {@link Sign}. */
  Culprit blame(RepairCandidate repair) {
    Blame blame = repair.hasInserted() ? Blame.OUTSIDE_BRACKET : Blame.SURPLUS_BRACKET;
    return culprit(blame, new ArrayList<>(), repair.site);
  }

  private Culprit culprit(Blame blame, List<ReadToken> tokens, ReadPlace place) {
    int index = tokens.size();
    ReadToken token = place.token();
    tokens.add(token);
    for (int left = walk.vocabulary.width(token.type()) - 1; left > 0; left--) {
      tokens.add(walk.supply.next(tokens.get(tokens.size() - 1).after(), null));
    }
    int[] types = new int[tokens.size()];
    int[] starts = new int[types.length];
    int[] ends = new int[types.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = tokens.get(i).type();
      starts[i] = tokens.get(i).start();
      ends[i] = tokens.get(i).end();
    }
    String fault = token.fault();
    Map<Integer, String> faults = fault == null ? Map.of() : Map.of(token.start(), fault);
    return new Culprit(
        blame,
        new Tokens(types, starts, ends, types.length, IntList.of(), faults),
        index,
        place.leaf() - index,
        place.state().parser(),
        walk.supply instanceof LexedTokens ? place.state().lexer().mode() : ModeTokens.UNKNOWN);
  }

  /** The first signs of the drift that has lasted up to the refused token, if there is one. */
  List<Sign> signsOfDrift() {
    if (!refusal.state().lines().isSuspect()) {
      return List.of();
    }
    long steps = walk.steps;
    int index = checkpoints.size() - 1;
    int end = refusal.leaf();
    for (boolean wasClear = refusal.state().lines().wasClear; !wasClear && !isFloor(index); ) {
      wasClear = checkpoints.get(index).saved().lines().wasClear;
      end = checkpoints.get(index--).leaf();
    }
    ReadPlace at = start(index);
    ReadPlace gap = at;
    int first = at.leaf();
    List<Sign> signs = new ArrayList<>();
    while (at.leaf() < end
        || (at.leaf() < Math.min(refusal.leaf(), first + SIGN_RANGE) && signs.size() < SIGNS)) {
      if (!at.state().lines().isSuspect()) {
        signs.clear();
        first = gap.leaf();
      }
      ReadPlace next = after(at);
      if (next.state().lines().beginsDrift(at.state().lines())
          && signs.size() < SIGNS
          && at.leaf() < first + SIGN_RANGE) {
        signs.add(new Sign(at, gap));
      }
      gap = at.token().start() < at.token().end() ? next : gap;
      at = next;
    }
    walk.steps = steps;
    oldestLeaf = Math.min(oldestLeaf, first - 1);
    return signs;
  }

  private boolean isFloor(int index) {
    return checkpoints.get(index).kind() == Checkpoint.Kind.FLOOR;
  }

  /**
   * The place at a checkpoint. Misfits count from the last one, so up to there they are below 0.
   */
  private ReadPlace start(int index) {
    int misfits = 0;
    for (int later = index + 1; later < checkpoints.size(); later++) {
      misfits -= checkpoints.get(later).saved().lines().misfits;
    }
    Checkpoint checkpoint = checkpoints.get(index);
    ReadState state = checkpoint.state(misfits);
    return new ReadPlace(state, walk.next(state), checkpoint.leaf(), checkpoint.skipped());
  }

  private ReadPlace after(ReadPlace place) {
    ReadState state = Objects.requireNonNull(walk.read(place.state(), place.token()));
    int skipped = place.skipped() + place.token().skipped().size();
    return new ReadPlace(state, walk.next(state), place.leaf() + 1, skipped);
  }
}
